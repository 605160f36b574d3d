"""From a column's cells to an input's values, with one decimal mark for the whole table."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ropedesk.base.errors import InputError, UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input, Value
from ropedesk.calc.numeric import Num, num
from ropedesk.calc.parsing import read_quantity
from ropedesk.calc.units import find_unit, misfit
from ropedesk.calc.values import in_range, read_value, require_in_range, standard_size
from ropedesk.exchange.tables.cells import AmbiguousTableError, Cell, Formatted, Grid, cell_text, is_blank
from ropedesk.exchange.tables.reading.layout import Column, Layout

Decimal = Literal["comma", "point"]

_PLAIN = re.compile(r"-?[0-9]{1,15}(?:[.,][0-9]{1,20})?")
_PLAIN_LINES = re.compile(rf"{_PLAIN.pattern}(?:\n{_PLAIN.pattern})*")
_WORD = re.compile(r"[^\s()\[\],.]+")
_BLOCK = 200  # rows
_KEPT_AS_TEXT = re.compile(r"""'(.*)|="(.*)\"""", re.DOTALL)  # a spreadsheet's two ways to say so
_MARKS: dict[Decimal, str] = {"comma": ",", "point": "."}
# 1,250 and 1.250 each have two readings. Any other mark between digits that ends a number is a decimal one.
_DOUBTFUL = {
    name: re.compile(rf"(?<![0-9.,])(?<![0-9][^\S\n])(?<![0-9]')[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}(?![0-9.,])")
    for name, mark in _MARKS.items()
}
_LAST_MARK = {name: re.compile(rf"(?<![0-9{mark}])[0-9]+[{mark}][0-9]+(?![0-9.,])") for name, mark in _MARKS.items()}


@dataclass(frozen=True)
class Values:
    """An input in every row. With `choices` the numbers are indices into it. NaN is an empty or a bad cell."""

    numbers: Num
    choices: tuple[Value, ...] = ()

    def at(self, row: int) -> Value | None:
        number = float(self.numbers[row])
        return None if number != number else self.choices[int(number)] if self.choices else number


def settle_decimal(layout: Layout, grid: Grid, notes: list[Text]) -> Decimal | None:
    """The decimal mark, if some number has two readings and the table's other numbers show which is meant."""
    numeric = [column for column in layout.columns if column.declared and column.declared.is_number]
    text = "\n".join([cell for column in numeric for cell in column.cells if isinstance(cell, str)])
    if "," not in text and grid.delimiter != ";":
        return None
    doubtful = [name for name, pattern in _DOUBTFUL.items() if _MARKS[name] in text and pattern.search(text)]
    if not doubtful:
        return None
    shown = [name for name in _MARKS if _shows(name, text)]
    delimiter = grid.delimiter
    if not shown and delimiter == ";" and _has_decimal_commas(grid):
        shown = ["comma"]
    # A point is a decimal point unless something speaks for the comma.
    if doubtful == ["point"] and "comma" not in shown and (shown or delimiter != ";"):
        return None
    mark = doubtful[0]
    row, column, number = _first_doubtful(numeric, mark)
    row = layout.row_numbers[row]
    decimal, thousands = number.replace(",", ".").rstrip("0").rstrip("."), number.replace(_MARKS[mark], "")
    # The other mark may as well be a second typist's, so only an English-style file is trusted to group thousands.
    if (shown == ["comma"] and doubtful == ["comma"]) or (shown == ["point"] and delimiter == ","):
        notes.append(
            Text(
                "“{text}” in row {row} was read as {number}, going by the decimal mark of the other numbers.",
                text=number,
                row=row,
                number=decimal if shown[0] == mark else thousands,
            )
        )
        return shown[0]
    # A number too large for its input is likelier a slip than a decimal, unless the file may have that decimal mark.
    other: Decimal = "point" if mark == "comma" else "comma"
    may_be_decimal = other not in shown and (mark, delimiter) != ("comma", ",")
    for reading in (other, mark) if may_be_decimal else (other,):
        if len(doubtful) == 1 and _only_one_in_range(numeric, mark, reading):
            notes.append(
                Text(
                    "“{text}” in row {row} was read as {number}, since the other reading is out of range.",
                    text=number,
                    row=row,
                    number=decimal if reading == mark else thousands,
                )
            )
            return reading
    problem = Text(
        "Row {row}, {column}: “{text}” is ambiguous. It could mean {decimal} or {thousands}.",
        row=row,
        column=column.name,
        text=number,
        decimal=decimal,
        thousands=thousands,
    )
    raise AmbiguousTableError(problem, "decimal")


def _shows(mark: Decimal, text: str) -> bool:
    """Whether some number can only have this decimal mark."""
    lines = (line for line in io.StringIO(text) if _MARKS[mark] in line) if _MARKS[mark] in text else ()
    return any(_LAST_MARK[mark].search(_DOUBTFUL[mark].sub("", line)) for line in lines)


def _has_decimal_commas(grid: Grid) -> bool:
    """In any column, such as the results of an earlier run."""
    cells = (cell for row in grid.rows for cell in row if isinstance(cell, str) and "," in cell)
    return any(_PLAIN.fullmatch(cell) and not _DOUBTFUL["comma"].search(cell) for cell in cells)


def _only_one_in_range(columns: Sequence[Column], mark: Decimal, reading: Decimal) -> bool:
    """Whether every number that is doubtful by `mark` is in its input's range by `reading`, and by it alone."""

    def fits(cell: str, column: Column, declared: Input, decimal: Decimal) -> bool:
        try:
            return bool(in_range(declared, num(_read_number(cell, column, declared, decimal)[1])))
        except UserError:
            return False

    return all(
        fits(cell, column, column.declared, decimal) == (decimal == reading)
        for column in columns
        if column.declared
        for cell in set(column.cells)
        if isinstance(cell, str) and _DOUBTFUL[mark].search(cell)
        for decimal in _MARKS
    )


