"""The plots and the drawing of a design. They follow the answer to an edit, and only while they can be seen."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QSlider, QVBoxLayout, QWidget

from ropedesk.base.i18n import tr
from ropedesk.figures.plots.data import Plot
from ropedesk.mechanisms.mechanism import PlotSpec
from ropedesk.mechanisms.solution import Solution
from ropedesk.ui.figures.drawing_view import DrawingView
from ropedesk.ui.figures.plot_view import PlotView
from ropedesk.ui.inputs.editors import SteadyComboBox
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.state.pacing import Afterwards
from ropedesk.ui.widgets.labels import plain_label
from ropedesk.ui.widgets.scrolling import in_sight
from ropedesk.ui.widgets.theme import theme
from ropedesk.ui.widgets.wash import Wash

_SLIDER_STEPS = 100


class _LivePane(QWidget):
    def __init__(self, state: DesignState, view: QWidget) -> None:
        super().__init__()
        self._state = state
        self._shown: object = None
        self.veil = Wash(view, tr("Out of date"))
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(2)
        self._column.addWidget(view, 1)
        self._afterwards = Afterwards(state.document, self.catch_up, self)
        state.changed.connect(self._follow)

    def showEvent(self, event: QShowEvent) -> None:
        self.catch_up()
        self._afterwards.ask()  # its place in a scrolling column is not yet known

    def _follow(self) -> None:
        if self._state.stale or self._is_dragged():
            self.catch_up()
        elif self.isVisible():
            self._afterwards.ask()

    def _is_dragged(self) -> bool:
        return False

    @property
    def is_current(self) -> bool:
        return not self._state.document.has_news and self._shown == self._wanted()

    def catch_up(self) -> None:
        if not in_sight(self):
            return
        self.veil.setVisible(self._state.stale)
        if self._wanted() != self._shown and self._state.last_solution:
            self._shown = self._wanted()
            self._draw(self._state.last_solution)

    def _wanted(self) -> object:
        return self._state.last_solution, self._state.baseline, self._setting()

    def _setting(self) -> object:
        raise NotImplementedError

    def _draw(self, solution: Solution) -> None:
        raise NotImplementedError


class PlotPane(_LivePane):
    """One plot, or the one chosen of several."""

    def __init__(self, state: DesignState, specs: Sequence[PlotSpec]) -> None:
        self.view = view = PlotView()
        super().__init__(state, view)
        self._specs = specs
        self._baseline: tuple[object, Plot | None] = (None, None)
        self.chooser = SteadyComboBox()
        self.chooser.setAccessibleName(tr("Plot"))
        self.chooser.addItems([str(spec.title) for spec in specs])
        self.chooser.setMinimumWidth(100)
        self.chooser.currentIndexChanged.connect(self.catch_up)
        title = plain_label(specs[0].title, colour=theme().accent, wrap=False, bold=True)
        title.setMinimumWidth(100)
        title.setContentsMargins(6, 2, 0, 0)
        self._column.insertWidget(0, self.chooser if len(specs) > 1 else title)
        view.dragged.connect(self._drag)
        view.drag_finished.connect(state.document.end_gesture)

    def _is_dragged(self) -> bool:
        return self.view.is_dragged

    def _setting(self) -> PlotSpec:
        return self._specs[self.chooser.currentIndex()]

    def _draw(self, solution: Solution) -> None:
        spec, baseline = self._setting(), self._state.baseline
        if self._baseline[0] != (spec, baseline):
            self._baseline = (spec, baseline), spec.build(baseline) if baseline else None
        self.view.set_plot(spec.build(solution), self._baseline[1])

    def _drag(self, changes: Mapping[str, float]) -> None:
        self._state.set_inputs(changes, tr("Drag the marker"), "marker")


class DrawingPane(_LivePane):
    def __init__(self, state: DesignState) -> None:
        self.view = view = DrawingView()
        super().__init__(state, view)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(0, _SLIDER_STEPS)
        self.slider.valueChanged.connect(self.catch_up)
        if motion := state.mechanism.drawing.motion:
            self.slider.setAccessibleName(str(motion))
            row = QHBoxLayout()
            row.setContentsMargins(6, 0, 6, 2)
            row.setSpacing(8)
            row.addWidget(plain_label(motion, wrap=False))
            row.addWidget(self.slider, 1)
            self._column.addLayout(row)

    def _setting(self) -> float | None:
        return self.slider.value() / _SLIDER_STEPS or None

    def _draw(self, solution: Solution) -> None:
        self.view.set_drawing(solution.mechanism.drawing.build(solution, self._setting()))
