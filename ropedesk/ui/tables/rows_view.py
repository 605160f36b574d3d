"""The view of a solved table."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTableView

from ropedesk.base.i18n import tr
from ropedesk.ui.tables.model import BatchModel
from ropedesk.ui.widgets.table_view import TableView

_SAMPLED_ROWS = 12  # that decide a column's width
_WIDEST, _MESSAGE_WIDTH, _ROW_HEIGHT = 260, 320, 24


class RowsView(TableView):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Designs of the table"))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setCornerButtonEnabled(False)
        rows, columns = self.verticalHeader(), self.horizontalHeader()
        rows.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        rows.setDefaultSectionSize(_ROW_HEIGHT)
        columns.setResizeContentsPrecision(_SAMPLED_ROWS)
        columns.setSortIndicatorClearable(True)
        for header in (rows, columns):
            header.setHighlightSections(False)
        self.setSortingEnabled(True)

    def show_rows(self, model: BatchModel | None) -> None:
        old = self.model(), self.selectionModel()
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setModel(model)
        for each in filter(None, old):
            each.deleteLater()
        if model is None:
            return
        self.resizeColumnsToContents()
        for column in range(model.columnCount()):
            heading = self.horizontalHeader().sectionSizeHint(column)
            self.setColumnWidth(column, max(heading, min(self.columnWidth(column) + 8, _WIDEST)))
        self.setColumnWidth(0, self.columnWidth(0) + 24)  # the longest verdict may not be among the sampled rows
        self.setColumnWidth(model.message_column, _MESSAGE_WIDTH)

    def sort_by_current_column(self) -> None:
        """What a click on the heading does, for the keyboard."""
        column, header = self.currentIndex().column(), self.horizontalHeader()
        if column < 0:
            return
        again = header.sortIndicatorSection() == column and header.sortIndicatorOrder() == Qt.SortOrder.AscendingOrder
        self.sortByColumn(column, Qt.SortOrder.DescendingOrder if again else Qt.SortOrder.AscendingOrder)
        self.setCurrentIndex(self.model().index(0, column))
