"""Optimize: a goal, the inputs to vary with their bounds, and the best design that passes."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QCheckBox, QGridLayout, QHBoxLayout, QPushButton

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.calc.declarations import Input
from ropedesk.calc.display import shown_unit, with_unit
from ropedesk.mechanisms.mechanism import Goal
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.optimizer import Optimum, Problem, optimize, pose_goal
from ropedesk.studies.sections import best_value, optimum_section
from ropedesk.studies.settings import Settings, problem_settings, read_problem
from ropedesk.studies.spans import numeric_inputs, span_around
from ropedesk.studies.wording import input_value
from ropedesk.ui.inputs.field_text import field_text, read_field
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.studies.fields import Chooser, method_chooser
from ropedesk.ui.studies.panel import Question, StudyPanel, held_inputs
from ropedesk.ui.studies.tables import Cell, CellTable
from ropedesk.ui.widgets.labels import plain_label, tooltip

_OWN = "own"
_FIRST_BOUND_COLUMN = 1


class OptimizePanel(StudyPanel[Optimum]):
    def __init__(self, state: DesignState) -> None:
        super().__init__(state, ("optimize",))
        mechanism = state.mechanism
        self._inputs = numeric_inputs(mechanism)  # in the order of the rows
        self._bounds: dict[str, list[object]] = {}  # of the varied inputs, as typed
        self._posed_for: object = None  # the ready-made goal and the design that the controls were set from
        goals = [(str(place), goal.title) for place, goal in enumerate(mechanism.goals)]
        self.goal = Chooser(tr("Goal"), [*goals, (_OWN, tr("Your own goal"))])
        self.direction = Chooser(tr("Direction"), (("minimize", tr("Minimize")), ("maximize", tr("Maximize"))))
        self.target = Chooser(tr("Result or varied input"))
        self.method = method_chooser(mechanism)
        self.standard = QCheckBox(tr("Only sizes that can be ordered"))
        self.standard.setToolTip(tooltip(tr("Standard threads, stock ropes and wires, listed steels and round sizes.")))
        self.table = CellTable(tr("Inputs to vary"))
        self.headline, self.words = plain_label(bold=True), plain_label()
        self.apply_button = QPushButton(tr("Apply the best"))
        self._lay_out_body()
        self.goal.activated.connect(self._choose_goal)
        for chooser in (self.direction, self.target, self.method):
            chooser.activated.connect(self._customize)
        self.standard.clicked.connect(self.controls_changed)
        self.table.cells.ticked.connect(self._tick)
        self.table.cells.typed.connect(self._type)
        self.apply_button.clicked.connect(self._apply)
        self.currency_changed.connect(self._show_rows)

    def _lay_out_body(self) -> None:
        grid, answer = QGridLayout(), QHBoxLayout()
        self.body.addLayout(grid)
        grid.setSpacing(4)
        grid.setColumnStretch(2, 1)
        grid.addWidget(plain_label(tr("Goal"), wrap=False), 0, 0)
        grid.addWidget(self.goal, 0, 1, 1, 3)
        for column, chooser in enumerate((self.direction, self.target, self.method), 1):
            grid.addWidget(chooser, 1, column)
        grid.addWidget(self.standard, 2, 1, 1, 3)
        self.body.addWidget(self.table, 1)
        self.body.addLayout(answer)
        answer.addWidget(self.headline, 1)
        answer.addWidget(self.apply_button)
        self.body.addWidget(self.words)
        self.fade_when_out_of_date(self.headline)
        self.fade_when_out_of_date(self.words)
        self.add_footer()

    @property
    def _ready_made(self) -> Goal | None:
        return None if self.goal.key == _OWN else self.state.mechanism.goals[int(self.goal.key)]

    def show_controls(self, solution: Solution) -> None:
        if not self.is_kept:  # a kept study's bounds stay as they were saved
            self._pose(solution)
        self._offer_targets()

    def load(self, settings: Settings) -> None:
        problem, solution = read_problem(self.state.mechanism, settings), self.state.last_solution
        goals = enumerate(self.state.mechanism.goals)
        any_sizes = replace(problem, standard=False)
        same = (str(place) for place, goal in goals if solution and pose_goal(solution, goal) == any_sizes)
        self.standard.setChecked(problem.standard)
        self.goal.choose(next(same, _OWN))
        self._show_problem(problem)

    def settings(self) -> Settings:
        return problem_settings(self._problem())

    def question(self, solution: Solution) -> Question[Optimum]:
        goal, problem = self._ready_made, self._problem()
        if goal and goal.needs and goal.needs not in solution.given:
            raise UserError(
                Text("This goal needs a value of “{label}”.", label=solution.mechanism.input(goal.needs).label)
            )
        return Question((held_inputs(solution, self._bounds), problem), partial(optimize, solution, problem))

    def show_answer(self, solution: Solution, answer: Optimum) -> None:
        first, *others = optimum_section(solution, answer).paragraphs
        self.headline.setText(first)
        self.words.setText("\n".join(others))
        self.words.setVisible(bool(others))

    def _pose(self, solution: Solution) -> None:
        """A ready-made goal's bounds follow the design, but not the inputs that the goal itself varies."""
        if goal := self._ready_made:
            problem = pose_goal(solution, goal)
            posed_for = goal, held_inputs(solution, [span.key for span in problem.spans])
            if posed_for != self._posed_for:
                self._show_problem(problem)
                self._posed_for = posed_for

    def _show_problem(self, problem: Problem) -> None:
        self._bounds = {span.key: [span.low, span.high] for span in problem.spans}
        self._inputs = sorted(numeric_inputs(self.state.mechanism), key=lambda each: each.key not in self._bounds)
        self.direction.choose("maximize" if problem.maximize else "minimize")
        self._offer_targets(problem.target.key)
        if self.state.last_solution:
            self.method.choose(problem.method or self.state.last_solution.method)

    def _offer_targets(self, chosen: str | None = None) -> None:
        labels = {result.key: result.label for result in self.state.mechanism.results}
        self.target.offer({**labels, **{key: self.state.mechanism.input(key).label for key in self._bounds}}.items())
        self.target.choose(chosen or self.target.key)
        self.method.setEnabled(self.target.key not in self._bounds)

    def _problem(self) -> Problem:
        typed = {self.direction.key: self.target.key, "method": self.method.key, "vary": self._bounds}
        return read_problem(self.state.mechanism, {**typed, "standard": self.standard.isChecked()})

    def _show_rows(self) -> None:
        best = self.answer if self.is_current and self.answer and self.answer.solution else None
        given = self.state.solution.given if self.state.solution else {}
        self.apply_button.setEnabled(best is not None and any(given.get(k) != v for k, v in best.values.items()))
        headings = tr("Vary"), tr("From"), tr("To"), tr("Now"), tr("Best")
        self.table.fill(headings, [self._row(declared, best) for declared in self._inputs])

    def _row(self, declared: Input, best: Optimum | None) -> list[Cell]:
        solution, bounds = self.state.solution, self._bounds.get(declared.key)
        now = Cell(input_value(declared, solution.inputs[declared.key] if solution else None, 5), muted=not bounds)
        name = Cell(str(declared.label), checked=bounds is not None)
        if not bounds:
            return [name, Cell(), Cell(), now, Cell()]
        ends = [Cell(_bound_text(declared, raw), editable=True) for raw in bounds]
        return [name, *ends, now, Cell(best_value(best, declared.key) if best else "")]

    def _choose_goal(self) -> None:
        self._posed_for = None
        if self.state.last_solution:
            self._pose(self.state.last_solution)
        self.controls_changed()

    def _customize(self) -> None:
        self.goal.choose(_OWN)
        self._offer_targets()
        self.controls_changed()

    def _tick(self, row: int, varied: bool) -> None:
        declared = self._inputs[row]
        if varied and self.state.last_solution:
            span = span_around(self.state.last_solution, declared)
            self._bounds[declared.key] = [span.low, span.high]
        else:
            self._bounds.pop(declared.key, None)
        self._customize()

    def _type(self, row: int, column: int, text: str) -> None:
        declared = self._inputs[row]
        self._bounds[declared.key][column - _FIRST_BOUND_COLUMN] = read_field(declared, text).raw
        self._customize()

    def _apply(self) -> None:
        if self.is_current and self.answer and self.answer.solution:
            self.apply(self.answer.values, self.answer.solution, tr("Apply the best design"))


def _bound_text(declared: Input, raw: object) -> str:
    if raw is None:
        return ""
    text = field_text(declared, raw)
    return text if text == raw else with_unit(text, shown_unit(declared.unit))
