"""The views of one design: its figures, its calculation and its studies."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from ropedesk.base.i18n import tr
from ropedesk.ui.page.figure_panes import DrawingPane, PlotPane
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.studies.panels import PANELS
from ropedesk.ui.widgets.flat_tabs import FlatTabBar
from ropedesk.ui.widgets.lazy import LazyPage
from ropedesk.ui.widgets.scrolling import ColumnScrollArea

_LEAST_PLOT_HEIGHT = 175


def _stacked(*panes: QWidget) -> QWidget:
    page = QWidget()
    layout = QVBoxLayout(page)
    layout.setContentsMargins(0, 2, 0, 0)
    layout.setSpacing(3)
    for pane in panes:
        layout.addWidget(pane, 1)
    return page


class ViewTabs(QTabWidget):
    highlighted = Signal(object)  # an input's key, or None

    def __init__(self, state: DesignState) -> None:
        super().__init__()
        self._state = state
        self.setTabBar(FlatTabBar())
        self.setDocumentMode(True)
        views: list[tuple[str, object, Callable[[], QWidget]]] = [
            ("overview", tr("Overview"), self._overview),
            ("plots", tr("Plots"), self._plots),
            ("drawing", tr("Drawing"), self._drawing),
            ("calculation", tr("Calculation"), self._calculation),
            *((key, title, partial(build, state)) for key, title, build in PANELS),
        ]
        self._pages = {key: LazyPage(build) for key, _, build in views}
        for key, title, _ in views:
            self.addTab(self._pages[key], str(title))
        self.currentChanged.connect(self._build_current)
        self._build_current()

    @property
    def keys(self) -> list[str]:
        return list(self._pages)

    @property
    def current_key(self) -> str | None:
        return next((key for key, page in self._pages.items() if page is self.currentWidget()), None)

    def show_view(self, key: str) -> QWidget:
        self.setCurrentWidget(self._pages[key])
        return self._pages[key].content()

    def _build_current(self) -> None:
        if isinstance(page := self.currentWidget(), LazyPage):
            page.content()

    def _overview(self) -> QWidget:
        return _stacked(PlotPane(self._state, self._state.mechanism.plots), self._drawing())

    def _plots(self) -> QWidget:
        panes = [PlotPane(self._state, [spec]) for spec in self._state.mechanism.plots]
        area = ColumnScrollArea(_stacked(*panes))
        for pane in panes:
            pane.setMinimumHeight(_LEAST_PLOT_HEIGHT)
            area.verticalScrollBar().valueChanged.connect(pane.catch_up)
            area.verticalScrollBar().rangeChanged.connect(pane.catch_up)
        return area

    def _drawing(self) -> QWidget:
        pane = DrawingPane(self._state)
        self.highlighted.connect(pane.view.set_highlight)
        return pane

    def _calculation(self) -> QWidget:
        from ropedesk.ui.page.calculation_view import CalculationView

        return CalculationView(self._state)
