"""A table as an XLSX workbook, with a frozen header and marked verdicts.

XlsxWriter makes the workbook around the rows. The rows go into its sheet a block at a time, which is several times as
fast as its cell by cell.
"""

import datetime
import io
import itertools
import math
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_col_to_name

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Input
from ropedesk.exchange.tables.answers import MESSAGE, VERDICT
from ropedesk.exchange.tables.cells import Cell, Formatted

_SHEET = "xl/worksheets/sheet1.xml"
_BLOCK, _SAMPLED_ROWS = 1000, 100  # rows that are written at once, and that decide the widths
_WIDEST, _WIDEST_PAGE = 60, 200  # characters
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")  # ECMA-376, 22.9.2.19
_LONGEST_CELL = 32_767  # as Excel counts: in UTF-16 units, of which an emoji has two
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
    body, remaining = _Rows(headers), iter(rows)
    first = list(itertools.islice(remaining, _SAMPLED_ROWS))
    widths = [_width(header, [row[column] for row in first]) for column, header in enumerate(headers)]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        with archive.open(_SHEET, "w") as sheet:
            start = _frame(widths, prompts, body)[_SHEET].partition(b"<sheetData>")[0]
            size = sheet.write(re.sub(rb"<dimension [^>]*>", b"", start) + b"<sheetData>")
            for block in body.blocks(itertools.chain(first, remaining)):
                if size + len(block) > zipfile.ZIP64_LIMIT * 0.99:
                    raise UserError(Text("The table is too large for XLSX. Write a CSV file instead."))
                size += sheet.write(block)
            parts = _frame(widths, prompts, body)
            sheet.write(b"</sheetData>" + parts.pop(_SHEET).partition(b"</sheetData>")[2])
        for name, content in parts.items():
            archive.writestr(name, content)


def _width(header: str, cells: list[Cell]) -> int:
    texts = [len(cell) + 2 for cell in cells if isinstance(cell, str)]
    return _WIDEST if header == MESSAGE else min(max(len(header) + 4, 12, *texts), _WIDEST)


def _frame(widths: Sequence[int], prompts: Sequence[Input], body: "_Rows") -> dict[str, bytes]:
    """The parts of a workbook with the styles and the extent that `body` has so far."""
    with xlsxwriter.Workbook(packed := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet("RopeDesk")
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.freeze_panes(1, 0)
        if sum(widths) <= _WIDEST_PAGE:  # such as a parts list, which gets printed
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            sheet.hide_gridlines(0)
        _add_prompts(sheet, prompts)
        if body.count > 1:
            sheet.autofilter(0, 0, body.count - 1, len(widths) - 1)
        for row, style in enumerate(body.styles):  # styles are numbered in the order of their first use
            sheet.write_blank(row, 0, None, book.add_format(dict(style)))
    with zipfile.ZipFile(packed) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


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


class _Rows:
    def __init__(self, headers: Sequence[str]) -> None:
        self.count = 0
        self.styles: dict[tuple[tuple[str, object], ...], str] = {}  # each with its attribute
        self._headers = headers
        self._heading = self._style(bold=True, bg_color="#e8ecf2", bottom=1)
        self._as_text = self._style(num_format="@")  # so that `=1+1` and `007` stay text when the cell is edited
        self._marks = {
            verdict.key: self._style(bold=True, font_color=text, bg_color=fill)
            for verdict, (text, fill) in _VERDICT_COLOURS.items()
        }
        self._verdicts = max((column for column, header in enumerate(headers) if header == VERDICT), default=None)

    def _style(self, **properties: object) -> str:
        return self.styles.setdefault(tuple(properties.items()), f' s="{len(self.styles) + 1}"')

    def blocks(self, rows: Iterable[Sequence[Cell]]) -> Iterator[bytes]:
        remaining = iter(rows)
        block: list[Sequence[Cell]] = [self._headers]
        while block:
            numbers = [str(self.count + row + 1) for row in range(len(block))]
            columns = [self._column(place, cells, numbers) for place, cells in enumerate(zip(*block, strict=True))]
            starts = [f'<row r="{number}">' for number in numbers]
            yield ("</row>".join(map("".join, zip(starts, *columns, strict=True))) + "</row>").encode()
            self.count += len(block)
            block = list(itertools.islice(remaining, _BLOCK))

    def _column(self, place: int, cells: Sequence[Cell], numbers: list[str]) -> list[str]:
        start = f'<c r="{xl_col_to_name(place)}'
        if set(map(type, cells)) == {float}:
            values = ("%.16g\n" * len(cells) % tuple(cells)).split()
            pairs = zip(numbers, values, strict=True)
            return ["" if "n" in value else f'{start}{number}"><v>{value}</v></c>' for number, value in pairs]
        texts: dict[str, str] = {}
        written = []
        for number, cell in zip(numbers, cells, strict=True):
            if isinstance(cell, str):
                rest = texts.get(cell) or texts.setdefault(cell, self._text(place, cell, number))
            else:
                rest = self._value(cell)
            written.append(rest and f'{start}{number}"{rest}</c>')
        return written

    def _text(self, place: int, text: str, row: str) -> str:
        if len(text.encode("utf-16-le", "surrogatepass")) > 2 * _LONGEST_CELL:
            raise UserError(Text("Row {row} has more text in a cell than XLSX holds. Write a CSV file.", row=row))
        if self.count == 0:
            style = self._heading
        else:
            style = self._marks.get(text, "") if place == self._verdicts else self._as_text if len(text) < 256 else ""
        plain = escape(_UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", text), quote=False)
        return text and f'{style} t="inlineStr"><is><t xml:space="preserve">{plain}</t></is>'

    def _value(self, cell: Cell) -> str:
        if isinstance(cell, bool):
            return f' t="b"><v>{cell:d}</v>'
        if isinstance(cell, Formatted):
            return f"{self._style(num_format=cell.pattern)}><v>{cell:.16g}</v>"
        if isinstance(cell, float | int):
            return f"><v>{cell:.16g}</v>" if math.isfinite(cell) else ""
        return f"{self._style(num_format=_TIME_FORMATS[type(cell)])}><v>{_days(cell):.16g}</v>"


def _days(moment: Any) -> float:
    if isinstance(moment, datetime.time):
        moment = datetime.datetime.combine(datetime.date.min, moment) - datetime.datetime.min
    elif isinstance(moment, datetime.date):
        start = type(moment)(1899, 12, 30)
        # Spreadsheets count a 29 February 1900, which never was.
        moment = moment - start - datetime.timedelta((moment - start).days <= 60)
    return float(moment / datetime.timedelta(1))
