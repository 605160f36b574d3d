"""A solid as plain data, in millimetres: a turned outline, a prism or a coil, less some prisms. Its axis is x."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from ropedesk.figures.drawings.data import Shape


@dataclass(frozen=True)
class Turned:
    outline: tuple[complex, ...]  # closed; each point is x + radius·j

    @classmethod
    def tube(cls, bore: float, outside: float, length: float) -> "Turned":
        return cls((0.5j * bore, complex(length, bore / 2), complex(length, outside / 2), 0.5j * outside))


@dataclass(frozen=True)
class Prism:
    """A closed shape drawn out along an axis: a hole, a slot, a key or a nut.

    The shape is as seen from the axis's positive end: along x and z with y up, along y with x to the right.
    """

    shape: Shape
    along: Literal["x", "y", "z"]
    start: float
    end: float


@dataclass(frozen=True)
class Coil:
    """A right-hand compression spring from x = 0, with a closed and ground turn at each end."""

    wire: float
    mean: float
    active: float
    length: float


Body: TypeAlias = Turned | Prism | Coil


@dataclass(frozen=True)
class Solid:
    body: Body
    cuts: tuple[Prism, ...] = ()


@dataclass(frozen=True)
class Place:
    """Where a solid stands: flipped end for end about y, then turned about x, then moved."""

    x: float = 0
    at: complex = 0j  # of its axis, as seen from positive x
    turn: float = 0  # anticlockwise in that view
    flipped: bool = False
