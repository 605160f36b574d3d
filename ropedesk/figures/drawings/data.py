"""A drawing as plain data, in millimetres with y up. A point is a complex number; angles are in radians."""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from ropedesk.figures.drawings.pens import OUTLINE, Ink, Pen
from ropedesk.figures.text import Label, words

Keys: TypeAlias = tuple[str, ...]  # the inputs that an item explains
Hatch: TypeAlias = Literal["/", "\\", "x"]
RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j


@dataclass(slots=True)
class Path:
    """Lines and arcs. `sweeps` maps a point's index to the angle of the arc that leaves it, anticlockwise."""

    points: list[complex]
    pen: Pen | None = OUTLINE
    closed: bool = False
    sweeps: dict[int, float] = field(default_factory=dict)
    hatch: Hatch | None = None
    fill: Ink | None = None  # a tint only: CAD has none, so nothing may rely on it to hide a line
    keys: Keys = ()


@dataclass(slots=True)
class Circle:
    centre: complex
    radius: float
    pen: Pen | None = OUTLINE
    hatch: Hatch | None = None
    fill: Ink | None = None
    keys: Keys = ()


@dataclass(frozen=True, slots=True)
class Size:
    """What a dimension says: `name = {prefix}{number}{suffix}`, or the name alone if the size is only illustrative.

    A workshop's dimension has no name, and may have the fields after `suffix`.
    """

    name: Label
    number: str | None
    keys: Keys = ()
    prefix: str = ""
    suffix: str = ""
    deviations: tuple[str, str] | None = None  # upper and lower; in brackets after a fit's name
    roughness: str = ""
    exact: bool = False  # theoretically exact, and so framed
    datum: str = ""  # the letter of the datum that this feature is
    position: tuple[str, str] | None = None  # the zone in which this feature must lie, and its datum

    @property
    def label(self) -> Label:
        if self.number is None:
            return self.name
        return self.name + words(f"{' = ' * bool(self.name)}{self.prefix}{self.number}{self.suffix}")


@dataclass(slots=True)
class Linear:
    """The distance between two points, measured across `side`, in a lane on that side of the view."""

    start: complex
    end: complex
    side: complex
    size: Size
    lane: int = 1  # the innermost that it may take; 0 is no lane: the line runs between the points themselves


@dataclass(slots=True)
class Angular:
    vertex: complex
    start: float
    sweep: float
    radius: float
    size: Size
    legs: tuple[float, float] = (0, 0)  # the radii from which the two extension lines run


@dataclass(slots=True)
class Diameter:
    centre: complex
    radius: float
    toward: float  # where on the circle the arrow would best stand
    size: Size


@dataclass(slots=True)
class Callout:
    point: complex
    label: Label
    toward: complex = 1 + 1j
    keys: Keys = ()


@dataclass(slots=True)
class Force:
    tail: complex
    tip: complex
    label: Label
    keys: Keys = ()
    label_at_tip: bool = False


@dataclass(slots=True)
class Turn:
    """An arrow that shows a sense of rotation."""

    centre: complex
    radius: float
    start: float
    sweep: float
    label: Label
    keys: Keys = ()


@dataclass(slots=True)
class Cut:
    """The ends of a cutting plane, looked at along `sight` if a view shows it."""

    start: complex
    end: complex
    name: str
    sight: complex | None = None
    bend: complex | None = None  # where an aligned section turns; `sight` holds at the start


@dataclass(slots=True)
class Balloon:
    """A part's item number, in a row above or below the view."""

    point: complex
    item: int
    side: complex


@dataclass(frozen=True, slots=True)
class Fault:
    """A failed check. The drawing numbers it and spells it out at its foot."""

    check: str
    text: str
    refined_only: bool
    name: str = ""  # said in place of the text where many checks fail


@dataclass(slots=True)
class Flag:
    point: complex
    fault: Fault
    toward: complex = 1 + 1j


Shape: TypeAlias = Path | Circle
Dimension: TypeAlias = Linear | Angular | Diameter
Annotation: TypeAlias = Dimension | Callout | Force | Turn | Cut | Flag | Balloon


@dataclass(slots=True)
class View:
    title: str
    shapes: list[Shape]
    annotations: list[Annotation]
    reach: tuple[complex, ...] = ()  # points to keep in view, so that moving parts do not change the scale
    room: tuple[float, float, float, float] = (8, 8, 8, 8)  # the least margins in points: left, below, right, above
    weight: float | None = None  # gives the view its own scale, at about this share of the first view's size


@dataclass(slots=True)
class Drawing:
    views: tuple[View, ...] = ()
    notes: tuple[str, ...] = ()
    caption: str = ""  # what a moving drawing shows at this instant
