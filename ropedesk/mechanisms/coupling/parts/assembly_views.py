"""The assembly sheet: an axial section with every part's item number, and the view from the gap."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace

from ropedesk.base.i18n import tr
from ropedesk.figures.drawings.data import (
    DOWN,
    RIGHT,
    UP,
    Angular,
    Annotation,
    Balloon,
    Callout,
    Circle,
    Hatch,
    Linear,
    Path,
    Shape,
    Turn,
    View,
)
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.drafting.geometry import bounds, extremes, polar
from ropedesk.figures.drawings.pens import CENTRE, FINE_OUTLINE, ROPE
from ropedesk.figures.drawings.workshop.data import Views
from ropedesk.figures.drawings.workshop.sections import axis
from ropedesk.figures.solids import Coil, Place, Prism, Turned
from ropedesk.figures.text import words
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling.parts.views import across, bore_outline, half_section
from ropedesk.mechanisms.parts import Part
from ropedesk.mechanisms.parts_sizes import Sizes, Toleranced, reference
from ropedesk.mechanisms.pin.parts_views import pin_outline

_OTHER_HATCH: dict[Hatch, Hatch] = {"/": "\\", "\\": "/"}
_ON_HUB = ("driving-half", "driven-half", "bush", "key", "set-screw")
_LARGEST_AT_FULL_SIZE = 190  # mm; a larger coupling is drawn reduced, and its pins need views of their own


def assembly_views(solution: Calculation, listed: Sequence[Part], lead: float) -> Views:
    section, face = _Section(solution, listed), _from_the_gap(solution, listed, lead)
    if max(solution.value("overall_diameter"), solution.value("overall_length")) <= _LARGEST_AT_FULL_SIZE:
        return Views((section.whole([part.key for part in listed]),), (face,))
    return Views((section.whole(_ON_HUB),), (face, section.pin(is_driven=False), section.pin(is_driven=True)))


class _Section:
    """A driving pin stands above the axis and a driven one below, each opposite the key of its half."""

    def __init__(self, solution: Calculation, listed: Sequence[Part]) -> None:
        self.solution, self.gap = solution, solution.value("flange_gap")
        self.halves = listed[0].sizes, listed[1].sizes
        self.levels = self.halves[0]["pin_circle"] / 2, -self.halves[1]["pin_circle"] / 2
        # One of each part on either half: its item number, key, half, shapes and a point on it.
        self.placed = [
            (item, part.key, is_driven, *self._placed(part, place, is_driven))
            for item, part in enumerate(listed, 1)
            for is_driven, place in self._one_a_half(part).items()
        ]

    def _one_a_half(self, part: Part) -> dict[bool, Place]:
        if part.key == "rope":
            return dict.fromkeys((False, True), part.places[0])
        return {not at.flipped if part.key.endswith("-pin") else at.x > self.gap / 2: at for at in part.places}

    def whole(self, numbered: Sequence[str]) -> View:
        value, gap, (driving, driven) = self.solution.value, self.gap, self.halves
        rims = driving["flange"] / 2, driven["flange"] / 2
        reach = [value(f"{side}_pin_length") - value("sleeve_length") for side in ("driving", "driven")]
        ends = [
            max(complex(pin, y), complex(half["length"], -half["hub"] / 2), key=lambda point: point.real)
            for pin, y, half in zip(reach, self.levels, self.halves, strict=True)
        ]
        start, end = -ends[0].conjugate(), gap + ends[1]
        shapes = [shape for *_, own, _ in self.placed for shape in own]
        shapes += [axis(start.real, end.real), axis(-reach[0], gap, self.levels[0])]
        shapes.append(axis(0, gap + reach[1], self.levels[1]))
        sizes = Sizes(gap=gap, length=reference(end.real - start.real), outside=reference(2 * max(rims), "Ø"))
        annotations: list[Annotation] = [
            Linear(DOWN * rims[0], complex(gap, -rims[1]), DOWN, sizes.said("gap")),
            Linear(start, end, DOWN, sizes.said("length")),
            across(sizes, "outside", 0 if rims[0] > rims[1] else gap, RIGHT),
        ]
        points = {item: point for item, key, _, _, point in self.placed if key in numbered}
        annotations += [Balloon(point, item, UP if point.imag > 0 else DOWN) for item, point in points.items()]
        return View("", shapes, annotations)

    def pin(self, *, is_driven: bool) -> View:
        """With a piece of its flange."""
        own = [each for each in self.placed if each[2] == is_driven and each[1] not in _ON_HUB]
        shapes = [shape for *_, drawn, _ in own for shape in drawn]
        box, half = bounds(point for shape in shapes for point in extremes(shape)), self.halves[is_driven]
        face, level, hole = self.gap * is_driven, self.levels[is_driven], half["pin_holes"] / 2
        back = face + half["flange_thickness"] * (1 if is_driven else -1)
        for side in (1, -1):
            corners = complex(face, level + side * hole), complex(back, level + side * 0.6 * box.height)
            wall = parts.rectangle(*corners, None, "\\" if is_driven else "/")
            shapes += [wall, Path([wall.points[3], *wall.points[:3]], FINE_OUTLINE), parts.break_line(*wall.points[2:])]
        balloons: list[Annotation] = [
            Balloon(point, item, UP if point.imag > level else DOWN) for item, _, _, _, point in own
        ]
        title = tr("Driven pin") if is_driven else tr("Driving pin")
        return View(title, [*shapes, axis(box.left, box.right, level)], balloons, weight=1.1 if is_driven else 2)

    def _placed(self, part: Part, place: Place, is_driven: bool) -> tuple[list[Shape], complex]:
        """Drawn with the key above and the pin below, as the driven half stands; the other is then turned over."""
        shapes, point = self._drawn(part)
        height = abs(place.at) if part.key in _ON_HUB else -abs(self.levels[is_driven])
        if place.flipped:
            shapes, point = [parts.moved(parts.mirrored(shape), -1) for shape in shapes], -point.conjugate()
        shapes, point = (
            [parts.moved(shape, 1, complex(place.x, height)) for shape in shapes],
            point + complex(place.x, height),
        )
        if part.key in ("driven-half", "sleeve", "washer") and is_driven:
            # Parts that touch are hatched unlike.
            shapes = [replace(s, hatch=_OTHER_HATCH[s.hatch]) if s.hatch else s for s in shapes]
        return (shapes, point) if is_driven else ([parts.mirrored(shape) for shape in shapes], point.conjugate())

    def _drawn(self, part: Part) -> tuple[list[Shape], complex]:
        """About its own origin, with a point on it for its balloon."""
        body, s, pin = part.solid.body, part.sizes, self.solution.number("pin_diameter")
        if part.key.endswith("-half"):
            point = complex(-s["flange_thickness"] / 2, 0.45 * s["flange"])
            return half_section(part, "/", FINE_OUTLINE), point
        if part.key.endswith("-pin"):
            return [replace(pin_outline(part, FINE_OUTLINE), fill="tint")], complex(
                s["length"] - s["chamfer"], -0.2 * pin
            )
        if isinstance(body, Coil):
            wires = parts.coil_centres(body.length, body.wire, body.mean, body.active)[0][::2]
            return parts.coil_spring(body.length, body.wire, body.mean, body.active, pin), wires[len(wires) // 2]
        if isinstance(body, Turned):
            # The driven half is hatched the other way, so the bush between the two is crossed.
            wall = Path(list(body.outline), FINE_OUTLINE, True, hatch="x" if part.key == "bush" else "\\")
            box = bounds(body.outline)
            return parts.both_sides(wall), complex(box.right / 2, -(box.bottom + 3 * box.top) / 4)
        if part.key == "rope":
            return [Circle(0j, s["outside"] / 2, FINE_OUTLINE, fill="shade")], 0j
        return self._fastener(body)

    def _fastener(self, body: Prism) -> tuple[list[Shape], complex]:
        box = bounds(extremes(body.shape))
        if body.along == "x":
            return parts.nut(0, body.end, box.height, FINE_OUTLINE), complex(body.end / 2, -0.38 * box.width)
        outline = parts.rectangle(complex(box.left), complex(box.right, body.end), FINE_OUTLINE)
        outline.fill = "tint"
        return [outline], complex(0.2 * box.left + 0.8 * box.right if box.left >= 0 else 0, body.end / 2)


def _from_the_gap(solution: Calculation, listed: Sequence[Part], lead: float) -> View:
    """Toward the driving half, with the driven half's sleeves."""
    by_key = {part.key: part for part in listed}
    s, sleeve, rope = by_key["driving-half"].sizes, by_key["sleeve"], by_key["rope"]
    rim = s["flange"] / 2
    shapes: list[Shape] = [Circle(0j, rim), bore_outline(s, FINE_OUTLINE), *parts.cross(0j, 1.04 * rim)]
    shapes += [Circle(0j, s[key] / 2, FINE_OUTLINE) for key in ("ring", "ring_bore")]
    shapes += [Circle(0j, by_key[half].sizes["pin_circle"] / 2, CENTRE) for half in ("driving-half", "driven-half")]
    for place in sleeve.places:
        shapes.append(
            Circle(place.at, sleeve.sizes["outside"] / 2, FINE_OUTLINE, fill=None if place.flipped else "shade")
        )
    for place in rope.places:
        arm = polar(rope.sizes["length"] / 2, place.turn)
        shapes.append(parts.line(place.at - arm, place.at + arm, ROPE))
    first, second = by_key["driving-pin"].places[-1].at, by_key["driven-pin"].places[-1].at
    offset = Sizes(offset=Toleranced(solution.number("offset_angle"), suffix="°")).said("offset")
    sense = math.copysign(1, lead)
    annotations: list[Annotation] = [
        Angular(0j, cmath.phase(second), lead, 1.1 * rim, offset, (abs(second), abs(first))),
        Turn(0j, 1.09 * rim, -math.pi / 2 - 0.35 * sense, 0.7 * sense, words(tr("Rotation"))),
        Callout(first + polar(sleeve.sizes["outside"] / 2, cmath.phase(first)), words(tr("Driving pin")), first),
    ]
    return View(tr("From the gap"), shapes, annotations, weight=1.2)
