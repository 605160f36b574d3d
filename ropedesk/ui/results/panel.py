"""The column of answers: headlines, checks, notes and results."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from ropedesk.base.i18n import tr
from ropedesk.mechanisms.solution import Solution
from ropedesk.ui.results.model import SolutionModel
from ropedesk.ui.results.tables import Table, check_table, headline_table, made_checks, result_table, tightest_checks
from ropedesk.ui.results.view import SolutionView
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.widgets.fold_button import FoldButton
from ropedesk.ui.widgets.icons import icon
from ropedesk.ui.widgets.labels import plain_label
from ropedesk.ui.widgets.theme import theme

_NOTE_PIXELS, _NOTE_ICON = 12, 14
_LONGEST_NAME = 188  # of a result on one line, in pixels; a wider column would be at the plots' cost


class _NoteLine(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.mark, self.text = QLabel(), plain_label()
        font = self.text.font()
        font.setPixelSize(_NOTE_PIXELS)
        self.text.setFont(font)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 0, 6, 0)
        layout.addWidget(self.mark, 0, Qt.AlignmentFlag.AlignTop)
        layout.addWidget(self.text, 1)

    def show_note(self, grave: bool, text: str) -> None:
        mark = icon("caution", theme().warn) if grave else icon("note", theme().muted)
        self.mark.setPixmap(mark.pixmap(_NOTE_ICON))
        self.text.setText(text)


class ResultsPanel(QWidget):
    def __init__(self, state: DesignState) -> None:
        super().__init__()
        self._state = state
        self._lines: list[_NoteLine] = []
        self.notes: list[tuple[bool, str]] = []
        self.setAutoFillBackground(True)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.headlines = SolutionView(SolutionModel(state, headline_table), "headlines", 37, 0)
        self.all_checks = FoldButton()
        checks = SolutionModel(state, self._check_table)
        self.all_checks.toggled.connect(checks.follow)
        self.checks = SolutionView(checks, "checks", 20)
        self.results = SolutionView(SolutionModel(state, result_table), "results", 19, _LONGEST_NAME)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.setSpacing(3)
        for widget in (self.headlines, self.checks, self.all_checks):
            layout.addWidget(widget)
        self._note_layout = QVBoxLayout()  # above the results, which may run off the screen
        layout.addLayout(self._note_layout)
        layout.addWidget(self.results)
        layout.addStretch()
        state.changed.connect(self._follow)
        self._follow()

    def _check_table(self, solution: Solution, baseline: Solution | None) -> Table:
        return check_table(solution, (made_checks if self.all_checks.isChecked() else tightest_checks)(solution))

    def _follow(self) -> None:
        solution = self._state.last_solution
        folded = len(made_checks(solution)) - len(tightest_checks(solution)) if solution else 0
        self.all_checks.setText(tr("Other checks, which hold with more room: {count}", count=folded))
        self.all_checks.setVisible(folded > 0)
        self._show_notes()

    def _show_notes(self) -> None:
        solution, design = self._state.solution, self._state.design
        notes = [(note.severity != "note", str(note.text)) for note in solution.notes] if solution else []
        if design.baseline and not self._state.baseline:
            notes.append((True, tr("The baseline in the file is not a valid design, so it is not compared.")))
        if notes == self.notes:
            return
        self.notes = notes
        while len(self._lines) < len(notes):
            self._lines.append(_NoteLine())
            self._note_layout.addWidget(self._lines[-1])
        for number, line in enumerate(self._lines):
            line.setVisible(number < len(notes))
            if number < len(notes):
                line.show_note(*notes[number])
