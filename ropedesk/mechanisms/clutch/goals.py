"""The clutch's ready-made optimizations. The sleeves, the pins and their springs stay as they are."""

from ropedesk.base.i18n import Text
from ropedesk.calc.display import round_down, round_up
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.mechanism import Goal

_ROPES_AND_OFFSET = {"rope_count": (3.0, 12.0), "offset_angle": (1.0, 90.0)}


def _within_outer_circle(solution: Calculation) -> dict[str, tuple[float, float]]:
    outer = solution.number("outer_diameter")
    # The limit speed rises until the two circles meet, so a gap is kept between the halves.
    widest = max(round_down(0.9 * outer, 2), solution.number("inner_diameter"))
    return {"inner_diameter": (round_down(outer / 2, 2), widest), **_ROPES_AND_OFFSET}


def _any_circles(solution: Calculation) -> dict[str, tuple[float, float]]:
    circles = round_down(solution.number("sleeve_diameter"), 2), round_up(2 * solution.number("outer_diameter"), 2)
    return {"outer_diameter": circles, "inner_diameter": circles, **_ROPES_AND_OFFSET}


GOALS = (
    Goal(
        title=Text("The fastest clutch in this diameter"),
        target="limit_speed",
        maximize=True,
        bounds=_within_outer_circle,
    ),
    Goal(
        title=Text("The smallest clutch for this torque and speed"),
        target="outer_diameter",
        maximize=False,
        bounds=_any_circles,
        needs="nominal_torque",
    ),
)
