"""The assembly sheet: an axial section with every part's item number, and the view from the gap."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace

from ropedesk.base.i18n import tr
from ropedesk.figures.drawings.data import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Angular,
    Annotation,
    Balloon,
    Circle,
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
from ropedesk.figures.drawings.workshop.sections import axial_section, axis
from ropedesk.figures.solids import Coil, Place, Prism, Turned
from ropedesk.figures.text import words
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling.parts.views import across, bore_outline, half_section
from ropedesk.mechanisms.parts import Part
from ropedesk.mechanisms.parts_sizes import Sizes, Toleranced, diameter, reference
from ropedesk.mechanisms.pin.parts_views import pin_outline


def assembly_views(solution: Calculation, listed: Sequence[Part], lead: float) -> Views:
    return Views((_Section(solution, listed).view(),), (_from_the_gap(solution, listed, lead),))


class _Section:
    """A driving pin stands above the axis and a driven one below, each opposite the key of its half."""

    def __init__(self, solution: Calculation, listed: Sequence[Part]) -> None:
        self.solution, self.listed = solution, listed
        self.by_key = {part.key: part for part in listed}
        self.gap = solution.value("flange_gap")
        self.shapes: list[Shape] = []
        self.balloons: dict[int, Annotation] = {}

    def view(self) -> View:
        for item, part in enumerate(self.listed, 1):
            # One of each part on either half; the driven half's takes the balloon, since that side has fewer.
            for is_driven, place in sorted({self._is_driven(part, place): place for place in part.places}.items()):
                self._add(item, part, place, is_driven)
        value, driving, driven = (
            self.solution.value,
            self.by_key["driving-half"].sizes,
            self.by_key["driven-half"].sizes,
        )
        rims = driving["flange"] / 2, driven["flange"] / 2
        upper, lower = driving["pin_circle"] / 2, -driven["pin_circle"] / 2
        reach = [value(f"{side}_pin_length") - value("sleeve_length") for side in ("driving", "driven")]
        ends = [
            max(complex(pin, y), complex(half["length"], -half["hub"] / 2), key=lambda point: point.real)
            for pin, y, half in zip(reach, (upper, lower), (driving, driven), strict=True)
        ]
        start, end = -ends[0].conjugate(), self.gap + ends[1]
        self.shapes += [
            axis(start.real, end.real),
            axis(-reach[0], self.gap, upper),
            axis(0, self.gap + reach[1], lower),
        ]
        sizes = Sizes(
            gap=self.gap,
            length=reference(end.real - start.real),
            outside=reference(2 * max(rims), "Ø"),
            driving=diameter(driving["bore"], "H7"),
            driven=diameter(driven["bore"], "H7"),
        )
        dimensions = [
            Linear(DOWN * rims[0], complex(self.gap, -rims[1]), DOWN, sizes.said("gap")),
            Linear(start, end, DOWN, sizes.said("length")),
            across(sizes, "outside", 0 if rims[0] > rims[1] else self.gap, RIGHT),
            across(sizes, "driving", -driving["length"], LEFT),
            across(sizes, "driven", self.gap + driven["length"], RIGHT),
        ]
        return View("", self.shapes, [*dimensions, *self.balloons.values()])

    def _is_driven(self, part: Part, place: Place) -> bool:
        return not place.flipped if part.key.endswith("-pin") else place.x > self.gap / 2

    def _add(self, item: int, part: Part, place: Place, is_driven: bool) -> None:
        shapes, point = self._drawn(part, is_driven)
        pins = self.by_key["driven-half" if is_driven else "driving-half"].sizes["pin_circle"] / 2
        # Drawn with the key above and the pin below, as the driven half stands; the driving half is the other way up.
        height = {"key": abs(place.at), "set-screw": abs(place.at), "bush": 0}.get(part.key, -pins)
        shift = complex(place.x, 0 if part.key.endswith("-half") else height)
        if part.key == "rope":
            other = self.by_key["driven-half"].sizes["pin_circle"] / 2
            self.shapes += [parts.moved(shape, 1, complex(place.x, -other)) for shape in shapes]
        for shape in shapes:
            shape = parts.moved(parts.mirrored(shape), -1) if place.flipped else shape
            moved = parts.moved(shape, 1, shift)
            self.shapes.append(moved if is_driven else parts.mirrored(moved))
        point = (-point.conjugate() if place.flipped else point) + shift
        point = point if is_driven else point.conjugate()
        self.balloons[item] = Balloon(point, item, UP if point.imag > 0 else DOWN)

    def _drawn(self, part: Part, is_driven: bool) -> tuple[list[Shape], complex]:
        """About its own origin, with a point on it for its balloon."""
        body, s, pin = part.solid.body, part.sizes, self.solution.number("pin_diameter")
        if part.key.endswith("-half"):
            point = complex(-s["flange_thickness"] / 2, 0.45 * s["flange"])
            return half_section(part, "/", FINE_OUTLINE), point
        if part.key.endswith("-pin"):
            return self._pin(part, is_driven), complex(s["length"] - s["chamfer"], -0.2 * pin)
        if isinstance(body, Coil):
            wires = parts.coil_centres(body.length, body.wire, body.mean, body.active)[0][::2]
            return parts.coil_spring(body.length, body.wire, body.mean, body.active, pin), wires[len(wires) // 2]
        if isinstance(body, Turned):
            box = bounds(body.outline)
            walls = [Path(list(body.outline), FINE_OUTLINE, True, hatch="\\")]
            shapes = (
                axial_section(body, hatch="\\", pen=FINE_OUTLINE) if part.key == "bush" else parts.both_sides(*walls)
            )
            return shapes[:4], complex(box.right / 2, -(box.bottom + 3 * box.top) / 4)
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

    def _pin(self, pin: Part, is_driven: bool) -> list[Shape]:
        outline = pin_outline(pin, FINE_OUTLINE)
        return [replace(outline, fill="tint")]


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
        Angular(0j, cmath.phase(second), lead, 1.15 * rim, offset, (abs(second), abs(first))),
        Turn(0j, 1.12 * rim, -math.pi / 2 - 0.35 * sense, 0.7 * sense, words(tr("Rotation"))),
    ]
    return View(tr("From the gap; driving sleeves shaded"), shapes, annotations, weight=1.1)
