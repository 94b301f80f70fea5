"""Times a running LibreOffice on one changed input: follow.py LIVE_WORKBOOK PROFILE_FLAG"""

import statistics
import sys
import time

import uno
from office import opened

SUM = uno.Enum("com.sun.star.sheet.GeneralFunction", "SUM")

with opened(*sys.argv[1:]) as book:
    book.unlockControllers()
    main = book.Sheets.getByName("Gene-Hull")
    tc = main.getCellRangeByName("B16" if main.getCellRangeByName("A14").String.startswith("Bhu") else "B14")
    first = tc.getValue()
    # Asking for the numbers of a sheet makes it calculate them all, and not only those on the screen.
    ranges = [sheet.getCellRangeByName("A1:BZ2000") for sheet in book.Sheets]
    seconds, volumes = [], set()
    for step in range(11):
        start = time.perf_counter()
        tc.setValue(first * (1 + (step + 1) / 200))
        for cells in ranges:
            cells.computeFunction(SUM)
        seconds.append(time.perf_counter() - start)
        volumes.add(book.NamedRanges.getByName("stability_typed_volume").ReferredCells.getCellByPosition(0, 0).Value)
    assert len(volumes) == len(seconds), "the heeled boat did not follow the input"
    print(statistics.median(seconds), "seconds")
