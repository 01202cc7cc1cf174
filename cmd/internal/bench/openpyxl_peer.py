"""The file work of a Python batch script, with no valuation, charts or sync.

    python3 openpyxl_peer.py RETURNS COMPLETED OUT

Each return is loaded and read, given the cells and number formats that its
completed copy has on sponsorbook's sheets, and saved. Prints the seconds for that.
"""
import os
import sys
import time

from openpyxl import load_workbook

returns, completed, out = sys.argv[1:]
os.makedirs(out, exist_ok=True)
spent = 0.0
for name in sorted(os.listdir(returns)):
    wanted = [
        (sheet.title, [(c.row, c.column, c.value, c.number_format) for line in sheet.rows for c in line if c.value is not None])
        for sheet in load_workbook(os.path.join(completed, name))
        if str(sheet["A1"].value).startswith("Written by sponsorbook")
    ]
    start = time.perf_counter()
    book = load_workbook(os.path.join(returns, name))
    inputs = [tuple(sheet.values) for sheet in book]
    for title, cells in wanted:
        sheet = book.create_sheet(title)
        for row, column, value, number_format in cells:
            sheet.cell(row, column, value).number_format = number_format
    book.save(os.path.join(out, name))
    spent += time.perf_counter() - start
print(spent)
