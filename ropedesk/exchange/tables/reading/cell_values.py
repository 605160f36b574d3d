"""From a column's cells to an input's values, with one decimal mark for the whole table."""

import re
from dataclasses import dataclass

import numpy as np

from ropedesk.base.errors import InputError, UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input, Value
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import find_unit, misfit
from ropedesk.calc.values import in_range, read_typed, read_value, require_in_range, standard_size
from ropedesk.exchange.tables.cells import Cell, Decimal, EmptyResult, Formatted, cell_text, is_blank
from ropedesk.exchange.tables.numerals import PLAIN, ungrouped
from ropedesk.exchange.tables.reading.columns import Column

_PLAIN_LINES = re.compile(rf"{PLAIN.pattern}(?:\n{PLAIN.pattern})*")
_WORD = re.compile(r"[^\s()\[\],.]+")
_SIZE_SIGN = re.compile(r"[Øø⌀∅R] ?[0-9]")
_BLOCK = 200  # rows
_KEPT_AS_TEXT = re.compile(r"""'(.*)|="(.*)\"""", re.DOTALL)  # a spreadsheet's two ways to say so


@dataclass(frozen=True)
class Values:
    """An input in every row. With `choices` the numbers are indices into it. NaN is an empty or a bad cell."""

    numbers: Num
    choices: tuple[Value, ...] = ()

    def at(self, row: int) -> Value | None:
        number = float(self.numbers[row])
        return None if number != number else self.choices[int(number)] if self.choices else number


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
            elif isinstance(cell, EmptyResult):
                raise UserError(Text("The formula has no saved result, or an empty one. Save the table as XLSX."))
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
                column.cells[row], numbers[row] = known[cell] = read_number(cell, column, declared, decimal)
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
    if words[:1] in ("M", "М") and cell.text.startswith(words[0]):  # a thread, not metres
        words = words[1:].strip()
    if _SIZE_SIGN.match(cell.text):
        read_typed(declared, f"{cell.text[0]}1")  # refuses a diameter for a radius
        words = words[1:].strip()
    unit = find_unit(words, declared.unit.dimension)
    if unit and unit.key:
        return cell, unit.convert(cell.shown, declared.unit)
    if (other := find_unit(words)) and other.key:
        raise UserError(misfit(words, declared.unit))
    among = (find_unit(word, declared.unit.dimension) for word in _WORD.findall(words))
    if any(each and each is not column.unit for each in among):
        raise UserError(Text("The format shows “{text}”, so its unit is unclear. Type the unit.", text=cell.text))
    return cell.shown, column.unit.convert(cell.shown, declared.unit)


def read_number(cell: str, column: Column, declared: Input, decimal: Decimal | None) -> tuple[Cell, float]:
    """The cell as it goes to the output, and its value in the listed unit."""
    text = cell.strip()
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        text = kept[1] or kept[2] or ""
    if decimal:
        text = ungrouped(text, decimal)
    if PLAIN.fullmatch(text):  # nearly every cell, and ten times as fast as the full parser
        number = float(text.replace(",", "."))
        return number, column.unit.convert(number, declared.unit)
    if text.startswith("="):
        raise UserError(Text("The formula {text} has no saved result. Save the table from a spreadsheet.", text=text))
    if text.isalpha() and read_value(declared, text) is None:  # the word for auto
        return cell, np.nan
    try:
        reading = read_typed(declared, text, "decimal" if decimal == "comma" else None)
    except UserError:
        if (size := standard_size(declared, text)) is None:
            raise
        return cell, size
    return cell if reading.unit else reading.number, reading.value(declared.unit, column.unit)
