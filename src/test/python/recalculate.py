"""Times a running LibreOffice on the designs of a sweep: recalculate.py LIVE_WORKBOOK PROFILE_FLAG"""

import os
import subprocess
import sys
import time
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

DESIGNS = 100
# The figures of a sweep's default columns, by their labels on the main sheet.
LABELS = {"Displacement at H0 (m3)", "at LCB (m)", "Cp", "Bwl (m)", "Sw (m2)", "(kg)"}

pipe = f"pipe,name=genehull{os.getpid()};urp;"
office = subprocess.Popen(["soffice", "--headless", sys.argv[2], "--accept=" + pipe])
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
for _ in range(120):
    try:
        context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
        break
    except NoConnectException:
        time.sleep(0.5)
else:
    office.kill()
    sys.exit("LibreOffice did not start")

desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
try:
    book = desktop.loadComponentFromURL(Path(sys.argv[1]).as_uri(), "_blank", 0, (PropertyValue("Hidden", 0, True, 0),))
    # With its views locked it redraws no chart, and calculates only the cells that are read.
    book.lockControllers()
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
    book.close(True)
finally:
    desktop.terminate()
    office.wait()
