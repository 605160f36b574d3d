"""A table of the solution as a Qt item model."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, Qt

from ropedesk.base.i18n import tr
from ropedesk.mechanisms.solution import Solution
from ropedesk.ui.inputs.model import Index
from ropedesk.ui.results.tables import Cell, Table
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.widgets.labels import tooltip

_ROOT = QModelIndex()
_ROLE = Qt.ItemDataRole


class SolutionModel(QAbstractTableModel):
    def __init__(
        self, state: DesignState, tabulate: Callable[[Solution, Solution | None], Table], parent: QObject | None = None
    ) -> None:
        super().__init__(parent)
        self._state, self._tabulate = state, tabulate
        self.table, self.stale = self._read(), state.stale
        state.changed.connect(self.follow)

    def cell(self, index: Index) -> Cell:
        return self.table.rows[index.row()][index.column()]

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.table.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.table.headings)

    def data(self, index: Index, role: int = _ROLE.DisplayRole) -> Any:
        if not index.isValid():
            return None
        cell = self.cell(index)
        if role == _ROLE.DisplayRole:
            return cell.text
        if role == _ROLE.AccessibleTextRole:
            return f"{cell.text} ({tr('Out of date')})" if self.stale else cell.text
        return tooltip(tr("Out of date") if self.stale else cell.tip) if role == _ROLE.ToolTipRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _ROLE.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or not 0 <= section < len(self.table.headings):
            return None
        if role == _ROLE.DisplayRole:
            return self.table.headings[section].text
        return tooltip(self.table.headings[section].tip) if role == _ROLE.ToolTipRole else None

    def _read(self) -> Table:
        solution = self._state.last_solution
        return self._tabulate(solution, self._state.baseline) if solution else Table((), ())

    def follow(self) -> None:
        old, new = self.table, self._read()
        if (old.headings, len(old.rows), self.stale) != (new.headings, len(new.rows), self._state.stale):
            self.beginResetModel()
            self.table, self.stale = new, self._state.stale
            self.endResetModel()
            return
        changed = [
            (row, column)
            for row, (before, after) in enumerate(zip(old.rows, new.rows, strict=True))
            for column, cell in enumerate(after)
            if cell != before[column]
        ]
        if changed:
            self.table = new
            rows, columns = zip(*changed, strict=True)
            self.dataChanged.emit(self.index(min(rows), min(columns)), self.index(max(rows), max(columns)))
