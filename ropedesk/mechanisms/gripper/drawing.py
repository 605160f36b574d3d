"""Both jaws on the part, and the forces on the part to one scale. The origin is on the part's axis."""

import math
from dataclasses import replace

from ropedesk.base.i18n import tr
from ropedesk.calc.display import Quantity
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.calc.units import DEG, NEWTON
from ropedesk.figures.drawings.data import (
    DOWN,
    LEFT,
    UP,
    Angular,
    Annotation,
    Callout,
    Circle,
    Diameter,
    Drawing,
    Force,
    Linear,
    Path,
    Shape,
    View,
)
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.drafting.geometry import polar
from ropedesk.figures.drawings.pens import CENTRE, FINE_OUTLINE, PHANTOM, THIN
from ropedesk.figures.text import Label, words
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.drawing_aids import mark_fault, size, stated, units_note
from ropedesk.mechanisms.gripper import variables as v
from ropedesk.mechanisms.mechanism import DrawingSpec

_GRIP_CHECKS = v.HOLDS_PART, v.HOLDS_OILED, v.HOLDS_AT_REST
_ILLUSTRATIVE_RADIUS = 25.0
# In radii of the part.
_FACE_BEYOND_CONTACT, _JAW_BACK, _JAW_EDGE, _ARM_WIDTH, _LONGEST_ARROW = 0.4, 0.4, 0.16, 0.32, 1.35


class _Jaws:
    """The left jaw is built square, with its V opening along x, and then tilted; the right one is its mirror."""

    def __init__(self, solution: Calculation) -> None:
        self.solution = solution
        self.is_sized = solution.inputs["part_diameter"] is not None
        self.has_pivots = solution.inputs["arm_length"] is not None
        self.radius = r = solution.number("part_diameter") / 2 if self.is_sized else _ILLUSTRATIVE_RADIUS
        self.half = half = DEG.to_si(solution.number("prism_angle")) / 2
        self.tilt = DEG.to_si(solution.number("vertex_offset"))
        self.turn = polar(1, -self.tilt)
        self.vertex = complex(-r / math.sin(half))
        self.tips = [self._tip(side) for side in (1, -1)]
        self.back = self.vertex.real - _JAW_BACK * r
        self.top = max(tip.imag for tip in self.tips) + _JAW_EDGE * r
        if self.has_pivots:
            offset = solution.number("pivot_offset") + solution.value("vertex_shift")
            self.pivot = complex(-offset, solution.number("arm_length"))
        else:
            height = max(self.top + 0.6 * r, 1.7 * r)
            # Above the jaw, but never across the centre line.
            self.pivot = complex(min(-1.1 * r, -(0.5 * r + height * math.sin(self.tilt)) / math.cos(self.tilt)), height)

    def _tip(self, side: int) -> complex:
        """Where a face ends: a little past its contact, but short of the other jaw."""
        face = polar(1, side * self.half)
        contact = self.vertex + face * self.radius / math.tan(self.half)
        gap = -(contact * self.turn).real / (face * self.turn).real
        return contact + face * min(_FACE_BEYOND_CONTACT * self.radius, 0.8 * gap)

    def pair(self, left: Shape) -> list[Shape]:
        tilted = parts.moved(left, self.turn)
        if isinstance(tilted, Circle):
            return [tilted, replace(tilted, centre=-tilted.centre.conjugate())]
        return [tilted, parts.moved(parts.mirrored(tilted), -1)]

    def jaw(self) -> Path:
        upper, lower = self.tips
        # The ends lean back far enough for the tilted jaws to clear each other.
        ends = [
            complex(tip.real - (self.top - abs(tip.imag)) * math.tan(abs(self.tilt)), side * self.top)
            for tip, side in ((upper, 1), (lower, -1))
        ]
        corners = [ends[1], complex(self.back, -self.top), complex(self.back, self.top), ends[0]]
        return Path([upper, self.vertex, lower, *corners], closed=True, hatch="/", keys=("rated_force",))

    def arm(self) -> list[Shape]:
        """From the jaw up to its pivot."""
        width, pivot = _ARM_WIDTH * self.radius, self.pivot
        boss = 0.7 * width
        shapes: list[Shape] = []
        root = complex(min(max(pivot.real, self.back + width), self.back + 1.5 * width), self.top)
        if pivot.imag > self.top + boss:
            heading = (pivot - root) / abs(pivot - root)
            neck = math.asin(0.35 * width / boss)
            upper = [pivot - heading * polar(boss, side * neck) for side in (-1, 1)]
            corners = [root - 0.8 * width, *upper, root + 0.8 * width]
            shapes.append(Path(corners, FINE_OUTLINE, True, {1: 2 * neck}, fill="tint"))
        else:
            shapes.append(parts.line(root, pivot, PHANTOM))
        return [*shapes, Circle(pivot, boss, FINE_OUTLINE, fill="tint"), Circle(pivot, 0.4 * boss, FINE_OUTLINE)]


