"""A table of cells that its owner describes afresh whenever something changes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from ropedesk.studies.wording import Table
from ropedesk.ui.inputs.model import Index
from ropedesk.ui.widgets.labels import tooltip
from ropedesk.ui.widgets.table_view import TableView
from ropedesk.ui.widgets.theme import theme

_ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_ROW_HEIGHT, _PADDING, _LEAST_FIELD = 23, 12, 64
_UNIT_GAP = re.compile("\N{NO-BREAK SPACE}(?=[^\\d%])")


@dataclass(frozen=True)
class Cell:
    text: str = ""
    editable: bool = False
    checked: bool | None = None  # None has no box
    muted: bool = False
    error: str = ""


def plain_cells(rows: Sequence[Sequence[str]]) -> list[list[Cell]]:
    return [[Cell(text) for text in row] for row in rows]


class CellModel(QAbstractTableModel):
    typed = Signal(int, int, str)  # row, column, text
    ticked = Signal(int, bool)

    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self.headings: tuple[str, ...] = ()
        self.rows: list[list[Cell]] = []

    def fill(self, headings: Sequence[str], rows: list[list[Cell]]) -> bool:
        """Says whether anything changed. A cell that stays the same keeps its open editor and what is typed in it."""
        if tuple(headings) != self.headings or len(rows) != len(self.rows):
            self.beginResetModel()
            self.headings, self.rows = tuple(headings), rows
            self.endResetModel()
            return True
        before, self.rows = self.rows, rows
        for row, (old, new) in enumerate(zip(before, rows, strict=True)):
            for column, cell in enumerate(new):
                if cell != old[column]:
                    self.dataChanged.emit(self.index(row, column), self.index(row, column))
        return before != rows

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        return (
            self.headings[section] if role == _Role.DisplayRole and orientation == Qt.Orientation.Horizontal else None
        )

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        cell = self.rows[index.row()][index.column()] if index.isValid() else Cell()
        if cell.checked is not None:
            return flags | Qt.ItemFlag.ItemIsUserCheckable
        return flags | Qt.ItemFlag.ItemIsEditable if cell.editable else flags

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        cell = self.rows[index.row()][index.column()]
        match role:
            case _Role.DisplayRole | _Role.EditRole:
                return cell.text
            case _Role.CheckStateRole if cell.checked is not None:
                return Qt.CheckState.Checked if cell.checked else Qt.CheckState.Unchecked
            case _Role.ForegroundRole if cell.muted or cell.editable:
                return QColor(theme().bad if cell.error else theme().muted if cell.muted else theme().accent)
            case _Role.BackgroundRole if cell.error:
                return QColor(theme().bad_fill)
            case _Role.FontRole if cell.muted and cell.editable:
                font = QFont()
                font.setItalic(True)
                return font
            case _Role.ToolTipRole if cell.error:
                return tooltip(cell.error)
        return None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        if role == _Role.CheckStateRole:
            self.ticked.emit(index.row(), Qt.CheckState(value) == Qt.CheckState.Checked)
        elif value != self.data(index):  # a cell left as it was keeps its exact value
            self.typed.emit(index.row(), index.column(), value)
        return True


class CellTable(TableView):
    """Sizes its columns to their text, and wraps them where that leaves too little room."""

    fitted = Signal()  # its rows may have new heights

    def __init__(self, name: str, *, whole_rows: bool = False) -> None:
        super().__init__()
        self.cells = CellModel(self)
        self.setModel(self.cells)
        self.setAccessibleName(name)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setShowGrid(not whole_rows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setSelectionBehavior(
            self.SelectionBehavior.SelectRows if whole_rows else self.SelectionBehavior.SelectItems
        )
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(_ROW_HEIGHT)
        self.verticalHeader().setDefaultSectionSize(_ROW_HEIGHT)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setSectionsClickable(False)
        self._wanted: list[list[int]] = []  # each cell's width, by row; the headings come first
        self.clicked.connect(self._edit_clicked)

    def fill(self, headings: Sequence[str], rows: list[list[Cell]]) -> None:
        # In a narrow table a unit must be able to go below its number.
        rows = [[replace(cell, text=_UNIT_GAP.sub(" ", cell.text)) for cell in row] for row in rows]
        if self.cells.fill(headings, rows):
            self._wanted = [[self._width(cell) for cell in row] for row in (*plain_cells([headings]), *rows)]
            self._fit()

    def show_table(self, table: Table) -> None:
        self.fill(table[0], plain_cells(table[1:]))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        index = self.currentIndex()
        editable = index.flags() & Qt.ItemFlag.ItemIsEditable and self.state() != self.State.EditingState
        if editable and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.edit(index)
        elif editable and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.cells.setData(index, "")
        else:
            super().keyPressEvent(event)

    def _edit_clicked(self, index: QModelIndex) -> None:
        if index.flags() & Qt.ItemFlag.ItemIsEditable and self.state() != self.State.EditingState:
            self.edit(index)

    def _width(self, cell: Cell) -> int:
        text = max(self.fontMetrics().horizontalAdvance(line) for line in cell.text.split("\n"))
        return max(text + _PADDING + 20 * (cell.checked is not None), _LEAST_FIELD * cell.editable)

    def _fit(self) -> None:
        if not self._wanted:
            return
        widths = [max(column) for column in zip(*self._wanted, strict=True)]
        spare = self.viewport().width() - sum(widths)
        if spare >= 0:
            widths = [width + spare // len(widths) for width in widths]
            widths[0] += spare % len(widths)
        else:
            widths = _narrowed(widths, self._least_widths(), -spare)
        for column, width in enumerate(widths):
            self.setColumnWidth(column, width)
        for row, wanted in enumerate(self._wanted[1:]):
            has_lines = any("\n" in cell.text for cell in self.cells.rows[row])
            if has_lines or any(need > width for need, width in zip(wanted, widths, strict=True)):
                self.resizeRowToContents(row)
            else:
                self.setRowHeight(row, _ROW_HEIGHT)
        self.fitted.emit()

    def _least_widths(self) -> list[int]:
        """A heading stays on one line; a cell may have a line for each word."""
        rows = [
            [self._width(replace(cell, text=cell.text.replace(" ", "\n"))) for cell in row] for row in self.cells.rows
        ]
        return [max(column) for column in zip(self._wanted[0], *rows, strict=True)]


def _narrowed(widths: list[int], least: list[int], excess: int) -> list[int]:
    """Takes from the column with most to give first, so that as few as can be wrap."""
    narrowed = list(widths)
    for column in sorted(range(len(widths)), key=lambda n: least[n] - widths[n]):
        narrowed[column] = max(widths[column] - excess, least[column])
        excess -= widths[column] - narrowed[column]
    return narrowed
