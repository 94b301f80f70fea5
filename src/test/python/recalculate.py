"""Times a running LibreOffice on the designs of a sweep: recalculate.py LIVE_WORKBOOK PROFILE_FLAG"""

import sys
import time

from office import opened

DESIGNS = 100
# The figures of a sweep's default columns, by their labels on the main sheet.
LABELS = {"Displacement at H0 (m3)", "at LCB (m)", "Cp", "Bwl (m)", "Sw (m2)", "(kg)"}

with opened(*sys.argv[1:]) as book:
    sheet = book.Sheets.getByName("Gene-Hull")
    rows = sheet.getCellRangeByName("A1:J140").getDataArray()
    first = {}
    for row, cells in enumerate(rows):
        for column, text in enumerate(cells):
            if text in LABELS:
                first.setdefault(text, (column + 1, row))
    figures = [sheet.getCellByPosition(*place) for place in first.values()]
    assert len(figures) == len(LABELS), first
    tc, bg = sheet.getCellRangeByName("B14"), sheet.getCellRangeByName("B29")

    def design(i):
        tc.setValue(0.3 + i / 1000)
        bg.setValue(2 + i / 500)
        return tuple(cell.getValue() for cell in figures)

    design(-1)
    start = time.perf_counter()
    results = {design(i) for i in range(DESIGNS)}
    seconds = time.perf_counter() - start
    assert len(results) == DESIGNS, "the figures did not follow the inputs"
    print(DESIGNS / seconds, "designs a second")
