"""Standard wires and their least tensile strength (EN 10270-1). A row holds for diameters up to its own."""

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.base.resources import data_table
from ropedesk.calc.declarations import Catalogue, Pick
from ropedesk.calc.numeric import Mask, Num, at_most, next_in_table
from ropedesk.calc.units import MM, MPA

_ROWS = data_table("spring_wires")
WIRE_SIZES_MM = np.array([float(row["diameter_mm"]) for row in _ROWS])
_SIZES = MM.to_si(WIRE_SIZES_MM)
_STRENGTHS = {
    grade: MPA.to_si(np.array([*(float(row[f"{grade}_mpa"]) for row in _ROWS), np.nan])) for grade in ("SM", "SH")
}

WIRES = Catalogue(
    "spring_wires",
    Text("Standard wires"),
    lambda: {"": [Pick(f"EN 10270-1, Ø{size:g}", float(size)) for size in WIRE_SIZES_MM]},
    standard=True,
)


def is_listed(diameter: Num) -> Mask:
    return at_most(_SIZES[0], diameter) & at_most(diameter, _SIZES[-1])


def listed_strength(grade: str, diameter: Num) -> Num:
    return _STRENGTHS[grade][next_in_table(_SIZES, diameter)]
