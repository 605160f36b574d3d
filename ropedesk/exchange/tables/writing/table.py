"""Writing a table as CSV or XLSX, a row at a time, so that its length costs no memory."""

import io
import itertools
import re
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

from ropedesk.base.errors import UserError
from ropedesk.base.files import replacing
from ropedesk.base.i18n import Text, language
from ropedesk.calc.declarations import Input
from ropedesk.exchange.tables.cells import Cell, Formatted, cell_text, guarded

XLSX_ROWS = 1_048_575  # Excel's limit, less the header
_NEEDS_QUOTES = re.compile(r'[,;"\r\n]')
_POINT = re.compile(r"(?<=[0-9])\.(?=[0-9])")
_BLOCK = 1000  # rows


def require_writable(path: Path | None, row_count: int = 0) -> None:
    """Refuse, before any work is done, an output that cannot hold the table."""
    if path is not None and path.suffix.lower() not in (".csv", ".xlsx"):
        raise UserError(Text("{path}: a table's name must end in .csv or .xlsx.", path=path))
    if path is not None and path.suffix.lower() == ".xlsx" and row_count > XLSX_ROWS:
        raise UserError(Text("An XLSX sheet holds at most {limit} rows. Write a CSV file instead.", limit=XLSX_ROWS))


def decimal_mark(semicolons: bool) -> str:
    """Of a CSV file."""
    return "," if semicolons or language() == "uk" else "."


def write_table(
    headers: Sequence[str],
    rows: Iterable[Sequence[Cell]],
    path: Path | None,
    *,
    semicolons: bool = False,
    plain: bool = False,
    prompts: Sequence[Input] = (),
) -> None:
    """With no `path`, plain CSV goes to standard output.

    A CSV file is made for Excel: in Ukrainian, or with `semicolons`, it has semicolons and decimal commas.
    A `plain` one always has commas and decimal points, and no byte-order mark.
    In XLSX the first columns offer the help and the choices of `prompts`.
    """
    require_writable(path)
    if path is None:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(newline="")  # Windows would add to the line ends inside a cell
        _Dialect(",", ".", "\n", for_excel=False).write(sys.stdout, headers, rows)
        return
    with replacing(path) as temporary:
        if path.suffix.lower() == ".xlsx":
            from ropedesk.exchange.tables.writing.xlsx import write_xlsx

            write_xlsx(temporary, headers, rows, prompts)
        elif plain:
            with temporary.open("w", encoding="utf-8", errors="replace", newline="") as file:
                _Dialect(",", ".", "\n", for_excel=True).write(file, headers, rows)
        else:
            # Without the byte-order mark Excel reads UTF-8 as the local code page.
            with temporary.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
                mark = decimal_mark(semicolons)
                _Dialect(";" if mark == "," else ",", mark, "\r\n", for_excel=True).write(file, headers, rows)


@dataclass(frozen=True)
class _Dialect:
    delimiter: str
    decimal_mark: str
    line_end: str
    for_excel: bool

    def write(self, file: TextIO, headers: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
        # Blocks are formatted a column at a time, which is three times as fast as `csv.writer` on each cell.
        file.write(self.delimiter.join(map(self._cell, headers)) + self.line_end)
        remaining = iter(rows)
        while block := list(itertools.islice(remaining, _BLOCK)):
            columns = map(self._column, zip(*block, strict=True))
            file.write(self.line_end.join(map(self.delimiter.join, zip(*columns, strict=True))) + self.line_end)

    def _column(self, cells: tuple[Cell, ...]) -> Iterable[str]:
        kinds = set(map(type, cells))
        if kinds == {float}:
            lines = ("%.15g\n" * len(cells) % cells).replace("nan", "").replace("-0\n", "0\n")
            return lines.replace(".", self.decimal_mark).split("\n")[:-1]
        if kinds == {str}:
            return map({cell: self._cell(cell) for cell in set(cells)}.__getitem__, cells)
        return map(self._cell, cells)

    def _cell(self, cell: Cell) -> str:
        text = cell_text(cell)
        if isinstance(cell, Formatted):
            text = _POINT.sub(self.decimal_mark, text)
        elif isinstance(cell, float):
            return text.replace(".", self.decimal_mark)
        text = guarded(text) if self.for_excel else text
        return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
