"""The designs to choose among, each written as a few whole numbers: its genes.

Most sizes follow from the forces, so their genes count the steps above the least that will do. Nearly every row of
genes is then a design worth solving, and a change to the geometry takes the spring along with it.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ropedesk.calc.numeric import Num
from ropedesk.calc.sheet import Sheet
from ropedesk.calc.units import DEG, MM
from ropedesk.mechanisms.clutch import formulas as clutch
from ropedesk.mechanisms.coupling import forces
from ropedesk.mechanisms.coupling import formulas as eq
from ropedesk.mechanisms.coupling.forces import Forces
from ropedesk.mechanisms.coupling.sizing.stock import Clamps, Springs, Whole
from ropedesk.mechanisms.coupling.steps import PAST_THE_SLEEVE
from ropedesk.mechanisms.sizer import Task

# The first three make a family. The circle is the outer one, in mm, and the gap is what the inner one is less.
COUNT, HALF, CLAMP, CIRCLE, GAP, OFFSET, DIAMETER, WIRE, COILS, FLANGE = range(10)
HALVES = "outer", "inner"

_WIDEST = 4000  # mm
_FEWEST_COILS = 2
_WIDER_SPRINGS = 24  # steps of the mean diameter: four times as wide
_THICKEST_FLANGE = 7  # of a first guess, in pin diameters
# By gene: the input that pins it, its bounds, and how far above the lower one a first guess lies, on average.
_STEPS = {
    GAP: ("", 1, 200, 0.7),
    OFFSET: ("offset_angle", 0, 119, 0.3),
    DIAMETER: ("mean_diameter", 0, 60, 2),
    WIRE: ("wire_diameter", 0, 30, 0.3),
    COILS: ("active_coils", 0, 400, 0.7),
    FLANGE: ("flange_thickness", 0, 200, 3),
}


class Space:
    def __init__(self, task: Task) -> None:
        self.task, given = task, task.given
        self._springs = Springs(task)
        self._clamps = Clamps(task, self._springs)
        self._duty = task.model.to_si(given)
        counts = task.model.input("rope_count").range
        bounds = {
            COUNT: (given.get("rope_count", counts.low), given.get("rope_count", counts.high)),
            HALF: (HALVES.index(str(given["driving_half"])),) * 2 if "driving_half" in given else (0, 1),
            CLAMP: (0, self._clamps.pin.size - 1),
            CIRCLE: (1, 1 if "outer_diameter" in given or "inner_diameter" in given else _WIDEST),
            **{gene: (low, low if key in given else high) for gene, (key, low, high, _) in _STEPS.items()},
        }
        self.low, self.high = np.array(list(bounds.values()), np.intp).T

    def families(self, genes: Whole) -> Whole:
        return np.asarray(np.ravel_multi_index(tuple(genes[:, :CIRCLE].T), self.high[:CIRCLE] + 1))

    def first_guesses(self, count: int, random: np.random.Generator) -> Whole:
        """Spread evenly over the families, each near the smallest circle that it could have."""
        genes = np.empty((count, self.low.size), np.intp)
        shape = (self.high - self.low + 1)[:CIRCLE]
        genes[:, :CIRCLE] = np.transpose(np.unravel_index(np.arange(count) % shape.prod(), shape)) + self.low[:CIRCLE]
        genes[:, CIRCLE] = self._clamps.least_circle[genes[:, CLAMP]] * random.lognormal(0.2, 0.3, count).clip(1)
        for gene, (_, low, _, above) in _STEPS.items():
            genes[:, gene] = low + random.geometric(1 / (1 + above), count) - 1
        # A short coupling needs a spring of few, wide coils, far from the tightest.
        genes[:, DIAMETER] += random.integers(_WIDER_SPRINGS, size=count) * (random.random(count) < 0.4)
        # A fast one needs a thick flange, which guides the pin with less friction.
        thick = self._clamps.pin[genes[:, CLAMP]] * random.uniform(0, _THICKEST_FLANGE, count)
        genes[:, FLANGE] += (thick * (random.random(count) < 0.2)).astype(np.intp)
        return genes.clip(self.low, self.high)

    @np.errstate(all="ignore")
    def widened(self, genes: Whole) -> Whole:
        """With each circle wide enough that its clamp carries the force."""
        genes = genes.copy()
        for _ in range(2):  # the lever arm is nearly in proportion to the circle
            overload = self._forces(self._layout(genes)).most / self._clamps.most_force[genes[:, CLAMP]]
            genes[:, CIRCLE] = np.fmin(np.ceil(genes[:, CIRCLE] * np.fmax(overload, 1) ** 0.9), self.high[CIRCLE])
        return genes

    def sizes(self, genes: Whole) -> dict[str, Num]:
        """All but the driving half, in the listed units."""
        clamp, layout = genes[:, CLAMP], self._layout(genes)
        pin = self._clamps.pin[clamp]
        flange = np.rint(MM.from_si(eq.flange_thickness(MM.to_si(pin)))) + genes[:, FLANGE]
        return {
            **layout,
            "rope_diameter": self._clamps.rope[clamp],
            "pin_diameter": pin,
            "flange_thickness": self._pinned("flange_thickness", flange),
            **self._spring(genes, self._forces(layout)),
        }

    def _pinned(self, key: str, otherwise: Any) -> Num:
        return np.full(len(otherwise), self.task.given.get(key, otherwise), np.float64)

    @np.errstate(all="ignore")
    def _layout(self, genes: Whole) -> dict[str, Num]:
        given, clamp, gap = self.task.given, genes[:, CLAMP], genes[:, GAP]
        from_inner = np.floor(float(given["inner_diameter"])) + gap if "inner_diameter" in given else genes[:, CIRCLE]
        outer = self._pinned("outer_diameter", from_inner)
        inner = self._pinned("inner_diameter", np.ceil(outer) - gap)
        sleeve, rope = MM.to_si(self._clamps.sleeve_diameter[clamp]), MM.to_si(self._clamps.rope[clamp])
        shortest_rope, _ = eq.rope_flexes(sleeve, rope, rope)
        least = np.fmax(clutch.offset_at(outer, inner, MM.from_si(shortest_rope)), np.arccos(inner / outer))
        return {
            "rope_count": genes[:, COUNT].astype(np.float64),
            "outer_diameter": outer,
            "inner_diameter": inner,
            "offset_angle": self._pinned("offset_angle", np.ceil(DEG.from_si(least) - 1e-9) + genes[:, OFFSET]),
        }

    @np.errstate(all="ignore")
    def _forces(self, layout: Mapping[str, Num]) -> Forces:
        in_si = {key: self.task.model.input(key).unit.to_si(value) for key, value in layout.items()}
        return forces.solve(Sheet(), self._duty.replaced(**in_si))

    @np.errstate(all="ignore")
    def _spring(self, genes: Whole, force: Forces) -> dict[str, Num]:
        """The tightest and thinnest that carries the most force, with coils enough to throw the pin at the least."""
        springs, clamp = self._springs, genes[:, CLAMP]
        strongest = self._clamps.strongest_spring[clamp]
        tightest = (strongest < np.fmin(force.most, strongest[:, -1])[:, None]).sum(axis=1)
        diameter = np.minimum(tightest + genes[:, DIAMETER], springs.diameters.size - 1)
        wire = np.minimum(springs.thinnest_wire(diameter, force.most) + genes[:, WIRE], springs.wires.size - 1)
        stroke = clutch.stroke(self._clamps.sleeve_length[clamp], MM.from_si(PAST_THE_SLEEVE))
        coils = stroke / eq.least_deflection(force.least, springs.coil_rate[diameter, wire])
        halves = np.ceil(2 * np.fmax(coils, _FEWEST_COILS) - 1e-9) + genes[:, COILS]
        return {
            "wire_diameter": springs.wires[wire],
            "mean_diameter": springs.diameters[diameter],
            "active_coils": self._pinned("active_coils", halves / 2),
        }
