"""A solved table as an item model. It sorts and filters an array of row indices, so its length hardly matters."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Variable
from ropedesk.calc.display import Quantity, format_number, localize, shown_unit
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import RAD_PER_S, RPM
from ropedesk.exchange.tables.answers import result_columns
from ropedesk.exchange.tables.batch import Batch
from ropedesk.exchange.tables.cells import Cell, cell_text
from ropedesk.exchange.tables.reading.columns import Column
from ropedesk.ui.widgets.icons import verdict_icon
from ropedesk.ui.widgets.labels import tooltip
from ropedesk.ui.widgets.theme import theme

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_LONGEST_SHOWN = 500


@dataclass(frozen=True)
class _Shown:
    heading: str
    text: Callable[[int], str]
    sort_keys: Callable[[], NDArray[Any]]  # NaN sorts last either way
    is_number: bool = False


def _ranks(cells: Sequence[Cell]) -> Num:
    """Numbers by value, also those stored as text, and then words."""

    def key(cell: Cell) -> tuple[float, str]:
        text = cell_text(cell).strip().casefold()
        number = cell if isinstance(cell, float) else float(text) if text.isdecimal() else np.inf
        return number, text

    rank: dict[Cell, float] = {cell: place for place, cell in enumerate(sorted(dict.fromkeys(cells), key=key))}
    rank[""] = np.nan
    return np.array([rank[cell] for cell in cells], np.float64)


def _given(batch: Batch, column: Column) -> _Shown:
    def text(row: int) -> str:
        cell = column.cells[row]
        return localize(cell_text(cell)) if isinstance(cell, float) else cell_text(cell)[:_LONGEST_SHOWN]

    heading, declared = " ".join(column.header.split()), column.declared
    if declared is None:
        return _Shown(f"{heading}\n{tr('not an input')}", text, lambda: _ranks(column.cells))
    numbers = batch.table.values[declared.key].numbers
    return _Shown(f"{declared.label}\n{column.unit.label}", text, lambda: numbers, declared.is_number)


def _result(method: str, result: Variable, values: Num, methods: int) -> _Shown:
    unit = shown_unit(result.unit)

    def text(row: int) -> str:
        value = float(values[row])
        number = format_number(result.unit.convert(value, unit))
        if unit is RPM and np.isfinite(value):
            return f"{number} ({Quantity(RPM.convert(value, RAD_PER_S), RAD_PER_S)})"
        return number

    details = [str(METHOD_LABELS[method]) if methods > 1 else "", unit.label]
    return _Shown(f"{result.label}\n{', '.join(filter(None, details))}", text, lambda: values, is_number=True)


class BatchModel(QAbstractTableModel):
    def __init__(self, batch: Batch, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.batch = batch
        mechanism = batch.table.mechanism
        results = zip(result_columns(mechanism), batch.results, strict=True)
        self._columns = [
            _Shown(tr("Verdict"), lambda row: str(self._verdict(row).label), lambda: batch.verdicts),
            *(_given(batch, column) for column in batch.table.columns),
            *(_result(method, result, values, len(mechanism.methods)) for (method, result), values in results),
            _Shown(tr("Message"), batch.messages.__getitem__, lambda: _ranks(batch.messages)),
        ]
        self.message_column = len(self._columns) - 1  # last, since the current row's message is under the table
        self._order = self._rows = np.arange(len(batch.verdicts))
        self._only: Verdict | None = None

    def _verdict(self, row: int) -> Verdict:
        return Verdict(int(self.batch.verdicts[row]))

    def table_row(self, index: Index) -> int:
        return int(self._rows[index.row()])

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if role != Role.DisplayRole:
            return None
        if orientation == Qt.Orientation.Horizontal:
            return self._columns[section].heading.strip()
        return str(self.batch.table.row_numbers[self._rows[section]]) if section < len(self._rows) else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        row, column = self.table_row(index), self._columns[index.column()]
        if role == Role.DisplayRole:
            return column.text(row)
        if role == Role.BackgroundRole:
            return QColor(theme().verdict(self._verdict(row))[1])
        if role == Role.TextAlignmentRole and column.is_number:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Role.DecorationRole and index.column() == 0:
            return verdict_icon(self._verdict(row))
        if role == Role.ToolTipRole and not column.is_number:
            return tooltip(column.text(row) if index.column() else self.batch.messages[row])
        return None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        """Column -1 restores the file's order."""
        keys = self._columns[column].sort_keys() if column >= 0 else None
        if keys is None:
            self._order = np.arange(len(self._order))
        else:
            self._order = np.argsort(keys if order == Qt.SortOrder.AscendingOrder else -keys, kind="stable")
        self.show_only(self._only)

    def show_only(self, verdict: Verdict | None) -> None:
        self.beginResetModel()
        self._only = verdict
        self._rows = self._order if verdict is None else self._order[self.batch.verdicts[self._order] == verdict]
        self.endResetModel()
