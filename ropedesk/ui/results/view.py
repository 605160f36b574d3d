"""A table of the solution that is always exactly as large as its content, so that nothing is clipped."""

import math
from bisect import bisect_right
from itertools import accumulate

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QHeaderView, QTableView

from ropedesk.ui.results.cell_painter import CellPainter
from ropedesk.ui.results.model import SolutionModel
from ropedesk.ui.widgets.table_view import TableView
from ropedesk.ui.widgets.theme import theme

_HEADER_HEIGHT, _TWO_LINES = 22, 34
_SUBSCRIPT_ROOM = 2  # the last row's subscript hangs below it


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


class SolutionView(TableView):
    def __init__(self, model: SolutionModel, name: str, row_height: int, longest_line: float = math.inf) -> None:
        super().__init__()
        model.setParent(self)
        self._model, self._row_height = model, row_height
        self._cells = CellPainter(self.font(), longest_line)
        self._widths: list[int] = []
        self._tops = [0]  # of each row, and the last one's foot
        self.setObjectName(name)
        self.setHorizontalHeader(_Header(self, model, self._cells))
        self.setModel(model)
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

    def paintEvent(self, event: QPaintEvent) -> None:
        """In one pass: a delegate costs several calls between Qt and Python for each cell."""
        dirty, tops, stale = event.rect(), self._tops, self._model.stale
        places = [(self.columnViewportPosition(n), self.columnWidth(n)) for n in range(len(self._widths))]
        columns = [(n, x, width) for n, (x, width) in enumerate(places) if dirty.left() < x + width]
        rows, stripe = self._model.table.rows, QColor(theme().stripe)
        # From the row above, whose subscript hangs into the first one.
        shown = range(max(bisect_right(tops, dirty.top()) - 2, 0), min(bisect_right(tops, dirty.bottom()), len(rows)))
        with QPainter(self.viewport()) as painter:
            for row in shown:
                if row % 2:
                    painter.fillRect(dirty.x(), tops[row], dirty.width(), tops[row + 1] - tops[row], stripe)
            for column, x, width in columns:
                if x <= dirty.right():
                    for row in shown:
                        place = QRect(x, tops[row], width, tops[row + 1] - tops[row])
                        self._cells.paint(painter, place, rows[row][column], stale)
            if self.hasFocus():
                painter.setPen(QColor(theme().accent))
                painter.drawRect(self.visualRect(self.currentIndex()).adjusted(0, 0, -1, -1))

    def _fit_rows(self) -> None:
        rows = self._model.table.rows
        heights = [max(self._row_height, _TWO_LINES * self._cells.wraps(row[0])) for row in rows]
        self._tops = [0, *accumulate(heights)]
        for row, height in enumerate(heights):
            self.setRowHeight(row, height)
        self.setFixedHeight(_HEADER_HEIGHT + self._tops[-1] + _SUBSCRIPT_ROOM if rows else 0)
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
