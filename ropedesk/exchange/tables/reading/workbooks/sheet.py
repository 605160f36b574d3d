"""A sheet's filled cells, gathered a row at a time and held to the limits as they come."""

import itertools
import sys
from bisect import bisect_left, bisect_right
from typing import Protocol

from ropedesk.base.errors import UserError
from ropedesk.base.files import MIB
from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress
from ropedesk.exchange.tables.cells import CELL_LIMIT, HEADER_DEPTH, Cell, Grid, require_within_limits

LAST_COLUMN = 16_384  # of any spreadsheet
MEMORY_LIMIT = 750 * MIB
_ROW_BYTES, _CELL_BYTES, _FORMATTED_BYTES = 104, 32, 200

Area = tuple[int, int, int, int]  # top, left, bottom and right, each from 1


class Memory:
    """What a workbook's cells take, since a small file may unpack to a great deal of text."""

    def __init__(self) -> None:
        self._taken = 0

    def take(self, size: int) -> None:
        self._taken += size
        if self._taken > MEMORY_LIMIT:
            limit = MEMORY_LIMIT // MIB
            raise UserError(
                Text("The workbook's cells take more than the limit of {limit} MiB. Split it.", limit=limit)
            )

    def hold(self, cell: Cell) -> Cell:
        """For any cell but a bare number, which its row accounts for."""
        self.take(_FORMATTED_BYTES if isinstance(cell, float) else sys.getsizeof(cell))
        return cell


class Sheet:
    def __init__(self, memory: Memory, *, head_only: bool, visible: bool = True) -> None:
        self.memory, self.visible = memory, visible
        self.rows: list[list[Cell]] = []
        self.is_cut_short = False  # only its head was wanted, and that has been read
        self._head_only = head_only
        self._numbers: list[int] = []
        self._columns: dict[int, None] = {}  # in the order in which they were met, which is that of `rows`
        self._merged: list[Area] = []

    def add(self, number: int, cells: dict[int, Cell], times: int = 1) -> None:
        """A row's filled cells by their columns, and how often it repeats."""
        if not cells or self.is_cut_short:
            return
        if not cells.keys() <= self._columns.keys():
            self._columns |= dict.fromkeys(cells)
        if self._head_only and len(self.rows) + times >= HEADER_DEPTH:
            times, self.is_cut_short = HEADER_DEPTH - len(self.rows), True
        if not self._head_only:  # another sheet than the table's may be of any size
            require_within_limits(len(self.rows) + times - 1, len(self._columns))
        self.memory.take(times * (_ROW_BYTES + _CELL_BYTES * len(self._columns)))
        for repeat in range(times):
            self.rows.append([cells.get(column, "") for column in self._columns])
            self._numbers.append(number + repeat)

    def merge(self, area: Area) -> None:
        self.memory.take(2 * _ROW_BYTES)
        self._merged.append(area)

    def grid(self) -> Grid:
        rows, numbers, columns = self.rows, self._numbers, sorted(self._columns)
        slots = {column: slot for slot, column in enumerate(self._columns)}
        order = [slots[column] for column in columns]
        shuffled = columns != list(self._columns)
        for row in rows:
            row += [""] * (len(columns) - len(row))
            if shuffled:
                row[:] = [row[slot] for slot in order]
        if any(one >= following for one, following in itertools.pairwise(numbers)):
            if len(set(numbers)) < len(numbers):
                raise ValueError("a row occurs twice")
            rows, numbers = [rows[i] for i in sorted(range(len(rows)), key=numbers.__getitem__)], sorted(numbers)
        grid = Grid(rows, numbers, columns)
        _spread(grid, self._merged)
        return grid


def _spread(grid: Grid, areas: list[Area]) -> None:
    """A person reads a merged cell's value in each row and column that it covers."""
    covered = 0
    for top, left, bottom, right in areas:
        rows = grid.rows[(first := bisect_left(grid.row_numbers, top)) : bisect_right(grid.row_numbers, bottom)]
        start, end = bisect_left(grid.column_numbers, left), bisect_right(grid.column_numbers, right)
        if (covered := covered + len(rows) * max(end - start, 1)) > CELL_LIMIT:
            raise ValueError("merged cells overlap")
        if rows and start < end and (grid.row_numbers[first], grid.column_numbers[start]) == (top, left):
            for row in rows:
                row[start:end] = [rows[0][start]] * (end - start)


class Workbook(Protocol):
    def heads(self, progress: Progress) -> dict[str, Sheet]:
        """The top of each sheet of cells, by its name."""

    def whole(self, name: str, progress: Progress) -> Sheet: ...
