"""A design's inputs and answers as tab-separated text, which a spreadsheet pastes into cells."""

from PySide6.QtCore import QLocale

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input, Value
from ropedesk.calc.display import NEAREST, rounded_as_shown, shown_unit
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.calc.units import Unit
from ropedesk.mechanisms.solution import Solution
from ropedesk.report.uncovered import never_checked, unchecked_items
from ropedesk.ui.widgets.table_view import text_cell

_DIGITS = 7


def _number(value: float | None, unit: Unit, rounding: int = NEAREST) -> str:
    if value is None:
        return ""
    shown = rounded_as_shown(unit.convert(value, shown_unit(unit)), _DIGITS, rounding)
    # The spreadsheet reads numbers by the system's settings, whatever RopeDesk's language.
    return f"{shown:.{_DIGITS}g}".replace(".", QLocale.system().decimalPoint())


def _input(declared: Input, value: Value | None) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return str((declared.choices or {})[value]) if isinstance(value, str) else _number(value, declared.unit)


def results_text(name: str, solution: Solution) -> str:
    mechanism, outcomes = solution.mechanism, solution.outcomes.values()
    methods = [str(METHOD_LABELS[method]) for method in solution.outcomes]
    rows = [
        [text_cell(name), str(solution.verdict.label), text_cell(solution.reason)],
        *(["", tr("Unchecked"), item] for item in unchecked_items(solution)),
        ["", "", never_checked(solution)],
        [],
        [tr("Results"), tr("Unit"), *methods],
    ]
    for result in mechanism.results:
        numbers = (_number(outcome.results[result.key], result.unit, result.rounding) for outcome in outcomes)
        rows.append([str(result.label), shown_unit(result.unit).label, *numbers])
    words = {True: tr("holds"), False: tr("fails"), None: ""}
    for check in mechanism.checks:
        if any(answers := [words[outcome.checks.get(check.key)] for outcome in outcomes]):
            rows.append([str(check.label), "", *answers])
    rows += [[], [tr("Inputs"), tr("Unit"), tr("Value")], [tr("Method"), "", str(METHOD_LABELS[solution.method])]]
    for declared in mechanism.inputs:
        rows.append(
            [str(declared.label), shown_unit(declared.unit).label, _input(declared, solution.inputs[declared.key])]
        )
    rows += [[], *([text_cell(note.text)] for note in solution.notes)]
    return "\n".join("\t".join(row) for row in rows).rstrip("\n") + "\n"
