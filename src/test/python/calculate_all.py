"""Times a running LibreOffice on every formula of a workbook: calculate_all.py WORKBOOK PROFILE_FLAG"""

import statistics
import sys
import timeit

from office import opened

with opened(*sys.argv[1:]) as book:
    book.calculateAll()
    print(statistics.median(timeit.repeat(book.calculateAll, number=1, repeat=5)), "seconds")