def _jaws_view(jaws: _Jaws) -> View:
    solution, r, turn = jaws.solution, jaws.radius, jaws.turn
    jaw, pivot, vertex = jaws.jaw(), jaws.pivot * turn, jaws.vertex * turn
    axis_end = jaws.back - 0.15 * r
    shapes: list[Shape] = [
        *(shape for piece in jaws.arm() for shape in jaws.pair(piece)),
        Circle(0j, r, fill="tint", keys=("part_mass", "cg_offset")),
        *jaws.pair(jaw),
        *jaws.pair(parts.line(axis_end, 0j, CENTRE)),
        parts.line(DOWN * 1.25 * r, UP * max(1.25 * r, pivot.imag), CENTRE),
    ]
    offset = size(solution, "pivot_offset")
    # Without the jaws' sizes, the one diameter drawn stands for both.
    diameter = size(solution, "part_diameter", "Ø", () if jaws.has_pivots else ("nominal_diameter",))
    reach = -axis_end + 0.25 * r
    annotations: list[Annotation] = [
        Linear(pivot, UP * pivot.imag, UP, offset if jaws.has_pivots else replace(offset, number=None)),
        Linear(pivot, axis_end * turn, LEFT * turn, size(solution, "arm_length")),
        Angular(vertex, -jaws.tilt - jaws.half, 2 * jaws.half, _angle_radius(jaws), size(solution, "prism_angle")),
        Angular(0j, 0, jaws.tilt, reach, size(solution, "vertex_offset"), (0, -axis_end)),
        Diameter(0j, r, -1.2, diameter),
    ]
    if jaws.has_pivots:
        nominal = solution.number("nominal_diameter") / 2
        shapes.append(Circle(0j, nominal, PHANTOM, keys=("nominal_diameter",)))
        annotations.append(Diameter(0j, nominal, -2.0, size(solution, "nominal_diameter", "Ø")))
    wall = solution.number("part_wall") if solution.inputs["part_wall"] else None
    if wall:
        shapes.append(Circle(0j, r - wall, fill="paper", keys=("part_wall",)))
        annotations.append(Callout(polar(r - wall, 1.3), size(solution, "part_wall").label, 0.3 + 1j, ("part_wall",)))
    view = View(tr("Jaws and part"), shapes, annotations, room=(8, 22, 14, 8))
    corner, outline = complex(jaws.back, -jaws.top) * turn, jaws.pair(replace(jaw, hatch=None))
    for check, point in zip(_GRIP_CHECKS, (corner, -corner.conjugate(), jaws.tips[1] * turn), strict=True):
        mark_fault(view, solution, check, point, point, *outline)
    contact = polar(r, math.pi / 2 + jaws.half - jaws.tilt)
    mark_fault(view, solution, v.PIVOT_CLEAR, pivot, -1 + 1j, *jaws.pair(Circle(jaws.pivot, 0.25 * r)))
    mark_fault(view, solution, v.NO_MARKING, contact, contact, Circle(contact, 0.1 * r))
    mark_fault(view, solution, v.NO_CRUSHING, DOWN * r, DOWN, Circle(0j, r), Circle(0j, r - (wall or 0)))
    return view


