"""A part, described once. The parts list, the part's drawing and the STEP file all read this.

A mechanism that has parts declares `PARTS` in its `parts` module: a function from its calculation to an `Assembly`.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Listing, Text
from ropedesk.figures.drawings.workshop.data import Table, Views
from ropedesk.figures.solids import Place, Solid
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.parts_sizes import Sizes
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import Solution

STEEL_DENSITY = 7850.0  # kg/m³
GENERAL_TOLERANCE = "ISO 2768-m"


class Material(NamedTuple):
    name: str
    standard: str = ""
    density: float = STEEL_DENSITY


@dataclass(frozen=True, kw_only=True)
class Making:
    """What the sheet of a made part says."""

    views: Callable[["Part"], Views]
    notes: tuple[str, ...] = ()
    table: Table | None = None
    roughness: str = ""  # of the surfaces that have none of their own
    tolerance: str = GENERAL_TOLERANCE


@dataclass(frozen=True, kw_only=True)
class Part:
    key: str  # names its file, in any language
    name: str
    size: str  # as a buyer would order it, or its blank
    material: Material
    standard: str = ""  # of a standard part; a made one lists its material's
    colour: str
    solid: Solid
    places: tuple[Place, ...] = (Place(),)
    sizes: Sizes = field(default_factory=Sizes)  # each stands once on its sheet
    making: Making | None = None  # None is bought

    @property
    def count(self) -> int:
        return len(self.places)


@dataclass(frozen=True)
class Assembly:
    parts: tuple[Part, ...]  # in the order of their item numbers, from 1
    views: Callable[[], Views] | None = None  # a lone part has no assembly sheet
    notes: tuple[str, ...] = ()


def unmakeable(part: str, reason: Text) -> UserError:
    return UserError(Text("“{part}” cannot be made to these sizes: {reason}.", part=part, reason=reason))


def require_shape(holds: bool, part: str, reason: Text) -> None:
    """A design may be valid, if failing, and still ask for a part that cannot exist."""
    if not holds:
        raise unmakeable(part, reason)


def require_parts(mechanism: Mechanism) -> None:
    if not mechanism.provides("parts"):
        others = Listing([each.title for each in MECHANISMS.values() if each.provides("parts")], "; ")
        text = Text(
            "“{name}” has no parts to draw or model. These have: {others}.", name=mechanism.title, others=others
        )
        raise UserError(text)


def assembly_of(solution: Solution) -> Assembly:
    require_parts(solution.mechanism)
    assembly: Assembly = solution.mechanism.load("parts")(solution)
    return assembly
