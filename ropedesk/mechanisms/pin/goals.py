"""The pin's ready-made optimization."""

from ropedesk.base.i18n import Text
from ropedesk.calc.display import round_down, round_up
from ropedesk.calc.model import REFINED
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.mechanism import Goal


def _diameters(solution: Calculation) -> dict[str, tuple[float, float]]:
    needed = solution.value("required_diameter", REFINED)
    return {"pin_diameter": (round_down(needed / 2, 1), round_up(2 * needed, 1))}


GOALS = (Goal(title=Text("The thinnest pin"), target="pin_diameter", maximize=False, bounds=_diameters),)
