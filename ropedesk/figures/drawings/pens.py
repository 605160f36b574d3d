"""Line types after ISO 128, with widths and dashes in points."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

Ink: TypeAlias = Literal["line", "faint", "force", "fail", "caution", "paper", "tint", "shade"]


@dataclass(frozen=True, eq=False)
class Pen:
    layer: str  # in CAD
    width: float
    ink: Ink = "line"
    dashes: tuple[float, ...] = ()


OUTLINE = Pen("OUTLINE", 1.4)
FINE_OUTLINE = Pen("OUTLINE", 1.0)  # of small repeated parts, which a full line would blot
THIN = Pen("THIN", 0.7)
CENTRE = Pen("CENTRE", 0.7, "faint", (12, 2.5, 2, 2.5))
PHANTOM = Pen("PHANTOM", 0.7, "faint", (8, 2, 1.5, 2, 1.5, 2))
HATCH = Pen("HATCH", 0.6, "faint")
ROPE = Pen("ROPE", 2.6)
DIMENSION = Pen("DIMENSIONS", 0.6)
NOTE = Pen("NOTES", 0.6)
FRAME = Pen("NOTES", 2.0)
RULE = Pen("NOTES", 1.0)  # between the cells of a title block
CUT = Pen("NOTES", 2.0)
FORCE = Pen("FORCES", 1.8, "force")
FAILS = Pen("CHECKS", 2.2, "fail")
FAILS_REFINED = Pen("CHECKS", 2.2, "caution", (5, 2.5))
FLAG = Pen("CHECKS", 1.0, "fail")
BADGE = Pen("CHECKS", 1.0, "caution")
