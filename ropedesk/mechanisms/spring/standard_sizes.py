"""The springs that a search goes through: standard wires, preferred diameters and usual coil counts."""

from functools import cache

import numpy as np

from ropedesk.calc.numeric import Num, at_most
from ropedesk.calc.units import MM
from ropedesk.mechanisms.spring import formulas as eq
from ropedesk.mechanisms.spring.wires import WIRE_SIZES_MM

_R40 = (  # ISO 3 preferred numbers
    *(100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265, 280, 300),
    *(315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750, 800, 850, 900, 950),
)
MEAN_DIAMETERS_MM = np.concatenate([np.array(_R40) / divisor for divisor in (100, 10, 1)])
_LENGTH_STEP_MM = 0.5


@cache
def _coilable() -> tuple[Num, Num, Num]:
    coils = np.concatenate([np.arange(2, 10, 0.25), np.arange(10, 20, 0.5), np.arange(20, 31)])
    d, D, n = (grid.ravel() for grid in np.meshgrid(WIRE_SIZES_MM, MEAN_DIAMETERS_MM, coils, indexing="ij"))
    w = eq.spring_index(D, d)
    keep = at_most(*eq.not_too_tight(w)) & at_most(*eq.not_too_open(w))
    return d[keep], D[keep], n[keep]


def standard_springs(deflection: float) -> dict[str, Num | float]:
    """Each as short as this deflection allows: a longer one is only more stressed when solid."""
    wire, diameter, coils = _coilable()
    d, D = MM.to_si(wire), MM.to_si(diameter)
    shortest = MM.from_si(eq.least_length(eq.solid_length(coils, d), coils, D, d)) + deflection
    return {
        "wire_diameter": wire,
        "mean_diameter": diameter,
        "active_coils": coils,
        "free_length": np.ceil(shortest / _LENGTH_STEP_MM) * _LENGTH_STEP_MM,
        "deflection": deflection,
    }
