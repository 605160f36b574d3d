"""The spring's ready-made optimization."""

from ropedesk.base.i18n import Text
from ropedesk.calc.display import round_down, round_up
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.mechanism import Goal


def _wire_and_coils(solution: Calculation) -> dict[str, tuple[float, float]]:
    wire, coils = solution.number("wire_diameter"), solution.number("active_coils")
    return {
        "wire_diameter": (round_down(wire / 2, 2), round_up(2 * wire, 2)),
        "active_coils": (2.0, round_up(3 * coils, 1)),
    }


GOALS = (
    Goal(
        title=Text("The strongest spring of this diameter and length"),
        target="spring_force",
        maximize=True,
        bounds=_wire_and_coils,
    ),
)
