"""One design's tab: inputs, answers and views, side by side."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QPushButton, QSplitter, QVBoxLayout, QWidget

from ropedesk.base.i18n import tr
from ropedesk.project.document import Design
from ropedesk.ui.inputs.panel import InputPanel
from ropedesk.ui.page.view_tabs import ViewTabs
from ropedesk.ui.results.banner import VerdictBanner
from ropedesk.ui.results.panel import ResultsPanel
from ropedesk.ui.sizing.commands import can_size, size_again
from ropedesk.ui.state import settings
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.state.document import Document
from ropedesk.ui.widgets.layout_barrier import LayoutBarrier
from ropedesk.ui.widgets.scrolling import ColumnScrollArea

LAYOUT_KEYS = ("layout/inputs", "layout/results")
_INPUTS_WIDTH, _RESULTS_WIDTH, _LEAST_VIEW_WIDTH, _LEAST_WIDTH = 375, 385, 400, 900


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
        self.restore()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.restore()

    def restore(self) -> None:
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
        self.banner = VerdictBanner(self.state, *self._cures())
        self.results = ResultsPanel(self.state)
        self.views = ViewTabs(self.state)
        self.inputs.focused.connect(self._highlight)
        self.banner.fixes_wanted.connect(self._show_fixes)
        self.banner.input_wanted.connect(self.inputs.focus_input)
        answers = QWidget()
        column = QVBoxLayout(answers)
        column.setContentsMargins(0, 4, 0, 0)
        column.setSpacing(4)
        column.addWidget(LayoutBarrier(self.banner))
        self._results_area = ColumnScrollArea(self.results)
        self._beside = _Split(LAYOUT_KEYS[1], _RESULTS_WIDTH, self._results_area, self.views)
        column.addWidget(self._beside, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(_Split(LAYOUT_KEYS[0], _INPUTS_WIDTH, self.inputs, answers))
        self.setMinimumWidth(_LEAST_WIDTH)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest) and self.isVisible():
            self._place_results()
        return super().event(event)

    def showEvent(self, event: QShowEvent) -> None:
        self._place_results()

    def _place_results(self) -> None:
        """With no room for three columns, as on a full-HD screen at 200 %, the results become the first view."""
        narrow = self.width() < _INPUTS_WIDTH + self.results.minimumSizeHint().width() + _LEAST_VIEW_WIDTH
        if narrow and self._beside.count() > 1:
            self.views.setCurrentIndex(self.views.insertTab(0, self._results_area, tr("Results")))
        elif not narrow and self._beside.count() == 1:
            self._beside.insertWidget(0, self._results_area)
            self._results_area.show()
            self._beside.restore()

    def _cures(self) -> list[QPushButton]:
        if not can_size(self.state.mechanism):
            return []
        button = QPushButton(tr("Size again"))
        button.clicked.connect(self._size_again)
        return [button]

    def _size_again(self) -> None:
        size_again(self.state, self.window())

    def _highlight(self, key: str) -> None:
        self.views.highlighted.emit(key or None)

    def _show_fixes(self) -> None:
        self.views.show_view("fix")
