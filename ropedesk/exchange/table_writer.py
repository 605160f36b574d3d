"""Writing a table as CSV or XLSX, a row at a time, so that its length costs no memory."""

import csv
import io
import re
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TextIO

from ropedesk._errors import UserError
from ropedesk._files import replacing
from ropedesk._i18n import Text, language
from ropedesk.calc.declarations import Input
from ropedesk.exchange.cells import Cell, cell_text

XLSX_ROWS = 1_048_575  # Excel's limit, less the header
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]+(?:[.,][0-9]+)?")


def require_writable(path: Path | None, row_count: int = 0) -> None:
    """Refuse, before any work is done, an output that cannot hold the table."""
    if path is not None and path.suffix.lower() not in (".csv", ".xlsx"):
        raise UserError(Text("{path}: a table's name must end in .csv or .xlsx.", path=path))
    if path is not None and path.suffix.lower() == ".xlsx" and row_count > XLSX_ROWS:
        raise UserError(Text("An XLSX sheet holds at most {limit} rows. Write a CSV file instead.", limit=XLSX_ROWS))


def write_table(
    headers: Sequence[str],
    rows: Iterable[Sequence[Cell]],
    path: Path | None,
    *,
    semicolons: bool = False,
    prompts: Sequence[Input] = (),
) -> None:
    """With no `path`, plain CSV goes to standard output.

    A CSV file is made for Excel: in Ukrainian, or with `semicolons`, it has semicolons and decimal commas.
    In XLSX the first columns offer the help and the choices of `prompts`.
    """
    require_writable(path)
    if path is None:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(newline="")  # Windows would add to the line ends inside a cell
        _write_plain(sys.stdout, headers, rows)
        return
    with replacing(path) as temporary:
        if path.suffix.lower() == ".xlsx":
            from ropedesk.exchange.xlsx_writer import write_xlsx

            write_xlsx(temporary, headers, rows, prompts)
        else:
            # Without the byte-order mark Excel reads UTF-8 as the local code page.
            with temporary.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
                _write_for_excel(file, headers, rows, semicolons or language() == "uk")


def _write_plain(file: TextIO, headers: Sequence[str], rows: Iterable[Sequence[Cell]]) -> None:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(headers)
    writer.writerows(map(cell_text, row) for row in rows)


def _write_for_excel(file: TextIO, headers: Sequence[str], rows: Iterable[Sequence[Cell]], semicolons: bool) -> None:
    mark = "," if semicolons else "."

    def text(cell: Cell) -> str:
        if isinstance(cell, float):
            return cell_text(cell).replace(".", mark)
        typed = cell_text(cell)
        # CSV has no type for text: only an apostrophe keeps a spreadsheet from running it as a formula.
        runs = typed.startswith(_FORMULA_STARTS) and len(typed) > 1 and not _NEGATIVE_NUMBER.fullmatch(typed)
        return f"'{typed}" if runs else typed

    writer = csv.writer(file, delimiter=";" if semicolons else ",")
    writer.writerow(map(text, headers))
    writer.writerows(map(text, row) for row in rows)
