"""Fix it: the changes that make a design pass, and the passing range of every input."""

from functools import partial

from PySide6.QtWidgets import QPushButton

from ropedesk.base.i18n import tr
from ropedesk.base.progress import Progress, part_of
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.fixes import Fix, find_fixes
from ropedesk.studies.ranges import Interval, all_ranges
from ropedesk.studies.sections import change_value, fix_section, range_section
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.studies.panel import Question, StudyPanel, held_inputs
from ropedesk.ui.studies.tables import CellTable
from ropedesk.ui.widgets.labels import plain_label
from ropedesk.ui.widgets.theme import theme

_Answer = tuple[list[Fix], dict[str, list[Interval]]]
_MOST_HEIGHT = 230


def _study(solution: Solution, progress: Progress) -> _Answer:
    fixes = find_fixes(solution, part_of(progress, 0, 0.5))
    return fixes, all_ranges(solution, part_of(progress, 0.5, 1))


class FixPanel(StudyPanel[_Answer]):
    def __init__(self, state: DesignState) -> None:
        super().__init__(state, ("fix", "range"))
        self.words = plain_label()
        self.fixes = CellTable(tr("Changes that make it pass"), whole_rows=True)
        self.ranges = CellTable(tr("Passing ranges"), whole_rows=True)
        self.buttons: list[QPushButton] = []
        self._listed: object = None
        self.body.addWidget(plain_label(tr("Changes that make it pass"), colour=theme().accent, bold=True))
        self.body.addWidget(self.words)
        self.body.addWidget(self.fixes)
        self.body.addWidget(
            plain_label(tr("Passing ranges, with the other inputs held"), colour=theme().accent, bold=True)
        )
        self.body.addWidget(self.ranges, 1)
        for widget in (self.words, self.fixes, self.ranges):
            self.fade_when_out_of_date(widget)
        self.fixes.hide()
        self.fixes.fitted.connect(self._fit_height)
        self.add_footer()

    def question(self, solution: Solution) -> Question[_Answer]:
        return Question(held_inputs(solution), partial(_study, solution))

    def show_answer(self, solution: Solution, answer: _Answer) -> None:
        if answer is self._listed:
            return
        self._listed = fixes, ranges = answer
        section = fix_section(solution, fixes)
        self.words.setText(" ".join(section.paragraphs))
        self.fixes.setVisible(bool(fixes))
        self.ranges.show_table(range_section(solution, ranges).table or ())
        self.buttons = [self._button(fix) for fix in fixes]
        if section.table:
            heading, *rows = section.table
            # The buttons cover the last column's text, which gives it their width.
            self.fixes.show_table(((*heading, ""), *((*row, f"[{tr('Apply')}]") for row in rows)))
            for row, button in enumerate(self.buttons):
                self.fixes.setIndexWidget(self.fixes.cells.index(row, len(heading)), button)

    def _fit_height(self) -> None:
        shown = sum(map(self.fixes.rowHeight, range(len(self.fixes.cells.rows))))
        self.fixes.setFixedHeight(min(shown, _MOST_HEIGHT) + self.fixes.horizontalHeader().sizeHint().height() + 2)

    def _button(self, fix: Fix) -> QPushButton:
        button = QPushButton(tr("Apply"))
        button.setAccessibleName(_action(fix))
        button.clicked.connect(partial(self._apply, fix))
        return button

    def _apply(self, fix: Fix) -> None:
        if self.is_current:
            self.apply(fix.values, fix.solution, _action(fix))


def _action(fix: Fix) -> str:
    actions = (tr("Set “{label}” to {value}", label=c.input.label, value=change_value(c)) for c in fix.changes)
    return "; ".join(actions)
