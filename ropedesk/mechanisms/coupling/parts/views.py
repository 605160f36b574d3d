"""The sheets of the halves, the sleeve, the plain rings and the rope."""

import cmath
import math
from collections.abc import Sequence

from ropedesk.base.i18n import tr
from ropedesk.figures.drawings.data import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Angular,
    Annotation,
    Callout,
    Circle,
    Cut,
    Diameter,
    Hatch,
    Linear,
    Path,
    Shape,
    View,
)
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.drafting.geometry import direction
from ropedesk.figures.drawings.pens import CENTRE, OUTLINE, THIN, Pen
from ropedesk.figures.drawings.workshop.data import Views
from ropedesk.figures.drawings.workshop.sections import axial_section, axis, clipped
from ropedesk.figures.solids import Prism, Turned
from ropedesk.mechanisms.parts import Part
from ropedesk.mechanisms.parts_sizes import Sizes

_THREAD_CORE = 0.82  # of a coarse thread's diameter, as it is drawn
# A flange beyond this many millimetres is drawn reduced. If it is this many hubs wide, the hub is drawn again, larger.
_LARGEST_AT_FULL_SIZE, _SMALL_HUB = 180, 2.5


def across(sizes: Sizes, key: str, x: float, side: complex) -> Linear:
    """A diameter, from where it ends at `x`."""
    return Linear(complex(x, -sizes[key] / 2), complex(x, sizes[key] / 2), side, sizes.said(key))


def turned(part: Part) -> Turned:
    assert isinstance(part.solid.body, Turned)
    return part.solid.body


def half_views(half: Part) -> Views:
    s = half.sizes
    is_hub_small = s["flange"] > _LARGEST_AT_FULL_SIZE and s["flange"] > _SMALL_HUB * max(s["hub"], s["length"])
    details = (_hub_detail(half),) if is_hub_small else ()
    return Views((_half_face(half), _half_section(half, with_hub_sizes=not details)), (*details, _keyed_bore(s)))


def pin_holes(half: Part) -> list[Circle]:
    return [cut.shape for cut in half.solid.cuts[2:] if isinstance(cut.shape, Circle)]


def bore_outline(s: Sizes, pen: Pen = OUTLINE) -> Path:
    half, bore = s["keyway"] / 2, s["bore"] / 2
    side = [complex(half, math.sqrt(bore**2 - half**2)), complex(half, s["keyway_depth"] - bore)]
    points = [*side, *(-point.conjugate() for point in reversed(side))]
    return Path(points, pen, True, {3: math.tau - 2 * math.asin(half / bore)})


