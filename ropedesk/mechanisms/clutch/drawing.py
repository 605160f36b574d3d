"""The clutch's face view, about the origin, beside a section through one spring-loaded pin."""

import math

from ropedesk.base.i18n import Text, tr
from ropedesk.calc.numeric import below
from ropedesk.calc.units import DEG
from ropedesk.figures.drawings.data import (
    Angular,
    Annotation,
    Callout,
    Circle,
    Diameter,
    Drawing,
    Flag,
    Path,
    Shape,
    Turn,
    View,
)
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.drafting.geometry import direction, polar
from ropedesk.figures.drawings.pens import CENTRE, FINE_OUTLINE, PHANTOM, ROPE, THIN
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.clutch import variables as v
from ropedesk.mechanisms.clutch.drawing_ejector import ejector_view
from ropedesk.mechanisms.clutch.trip import Instant, instant
from ropedesk.mechanisms.drawing_aids import fault, fault_pen, mark_fault, size, stated, units_note
from ropedesk.mechanisms.mechanism import DrawingSpec

_FIRST_PIN = math.pi / 2  # of the outer half; its inner pin stands clockwise from it


class _Face:
    def __init__(self, solution: Calculation, now: Instant) -> None:
        self.solution, self.now = solution, now
        self.count = round(solution.number("rope_count"))
        self.outer_radius, self.inner_radius = (solution.number(f"{half}_diameter") / 2 for half in ("outer", "inner"))
        self.sleeve = solution.number("sleeve_diameter") / 2
        self.pin, self.spring, self.hub = (solution.number(f"{key}_diameter") / 2 for key in ("pin", "spring", "hub"))
        self.offset = DEG.to_si(solution.number("offset_angle"))
        self.outer_drives = solution.inputs["driving_half"] == "outer"
        self.sense = 1 if self.outer_drives else -1  # either way the offset grows
        self.rim = self.outer_radius + 1.35 * self.sleeve
        self.turns = [polar(1, math.tau * index / self.count) for index in range(self.count)]
        self.shapes: list[Shape] = []
        self.annotations: list[Annotation] = []

    def pins(self, turned: float) -> tuple[complex, complex]:
        """The driving and the driven pin of the first rope."""
        outer, inner = polar(self.outer_radius, _FIRST_PIN), polar(self.inner_radius, _FIRST_PIN - self.offset)
        driving, driven = (outer, inner) if self.outer_drives else (inner, outer)
        return driving * polar(1, self.sense * turned), driven

    def view(self) -> View:
        self._halves()
        self._dimensions(self._ropes())
        self._assembly_faults()
        self._trip_faults()
        view = View(tr("Face view"), self.shapes, self.annotations, room=(22, 14, 28, 18))
        self._hardware_faults(view)
        return view

    def _halves(self) -> None:
        self.shapes += [
            Circle(0j, self.rim),
            Circle(0j, self.outer_radius, CENTRE, keys=("outer_diameter",)),
            Circle(0j, self.inner_radius, CENTRE, keys=("inner_diameter",)),
            *parts.cross(0j, 1.04 * self.rim),
        ]
        bore = self.hub / 1.6  # illustrative
        key = math.asin(0.28)
        corners = [polar(bore, _FIRST_PIN + angle) for angle in (key, -key)]
        keyway = [*corners, *(complex(corner.real, 1.2 * bore) for corner in reversed(corners))]
        self.shapes += [Path(keyway, FINE_OUTLINE, True, {0: math.tau - 2 * key}), Circle(0j, self.hub, FINE_OUTLINE)]

    def _ropes(self) -> complex:
        """Draw the sleeves and the ropes, and give the middle of the first rope."""
        now, sleeve = self.now, self.sleeve
        driving, driven = self.pins(now.turned)
        # The rope's free end starts at the far side of the driving sleeve, and leaves by the near side.
        held = driving if now.released_at is None else self.pins(now.released_at)[0]
        along = direction(held - driven)
        rope = driven - along * sleeve, held + along * (sleeve - now.slid)
        is_gone = now.thrown >= self.solution.value("stroke")
        for turn in self.turns:
            self.shapes += [
                Circle(driven * turn, sleeve, FINE_OUTLINE, keys=("sleeve_diameter",)),
                Circle(driven * turn, self.pin, THIN),
                Circle(driving * turn, sleeve, PHANTOM if is_gone else FINE_OUTLINE, keys=("driving_half",)),
            ]
            if not is_gone:
                self.shapes.append(Circle(driving * turn, self.pin, THIN, fill="shade"))
        self.shapes += [parts.line(rope[0] * turn, rope[1] * turn, ROPE, ("rope_count",)) for turn in self.turns]
        return (rope[0] + rope[1]) / 2

    def _dimensions(self, rope: complex) -> None:
        solution, spacing = self.solution, math.tau / self.count
        legs = self.outer_radius, self.inner_radius
        # The pin circles' arrows stand between the ropes, and the others on ropes of the lower half.
        between = _FIRST_PIN + (spacing - self.offset) / 2
        left, right = (between + spacing * round((angle - between) / spacing) for angle in (2.4, 0.7))
        lower_left, lower_right = (self.turns[round(share * self.count) % self.count] for share in (0.4, 0.7))
        self.annotations += [
            Angular(0j, _FIRST_PIN, -self.offset, 1.1 * self.rim, size(solution, "offset_angle"), legs),
            Diameter(0j, self.outer_radius, left, size(solution, "outer_diameter", "Ø")),
            Diameter(0j, self.inner_radius, right, size(solution, "inner_diameter", "Ø")),
            Diameter(0j, self.hub, left + spacing * max(1, self.count // 4), size(solution, "hub_diameter", "Ø")),
            Callout(rope * lower_right, size(solution, "rope_length").label, 1 - 1j),
            Callout(rope * lower_left, stated(solution, "rope_count"), -1 - 1j, ("rope_count",)),
            Turn(
                0j,
                1.08 * self.rim,
                -1.15 - 0.25 * self.sense,
                0.5 * self.sense,
                size(solution, "speed").name,
                ("speed", "driving_half"),
            ),
        ]

    def _assembly_faults(self) -> None:
        if not (found := fault(self.solution, v.ASSEMBLY)):
            return
        driving, driven = self.pins(0)
        inner = driven if self.outer_drives else driving
        ahead = driven * self.turns[self.sense]
        pairs = [(driving, driven), (driving, ahead), (inner, inner * self.turns[1])]
        pairs.sort(key=lambda pair: abs(pair[0] - pair[1]))
        # The closest pair is at fault even if it only touches.
        for first, second in [pairs[0], *(p for p in pairs[1:] if below(abs(p[0] - p[1]), 2 * self.sleeve))]:
            self.shapes += [parts.overlap(first * t, second * t, self.sleeve, fault_pen(found)) for t in self.turns]
        middle = sum(pairs[0]) / 2
        self.annotations.append(Flag(middle, found, -middle))

    def _trip_faults(self) -> None:
        driving, driven = self.pins(self.now.turned)
        if found := fault(self.solution, v.RELEASE_IN_TIME):
            impact = DEG.to_si(self.solution.value("impact_angle"))
            point = driving
            if impact > 0:
                striking, struck = self.pins(impact)[0], driven * self.turns[self.sense]
                point = (striking + struck) / 2
                self.shapes.append(Circle(striking, self.sleeve, fault_pen(found) if self.now.strikes else PHANTOM))
                self.shapes.append(Circle(struck, self.sleeve, fault_pen(found)))
            else:
                self.shapes.append(Circle(driving, self.sleeve, fault_pen(found)))
            self.annotations.append(Flag(point, found, -point))

    def _hardware_faults(self, view: View) -> None:
        """Each on a rope of its own, as far as there are ropes."""
        solution, (driving, driven) = self.solution, self.pins(self.now.turned)
        for check, index in ((v.TRIP_MARGIN, self.count // 2), (v.PROTECTS, -1)):
            clamp = driving * self.turns[index]
            mark_fault(view, solution, check, clamp, clamp, Circle(clamp, self.pin))
        turn = self.turns[1]
        middle = (driving + driven) / 2 * turn
        mark_fault(view, solution, v.ROPE_CLEARANCE, middle, middle, parts.line(driving * turn, driven * turn))
        springs = [Circle(driving * each, self.spring) for each in (self.turns[-1], self.turns[-2])]
        between = (springs[0].centre + springs[1].centre) / 2
        mark_fault(view, solution, v.SPRINGS_FIT, between, between, *springs)
        mark_fault(view, solution, v.RIM_HOLDS, -self.rim, -1 + 0.3j, Circle(0j, self.rim))
        mark_fault(view, solution, v.HUB_ROOM, -1j * self.hub, -1j, Circle(0j, self.hub))


def _draw(solution: Calculation, progress: float | None) -> Drawing:
    now = instant(solution, progress)
    notes = units_note(), tr("Shaded pins are spring-loaded.")
    return Drawing((_Face(solution, now).view(), ejector_view(solution, now)), notes, now.caption)


DRAWING = DrawingSpec(_draw, Text("Trip"))
