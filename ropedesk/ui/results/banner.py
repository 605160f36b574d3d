"""The verdict with its one sentence, the button that mends a caution, and what the verdict does not cover."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Verdict
from ropedesk.ui.results.uncovered import UncoveredLabel
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.widgets.icons import verdict_icon
from ropedesk.ui.widgets.labels import menu_text, plain_label, set_colour
from ropedesk.ui.widgets.theme import theme

_REASON_HEIGHT, _ICON, _GAP, _TITLE_PIXELS = 34, 26, 10, 18


class VerdictBanner(QWidget):
    fixes_wanted = Signal()
    input_wanted = Signal(str)  # its key

    def __init__(self, state: DesignState, *cures: QPushButton) -> None:
        """`cures` stand beside Fix it, on a design that does not pass."""
        super().__init__()
        self._state = state
        self._verdict: Verdict | None = None
        self._mark = QLabel()
        self.title, self.reason = plain_label(wrap=False, bold=True), plain_label()
        self.title.setObjectName("verdict")
        font = self.title.font()
        font.setPixelSize(_TITLE_PIXELS)
        self.title.setFont(font)
        self.reason.setMinimumSize(200, _REASON_HEIGHT)
        self.reason.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.reason.setWordWrap(True)  # the new policy forgot it
        self.remedy, self.fixes = QPushButton(), QPushButton(tr("Fix it…"))
        self._cures = *cures, self.fixes
        self.remedy.clicked.connect(self._apply_remedy)
        self.fixes.clicked.connect(self.fixes_wanted)
        self.setAutoFillBackground(True)
        self.uncovered = UncoveredLabel()
        self.uncovered.setContentsMargins(_ICON + _GAP, 0, 0, 0)
        self.uncovered.linkActivated.connect(self.input_wanted)
        row = QHBoxLayout()
        row.setSpacing(_GAP)
        for widget in (self._mark, self.title, self.reason, self.remedy, *self._cures):
            row.addWidget(widget, widget is self.reason)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 2, 8, 4)
        layout.setSpacing(0)
        layout.addLayout(row)
        layout.addWidget(self.uncovered)
        state.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        solution = self._state.solution
        verdict = solution.verdict if solution else Verdict.INVALID
        if verdict is not self._verdict:
            self._verdict = verdict
            ink, fill = theme().verdict(verdict)
            self._mark.setPixmap(verdict_icon(verdict).pixmap(_ICON))
            set_colour(self, QPalette.ColorRole.Window, fill if solution else theme().line)
            set_colour(self.title, QPalette.ColorRole.WindowText, ink if solution else theme().text)
            for button in self._cures:
                button.setVisible(verdict in (Verdict.FAIL, Verdict.CAUTION))
        if solution:
            self.title.setText(str(verdict.label))
        else:
            self.title.setText(tr("Out of date") if self._state.last_solution else tr("No results"))
        self.reason.setText(str(solution.reason) if solution else self._first_error())
        remedy = solution.remedy if solution else None
        self.remedy.setText(menu_text(remedy.label) if remedy else "")
        self.remedy.setVisible(remedy is not None)
        if last := self._state.last_solution:  # it stays while a value is half typed, or the page would jump
            self.uncovered.show_solution(last)

    def _first_error(self) -> str:
        error = self._state.design.errors[0]
        declared = self._state.mechanism.input_by_key.get(error.key)
        return f"{declared.label}: {error.reason}" if declared else str(error.reason)

    def _apply_remedy(self) -> None:
        if (solution := self._state.solution) and solution.remedy:
            self._state.set_inputs(solution.remedy.changes, str(solution.remedy.label))
