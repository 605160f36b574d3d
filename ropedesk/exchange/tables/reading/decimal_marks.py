"""Which decimal mark a table has, judged from all its numbers."""

import re
from collections.abc import Sequence

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input
from ropedesk.calc.numeric import num
from ropedesk.calc.values import in_range
from ropedesk.exchange.tables.cells import AmbiguousTableError, Decimal, Grid
from ropedesk.exchange.tables.numerals import DOUBTFUL, MARKS, OTHER
from ropedesk.exchange.tables.reading.cell_values import read_number
from ropedesk.exchange.tables.reading.columns import Column
from ropedesk.exchange.tables.reading.layout import Layout

# A mark between digits that ends a number is a decimal one, unless it is doubtful; so is the other of one that repeats.
_SHOWING = {
    name: re.compile(
        rf"(?<![0-9{mark}])[0-9]+[{mark}][0-9]+(?![0-9.,])|[0-9](?:[{MARKS[OTHER[name]]}][0-9]{{3}}){{2}}(?![0-9])"
    )
    for name, mark in MARKS.items()
}
_HINTING = {name: re.compile(rf"[{mark}]|[{MARKS[OTHER[name]]}][0-9]{{3}}[.,]") for name, mark in MARKS.items()}
_BOTH_MARKS = re.compile(r"[0-9](?:\.[0-9]{3},|,[0-9]{3}\.)[0-9]")
_NUMBER = re.compile(r"\s*(?:[€$£₴Ø⌀]\s?)?[-+−]?[0-9][0-9 \u00a0\u202f.,]*(?:[^\W\d][\w/·²]{0,5}\.?|[%°€$£₴])?\s*")
_FRACTION = re.compile(r"\s*-?0,[0-9]|.*,[0-9]+\s?[^0-9\s,.]|.*[0-9]\.[0-9]{3},")  # and not a list such as 1,2


def settle_decimal(layout: Layout, grid: Grid, notes: list[Text]) -> Decimal | None:
    """The decimal mark, if some number has two readings and the table's other numbers show which is meant."""
    numeric = [column for column in layout.columns if column.declared and column.declared.is_number]
    cells = [
        cell for column in numeric for cell in column.cells if isinstance(cell, str) and ("." in cell or "," in cell)
    ]
    doubtful = [name for name, mark in MARKS.items() if any(mark in c and DOUBTFUL[name].search(c) for c in cells)]
    if not doubtful:
        return None
    delimiter = grid.delimiter
    shown = _shown(cells)
    if not shown and delimiter != ",":
        # Among the other columns, such as the results of an earlier run, 1.2 may as well be an item's number.
        others = _shown([c for row in grid.rows for c in row if isinstance(c, str) and _NUMBER.fullmatch(c)])
        shown = [] if "comma" not in others else ["comma"] if delimiter == ";" and "point" not in doubtful else others
    elif not shown and doubtful == ["point"]:  # a spreadsheet may put decimal commas between commas, in quotes
        numbers = [c for row in grid.rows for c in row if isinstance(c, str) and _NUMBER.fullmatch(c)]
        shown = ["comma"] if _shown(numbers) == ["comma"] and any(map(_FRACTION.match, numbers)) else []
    # A point is a decimal point unless something speaks for the comma.
    if doubtful == ["point"] and "comma" not in shown and (shown or delimiter != ";"):
        return None
    mark = doubtful[0]
    row, column, number = _first_doubtful(numeric, mark)
    row = layout.row_numbers[row]
    decimal, thousands = number.replace(",", ".").rstrip("0").rstrip("."), number.replace(MARKS[mark], "")
    # The other mark groups thousands, unless the separator or a workbook's text cells suggest a second typist.
    suits = len(shown) == 1 and delimiter not in (None, ";" if shown == ["point"] else ",")
    if suits or (len(shown) == 1 and any(map(_BOTH_MARKS.search, cells))) or shown == doubtful == ["comma"]:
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
    other = OTHER[mark]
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


def _shown(cells: Sequence[str]) -> list[Decimal]:
    """The decimal marks that some number can only have."""
    # One search of all the cells at once rules out the mark that a large table does not use.
    together = "\0".join(cells)
    return [name for name in MARKS if _HINTING[name].search(together) and any(_shows(name, cell) for cell in cells)]


def _shows(mark: Decimal, cell: str) -> bool:
    return (MARKS[mark] in cell or cell.count(MARKS[OTHER[mark]]) > 1) and bool(
        _SHOWING[mark].search(DOUBTFUL[mark].sub("", cell))
    )


def _only_one_in_range(columns: Sequence[Column], mark: Decimal, reading: Decimal) -> bool:
    """Whether every number that is doubtful by `mark` is in its input's range by `reading`, and by it alone."""

    def fits(cell: str, column: Column, declared: Input, decimal: Decimal) -> bool:
        try:
            return bool(in_range(declared, num(read_number(cell, column, declared, decimal)[1])))
        except UserError:
            return False

    return all(
        fits(cell, column, column.declared, decimal) == (decimal == reading)
        for column in columns
        if column.declared
        for cell in set(column.cells)
        if isinstance(cell, str) and DOUBTFUL[mark].search(cell)
        for decimal in MARKS
    )


def _first_doubtful(columns: Sequence[Column], mark: Decimal) -> tuple[int, Column, str]:
    return next(
        (row, column, match[0])
        for row in range(len(columns[0].cells))
        for column in columns
        if isinstance(cell := column.cells[row], str) and (match := DOUBTFUL[mark].search(cell))
    )
