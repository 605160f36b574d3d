"""What the studies' tabs share: following the design, running in the background, and being kept with it."""

from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QHideEvent, QPalette, QShowEvent
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.base.progress import Progress
from ropedesk.mechanisms.solution import Solution
from ropedesk.project.document import Design
from ropedesk.studies.settings import Settings
from ropedesk.studies.wording import explained
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.state.jobs import JobRunner
from ropedesk.ui.widgets.labels import plain_label, set_colour, tooltip
from ropedesk.ui.widgets.theme import theme
from ropedesk.ui.widgets.wash import Wash

Answer = TypeVar("Answer")
_PAUSE_MS = 150


@dataclass(frozen=True)
class Question(Generic[Answer]):
    depends_on: object  # an answer holds for as long as this stays equal
    work: Callable[[Progress], Answer]


def held_inputs(solution: Solution, varied: Collection[str] = ()) -> object:
    """What an answer depends on, of the design."""
    given, picks = (
        {key: value for key, value in each.items() if key not in varied} for each in (solution.given, solution.picks)
    )
    return solution.method, given, picks


class StudyPanel(QWidget, Generic[Answer]):
    currency_changed = Signal(bool)  # whether the answer shown is that of the design as it stands

    def __init__(self, state: DesignState, kinds: tuple[str, ...]) -> None:
        """`kinds` are the entries of `Design.studies` that keep this study; the first holds its settings."""
        super().__init__()
        self.state = state
        self.answer: Answer | None = None
        self.is_current = False
        self._kinds = kinds
        self._draft_key = state.design.identity, kinds[0]
        self._draft = state.document.drafts.get(self._draft_key)  # until the controls are set from it
        self._asked: Question[Answer] | None = None
        self._answered: object = None
        self._loaded: Settings | None = None  # the kept settings that the controls were last set from
        self._unreadable: UserError | None = None
        self._washes: list[Wash] = []
        self._runner = JobRunner(self)
        self._pause = QTimer(self, singleShot=True)
        self.status = plain_label()
        self.progress = QProgressBar(textVisible=False)
        self.progress.setMaximumSize(110, 10)
        self.run_button = QPushButton()
        self.keep = QCheckBox(tr("Keep with the design"))
        self.keep.setToolTip(tooltip(tr("Saves this study's settings in the project, and prints it in the report.")))
        self.body, self._footer = QVBoxLayout(self), QHBoxLayout()
        self._lay_out()
        self._pause.timeout.connect(self._start)
        self._runner.progressed.connect(self._show_progress)
        self._runner.answered.connect(self._take)
        self._runner.refused.connect(self.complain)
        self._runner.broke.connect(self._stop)
        self.run_button.clicked.connect(self._run_or_cancel)
        self.keep.clicked.connect(self._keep)
        state.changed.connect(self._follow)

    def question(self, solution: Solution) -> Question[Answer]:
        """What the controls ask about this design. Raises `UserError`."""
        raise NotImplementedError

    def show_answer(self, solution: Solution, answer: Answer) -> None:
        """Called with a current answer, again after each edit that leaves it current."""
        raise NotImplementedError

    def show_controls(self, solution: Solution) -> None:
        """Bring the controls up to date with the design."""

    def settings(self) -> Settings:
        """The controls as the project file keeps them. Raises `UserError`."""
        return {}

    def load(self, settings: Settings) -> None:
        """Set the controls. Raises `UserError`."""

    def design_to_keep(self) -> Design:
        return self.state.design

    def fade_when_out_of_date(self, widget: QWidget) -> None:
        self._washes.append(Wash(widget))

    def add_footer(self) -> None:
        """Call once the body is filled, so that the Tab key also reaches the footer last."""
        self.body.addLayout(self._footer)

    @property
    def is_kept(self) -> bool:
        return any(kind in self.state.design.studies for kind in self._kinds)

    def controls_changed(self) -> None:
        self._unreadable = None
        with suppress(UserError):  # the last good settings stay, and the status says what is wrong
            settings = self.state.document.drafts[self._draft_key] = self.settings()
            if self.is_kept:
                self._write(self.state.design, settings, tr("Change a kept study"))
        self._follow()

    def apply(self, values: Mapping[str, object], proven: Solution, text: str) -> None:
        """Change the design, with the catalogues' rows that the change was proven with."""
        self.state.edit(replace(self.state.design.with_inputs(values), picks=proven.picks), text)

    def complain(self, error: UserError) -> None:
        self._say(explained(self.state.mechanism, error), theme().bad)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def hideEvent(self, event: QHideEvent) -> None:
        self._drop_work()

    def _lay_out(self) -> None:
        for widget in (self.status, self.progress, self.run_button, self.keep):
            self._footer.addWidget(widget, 1 if widget is self.status else 0)
        self.status.setMinimumHeight(self.run_button.sizeHint().height())
        self.body.setContentsMargins(8, 8, 8, 4)
        self.body.setSpacing(6)
        self._say("")

    def _follow(self) -> None:
        if not self.isVisible():
            return
        self.keep.setChecked(self.is_kept)
        self._load_draft()
        self._load_kept()
        solution = self.state.solution
        try:
            if solution is None:
                raise UserError(Text("Out of date: an input is in error."))
            self.show_controls(solution)
            if self._unreadable:
                raise self._unreadable
            question = self.question(solution)
        except UserError as error:
            self._drop_work()
            self._mark(current=False)
            self.complain(error)
            return
        if self.answer is not None and question.depends_on == self._answered:
            self._drop_work()
            self._show(solution, self.answer)
        elif self._asked is None or question.depends_on != self._asked.depends_on:
            self._drop_work()
            self._asked = question
            self._mark(current=False)
            self._say(tr("Working…") if self.answer is None else tr("Out of date. Working…"))
            self._pause.start(0 if self.answer is None else _PAUSE_MS)

    def _load_draft(self) -> None:
        draft, self._draft = self._draft, None
        if draft:
            self.load(draft)

    def _load_kept(self) -> None:
        kept = self.state.design.studies.get(self._kinds[0])
        if kept != self._loaded:
            self._loaded, self._unreadable = kept, None
            try:
                if kept is not None:
                    self.load(kept)
            except UserError as error:
                self._unreadable = UserError(Text("The kept study cannot be read. {reason}", reason=error.text))

    def _start(self) -> None:
        if self._asked:
            self._runner.start(self._asked.work)
            self.progress.setValue(0)
            self.progress.show()
            self.run_button.setText(tr("Cancel"))
            self.run_button.show()

    def _show_progress(self, share: float) -> None:
        self.progress.setValue(round(100 * share))

    def _take(self, answer: Any) -> None:
        if self._asked and self.state.solution:
            self.answer, self._answered, self._asked = answer, self._asked.depends_on, None
            self._show(self.state.solution, answer)

    def _show(self, solution: Solution, answer: Answer) -> None:
        self._mark(current=True)
        self._say("")
        self.show_answer(solution, answer)

    def _mark(self, *, current: bool) -> None:
        self.is_current = current
        for wash in self._washes:
            wash.setHidden(current)
        self.currency_changed.emit(current)

    def _say(self, text: str, colour: str | None = None) -> None:
        self.status.setText(text)
        set_colour(self.status, QPalette.ColorRole.WindowText, colour or theme().muted)
        self.progress.setVisible(self._runner.busy)
        self.run_button.setVisible(self._runner.busy)

    def _drop_work(self) -> None:
        self._pause.stop()
        self._runner.cancel()
        self._asked = None

    def _stop(self) -> None:
        self._drop_work()
        self.status.setText(tr("Stopped.") if self.answer is None else tr("Stopped. What is shown is out of date."))
        self.progress.hide()
        self.run_button.setText(tr("Run again"))

    def _run_or_cancel(self) -> None:
        if self._runner.busy:
            self._stop()
        else:
            self._follow()

    def _keep(self, keep: bool) -> None:
        try:
            if keep:
                self._write(self.design_to_keep(), self.settings(), tr("Keep a study"))
            else:
                self._write(self.state.design, None, tr("Drop a kept study"))
        except UserError as error:
            self.complain(error)
        self.keep.setChecked(self.is_kept)

    def _write(self, design: Design, settings: Settings | None, text: str) -> None:
        for kind in self._kinds:
            design = design.with_study(kind, settings)
        self._loaded, self._unreadable = settings, None
        self.state.edit(design, text)
