"""A table's cell, and what every reader and writer of tables shares."""

import datetime
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from ropedesk.base.errors import UserError
from ropedesk.base.files import MIB
from ropedesk.base.i18n import Text

# An empty cell is ""; in a column of numbers it may also be NaN.
Cell: TypeAlias = str | float | bool | datetime.date | datetime.time | datetime.timedelta
Decimal: TypeAlias = Literal["comma", "point"]
Fit: TypeAlias = Callable[[Sequence[Sequence[Cell]]], int]  # how many inputs the best header among these rows names

SIZE_LIMIT = 100 * MIB
ROW_LIMIT = 1_000_000
COLUMN_LIMIT = 2000
CELL_LIMIT = 20_000_000
HEADER_DEPTH = 100  # rows from the top in which the header is looked for
DASHES = "-–—−"
ROWS_PER_REPORT = 2000  # of progress
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_HARMLESS = re.compile(r"-(?:[0-9]+(?:[.,][0-9]+)?)?")  # a dash, or a negative number


class Formatted(float):
    """A workbook's number whose format changes what a person reads: 15 %, 0.25 in, or the part number 007."""

    __slots__ = ("pattern", "shown", "text", "unit_text")
    pattern: str  # the workbook's number format
    shown: float  # 15 for the 0.15 that shows as 15 %
    text: str  # as a person reads it, but unrounded
    unit_text: str  # the words beside the number; they may be no unit at all


class EmptyResult(str):
    """A formula's empty result in an XLS file, where that is also how a formula that was never calculated is saved."""


@dataclass(frozen=True)
class TableOptions:
    """What settles an ambiguous file. None leaves it to what the file shows."""

    encoding: str | None = None
    delimiter: str | None = None
    decimal: Decimal | None = None
    sheet: str | None = None


class AmbiguousTableError(UserError):
    """`option` is the field of `TableOptions` that settles it; the command line and the window each name their own."""

    def __init__(self, text: Text, option: str) -> None:
        super().__init__(text)
        self.option = option


@dataclass
class Grid:
    """A sheet's cells. A workbook's empty rows and columns are left out."""

    rows: list[list[Cell]]
    row_numbers: Sequence[int]  # as a spreadsheet shows them, from 1
    column_numbers: Sequence[int]
    delimiter: str | None = None  # None in a workbook


def cell_text(cell: Cell) -> str:
    """With a decimal point, and the 15 digits that a spreadsheet keeps."""
    if isinstance(cell, Formatted):
        return cell.text
    if isinstance(cell, float):
        return f"{cell + 0.0:.15g}" if cell == cell else ""
    return str(cell).lower() if isinstance(cell, bool) else str(cell)


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def guarded(text: str) -> str:
    """CSV has no type for text: only an apostrophe keeps a spreadsheet from running it as a formula."""
    return f"'{text}" if text.startswith(_FORMULA_STARTS) and not _HARMLESS.fullmatch(text) else text


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and guarded(text[1:]) == text else text


def require_within_limits(rows: int, columns: int) -> None:
    if rows > ROW_LIMIT:
        raise UserError(Text("The table has more than the limit of {limit} rows. Split it.", limit=ROW_LIMIT))
    if columns > COLUMN_LIMIT:
        raise UserError(Text("The table has more than the limit of {limit} columns.", limit=COLUMN_LIMIT))
    if rows * columns > CELL_LIMIT:
        raise UserError(
            Text(
                "The table spans {rows} rows and {columns} columns, more than the limit of {limit} cells.",
                rows=rows,
                columns=columns,
                limit=CELL_LIMIT,
            )
        )
