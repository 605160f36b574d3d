"""The spring free, fitted and pressed solid, standing on one base line."""

import math

from ropedesk.base.i18n import tr
from ropedesk.calc.display import Quantity
from ropedesk.calc.units import MM
from ropedesk.figures.drawings.data import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Annotation,
    Callout,
    Circle,
    Diameter,
    Drawing,
    Flag,
    Force,
    Linear,
    Path,
    Shape,
    Size,
    View,
)
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.pens import CENTRE, PHANTOM, THIN
from ropedesk.figures.text import words
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.drawing_aids import fault, fault_pen, size, stated, units_note
from ropedesk.mechanisms.mechanism import DrawingSpec
from ropedesk.mechanisms.spring import variables as v

_WIRE_KEYS = ("wire_grade", "tensile_strength", "shear_modulus")


class _Spring:
    def __init__(self, solution: Calculation) -> None:
        self.solution = solution
        self.wire, self.mean = solution.number("wire_diameter"), solution.number("mean_diameter")
        self.active, self.free = solution.number("active_coils"), solution.number("free_length")
        self.rod = solution.number("rod_diameter") if solution.inputs["rod_diameter"] else 0.0
        self.fitted, self.solid = self.free - solution.number("deflection"), solution.value("solid_length")
        self.outside = (self.mean + self.wire) / 2
        self.tallest = max(self.free, self.solid)
        self.plate = min(0.25 * self.outside, 0.08 * self.tallest)  # illustrative
        # The same in every view, so that all stand on one line.
        self.reach = (
            DOWN * 1.6 * self.plate,
            UP * max(self.tallest + 2 * self.plate, self.fitted + 0.25 * self.tallest),
        )

    def coils(self, length: float, rod: float = 0) -> list[Shape]:
        lying = parts.coil_spring(length, self.wire, self.mean, self.active, rod, keys=_WIRE_KEYS)
        axis = parts.line(self.reach[0], UP * (length + 2 * self.plate), CENTRE)
        return [*(parts.moved(shape, UP) for shape in lying), axis]

    def wires(self, length: float) -> list[complex]:
        """The centres of the lowest sections of the wire, from the right one on."""
        return [centre * UP for centre in parts.coil_centres(length, self.wire, self.mean, self.active)[0]]

    def free_view(self) -> View:
        solution, half, wires = self.solution, self.mean / 2, self.wires(self.free)
        shapes = self.coils(self.free)
        shapes += [parts.line(x, complex(x, self.free), CENTRE) for x in (-half, half)]
        diameter = "outer_diameter" if "outer_diameter" in solution.given else "mean_diameter"
        measured, right = solution.number(diameter) / 2, wires[::2]
        upper, lower = right[-2], right[len(right) // 3]
        annotations: list[Annotation] = [
            Linear(-half, complex(-half, self.free), LEFT, size(solution, "free_length")),
            Linear(-measured, measured, DOWN, size(solution, diameter, "Ø", ("mean_diameter",))),
            Diameter(upper, self.wire / 2, 0.6, size(solution, "wire_diameter", "Ø")),
            Callout(lower + self.wire / 2, stated(solution, "active_coils"), 1 + 0.5j, ("active_coils", "total_coils")),
        ]
        if found := fault(solution, v.INDEX_IN_RANGE):
            shapes += [Circle(centre, self.wire / 2, fault_pen(found)) for centre in wires[2:4]]
            shapes.append(parts.line(wires[2], wires[3], fault_pen(found)))
            annotations.append(Flag(wires[2], found, 1 - 1j))
        return View(tr("Free"), shapes, annotations, self.reach, room=(8, 8, 42, 8))

    def fitted_view(self) -> View:
        solution, length, rod, plate = self.solution, self.fitted, self.rod / 2, self.plate
        rim = 1.15 * max(self.outside, rod)
        shapes: list[Shape] = []
        annotations: list[Annotation] = [
            Linear(-rim, complex(-rim, length), LEFT, _fitted_size(solution, length)),
            Linear(complex(rim, length), complex(self.outside, self.free), RIGHT, size(solution, "deflection")),
        ]
        top = length + plate
        if rod:
            top += 0.6 * plate
            body = parts.rectangle(complex(-rod, -1.6 * plate), complex(rod, top), keys=("rod_diameter",))
            body.fill = "tint"
            shapes.append(body)
            annotations.append(Linear(body.points[0], body.points[1], DOWN, size(solution, "rod_diameter", "Ø")))
        for y in (-plate, length):
            spans = ((-rim, -rod), (rod, rim)) if rod else ((-rim, rim),)
            shapes += [parts.rectangle(complex(a, y), complex(b, y + plate), hatch="\\") for a, b in spans]
        shapes += self.coils(length, self.rod)
        shapes.append(parts.line(complex(-self.outside, self.free), complex(self.outside, self.free), PHANTOM))
        annotations.append(Force(UP * (length + 0.25 * self.tallest), UP * top, stated(solution, "spring_force")))

        wires = self.wires(length)
        if found := fault(solution, v.COIL_GAP):
            shapes += [Circle(centre, self.wire / 2, fault_pen(found)) for centre in wires[4:7:2]]
            annotations.append(Flag((wires[4] + wires[6]) / 2, found, 1 - 0.3j))
        if found := fault(solution, v.FITS_ROD):
            shapes += [parts.line(x, complex(x, length), fault_pen(found)) for x in (-rod, rod)]
            annotations.append(Flag(complex(rod, 0.7 * length), found, 1 + 0.3j))
        if found := fault(solution, v.BUCKLING):
            bow = 4 * math.atan(min(0.1, self.outside / length) * 2)
            shapes.append(Path([0j, UP * length], fault_pen(found), sweeps={0: bow}))
            annotations.append(Flag(complex(min(0.1 * length, self.outside), length / 2), found, 1 + 0.3j))
        return View(tr("Fitted"), shapes, annotations, self.reach)

    def solid_view(self) -> View:
        half = self.mean / 2
        shapes = [*self.coils(self.solid), parts.line(-1.15 * self.outside, 1.15 * self.outside, THIN)]
        annotations: list[Annotation] = [
            Linear(half, complex(half, self.solid), RIGHT, size(self.solution, "solid_length"))
        ]
        if found := fault(self.solution, v.SOLID_HOLDS):
            wires = self.wires(self.solid)[2:8]
            shapes += [Circle(centre, self.wire / 2, fault_pen(found), "\\") for centre in wires]
            annotations.append(Flag(wires[-1], found, -1 + 1j))
        return View(tr("Pressed solid"), shapes, annotations, self.reach)


def _fitted_size(solution: Calculation, length: float) -> Size:
    name = size(solution, "free_length").name + words(" − ") + size(solution, "deflection").name
    return Size(name, Quantity.whole(length, MM, 4).number)


def _draw(solution: Calculation, progress: float | None) -> Drawing:
    spring = _Spring(solution)
    return Drawing((spring.free_view(), spring.fitted_view(), spring.solid_view()), (units_note(),))


DRAWING = DrawingSpec(_draw)