def _half_face(half: Part) -> View:
    s, holes = half.sizes, pin_holes(half)
    rim, circle, step = s["flange"] / 2, s["pin_circle"] / 2, math.tau / len(holes)
    shapes: list[Shape] = [Circle(0j, rim), bore_outline(s), Circle(0j, circle, CENTRE), *parts.cross(0j, 1.03 * rim)]
    shapes += [Circle(0j, s[key] / 2) for key in ("spigot", "ring", "ring_bore") if key in s]
    for hole in holes:
        reach = 1.6 * hole.radius * direction(hole.centre)
        shapes += [hole, parts.line(hole.centre - reach, hole.centre + reach, CENTRE)]
    # The section leaves through the hole that is nearest the bottom.
    lowest = direction(holes[len(holes) // 2].centre)
    between = cmath.phase(holes[-1].centre) - step * (1.5 if len(holes) > 5 else 0.5)
    first, arc = cmath.phase(holes[0].centre), 1.1 * rim
    annotations: list[Annotation] = [
        Cut(UP * 1.14 * rim, lowest * 1.05 * rim, "B", RIGHT, 0j),
        Angular(0j, math.pi / 2, step / 2, arc, s.said("keyway_angle"), (rim, circle)),
        Angular(0j, first, step, arc, s.said("pitch"), (circle, circle)),
        Diameter(0j, circle, between, s.said("pin_circle")),
        Diameter(holes[-1].centre, holes[-1].radius, 1.2, s.said("pin_holes")),
    ]
    return View("", shapes, annotations)


def half_section(half: Part, hatch: Hatch = "/", pen: Pen = OUTLINE) -> list[Shape]:
    """With the keyway and the set screw above the axis, and a pin hole below."""
    keyway, screw, hole, *_ = half.solid.cuts
    return axial_section(turned(half), (keyway, screw), (hole,), hatch, pen)


def _cut_open(half: Part, body: Turned, holes: Sequence[Prism] = ()) -> list[Shape]:
    s = half.sizes
    hub, floor = s["hub"] / 2, s["keyway_depth"] - s["bore"] / 2
    x, crest = s["screw_at"] - s["length"], s["screw"] / 2
    # The solid has a thread's outer diameter. A drawing shows that thin, and hatches on to the core.
    keyway, screw, *_ = half.solid.cuts
    core = Prism(Circle(complex(x), _THREAD_CORE * crest), "y", screw.start, screw.end)
    return [
        *axial_section(body, (keyway, core), holes),
        *(parts.line(complex(x + side, floor), complex(x + side, hub), THIN) for side in (crest, -crest)),
        parts.line(complex(x - crest, floor), complex(x + crest, floor)),
        parts.moved(axis(floor, hub + 1), UP, x),
        axis(-s["length"], s["pilot_height"]),
    ]


def _half_section(half: Part, *, with_hub_sizes: bool) -> View:
    s = half.sizes
    flange, rim = -s["flange_thickness"], s["flange"] / 2
    shapes = [*_cut_open(half, turned(half), half.solid.cuts[2:3]), axis(flange - 1, 1, -s["pin_circle"] / 2)]
    annotations: list[Annotation] = [
        Linear(complex(-s["length"], -s["hub"] / 2), DOWN * rim, DOWN, s.said("length")),
        Linear(complex(flange, -rim), DOWN * rim, DOWN, s.said("flange_thickness")),
        *(_hub_sizes(s, rim) if with_hub_sizes else ()),
        across(s, "flange", flange, LEFT),
    ]
    return View("B–B", shapes, annotations)


def _hub_detail(half: Part) -> View:
    """The middle of the section, with the flange broken off short of its holes."""
    s = half.sizes
    middle = max(s["hub"], s["ring" if "ring" in s else "spigot"]) / 2
    reach = min(1.2 * middle, (middle + (s["pin_circle"] - s["pin_holes"]) / 2) / 2)
    shapes: list[Shape] = []
    for shape in _cut_open(half, Turned(tuple(clipped(turned(half).outline, DOWN, -reach)))):
        if isinstance(shape, Path) and shape.closed and shape.pen:
            points = shape.points
            at = max(index for index, point in enumerate(points) if math.isclose(abs(point.imag), reach))
            shapes += [Path([*points[at:], *points[:at]]), parts.line(points[at - 1], points[at], THIN)]
        else:
            shapes.append(shape)
    return View(tr("Hub, in section B–B"), shapes, _hub_sizes(s, reach), weight=1)


def _hub_sizes(s: Sizes, rim: float) -> list[Annotation]:
    back, high, hub = -s["length"], s["pilot_height"], s["hub"] / 2
    x, crest, pilot = back + s["screw_at"], s["screw"] / 2, s["ring" if "ring" in s else "spigot"] / 2
    annotations: list[Annotation] = [
        Linear(UP * rim, complex(high, pilot), UP, s.said("pilot_height")),
        Linear(complex(back, hub), complex(x, hub), UP, s.said("screw_at")),
        Linear(complex(x - crest, hub), complex(x + crest, hub), UP, s.said("screw")),
        across(s, "hub", back, LEFT),
    ]
    if "ring" in s:
        return [*annotations, *(across(s, key, high, RIGHT) for key in ("ring_bore", "ring"))]
    cut = s["chamfer"]
    chamfer = Callout(complex(high - cut / 2, cut / 2 - pilot), s.said("chamfer").label, 1 - 1j, ("chamfer",))
    return [*annotations, across(s, "spigot", high - cut, RIGHT), chamfer]


def _keyed_bore(s: Sizes) -> View:
    outline, bore = bore_outline(s), s["bore"] / 2
    right, left = outline.points[1:3]
    annotations: list[Annotation] = [
        Linear(left, right, UP, s.said("keyway")),
        Linear(DOWN * bore, left, LEFT, s.said("keyway_depth")),
        Diameter(0j, bore, -0.8, s.said("bore")),
    ]
    return View(tr("Bore and keyway"), [outline, *parts.cross(0j, 1.08 * right.imag)], annotations, weight=0.8)


def ring_views(part: Part) -> Views:
    s, length = part.sizes, part.sizes["length"]
    start = -s["spigot_length"] if "spigot" in s else 0
    rim = DOWN * s["outside"] / 2
    annotations: list[Annotation] = [
        Linear(rim, rim + length, DOWN, s.said("length")),
        across(s, "bore", start, LEFT),
        across(s, "outside", length, RIGHT),
    ]
    if "spigot" in s:
        annotations.append(across(s, "spigot", start, LEFT))
        annotations.append(Linear(complex(start, s["spigot"] / 2), -rim, UP, s.said("spigot_length")))
    return Views((View("", [*axial_section(turned(part)), axis(start, length)], annotations),))


def sleeve_views(sleeve: Part) -> Views:
    s = sleeve.sizes
    length, outside, bore, half = s["length"], s["outside"] / 2, s["bore"] / 2, s["slot"] / 2
    floor = length - s["slot_depth"]
    rims = [math.sqrt(radius**2 - half**2) for radius in (bore, outside)]
    wall = parts.line(complex(rims[0], half), complex(rims[1], half))
    face: list[Shape] = [Circle(0j, outside), Circle(0j, bore), *parts.cross(0j, 1.1 * outside)]
    face += parts.both_sides(wall, Path([-end for end in wall.points]))
    section = axial_section(turned(sleeve))
    # The far wall is open where the slot passes.
    section[-1:] = parts.both_sides(parts.line(complex(length, half), complex(length, bore)))
    notch = [complex(length, half), complex(floor, half), complex(floor, -half), complex(length, -half)]
    annotations: list[Annotation] = [
        Linear(DOWN * outside, complex(length, -outside), DOWN, s.said("length")),
        Linear(notch[1], complex(length, outside), UP, s.said("slot_depth")),
        Linear(notch[3], notch[0], RIGHT, s.said("slot")),
        across(s, "bore", 0, LEFT),
        across(s, "outside", 0, LEFT),
    ]
    return Views((View("", face, []), View("", [*section, Path(notch), axis(0, length)], annotations)))


def rope_views(rope: Part) -> Views:
    s, length = rope.sizes, rope.sizes["length"]
    bottom = DOWN * s["outside"] / 2
    annotations: list[Annotation] = [
        Linear(bottom, bottom + length, DOWN, s.said("length")),
        across(s, "outside", 0, LEFT),
    ]
    return Views((View("", [*parts.rope_lengthwise(0j, length, s["outside"]), axis(0, length)], annotations),))
