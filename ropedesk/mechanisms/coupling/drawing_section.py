"""The assembly in axial section. The driving flange's face is at x = 0, and that half lies to its left.

Each half is cut through a pin on one side of the axis and through its key on the other.
"""

from dataclasses import replace

import numpy as np

from ropedesk.base.i18n import tr
from ropedesk.figures.drawings.data import DOWN, LEFT, RIGHT, UP, Callout, Circle, Hatch, Linear, Path, Shape, View
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.pens import CENTRE, FINE_OUTLINE, PHANTOM, THIN
from ropedesk.figures.text import words
from ropedesk.mechanisms.clutch import variables as clutch
from ropedesk.mechanisms.coupling import variables as v
from ropedesk.mechanisms.coupling.drawing_sketch import BUSH, RING, Sketch
from ropedesk.mechanisms.coupling.halves import DRIVEN, DRIVING, Half
from ropedesk.mechanisms.drawing_aids import size
from ropedesk.mechanisms.pin import variables as pin
from ropedesk.mechanisms.pin.catalogues import thread_name
from ropedesk.mechanisms.spring import variables as spring

_SPRING_KEYS = "wire_diameter", "mean_diameter", "active_coils", "free_length", "wire_grade"
_SPRING_CHECKS = *spring.CHECKS, clutch.SPRING_STROKE, v.WITHIN_BAND


def _box(x: tuple[float, float], y: tuple[float, float], hatch: Hatch | None = None, *keys: str) -> Path:
    return parts.rectangle(complex(x[0], y[0]), complex(x[1], y[1]), FINE_OUTLINE, hatch, keys)


def _on_axis(start: float, length: float, diameter: float, *keys: str) -> Path:
    """A part that a section does not cut."""
    return replace(_box((start, start + length), (-diameter / 2, diameter / 2), None, *keys), fill="tint")


