"""A table as an XLSX workbook, with a frozen header and marked verdicts."""

import datetime
import math
import tempfile
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError, FileSizeError

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Input
from ropedesk.exchange.tables.answers import MESSAGE, VERDICT
from ropedesk.exchange.tables.cells import Cell, Formatted

_LONGEST_CELL = 32_767
_LONGEST_PROMPT, _LONGEST_PROMPT_TITLE = 255, 32
_PROMPTED_ROWS = 10_000
_VERDICT_COLOURS = {  # of the text and the fill
    Verdict.PASS: ("#1a7638", "#e1f3e6"),
    Verdict.CAUTION: ("#935c00", "#fff1cf"),
    Verdict.FAIL: ("#bd2323", "#fde5e3"),
    Verdict.INVALID: ("#444c56", "#e3e6ea"),
}
_TIME_FORMATS = {
    datetime.datetime: "yyyy-mm-dd hh:mm:ss",
    datetime.date: "yyyy-mm-dd",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}


def write_xlsx(path: Path, headers: Sequence[str], rows: Iterable[Sequence[Cell]], prompts: Sequence[Input]) -> None:
    with tempfile.TemporaryDirectory(prefix="ropedesk-", ignore_cleanup_errors=True) as scratch:
        book = xlsxwriter.Workbook(str(path), {"constant_memory": True, "tmpdir": scratch})
        sheet = book.add_worksheet("RopeDesk")
        try:
            _write_header(book, sheet, headers)
            _add_prompts(sheet, prompts)
            count = _write_rows(book, sheet, headers, rows)
            if count:
                sheet.autofilter(0, 0, count, len(headers) - 1)
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None  # the OSError, which the caller explains
        except FileSizeError:
            raise UserError(Text("The table is too large for XLSX. Write a CSV file instead.")) from None
        finally:
            sheet.row_data_fh.close()  # a cancelled or failed workbook leaves its scratch file open


def _write_header(book: Any, sheet: Any, headers: Sequence[str]) -> None:
    style = book.add_format({"bold": True, "bg_color": "#e8ecf2", "bottom": 1})
    for column, header in enumerate(headers):
        sheet.set_column(column, column, 60 if header == MESSAGE else min(max(len(header) + 4, 12), 45))
        _write_text(sheet, 0, column, header, style)
    sheet.freeze_panes(1, 0)


def _add_prompts(sheet: Any, prompts: Sequence[Input]) -> None:
    for column, declared in enumerate(prompts):
        rule: dict[str, object] = {
            "validate": "any",
            "input_title": str(declared.label)[:_LONGEST_PROMPT_TITLE],
            "input_message": str(declared.help)[:_LONGEST_PROMPT],
        }
        if not declared.is_number:
            rule |= {"validate": "list", "source": list(declared.choices or ("yes", "no")), "show_error": False}
        sheet.data_validation(1, column, _PROMPTED_ROWS, column, rule)


def _write_rows(book: Any, sheet: Any, headers: Sequence[str], rows: Iterable[Sequence[Cell]]) -> int:
    marks = {
        verdict.key: book.add_format({"bold": True, "font_color": text, "bg_color": fill})
        for verdict, (text, fill) in _VERDICT_COLOURS.items()
    }
    number_format = cache(lambda pattern: book.add_format({"num_format": pattern}))
    as_text = number_format("@")  # so that `=1+1` and `007` stay text when the cell is edited
    verdict_column = max((column for column, header in enumerate(headers) if header == VERDICT), default=None)
    number = 0
    for number, row in enumerate(rows, 1):
        for column, cell in enumerate(row):
            if isinstance(cell, str):
                style = marks.get(cell) if column == verdict_column else as_text if len(cell) < 256 else None
                _write_text(sheet, number, column, cell, style)
            elif isinstance(cell, bool):
                sheet.write_boolean(number, column, cell)
            elif isinstance(cell, Formatted):
                sheet.write_number(number, column, cell, number_format(cell.pattern))
            elif not isinstance(cell, float | int):
                sheet.write_datetime(number, column, cell, number_format(_TIME_FORMATS[type(cell)]))
            elif math.isfinite(cell):
                sheet.write_number(number, column, cell)
    return number


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    if len(text) > _LONGEST_CELL:
        raise UserError(Text("Row {row} has more text in a cell than XLSX holds. Write a CSV file.", row=row + 1))
    if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take this for its own markup
        sheet.write_rich_string(row, column, text[0], text[1], text[2:])
    elif text:
        sheet.write_string(row, column, text, style)
