"""Map: two inputs against each other. A click loads that design."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QPushButton

from ropedesk.base.errors import InputError, UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.calc.display import shown_unit
from ropedesk.figures.plots.data import Plot
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.design_map import MapView, cell_inputs, default_view, map_marker, map_plot
from ropedesk.studies.sections import map_section
from ropedesk.studies.settings import Settings, map_settings, read_map
from ropedesk.studies.spans import Span, numeric_inputs, present_value, span_around
from ropedesk.studies.wording import explained
from ropedesk.ui.figures.plot_view import PlotView
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.studies.fields import Chooser, ValueField, method_chooser
from ropedesk.ui.studies.panel import Question, StudyPanel, held_inputs
from ropedesk.ui.widgets.labels import plain_label, tooltip

_BY_CHECK = ""


class _AxisRow(QObject):
    changed = Signal()

    def __init__(self, state: DesignState, name: str, grid: QGridLayout, row: int) -> None:
        super().__init__(grid)
        self._state = state
        self.suggested: Span | None = None  # the bounds shown, unless they are the user's
        inputs = numeric_inputs(state.mechanism)
        self.input = Chooser(name, ((declared.key, declared.label) for declared in inputs))
        self.low = ValueField(inputs[0], tr("{axis}: from", axis=name))
        self.high = ValueField(inputs[0], tr("{axis}: to", axis=name))
        self._unit = plain_label(wrap=False)
        widgets = plain_label(name, wrap=False), self.input, self.low, plain_label("–"), self.high, self._unit
        for column, widget in enumerate(widgets):
            grid.addWidget(widget, row, column)
        self.input.activated.connect(self.refit)
        self.low.committed.connect(self._typed)
        self.high.committed.connect(self._typed)

    def show_span(self, span: Span, *, suggested: bool) -> None:
        self.suggested = span if suggested else None
        self.input.choose(span.key)
        self.low.show_value(span.input, span.low)
        self.high.show_value(span.input, span.high)
        self._unit.setText(shown_unit(span.input.unit).label)

    def fit(self, solution: Solution) -> None:
        self.show_span(span_around(solution, solution.mechanism.input(self.input.key)), suggested=True)

    def keep_in_view(self, solution: Solution) -> None:
        span, value = self.suggested, present_value(solution, self.input.key)
        if span and value is not None and not span.low <= value <= span.high:
            self.fit(solution)

    def refit(self) -> None:
        if self._state.last_solution:
            self.fit(self._state.last_solution)
        self.changed.emit()

    def _typed(self) -> None:
        self.suggested = None
        self.changed.emit()


class MapPanel(StudyPanel[Plot]):
    def __init__(self, state: DesignState) -> None:
        super().__init__(state, ("map",))
        mechanism, grid = state.mechanism, QGridLayout()
        self.body.addLayout(grid)
        grid.setColumnStretch(1, 1)
        grid.setSpacing(4)
        self.across, self.up = _AxisRow(state, tr("Across"), grid, 0), _AxisRow(state, tr("Up"), grid, 1)
        results = [(result.key, result.label) for result in mechanism.results]
        self.colour = Chooser(tr("Colour"), [(_BY_CHECK, tr("The check that fails")), *results])
        self.method = method_chooser(mechanism)
        self.fit_button = QPushButton(tr("Fit bounds"))
        self.fit_button.setToolTip(tooltip(tr("Sets the bounds of both axes around the design as it stands.")))
        last = QHBoxLayout()
        grid.addWidget(plain_label(tr("Colour"), wrap=False), 2, 0)
        grid.addWidget(self.colour, 2, 1)
        grid.addLayout(last, 2, 2, 1, 4)
        last.addWidget(self.method, 1)
        last.addWidget(self.fit_button, 1)
        self.view = PlotView()
        self.view.setAccessibleName(tr("Map"))
        self.body.addWidget(self.view, 1)
        self.fade_when_out_of_date(self.view)
        self.add_footer()
        for signal in (self.across.changed, self.up.changed, self.colour.activated, self.method.activated):
            signal.connect(self.controls_changed)
        self.fit_button.clicked.connect(self._fit)
        self.view.picked.connect(self._pick)
        self._has_axes = False

    def show_controls(self, solution: Solution) -> None:
        if not self._has_axes:
            self._show_view(default_view(solution), suggested=True)
        if not self.is_kept:
            self.across.keep_in_view(solution)
            self.up.keep_in_view(solution)
        self.method.setEnabled(self.colour.key != _BY_CHECK)

    def load(self, settings: Settings) -> None:
        view = read_map(self.state.mechanism, settings)
        self._show_view(view, suggested=False)
        self.colour.choose(view.result.key if view.result else _BY_CHECK)
        if view.result and self.state.last_solution:
            self.method.choose(view.method or self.state.last_solution.method)

    def settings(self) -> Settings:
        return map_settings(self._asked_view())

    def question(self, solution: Solution) -> Question[Plot]:
        view = self._asked_view()
        return Question((held_inputs(solution, (view.x.key, view.y.key)), view), lambda _: map_plot(solution, view))

    def show_answer(self, solution: Solution, answer: Plot) -> None:
        view = self._asked_view()
        self.view.set_plot(replace(answer, marker=map_marker(solution, view)))
        self.status.setText(" ".join([*map_section(view, answer).paragraphs, tr("A click loads that design.")]))

    def _show_view(self, view: MapView, *, suggested: bool) -> None:
        self._has_axes = True
        self.across.show_span(view.x, suggested=suggested)
        self.up.show_span(view.y, suggested=suggested)

    def _asked_view(self) -> MapView:
        typed: dict[str, object] = {}
        for axis, row in (("x", self.across), ("y", self.up)):
            typed |= {axis: row.input.key, f"{axis}_bounds": [row.low.raw, row.high.raw]}
        if self.colour.key != _BY_CHECK:
            typed |= {"result": self.colour.key, "method": self.method.key}
        return read_map(self.state.mechanism, typed)

    def _fit(self) -> None:
        if self.state.last_solution:
            self.across.fit(self.state.last_solution)
        self.up.refit()

    def _pick(self, x: float, y: float) -> None:
        if not (self.is_current and self.state.solution):
            return
        try:
            changes = cell_inputs(self.state.solution, self._asked_view(), x, y)
        except InputError as error:
            reason = explained(self.state.mechanism, error)
            self.complain(UserError(Text("That is no valid design. {reason}", reason=reason)))
        else:
            self.state.set_inputs(changes, tr("Load a design from the map"))
