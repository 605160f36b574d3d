"""The screw drive's ready-made optimization."""

from ropedesk.base.i18n import Text
from ropedesk.calc.display import round_down, round_up
from ropedesk.calc.model import REFINED
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.mechanism import Goal


def _force_and_angle(solution: Calculation) -> dict[str, tuple[float, float]]:
    needed = solution.value("required_press_force", REFINED)
    force = needed if needed > 0 else solution.number("press_force")
    return {"press_force": (round_down(force / 10, 1), round_up(4 * force, 1)), "press_angle": (10.0, 80.0)}


GOALS = (Goal(title=Text("The least press force"), target="press_force", maximize=False, bounds=_force_and_angle),)