def _side_view(jaws: _Jaws) -> View:
    """The jaws' middle is at x = 0."""
    solution, r = jaws.solution, jaws.radius
    half, offset = solution.number("jaw_width") / 2, solution.number("cg_offset")
    reach = abs(offset) + half + 0.3 * r  # illustrative
    part = parts.rectangle(complex(offset - reach, -r), complex(offset + reach, r), None, keys=("part_mass",))
    part.fill, top = "tint", max(jaws.top, 1.1 * r)
    ends = [[complex(x, r), complex(end, r), complex(end, -r), complex(x, -r)] for x, end in
            ((-half, offset - reach), (half, offset + reach))]  # fmt: skip
    jaw = parts.rectangle(complex(-half, -top), complex(half, top), keys=("jaw_width",))
    jaw.fill = "shade"
    shapes: list[Shape] = [part, *map(Path, ends), jaw, parts.line(DOWN * top, UP * top, CENTRE)]
    shapes.append(Circle(complex(offset), 0.08 * r, THIN, fill="line", keys=("cg_offset",)))
    annotations: list[Annotation] = [
        Linear(complex(-half, top), complex(half, top), UP, size(solution, "jaw_width")),
        Linear(DOWN * top, complex(offset), DOWN, size(solution, "cg_offset")),
    ]
    return View(tr("Side view"), shapes, annotations, room=(14, 8, 14, 8), weight=0.45)


def _angle_radius(jaws: _Jaws) -> float:
    """Inside the part, where there is room for the label."""
    return abs(jaws.vertex) - 0.45 * jaws.radius


def _forces_view(jaws: _Jaws) -> View:
    solution, r = jaws.solution, jaws.radius
    # A part that overhangs its jaws levers on them, and the reactions balance that much more.
    lever = solution.value("overhang_factor")
    loads = {key: lever * solution.value(key) for key in ("weight", "inertia_force")}
    labels = {key: _levered(solution, key, load) if lever > 1 else stated(solution, key) for key, load in loads.items()}
    largest = max(*loads.values(), *(solution.value(force.key) for force in v.REACTIONS))
    scale = _LONGEST_ARROW * r / largest
    face = DEG.to_si(solution.value("face_angle"))
    upper, lower = polar(1, math.pi - face - jaws.tilt), polar(1, math.pi + face - jaws.tilt)
    contacts = upper, lower, -upper.conjugate(), -lower.conjugate()
    shapes: list[Shape] = [Circle(0j, r, fill="tint", keys=("part_mass",)), *parts.cross(0j, 0.12 * r)]
    annotations: list[Annotation] = []
    for reaction, outward in zip(v.REACTIONS, contacts, strict=True):
        shapes.append(parts.line(outward * r * (1 - 0.4j), outward * r * (1 + 0.4j), THIN, ("friction",)))
        touch, label = outward * r, stated(solution, reaction.key)
        length = scale * solution.value(reaction.key)
        annotations.append(Force(touch + outward * length, touch, label) if length else Callout(touch, label, outward))
    weight = DOWN * scale * loads["weight"]
    annotations.append(Force(0j, weight, labels["weight"], ("part_mass",), label_at_tip=True))
    # Positive toward the left jaw, which is clockwise from straight down.
    beta = DEG.to_si(solution.number("inertia_angle"))
    length = scale * loads["inertia_force"]
    inertia = polar(length, -math.pi / 2 - beta)
    annotations += [
        Force(0j, inertia, labels["inertia_force"], ("acceleration",), label_at_tip=True),
        Angular(0j, -math.pi / 2, -beta, 1.3 * r, size(solution, "inertia_angle"), (0, length)),
    ]
    corner = complex(1.7, 1.5) * r  # so that the part keeps its place while the arrows change
    return View(tr("Forces on the part"), shapes, annotations, (corner, -corner), room=(20, 16, 20, 14), weight=0.85)


def _levered(solution: Calculation, key: str, load: float) -> Label:
    return size(solution, "overhang_factor").name + size(solution, key).name + words(f" = {Quantity(load, NEWTON)}")


def _draw(solution: Calculation, progress: float | None) -> Drawing:
    jaws = _Jaws(solution)
    sizes = units_note() if jaws.is_sized or solution.inputs["jaw_width"] else tr("Lengths are illustrative.")
    forces = tr("{method} method; forces to scale, friction not drawn.", method=METHOD_LABELS[solution.method])
    side = (_side_view(jaws),) if solution.inputs["jaw_width"] else ()
    return Drawing((_jaws_view(jaws), *side, _forces_view(jaws)), (sizes, forces))


DRAWING = DrawingSpec(_draw)
