"""Small tables for the tests, and reading them."""

import io
import zipfile

import openpyxl

from ropedesk.exchange.tables.cells import TableOptions
from ropedesk.exchange.tables.reading.table import parse_table
from ropedesk.mechanisms.registry import MECHANISMS

PIN = MECHANISMS["pin"]
KEYS = ["rope_diameter", "rope_grade", "pin_yield"]
HEADER = ",".join(KEYS)
SEMICOLONS = ";".join(KEYS)
ROW = {"rope_diameter": 6.35, "rope_grade": 1770, "pin_yield": 460}


def read(content, mechanism=PIN, **options):
    content = content.encode() if isinstance(content, str) else content
    return parse_table(content, "t.csv", [mechanism], TableOptions(**options))


def workbook(*sheets, merge=""):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"S{number}")
        for row in rows:
            sheet.append(row)
    for area in merge.split():
        sheet.merge_cells(area)
    book.save(content := io.BytesIO())
    return content.getvalue()


def formatted(header, value, pattern):
    book = openpyxl.Workbook()
    book.active.append([*KEYS, header])
    book.active.append([6, 1770, 460, value])
    book.active["D2"].number_format = pattern
    book.save(content := io.BytesIO())
    return content.getvalue()


def zipped(parts):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return packed.getvalue()


def unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
