"""The coupling's ready-made optimizations. They refine the design at hand; sizing chooses among all designs."""

import math

from ropedesk.base.i18n import Text
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.mechanism import Goal


def _around(solution: Calculation, share: float, *keys: str) -> dict[str, tuple[float, float]]:
    values = {key: solution.number(key) for key in keys}
    return {
        key: (math.floor(value * (1 - share)) or 1, math.ceil(value * (1 + share))) for key, value in values.items()
    }


def _spring(solution: Calculation) -> dict[str, tuple[float, float]]:
    return _around(solution, 0.4, "wire_diameter", "mean_diameter", "active_coils")


def _circles_and_spring(solution: Calculation) -> dict[str, tuple[float, float]]:
    return {**_around(solution, 0.2, "outer_diameter", "inner_diameter", "offset_angle"), **_spring(solution)}


GOALS = (
    Goal(
        title=Text("The lightest coupling with these ropes and pins"),
        target="mass",
        maximize=False,
        bounds=_circles_and_spring,
    ),
    Goal(title=Text("The spring of the highest limit speed"), target="limit_speed", maximize=True, bounds=_spring),
)
