"""What a verdict does not cover, in the words of the report, the terminal and the clipboard."""

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input
from ropedesk.mechanisms.solution import Solution


def unchecked_items(solution: Solution) -> list[str]:
    """The checks, gathered by the inputs that they wait for."""
    waiting: dict[tuple[Input, ...], list[str]] = {}
    for unchecked in solution.unchecked:
        waiting.setdefault(unchecked.inputs, []).append(str(unchecked.check.label))
    return [
        tr(
            "{checks} (needs: {inputs})",
            checks="; ".join(checks),
            inputs=", ".join(str(each.label) for each in inputs),
        )
        for inputs, checks in waiting.items()
    ]


def never_checked(solution: Solution) -> str:
    return tr("Never checked: {what}.", what=solution.mechanism.description.never_checked)
