"""Tolerances: plus or minus on each input, the share of samples that pass, and what causes the scatter."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QLineEdit, QPushButton, QTabWidget, QVBoxLayout, QWidget

from ropedesk.base.errors import InputError, UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.base.progress import Progress
from ropedesk.calc.display import Quantity
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.calc.parsing import read_quantity
from ropedesk.calc.units import PERCENT
from ropedesk.mechanisms.solution import Solution
from ropedesk.project.document import Design
from ropedesk.studies.settings import Settings, read_sampling
from ropedesk.studies.spans import numeric_inputs, present_value
from ropedesk.studies.tolerance import (
    MOST_SAMPLES,
    SAMPLES,
    SEED,
    ToleranceStudy,
    check_sampling,
    study_tolerances,
    trial_tolerances,
)
from ropedesk.studies.tolerance_sections import histogram_plot, ranking_plot, scatter_table, shortfall_words
from ropedesk.studies.tolerance_values import bare_tolerance, is_share, read_tolerance, read_tolerances
from ropedesk.studies.wording import counted, input_value, percent
from ropedesk.ui.figures.plot_view import PlotView
from ropedesk.ui.inputs.field_text import read_field
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.studies.fields import Chooser
from ropedesk.ui.studies.panel import Question, StudyPanel, held_inputs
from ropedesk.ui.studies.tables import Cell, CellTable
from ropedesk.ui.widgets.flat_tabs import FlatTabBar
from ropedesk.ui.widgets.labels import plain_label
from ropedesk.ui.widgets.theme import theme

_Answer = tuple[ToleranceStudy, Mapping[str, object]]  # with the tolerances that it used
_SAMPLE_COUNTS = (10_000, SAMPLES, 1_000_000, MOST_SAMPLES)


def _study(solution: Solution, stated: Mapping[str, object], samples: int, seed: int, progress: Progress) -> _Answer:
    used = stated or trial_tolerances(solution)
    return study_tolerances(solution, used, samples, seed, progress), used


class TolerancePanel(StudyPanel[_Answer]):
    def __init__(self, state: DesignState) -> None:
        super().__init__(state, ("tolerance",))
        self._keys: list[str] = []  # of the rows
        self._trial: Mapping[str, object] = {}  # shown while the design states none
        self._drawn: object = None
        self.table = CellTable(tr("Tolerances"))
        self.rate, self.words = plain_label(bold=True), plain_label()
        self.hint = plain_label(colour=theme().muted)
        self.adopt_button = QPushButton(tr("Use these"))
        self.samples = Chooser(tr("Samples"), ((str(count), counted(count)) for count in _SAMPLE_COUNTS))
        self.samples.choose(str(SAMPLES))
        self.seed = QLineEdit(str(SEED), maxLength=19)
        self.seed.setAcceptDrops(False)
        self.histogram, self.ranking = PlotView(), PlotView()
        self.results = {method: CellTable(tr("Results"), whole_rows=True) for method in state.mechanism.methods}
        self._lay_out_body()
        self.table.cells.typed.connect(self._type)
        self.adopt_button.clicked.connect(self._adopt)
        self.samples.activated.connect(self.controls_changed)
        self.seed.editingFinished.connect(self.controls_changed)

    def _lay_out_body(self) -> None:
        top, side, form, hint = QHBoxLayout(), QVBoxLayout(), QFormLayout(), QHBoxLayout()
        self.body.addLayout(hint)
        hint.addWidget(self.hint, 1)
        hint.addWidget(self.adopt_button)
        self.body.addLayout(top, 4)
        top.addWidget(self.table, 3)
        top.addLayout(side, 2)
        font = self.rate.font()
        font.setPixelSize(22)
        self.rate.setFont(font)
        self.words.setAlignment(Qt.AlignmentFlag.AlignTop)
        side.addWidget(self.rate)
        side.addWidget(self.words, 1)
        side.addLayout(form)
        form.setVerticalSpacing(3)
        form.addRow(tr("Samples"), self.samples)
        form.addRow(tr("Seed"), self.seed)
        plots, tabs = QWidget(), QTabWidget(documentMode=True)
        tabs.setTabBar(FlatTabBar())
        pair = QHBoxLayout(plots)
        pair.setContentsMargins(0, 0, 0, 0)
        pair.setSpacing(2)
        for view, name in ((self.histogram, tr("Histogram")), (self.ranking, tr("Share of the scatter"))):
            view.setAccessibleName(name)
            view.setMinimumSize(190, 170)
            pair.addWidget(view, 1)
        tabs.addTab(plots, tr("Scatter and its causes"))
        for method, table in self.results.items():
            tabs.addTab(table, tr("Results ({method})", method=METHOD_LABELS[method]))
        self.body.addWidget(tabs, 5)
        for widget in (self.rate, self.words, plots, *self.results.values()):
            self.fade_when_out_of_date(widget)
        self.add_footer()

    def show_controls(self, solution: Solution) -> None:
        stated = self.state.design.tolerances
        if not self._keys:  # those with a tolerance come first, and after that no row moves
            self._keys = list(stated)
        takers = (each.key for each in numeric_inputs(solution.mechanism) if not each.range.whole)
        valued = [key for key in takers if present_value(solution, key) is not None]
        self._keys = [key for key in dict.fromkeys((*self._keys, *valued, *stated)) if key in stated or key in valued]
        rows = [self._row(solution, key, (stated or self._trial).get(key)) for key in self._keys]
        self.table.fill((tr("Input"), tr("Nominal"), tr("Tolerance")), rows)
        self.adopt_button.setVisible(not stated)
        self.hint.setText(
            tr("Type ± in a unit or in %. It is read as three standard deviations; auto sizes are held.")
            if stated
            else tr("A trial, without the inputs that stand exactly on a limit. Type your own, in a unit or in %.")
        )

    def load(self, settings: Settings) -> None:
        samples, seed = read_sampling(self.state.mechanism, settings)
        self.samples.offer((str(count), counted(count)) for count in sorted({*_SAMPLE_COUNTS, samples}))
        self.samples.choose(str(samples))
        self.seed.setText(str(seed))

    def settings(self) -> Settings:
        try:
            samples, seed = check_sampling(int(self.samples.key), int(self.seed.text()))
        except ValueError:
            raise UserError(Text("The seed must be a whole number that is not negative.")) from None
        return {"samples": samples, "seed": seed}

    def design_to_keep(self) -> Design:
        return replace(self.state.design, tolerances=self.state.design.tolerances or self._trial)

    def question(self, solution: Solution) -> Question[_Answer]:
        stated, settings = self.state.design.tolerances, self.settings()
        depends_on = held_inputs(solution), read_tolerances(solution, stated), settings
        return Question(depends_on, partial(_study, solution, stated, settings["samples"], settings["seed"]))

    def show_answer(self, solution: Solution, answer: _Answer) -> None:
        study, used = answer
        if not self.state.design.tolerances:
            if not self._trial:
                self._keys = list(used)
            self._trial = used
            self.show_controls(solution)
        if study is self._drawn:
            return
        self._drawn = study
        self.rate.setText(tr("{share} pass", share=percent(study.pass_rate, 4)))
        self.words.setText("\n".join(shortfall_words(study)) or tr("No sample fails a check."))
        self.histogram.set_plot(histogram_plot(study))
        self.ranking.set_plot(ranking_plot(study))
        for method, table in self.results.items():
            table.show_table(scatter_table(study, method))

    def _row(self, solution: Solution, key: str, raw: object) -> list[Cell]:
        declared = solution.mechanism.input_by_key.get(key)
        names = (str(declared.label), input_value(declared, solution.inputs[key], 5)) if declared else (key, "")
        cell = Cell(editable=True)
        if raw is not None:
            try:
                width = Quantity(read_tolerance(solution, key, raw), solution.mechanism.input(key).unit)
                if is_share(raw):
                    width = Quantity(read_quantity(bare_tolerance(str(raw)), PERCENT).number, PERCENT)
                cell = Cell(f"±{width}", editable=True, muted=not self.state.design.tolerances)
            except InputError as error:
                cell = Cell(str(raw) or "?", editable=True, error=str(error.reason))
        return [*map(Cell, names), cell]

    def _type(self, row: int, column: int, text: str) -> None:
        key, design, bare = self._keys[row], self.state.design, bare_tolerance(text)
        declared = design.mechanism.input_by_key.get(key)
        raw = read_field(PERCENT if is_share(bare) or not declared else declared.unit, bare).raw
        if is_share(bare) and not isinstance(raw, str):
            raw = f"{raw} {PERCENT.key}"
        shown = design.tolerances or self._trial
        tolerances = {name: each for name, each in {**shown, key: raw}.items() if each is not None}
        self.state.edit(replace(design, tolerances=tolerances), tr("Change a tolerance"))

    def _adopt(self) -> None:
        self.state.edit(self.design_to_keep(), tr("Use the trial tolerances"))