def _first_doubtful(columns: Sequence[Column], mark: Decimal) -> tuple[int, Column, str]:
    return next(
        (row, column, match[0])
        for row in range(len(columns[0].cells))
        for column in columns
        if isinstance(cell := column.cells[row], str) and (match := _DOUBTFUL[mark].search(cell))
    )


def read_column(column: Column, declared: Input, decimal: Decimal | None, faults: dict[int, list[Text]]) -> Values:
    """A cell that holds a bare number as text becomes that number, so that it is one in the output too."""
    choices: tuple[Value, ...] = () if declared.is_number else tuple(declared.choices or (False, True))
    numbers = [np.nan] * len(column.cells)
    known: dict[str, tuple[Cell, float]] = {}

    def fault(row: int, reason: Text) -> None:
        faults.setdefault(row, []).append(Text("{place}: {problem}", place=column.name, problem=reason))

    for row in range(len(numbers)) if choices else _read_plain_blocks(column, declared, decimal, numbers):
        cell = column.cells[row]
        try:
            if isinstance(cell, Formatted) and not choices:
                column.cells[row], numbers[row] = _read_formatted(cell, column, declared)
            elif isinstance(cell, float) and not choices:
                numbers[row] = column.unit.convert(cell, declared.unit)
            elif isinstance(cell, str) and cell in known:
                column.cells[row], numbers[row] = known[cell]
            elif is_blank(cell):
                if declared.required:
                    raise UserError(Text("A value is required."))
            elif choices:
                choice = read_value(declared, cell_text(float(cell) if isinstance(cell, float) else cell))
                numbers[row] = choices.index(choice)
                if isinstance(cell, str):
                    known[cell] = cell, numbers[row]
            elif isinstance(cell, str):
                column.cells[row], numbers[row] = known[cell] = _read_number(cell, column, declared, decimal)
            else:
                raise UserError(_no_number(cell))
        except UserError as error:
            fault(row, error.reason if isinstance(error, InputError) else error.text)
    values = np.array(numbers, dtype=np.float64)
    if not choices:
        with np.errstate(all="ignore"):
            for row in np.flatnonzero(~in_range(declared, values) & ~np.isnan(values)).tolist():
                try:
                    require_in_range(declared, numbers[row])
                except InputError as error:
                    fault(row, error.reason)
    return Values(values, choices)


def _read_plain_blocks(column: Column, declared: Input, decimal: Decimal | None, numbers: list[float]) -> list[int]:
    """Fill `numbers` where a block of rows holds only bare numbers, which is far faster. Return the other rows."""
    grouping = {"comma": ".", "point": ",", None: None}[decimal]
    others: list[int] = []
    for start in range(0, len(numbers), _BLOCK):
        rows = slice(start, start + _BLOCK)
        cells = column.cells[rows]
        text = "\n".join([cell if isinstance(cell, str) else "" for cell in cells])
        lines = text.replace(",", ".").split("\n")
        if len(lines) == len(cells) and _PLAIN_LINES.fullmatch(text) and not (grouping and grouping in text):
            column.cells[rows] = bare = list(map(float, lines))
            numbers[rows] = column.unit.convert(np.array(bare), declared.unit).tolist()
        else:
            others += range(start, start + len(cells))
    return others


def _no_number(cell: Cell) -> Text:
    if isinstance(cell, bool):
        return Text("“{text}” is not a number.", text=cell_text(cell))
    return Text("The spreadsheet has turned this cell into a date or a time, {text}. Type it again.", text=cell)


def _read_formatted(cell: Formatted, column: Column, declared: Input) -> tuple[Cell, float]:
    """A unit that the cell's format shows is the cell's own unit. Other words are only decoration."""
    words = cell.unit_text
    unit = find_unit(words, declared.unit.dimension)
    if unit and unit.key:
        return cell, unit.convert(cell.shown, declared.unit)
    if (other := find_unit(words)) and other.key:
        raise UserError(misfit(words, declared.unit))
    among = (find_unit(word, declared.unit.dimension) for word in _WORD.findall(words))
    if any(each and each is not column.unit for each in among):
        raise UserError(Text("The format shows “{text}”, so its unit is unclear. Type the unit.", text=cell.text))
    return cell.shown, column.unit.convert(cell.shown, declared.unit)


def _read_number(cell: str, column: Column, declared: Input, decimal: Decimal | None) -> tuple[Cell, float]:
    """The cell as it goes to the output, and its value in the listed unit."""
    text = cell.strip()
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        text = kept[1] or kept[2] or ""
    if decimal:
        grouping: Decimal = "point" if decimal == "comma" else "comma"
        text = _DOUBTFUL[grouping].sub(lambda match: match[0].replace(_MARKS[grouping], ""), text)
    if _PLAIN.fullmatch(text):  # nearly every cell, and ten times as fast as the full parser
        number = float(text.replace(",", "."))
        return number, column.unit.convert(number, declared.unit)
    if text.startswith("="):
        raise UserError(Text("The formula {text} has no saved result. Save the table from a spreadsheet.", text=text))
    if text.isalpha() and read_value(declared, text) is None:  # the word for auto
        return cell, np.nan
    if text[:1].isalpha() and (size := standard_size(declared, text)) is not None:
        return cell, size
    reading = read_quantity(text, declared.unit, "decimal" if decimal == "comma" else None)
    return cell if reading.unit else reading.number, reading.value(declared.unit, column.unit)
