"""One design's tab: inputs, answers and views, side by side."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

from ropedesk.project.document import Design
from ropedesk.ui import settings
from ropedesk.ui.design_state import DesignState
from ropedesk.ui.document import Document
from ropedesk.ui.inputs.panel import InputPanel
from ropedesk.ui.results.banner import VerdictBanner
from ropedesk.ui.results.panel import ResultsPanel
from ropedesk.ui.scrolling import ColumnScrollArea
from ropedesk.ui.view_tabs import ViewTabs

LAYOUT_KEYS = ("layout/inputs", "layout/results")


class _Split(QSplitter):
    """A column of remembered width, beside something that takes the rest."""

    def __init__(self, key: str, width: int, column: QWidget, rest: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._key, self._width = key, width
        self.addWidget(column)
        self.addWidget(rest)
        self.setChildrenCollapsible(False)
        self.setStretchFactor(1, 1)
        self.splitterMoved.connect(self._remember)

    def showEvent(self, event: QShowEvent) -> None:
        self._restore()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._restore()

    def _restore(self) -> None:
        remembered = settings.recall(self._key)
        width = int(remembered) if remembered.isdecimal() and len(remembered) < 5 else self._width
        self.setSizes([width, max(1, self.width() - self.handleWidth() - width)])

    def _remember(self) -> None:
        settings.remember(self._key, str(self.sizes()[0]))


class DesignPage(QWidget):
    def __init__(self, document: Document, design: Design) -> None:
        super().__init__()
        self.state = DesignState(document, design, self)
        self.inputs = InputPanel(self.state)
        self.banner = VerdictBanner(self.state)
        self.results = ResultsPanel(self.state)
        self.views = ViewTabs(self.state)
        self.inputs.focused.connect(self._highlight)
        self.banner.fixes_wanted.connect(self._show_fixes)
        answers = QWidget()
        column = QVBoxLayout(answers)
        column.setContentsMargins(0, 4, 0, 0)
        column.setSpacing(4)
        column.addWidget(self.banner)
        column.addWidget(_Split(LAYOUT_KEYS[1], 385, ColumnScrollArea(self.results), self.views), 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(_Split(LAYOUT_KEYS[0], 375, self.inputs, answers))

    def _highlight(self, key: str) -> None:
        self.views.highlighted.emit(key or None)

    def _show_fixes(self) -> None:
        self.views.show_view("fix")
