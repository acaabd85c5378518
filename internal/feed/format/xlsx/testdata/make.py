"""Writes the made-up workbooks in this folder. It needs openpyxl, XlsxWriter and LibreOffice."""
import datetime
import os
import subprocess
import tempfile

import openpyxl
import xlsxwriter
from openpyxl.worksheet.table import Table

HEADER = ["h1", "h2", "h3", "h4"]
DAY = datetime.date(2025, 11, 17)
ROWS = [["LO", DAY, 60.25, 5], ["R&D <é>", DAY, -0.125, 7]]

book = openpyxl.Workbook()
sheet = book.active
sheet.title = "Options"
sheet.append(["A made-up listing"])
sheet.merge_cells("A1:D1")
for row in [HEADER, *ROWS]:
    sheet.append(row)
sheet["C3"].number_format = "0.0"  # It shows as 60.3.
sheet.add_table(Table(displayName="Options", ref="A2:D4"))
book.save("openpyxl.xlsx")

with xlsxwriter.Workbook("xlsxwriter.xlsx", {"default_date_format": "dd/mm/yyyy"}) as book:
    sheet = book.add_worksheet("Options")
    sheet.merge_range("A1:D1", "A made-up listing")
    columns = [{"header": name} for name in HEADER]
    columns[3]["total_function"] = "sum"
    sheet.add_table("A2:D5", {"data": ROWS, "columns": columns, "total_row": True})
    # This table's totals stand beside the second row of the listing.
    sheet.add_table("F2:F4", {"data": [[1]], "columns": [{"header": "lots", "total_function": "sum"}], "total_row": True})

with tempfile.TemporaryDirectory() as folder:
    subprocess.run(["soffice", f"-env:UserInstallation=file://{folder}/profile", "--headless", "--convert-to", "xlsx", "--outdir", folder, "xlsxwriter.xlsx"], check=True)
    with open(os.path.join(folder, "xlsxwriter.xlsx"), "rb") as converted, open("libreoffice.xlsx", "wb") as out:
        out.write(converted.read())
