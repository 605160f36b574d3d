"""An Excel 97–2003 workbook's cells. Its format holds at most 65,536 rows of 256 columns."""

import io
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import xlrd
from xlrd.compdoc import SIGNATURE, CompDoc, CompDocError

from ropedesk.base.progress import Progress
from ropedesk.exchange.tables.cells import ROWS_PER_REPORT, Cell, EmptyResult
from ropedesk.exchange.tables.reading.workbooks.formats import number_cell, number_format
from ropedesk.exchange.tables.reading.workbooks.sheet import Memory, Sheet


@contextmanager
def _as_damage() -> Iterator[None]:
    """xlrd meets a damaged file with whatever error its next line happens to raise."""
    try:
        yield
    except (xlrd.XLRDError, CompDocError, struct.error, AssertionError, AttributeError, TypeError) as error:
        raise ValueError(error) from error


def _refuse_endless_chains(content: bytes) -> None:
    """xlrd follows a chain of short sectors for ever if damage has bent it into a circle."""
    container = CompDoc(content, logfile=io.StringIO())
    for entry in container.dirlist:
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < container.min_size_std_stream:
            sector, met = entry.first_SID, set()
            while sector >= 0:
                if sector in met:
                    raise ValueError("a chain of sectors has no end")
                met.add(sector)
                sector = container.SSAT[sector]


class XlsBook:
    def __init__(self, content: bytes) -> None:
        self._memory = Memory()
        with _as_damage():
            if content.startswith(SIGNATURE):
                _refuse_endless_chains(content)
            self._book = book = xlrd.open_workbook(
                file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
            )
            codes = [style.format_key for style in book.xf_list]
            patterns = {code: each.format_str for code, each in book.format_map.items()}
        self._formats = [number_format(patterns.get(code), code, bool(book.datemode)) for code in codes]

    def heads(self, progress: Progress) -> dict[str, Sheet]:
        return {name: self._read(name, progress, head_only=True) for name in self._book.sheet_names()}

    def whole(self, name: str, progress: Progress) -> Sheet:
        return self._read(name, progress, head_only=False)

    def _read(self, name: str, progress: Progress, head_only: bool) -> Sheet:
        with _as_damage():
            source = self._book.sheet_by_name(name)
            self._book.unload_sheet(name)
        sheet = Sheet(self._memory, head_only=head_only, visible=not source.visibility)
        for row in range(source.nrows):
            if row % ROWS_PER_REPORT == 0:
                progress(row / source.nrows)
            kinds = enumerate(source.row_types(row))
            filled = (column for column, kind in kinds if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK))
            sheet.add(row + 1, {column + 1: self._content(source, row, column) for column in filled})
            if sheet.is_cut_short:
                break
        for top, below, left, beyond in source.merged_cells:
            sheet.merge((top + 1, left + 1, below, beyond))
        return sheet

    def _content(self, source: Any, row: int, column: int) -> Cell:
        kind, value = source.cell_type(row, column), source.cell_value(row, column)
        if kind == xlrd.XL_CELL_TEXT:
            return str(value).encode(errors="replace").decode() or EmptyResult()
        if kind == xlrd.XL_CELL_BOOLEAN:
            return bool(value)
        if kind == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(value, "#N/A"))
        return number_cell(float(value), self._formats[source.cell_xf_index(row, column)])
