"""Finding a table's header, in one row or two, and telling the rows of symbols and units beside it."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ropedesk.calc.declarations import Input
from ropedesk.calc.units import find_unit
from ropedesk.exchange.tables.cells import DASHES, HEADER_DEPTH, Cell, cell_text, is_blank
from ropedesk.exchange.tables.reading.headers import is_own_symbol, is_symbol, name_input, unit_of
from ropedesk.mechanisms.mechanism import Mechanism

_VALUE_START = re.compile(r"[\s'=+−.,Øø⌀-]*(?:[02-9]|1[0-9.,])")  # but not a row of units' 1 or 1/min


@dataclass(frozen=True)
class Header:
    count: int  # of the inputs that it names
    top: int  # the indices of its first and last rows
    bottom: int
    cells: Sequence[Cell]


def is_value(cell: Cell) -> bool:
    return not isinstance(cell, str) or bool(_VALUE_START.match(cell))


def find_header(rows: Sequence[Sequence[Cell]], mechanism: Mechanism) -> Header:
    """The one that names the most inputs: among equals, a single row, and the first."""

    def header(top: int, bottom: int, cells: Sequence[Cell]) -> Header:
        named = {named.declared for cell in cells if cell and (named := name_input(cell, mechanism))}
        return Header(len(named), top, bottom, cells)

    filled = [(index, row) for index, row in enumerate(rows[:HEADER_DEPTH]) if not all(map(is_blank, row))]
    found = [header(index, index, row) for index, row in filled]
    for (top, upper), (bottom, lower) in itertools.pairwise(filled):
        if not any(map(is_value, (*upper, *lower))):
            found.append(header(top, bottom, list(_stacked(upper, lower, mechanism))))
    return max(found, key=lambda each: each.count, default=Header(0, 0, 0, ()))


def _stacked(upper: Sequence[Cell], lower: Sequence[Cell], mechanism: Mechanism) -> Iterator[str]:
    """A heading in either row counts, as does one that begins in the upper row, over a group of columns."""
    group = ""
    for cells in itertools.zip_longest(upper, lower, fillvalue=""):
        above, below = (cell_text(cell).strip().strip(DASHES) for cell in cells)
        group = above or group
        named = name_input(above, mechanism)
        if not below or below == above:
            yield above
        elif name_input(below, mechanism):
            is_unit = above and (unit := find_unit(above.strip("[]()"))) and unit.key
            yield f"{below} [{above.strip('[]()')}]" if is_unit else below
        elif named is None:
            whole = name_input(f"{group} {below}", mechanism) and not name_input(group, mechanism)
            yield f"{group if whole else above} {below}".strip()
        elif named.declared.unit.key or find_unit(below.strip("[]()")):  # a word that is no unit is then refused
            joined = f"{above} {below}"
            yield joined if name_input(joined, mechanism) else f"{above} [{below.strip('[]()')}]"
        else:
            yield above


def _under_numbers(row: Sequence[Cell], header: Sequence[Cell], mechanism: Mechanism) -> Iterator[tuple[str, Input]]:
    for cell, heading in zip(row, header, strict=False):
        named = name_input(heading, mechanism)
        if named and named.declared.is_number and cell != heading:
            yield cell_text(cell).strip().strip("[]()"), named.declared


def is_row_of_units(row: Sequence[Cell], header: Sequence[Cell], mechanism: Mechanism) -> bool:
    """It has a unit under some numeric input, and a number under none."""
    found = False
    for text, declared in _under_numbers(row, header, mechanism):
        unit = unit_of(text, declared) or find_unit(text)
        if unit is None and any(map(str.isdecimal, text)):
            return False
        found = found or (unit is not None and text not in ("", "1") and text not in DASHES)
    return found


def is_row_of_symbols(row: Sequence[Cell], header: Sequence[Cell], mechanism: Mechanism) -> bool:
    """It has some input's own symbol, and nothing that could be a unit or a number of its column."""
    cells = [(text, declared) for text, declared in _under_numbers(row, header, mechanism) if text.strip(DASHES)]
    others = [(text, declared) for text, declared in cells if not is_own_symbol(text, declared)]
    return len(others) < len(cells) and all(
        is_symbol(text) and not unit_of(text, declared) and not is_value(text) for text, declared in others
    )
