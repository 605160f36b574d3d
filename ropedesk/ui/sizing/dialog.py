"""From a duty to a design: for a new tab, or again for one that exists."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFrame,
    QHBoxLayout,
    QMenu,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Listing, tr
from ropedesk.mechanisms.duty import Duty
from ropedesk.mechanisms.solution import Solution
from ropedesk.mechanisms.validation import InvalidDesignError
from ropedesk.project.document import Design
from ropedesk.studies.sizing import Sizing, check_duty, design_name, duty_of, find_sizes, margin, sizer_of
from ropedesk.studies.wording import explained, percent
from ropedesk.ui.inputs.field_text import value_text
from ropedesk.ui.sizing.cards import Card, pictures
from ropedesk.ui.sizing.form import DutyForm
from ropedesk.ui.state.document import Document
from ropedesk.ui.state.jobs import JobRunner
from ropedesk.ui.studies.fields import Chooser
from ropedesk.ui.widgets.labels import menu_text, plain_buttons, plain_label, set_colour
from ropedesk.ui.widgets.theme import theme

_DRAFT = "sizing"  # the goal and the kept sizes, for the next time that this design is sized


class SizingDialog(QDialog):
    """A `design` that the project does not hold yet is added; one that it holds is changed."""

    def __init__(self, document: Document, design: Design, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._design, self._mechanism = document, design, design.mechanism
        self._is_new = document.project.find(design.identity) is None
        self._duty: Duty = design.mechanism.load("duty")
        self._sizer = sizer_of(design.mechanism)
        self._job = JobRunner(self)
        self.cards: list[Card] = []
        self.form = DutyForm(design.mechanism, self._duty.asked, design.inputs)
        self.status = plain_label()
        self.progress = QProgressBar(maximum=100, textVisible=False)
        self.find_button = QPushButton(tr("Find designs"), default=True)
        self.cancel_button = QPushButton(tr("Cancel"), autoDefault=False)
        self._introduction = plain_label(design.mechanism.description.how_it_works, colour=theme().muted)
        self._list = QVBoxLayout()
        self._lay_out()

        for entry in self.form.entries:
            entry.edited.connect(self._forget)
            entry.committed.connect(self._find_once_whole)
            entry.field.returnPressed.connect(self._find_anew)
        self.find_button.clicked.connect(self._find_anew)
        self.cancel_button.clicked.connect(self._forget)
        self._job.progressed.connect(lambda share: self.progress.setValue(round(100 * share)))
        self._job.answered.connect(self._offer)
        self._job.refused.connect(self._refuse)
        self._job.broke.connect(self._forget)
        self.finished.connect(self._job.cancel)
        self._forget()
        self.form.entries[0].field.setFocus()
        if not self._is_new:
            self._find()

    def _lay_out(self) -> None:
        self.setWindowTitle(str(self._duty.title) if self._is_new else tr("Size again"))
        listing = QWidget()
        column = QVBoxLayout(listing)
        column.setContentsMargins(0, 0, 0, 0)
        self._list.setSpacing(4)
        column.addLayout(self._list)
        self._introduction.setContentsMargins(90, 110, 90, 0)
        column.addWidget(self._introduction)
        column.addStretch()
        scroller = QScrollArea(widgetResizable=True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setWidget(listing)
        buttons = plain_buttons(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(self.form)
        column.addLayout(self._controls())
        column.addWidget(self.status)
        column.addWidget(scroller, 1)
        column.addWidget(buttons)
        self.resize(900, 690)

    def _controls(self) -> QHBoxLayout:
        mechanism, draft = self._mechanism, self._document.drafts.get((self._design.identity, _DRAFT), {})
        goals = ((goal, mechanism.result_by_key[key].label) for goal, key in self._sizer.goals.items())
        self.goal = Chooser(tr("Least"), goals)
        self.goal.choose(draft.get("goal", ""))
        self.goal.activated.connect(self._find_once_whole)
        self.keep = QMenu(self)
        for declared in mechanism.inputs:
            if declared.key in self._sizer.sizes and (raw := self._design.inputs.get(declared.key)) is not None:
                action = self.keep.addAction(f"{menu_text(declared.label)}\t{menu_text(value_text(declared, raw))}")
                action.setData(declared.key)
                action.setCheckable(True)
                action.setChecked(declared.key in draft.get("kept", ()))
        self.keep.triggered.connect(self._find_once_whole)
        keep_button = QPushButton(tr("Keep sizes"), autoDefault=False)
        keep_button.setMenu(self.keep)
        row = QHBoxLayout()
        for widget in (plain_label(tr("Least"), wrap=False), self.goal, keep_button, self.find_button):
            row.addWidget(widget)
        keep_button.setVisible(not self.keep.isEmpty())
        row.addWidget(self.progress, 100)
        row.addWidget(self.cancel_button)
        row.addStretch(1)
        return row

    def _kept(self) -> list[str]:
        return [action.data() for action in self.keep.actions() if action.isChecked()]

    def _asked(self) -> Design:
        """The design with the duty as typed, and with no size but the kept ones."""
        inputs = self._design.inputs
        dropped = inputs.keys() - duty_of(self._mechanism, inputs).keys() - set(self._kept())
        return self._design.with_inputs({**dict.fromkeys(dropped), **self.form.values()})

    def _say(self, text: object, colour: str, *, busy: bool = False) -> None:
        self.status.setText(str(text))
        set_colour(self.status, self.status.foregroundRole(), colour)
        self.progress.setValue(0)
        self.progress.setVisible(busy)
        self.cancel_button.setVisible(busy)

    def _forget(self) -> None:
        """A list never outlives the duty that it was found for."""
        self._job.cancel()
        while self.cards:
            card = self.cards.pop()
            card.hide()
            card.deleteLater()
        self._introduction.show()
        self._say(self._duty.hint, theme().muted)

    def _find_anew(self) -> None:
        if not (self._job.busy or self.cards):
            self._find()

    def _find_once_whole(self) -> None:
        self._find(patiently=True)

    def _find(self, *, patiently: bool = False) -> None:
        """`patiently` does not complain of a field that is still empty."""
        self._forget()
        asked, goal = self._asked(), self.goal.key
        try:
            check_duty(self._mechanism, asked.inputs)
        except InvalidDesignError as invalid:
            if errors := [error for error in invalid.errors if not patiently or error.key in asked.inputs]:
                self._refuse(errors[0])
                if not patiently and (field := self.form.field(errors[0].key)):
                    field.setFocus()
            return
        self._say(tr("Searching…"), theme().muted, busy=True)
        self._job.start(
            lambda progress: find_sizes(asked.mechanism, asked.inputs, goal, progress=progress, picks=asked.picks)
        )

    def _refuse(self, error: UserError) -> None:
        self._say(explained(self._mechanism, error), theme().bad)

    def _offer(self, sizing: Sizing) -> None:
        self._introduction.hide()
        if not sizing.designs:
            self._say(Listing(list(sizing.advice), "\n"), theme().bad)
            return
        words = tr("Each passes every check that can be made. Its margin is what is left after the safety factor.")
        if kept := [self._mechanism.input(key).label for key in self._kept()]:
            words += " " + tr("Kept: {sizes}.", sizes=Listing(kept))
        self._say(words, theme().text)
        for solution, picture in zip(sizing.designs, pictures(sizing.designs), strict=True):
            headline = tr(
                "{size} · margin {margin}", size=self._duty.size(solution), margin=percent(round(margin(solution), 3))
            )
            card = Card(picture, headline, str(self._duty.parts(solution)), tr("Open") if self._is_new else tr("Use"))
            card.clicked.connect(partial(self._take, solution))
            self._list.addWidget(card)
            self.cards.append(card)

    def _take(self, solution: Solution) -> None:
        document, asked = self._document, self._asked()
        design = asked.with_inputs({key: value for key, value in solution.given.items() if key not in asked.inputs})
        before = self._design.solution
        if self._is_new or (before and design.name == design_name(before) != design_name(solution)):
            design = replace(design, name=document.project.free_name(design_name(solution)))
        document.drafts[design.identity, _DRAFT] = {"goal": self.goal.key, "kept": self._kept()}
        self.accept()
        document.edit(document.project.with_design(design), self.windowTitle(), design=design.identity)
