"""What was chosen, for the summary, and the fitter's one-page setting sheet. resources/report/setting.typ sets both."""

from typing import Any

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Verdict
from ropedesk.figures.drawings.svg import drawing_svg
from ropedesk.mechanisms.setting import Setting
from ropedesk.mechanisms.solution import Solution

_DRAWING_SIZE = 680, 306  # in points; the sheet shows it reduced
_LONGEST_NAME = 60


def setting_data(name: str, solution: Solution) -> dict[str, Any] | None:
    """None for a mechanism that needs no setting."""
    if not solution.mechanism.provides("setting"):
        return None
    setting: Setting = solution.mechanism.load("setting")(solution)
    name = " ".join(name.split())
    passes = solution.verdict is Verdict.PASS
    return {
        "title": tr("Setting sheet"),
        "name": name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…",
        "refusal": "" if passes else tr("Do not build or set this design. {reason}", reason=solution.reason),
        "parts": setting.parts,
        "figures": setting.figures,
        "headlines": [
            (line.label, str(figure.main), str(figure.detail or ""))
            for line in solution.headlines
            if (figure := line.figures[solution.method])
        ],
        "tasks": [vars(task) for task in setting.tasks],
        "warning": setting.warning,
        "drawing": drawing_svg(solution.mechanism.drawing.build(solution, None), *_DRAWING_SIZE),
    }
