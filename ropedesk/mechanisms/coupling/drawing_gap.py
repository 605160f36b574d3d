"""The assembly from the middle of the gap, looking at the driven half. The driving half turns anticlockwise."""

import math
from functools import cached_property

from ropedesk.base.i18n import tr
from ropedesk.calc.units import DEG
from ropedesk.figures.drawings.data import Angular, Callout, Circle, Diameter, Path, Shape, Turn, View
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.drafting.geometry import direction, polar
from ropedesk.figures.drawings.pens import CENTRE, FINE_OUTLINE, THIN
from ropedesk.figures.text import words
from ropedesk.mechanisms.clutch import variables as clutch
from ropedesk.mechanisms.coupling import formulas as eq
from ropedesk.mechanisms.coupling import variables as v
from ropedesk.mechanisms.coupling.drawing_sketch import BUSH, RING, Sketch
from ropedesk.mechanisms.coupling.halves import DRIVEN, DRIVING, Half
from ropedesk.mechanisms.drawing_aids import size
from ropedesk.mechanisms.pin import variables as pin

_FIRST_PIN = math.pi / 2  # of the driving half; its driven pin trails it by the offset


class GapView(Sketch):
    def view(self) -> View:
        self._halves()
        self._dimensions()
        self._collisions()
        self._other_faults()
        return View(tr("From the gap"), self.shapes, self.annotations)

    @cached_property
    def _turns(self) -> list[complex]:
        count = round(self["rope_count"])
        return [polar(1, math.tau * index / count) for index in range(count)]

    @cached_property
    def _pins(self) -> dict[Half, complex]:
        """Of the first rope."""
        angles = {DRIVING: _FIRST_PIN, DRIVEN: _FIRST_PIN - DEG.to_si(self["offset_angle"])}
        return {half: polar(self.of(half, "circle") / 2, angle) for half, angle in angles.items()}

    @cached_property
    def _rope(self) -> Path:
        start, end = self._pins.values()
        along = direction(end - start)
        beyond, across = along * self["sleeve_diameter"] / 2, 1j * along * self["rope_diameter"] / 2
        corners = [start - beyond + across, end + beyond + across, end + beyond - across, start - beyond - across]
        return Path(corners, FINE_OUTLINE, True, fill="line", keys=("rope_diameter", "rope_count"))

    def _sleeve(self, centre: complex) -> Circle:
        return Circle(centre, self["sleeve_diameter"] / 2, FINE_OUTLINE, keys=("sleeve_diameter",))

    def _all_round(self, *shapes: Shape) -> list[Shape]:
        return [parts.moved(shape, turn) for turn in self._turns for shape in shapes]

    def _halves(self) -> None:
        pilot, radius, key = self["pilot_diameter"] / 2, self["pin_diameter"] / 2, self.key(DRIVEN)
        bore, rim = self["driven_shaft"] / 2, self["driven_flange_diameter"] / 2
        corner = math.asin(float(key.width) / 2 / bore)
        sides = [polar(bore, angle) for angle in (corner, -corner)]
        floor = [complex(bore + float(key.hub_depth), side.imag) for side in reversed(sides)]
        keyway = Path([*sides, *floor], FINE_OUTLINE, True, {0: math.tau - 2 * corner}, keys=("driven_shaft",))
        self.shapes += [
            Circle(0j, rim),
            *(Circle(0j, self[key] / 2, CENTRE, keys=(key,)) for key in ("outer_diameter", "inner_diameter")),
            Circle(0j, pilot + RING, FINE_OUTLINE),
            Circle(0j, pilot + BUSH, THIN),
            Circle(0j, pilot, THIN),
            # Midway between two driven pins.
            parts.moved(keyway, direction(self._pins[DRIVEN]) * polar(1, math.pi / len(self._turns))),
            *parts.cross(0j, 1.04 * rim),
            *self._all_round(
                *map(self._sleeve, self._pins.values()),
                Circle(self._pins[DRIVING], radius, THIN, fill="shade", keys=("driving_half",)),
                Circle(self._pins[DRIVEN], radius, THIN),
                self._rope,
            ),
        ]

    def _dimensions(self) -> None:
        solution, offset, spacing = self.solution, DEG.to_si(self["offset_angle"]), math.tau / len(self._turns)
        rim, legs = self["driven_flange_diameter"] / 2, (abs(self._pins[DRIVING]), abs(self._pins[DRIVEN]))
        between = _FIRST_PIN + (spacing - offset) / 2
        left, right = (between + spacing * round((angle - between) / spacing) for angle in (2.5, 5.3))
        ropes = words(f"{len(self._turns)} × Ø{size(solution, 'rope_diameter').number}")
        middle = sum(self._pins.values()) / 2 * self._turns[round(0.4 * len(self._turns))]
        self.annotations += [
            Angular(0j, _FIRST_PIN, -offset, 1.1 * rim, size(solution, "offset_angle"), legs),
            Diameter(0j, self["outer_diameter"] / 2, left, size(solution, "outer_diameter", "Ø")),
            Diameter(0j, self["inner_diameter"] / 2, right, size(solution, "inner_diameter", "Ø")),
            Callout(middle, ropes, -1 - 1j, ("rope_count", "rope_diameter")),
            Turn(0j, 1.1 * rim, 0.1, 0.6, size(solution, "speed").name, ("speed",)),
        ]

    def _collisions(self) -> None:
        """The parts that collide, or leave each other less room than they need."""
        driving, driven = self._pins.values()
        step, sleeve = self._turns[1], self["sleeve_diameter"]
        if self.fails(v.ASSEMBLY):
            pairs = (driving, driven), (driving, driven * step), (driving, driving * step), (driven, driven * step)
            pair = min(pairs, key=lambda ends: abs(ends[0] - ends[1]))
            if abs(pair[0] - pair[1]) > sleeve:
                pair = pairs[0]  # they clear each other, but leave the rope no free length
            self.mark(v.ASSEMBLY, self._all_round(*_clash(*pair, sleeve)), sum(pair) / 2, -driving)
        if self.fails(v.ROPE_CLEARANCE):
            outer_is_nearer = self["outer_distance"] < self["inner_distance"]
            rubbed = driving / step if outer_is_nearer == (abs(driving) > abs(driven)) else driven * step
            self.mark(v.ROPE_CLEARANCE, [self._rope, self._sleeve(rubbed)], rubbed, -rubbed)
        for place, (half, centre) in enumerate(self._pins.items(), 1):
            room, circle, hub = (f"{half.name}_{key}" for key in ("room", "circle", "hub_diameter"))
            centre *= self._turns[place]
            if self.fails(v.NEIGHBOURS_FIT) and self.breaks(half.neighbours_clear, room, circle, "rope_count"):
                self.mark(v.NEIGHBOURS_FIT, _clash(centre, centre * step, self[room]), centre * (1 + step) / 2, centre)
            if self.fails(v.HUB_ROOM) and self.breaks(half.hub_clears, hub, room, circle):
                touching = direction(centre) * self[hub] / 2
                self.mark(v.HUB_ROOM, [Circle(0j, self[hub] / 2), Circle(centre, self[room] / 2)], touching, -centre)
        if self.fails(v.PILOT_ROOM):
            ring, inner = self["pilot_diameter"] / 2 + RING, min(driving, driven, key=abs)
            by_sleeves = self.breaks(eq.pilot_clears_sleeves, "pilot_diameter", "sleeve_diameter", "inner_diameter")
            near = self._all_round(self._sleeve(inner) if by_sleeves else self._rope)
            self.mark(v.PILOT_ROOM, [Circle(0j, ring), *near], ring * direction(inner / step), -inner)

    def _other_faults(self) -> None:
        driving, driven = self._pins.values()
        for place, check in enumerate((v.TORQUE_FALLS, v.ROPE_STRENGTH, pin.ROPE_INTACT)):
            turn = self._turns[-1 - place]
            self.mark(check, [parts.moved(self._rope, turn)], (driving + driven) / 2 * turn, -driving * turn)
        thin = driven * self._turns[-1]
        self.mark(v.SLEEVE_WALL, [self._sleeve(thin)], thin, thin)
        struck = driven * self._turns[1]
        self.mark(clutch.RELEASE_IN_TIME, [self._sleeve(driving), self._sleeve(struck)], struck, -struck)
        rim = self["overall_diameter"] / 2
        self.mark(v.RIM_HOLDS, [Circle(0j, rim)], polar(rim, -0.3), 1)
        if self.fails(v.FITS_DIAMETER):
            limit = self["max_diameter"] / 2
            self.mark(v.FITS_DIAMETER, [Circle(0j, limit)], polar(limit, 0.3), 1)


def _clash(first: complex, second: complex, diameter: float) -> list[Shape]:
    """Two equal circles, with the lens that they share."""
    circles: list[Shape] = [Circle(centre, diameter / 2) for centre in (first, second)]
    return [*circles, parts.overlap(first, second, diameter / 2, THIN)] if abs(first - second) < diameter else circles
