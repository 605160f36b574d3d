"""A table of the solution that is always exactly as large as its content, so that nothing is clipped."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QFrame, QHeaderView, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from ropedesk.ui.inputs.model import Index
from ropedesk.ui.results.cell_painter import CellPainter
from ropedesk.ui.results.model import SolutionModel
from ropedesk.ui.theme import theme

_HEADER_HEIGHT = 22
_SUBSCRIPT_ROOM = 2  # the last row's subscript hangs below it


class _Delegate(QStyledItemDelegate):
    def __init__(self, view: QTableView, model: SolutionModel, cells: CellPainter) -> None:
        super().__init__(view)
        self._model, self._cells = model, cells
        self._stripe, self._accent = QColor(theme().stripe), QColor(theme().accent)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        rect = option.rect
        if index.row() % 2:
            painter.fillRect(rect, self._stripe)
        self._cells.paint(painter, rect, self._model.cell(index), self._model.stale)
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(self._accent)
            painter.drawRect(rect.adjusted(0, 0, -1, -1))


class _Header(QHeaderView):
    def __init__(self, view: QTableView, model: SolutionModel, cells: CellPainter) -> None:
        super().__init__(Qt.Orientation.Horizontal, view)
        self._model, self._cells = model, cells
        self.setFixedHeight(_HEADER_HEIGHT)
        self.setMinimumSectionSize(0)

    def paintSection(self, painter: QPainter, rect: QRect, logicalIndex: int) -> None:
        painter.fillRect(rect, QColor(theme().base))
        painter.fillRect(rect.x(), rect.bottom(), rect.width(), 1, QColor(theme().line))
        self._cells.paint(painter, rect, self._model.table.headings[logicalIndex])


class SolutionView(QTableView):
    def __init__(self, model: SolutionModel, name: str, row_height: int, *, wraps: bool = False) -> None:
        super().__init__()
        model.setParent(self)
        self._model, self._row_height = model, row_height
        self._cells = CellPainter(self.font(), wraps)
        self._widths: list[int] = []
        self.setObjectName(name)
        self.setHorizontalHeader(_Header(self, model, self._cells))
        self.setModel(model)
        self.setItemDelegate(_Delegate(self, model, self._cells))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(row_height)
        self.verticalHeader().setDefaultSectionSize(row_height)
        model.modelReset.connect(self._fit_rows)
        model.dataChanged.connect(self._fit_columns)
        self._fit_rows()

    def sizeHint(self) -> QSize:
        return QSize(sum(self._widths), self.height())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def _fit_rows(self) -> None:
        rows = self._model.rowCount()
        self.setFixedHeight(_HEADER_HEIGHT + rows * self._row_height + _SUBSCRIPT_ROOM if rows else 0)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus if rows else Qt.FocusPolicy.NoFocus)
        self._widths = []
        self._fit_columns()

    def _fit_columns(self) -> None:
        """Columns only grow while a design is edited, so that the figures do not jump about."""
        headings, rows = self._model.table
        if not rows:
            return
        widths = [max(map(self._cells.width, column)) for column in zip(headings, *rows, strict=True)]
        widths = [max(pair) for pair in zip(widths, self._widths or widths, strict=True)]
        if widths != self._widths:
            self._widths = widths
            self.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
            for column, width in enumerate(widths[1:], 1):
                self.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
                self.setColumnWidth(column, width)
            self.updateGeometry()