class SectionView(Sketch):
    """A half is drawn with its face at x = 0, its back toward +x and its pin below the axis, and then put in place."""

    def view(self) -> View:
        for half in (DRIVING, DRIVEN):
            self._body(half)
            self._shaft(half)
        self._driving_pin()
        self._driven_pin()
        self._dimensions()
        return View(tr("Section"), self.shapes, self.annotations)

    def _at(self, half: Half, point: complex) -> complex:
        return -point if half is DRIVING else point + self["flange_gap"]

    def _add(self, half: Half, *shapes: Shape, lift: float = 0) -> list[Shape]:
        turn, shift = -1 if half is DRIVING else 1, self._at(half, 1j * lift)
        placed = [parts.moved(shape, turn, shift) for shape in shapes]
        self.shapes += placed
        return placed

    def _body(self, half: Half) -> None:
        bore, hub, rim, circle = (
            self.of(half, key) / 2 for key in ("shaft", "hub_diameter", "flange_diameter", "circle")
        )
        delta, length, hole = self["flange_thickness"], self.of(half, "hub_length"), self["pin_diameter"] / 2
        pilot, height = self["pilot_diameter"] / 2, self["flange_gap"] - 1
        hatch: Hatch = "/" if half is DRIVING else "\\"

        def outline(inner: float, outer: float) -> Path:
            if half is DRIVING:
                ring = pilot + RING, pilot + BUSH
                face = [*((x, ring[0]) for x in (0, -height)), *((x, ring[1]) for x in (-height, 0)), (0, inner)]
            else:
                face = [(0, pilot), (-height, pilot), (-height, inner)]
            corners = (length, inner), (length, hub), (delta, hub), (delta, outer), (0, outer), *face
            return Path([complex(*corner) for corner in corners], closed=True, hatch=hatch, keys=("flange_thickness",))

        keyway = bore + float(self.key(half).hub_depth)
        beyond_pin = parts.rectangle(-1j * (circle + hole), complex(delta, -rim), hatch=hatch)
        self._add(half, outline(keyway, rim), parts.mirrored(outline(bore, circle - hole)), beyond_pin)
        if half is DRIVING:
            self._add(half, *parts.both_sides(replace(_box((-height, 0), (pilot, pilot + BUSH)), fill="shade")))
        mouth = 0 if half is DRIVING else -height
        self._add(half, parts.line(complex(mouth, -bore), complex(mouth, keyway), FINE_OUTLINE))

    def _shaft(self, half: Half) -> None:
        bore, length, key = self.of(half, "shaft") / 2, self.of(half, "hub_length"), self.key(half)
        start = self["hub_overhang"] if half is DRIVING else 0
        end = max(length, self._reach(half)) + 0.3 * bore
        edge = [complex(end, bore), complex(start, bore), complex(start, -bore), complex(end, -bore)]
        seat = bore - float(key.shaft_depth)
        first = start + 2
        cut = _box((first, first + self.of(half, "key_length")), (seat, seat + float(key.height)), None, "key_pressure")
        *_, placed_key = self._add(
            half,
            Path(edge, FINE_OUTLINE, fill="tint", keys=(f"{half.name}_shaft",)),
            parts.break_line(edge[0], edge[-1]),
            parts.line(-self["flange_gap"] / 2, end + 0.2 * bore, CENTRE),
            replace(cut, fill="shade"),
        )
        side = LEFT if half is DRIVING else RIGHT
        ends = self._at(half, edge[0]), self._at(half, edge[-1])
        self.annotations.append(Linear(*ends, side, size(self.solution, f"{half.name}_shaft", "Ø")))
        if self.fails(v.KEYS) and self.breaks(half.key_bears, f"{half.name}_bearing_length", f"{half.name}_shaft"):
            self.mark(v.KEYS, [placed_key], self._at(half, cut.points[1]), side)

    def _reach(self, half: Half) -> float:
        """How far the pin's tail stands behind its flange's face."""
        return self.of(half, "pin_length") - self["sleeve_length"]

    def _pin(self, half: Half, seat: float) -> tuple[Shape, float]:
        """With its sleeve, its rope and its nuts, which start at `seat`. Gives its outline, and its axis."""
        d, rope, l, axis = (
            self["pin_diameter"],
            self["rope_diameter"],
            self["sleeve_length"],
            -self.of(half, "circle") / 2,
        )
        slot, tail, across = -l + self["head_length"], self._reach(half), self["nut_width"] * 2 / 3**0.5
        # The hook: the slot opens to one side, and the rope lies on the pin's axis.
        hook = (
            (slot - rope / 2, d / 2),
            (slot - rope / 2, -rope / 2),
            (slot + rope / 2, -rope / 2),
            (slot + rope / 2, d / 2),
        )
        corners = (-l, -d / 2), (-l, d / 2), *hook, (tail, d / 2), (tail, -d / 2)
        body = Path([complex(*corner) for corner in corners], FINE_OUTLINE, True, keys=("pin_diameter", "head_length"))
        body.fill = "shade" if half is DRIVING else "tint"
        wall = _box((-l, 0), (d / 2, self["sleeve_diameter"] / 2), "x", "sleeve_diameter")
        nuts = (seat, self["nut_height"]), (seat + self["nut_height"], self["thin_nut_height"])
        placed, *_ = self._add(
            half,
            body,
            *parts.both_sides(wall),
            Circle(complex(slot), rope / 2, FINE_OUTLINE, fill="line", keys=("rope_diameter",)),
            *(_on_axis(start, height, across) for start, height in nuts),
            *parts.both_sides(parts.line(complex(seat, across / 4), complex(sum(nuts[1]), across / 4), THIN)),
            lift=axis,
        )
        return placed, axis

    def _driving_pin(self) -> None:
        delta, t, wire, mean = (
            self[key] for key in ("flange_thickness", "disc_thickness", "wire_diameter", "mean_diameter")
        )
        # A spring that goes solid before it can be set is drawn solid.
        fitted = float(np.fmax(self["set_length"], self["solid_length"]))
        seat = delta + fitted
        body, axis = self._pin(DRIVING, seat + t)
        self._add(DRIVING, _on_axis(seat, t, self["disc_diameter"]), lift=axis)
        coils = parts.coil_spring(fitted, wire, mean, self["active_coils"], self["pin_diameter"], THIN, _SPRING_KEYS)
        self._add(DRIVING, *(parts.moved(shape, shift=delta) for shape in coils), lift=axis)

        top = (mean + wire) / 2 - axis
        ends = complex(-seat, top), complex(-delta, top)
        if self.solution.chosen.results["set_length"] is not None:
            self.annotations.append(Linear(*ends, UP, size(self.solution, "set_length", also=("measured_friction",))))
        outline = parts.rectangle(ends[0], complex(-delta, top - mean - wire))
        for place, check in enumerate(_SPRING_CHECKS, 1):
            self.mark(check, [outline], outline.points[3] + fitted * place / (len(_SPRING_CHECKS) + 1), DOWN)
        self.mark(v.PIN_SHANK, [body], complex(-delta, -axis), -1 - 1j)

    def _driven_pin(self) -> None:
        delta, washer = self["flange_thickness"], self["washer_thickness"]
        body, axis = self._pin(DRIVEN, delta + washer)
        self._add(DRIVEN, _on_axis(delta, washer, self["washer_diameter"]), lift=axis)
        tail = self._at(DRIVEN, complex(self._reach(DRIVEN), axis))
        self.annotations.append(Callout(tail, words(thread_name(self["pin_diameter"])), 1 + 0.5j, ("pin_diameter",)))
        self.mark(pin.SLOT_SECTION, [body], complex(self["flange_gap"] / 2, axis), -1 - 1j)
        self.mark(pin.HEAD_SECTION, [body], complex(2, axis), -1 + 1j)

    def _dimensions(self) -> None:
        solution, gap, overhang = self.solution, self["flange_gap"], self["hub_overhang"]
        left, right = (self._at(half, self._farthest(half)) for half in (DRIVING, DRIVEN))
        wider = max((DRIVEN, DRIVING), key=lambda half: self.of(half, "flange_diameter"))
        rim = self._at(wider, complex(self["flange_thickness"], self["overall_diameter"] / 2))
        face, thrown = UP * self.of(DRIVING, "flange_diameter") / 2, -self["ejection_space"]
        self.shapes.append(parts.line(thrown + face, thrown + UP * self.of(DRIVING, "hub_diameter") / 2, PHANTOM))
        self.annotations += [
            Linear(left, right, DOWN, size(solution, "overall_length", also=("max_length",)), 2 if overhang else 1),
            Linear(rim, rim.conjugate(), RIGHT, size(solution, "overall_diameter", "Ø", ("max_diameter",)), 2),
            Linear(thrown + face, face, UP, size(solution, "ejection_space", also=("free_space",)), 2),
            Linear(face, gap + UP * self.of(DRIVEN, "flange_diameter") / 2, UP, size(solution, "flange_gap")),
        ]
        if self.fails(v.FITS_LENGTH):
            limit = right.real - self["max_length"]
            self.mark(v.FITS_LENGTH, [parts.line(limit - face, limit + face)], limit - 0.7 * face, LEFT)
        if overhang:
            shaft_end = DOWN * self["driving_shaft"] / 2 - overhang
            self.annotations.append(Linear(shaft_end, -face, DOWN, size(solution, "hub_overhang")))
        if self.fails(v.EJECTION_ROOM):
            obstacle = -overhang - self["free_space"]
            self.mark(v.EJECTION_ROOM, [parts.line(obstacle - face, obstacle + face)], obstacle - 0.7 * face, RIGHT)

    def _farthest(self, half: Half) -> complex:
        hub = complex(self.of(half, "hub_length"), (1 if half is DRIVING else -1) * self.of(half, "hub_diameter") / 2)
        return max(hub, complex(self._reach(half), -self.of(half, "circle") / 2), key=lambda point: point.real)
