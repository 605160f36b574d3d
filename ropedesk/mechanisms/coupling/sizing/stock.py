"""The clamps and springs that a duty may use, each with the most that it carries. All are in the listed units."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ropedesk.base.errors import InputError
from ropedesk.base.i18n import Text
from ropedesk.calc.numeric import Num, at_most, num
from ropedesk.calc.units import MM, N_PER_MM
from ropedesk.mechanisms import spring
from ropedesk.mechanisms.bands import solve_following
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling.catalogues import PIN_SIZES_MM
from ropedesk.mechanisms.sizer import Task
from ropedesk.mechanisms.spring import formulas as spring_eq
from ropedesk.mechanisms.spring.standard_sizes import MEAN_DIAMETERS_MM
from ropedesk.mechanisms.spring.wires import WIRE_SIZES_MM, listed_strength
from ropedesk.mechanisms.stock import ROPE_DIAMETERS

Whole = NDArray[np.intp]

_THINNEST_ROPE, _THINNEST_PIN = 2, 6
# Roomy and lightly loaded, so that it is valid with any clamp, and shows what the clamp alone needs.
_PROBE = {
    "nominal_torque": 1e-3,
    "rope_count": 3,
    "outer_diameter": 2000,
    "inner_diameter": 1999,
    "offset_angle": 30,
    "wire_diameter": 1,
    "mean_diameter": 5,
    "active_coils": 5,
    "free_length": None,
}
_GROW_WITH_PULL = "rope_strength", "rope_intact", "slot_section"


def _sizes(task: Task, key: str, stock: Num) -> Num:
    return np.array([task.given[key]], np.float64) if key in task.given else stock


class Springs:
    """By mean diameter, and then by wire."""

    def __init__(self, task: Task) -> None:
        self.wires = _sizes(task, "wire_diameter", WIRE_SIZES_MM)
        self.diameters = _sizes(task, "mean_diameter", MEAN_DIAMETERS_MM[MEAN_DIAMETERS_MM <= 250])
        self._D, self._d = D, d = MM.to_si(self.diameters)[:, None], MM.to_si(self.wires)
        grade = str(task.given.get("wire_grade", task.model.input("wire_grade").default))
        one = num(1)
        rate = spring_eq.spring_rate(spring.MECHANISM.to_si({})["shear_modulus"], d, D, one)
        stress, allowed = spring_eq.survives_solid(spring_eq.solid_stress(D, one, d), listed_strength(grade, d))
        # Closing the gap between the coils takes the same force whatever their number.
        self._force = allowed / stress - rate * spring_eq.least_length(num(0), one, D, d)
        self._rising_force = np.maximum.accumulate(self._force, axis=1)
        self.coil_rate = N_PER_MM.from_si(rate)

    def strongest_on(self, pins: Num) -> Num:
        """For each pin, the greatest force of a spring that fits it and is at most so wide."""
        index = spring_eq.spring_index(self._D, self._d)
        coilable = at_most(*spring_eq.not_too_tight(index)) & at_most(*spring_eq.not_too_open(index))
        fits = coilable & at_most(*spring_eq.clears_rod(MM.to_si(pins)[:, None, None], self._D, self._d))
        strongest: Num = np.maximum.accumulate(np.where(fits, self._force, 0).max(axis=2), axis=1)
        return strongest

    def thinnest_wire(self, diameter: Whole, force: Num) -> Whole:
        wire: Whole = (self._rising_force[diameter] < force[:, None]).sum(axis=1)
        return wire


class Clamps:
    """Pairs of a pin and a rope. A rope is left out where a thinner one carries as much in the same pin."""

    def __init__(self, task: Task, springs: Springs) -> None:
        pins = _sizes(task, "pin_diameter", PIN_SIZES_MM[PIN_SIZES_MM >= _THINNEST_PIN])
        ropes = _sizes(task, "rope_diameter", ROPE_DIAMETERS.listed[ROPE_DIAMETERS.listed >= _THINNEST_ROPE])
        pins, ropes = np.meshgrid(pins, ropes, indexing="ij")
        values = task.model.merged(task.given, {**_PROBE, "pin_diameter": pins, "rope_diameter": ropes})
        wanted = "rope_pull", "most_spring_force", "sleeve_diameter", "sleeve_length"
        solved = solve_following(task.model, values, task.model.strict_method, task.picks, wanted, details=True)
        usable = solved.valid & solved.proven
        if not usable.any():
            _refuse(task, {**values, "pin_diameter": pins[-1, 0], "rope_diameter": ropes[-1, 0]})
        probed = solved.methods[solved.strict]
        load = probed.results["most_spring_force"]
        force = np.where(usable, load / np.max([probed.usage[key] for key in _GROW_WITH_PULL], axis=0), 0)
        thinner = np.maximum.accumulate(np.pad(force, ((0, 0), (1, 0))), axis=1)[:, :-1]
        kept = force > thinner
        self.pin, self.rope = pins[kept], ropes[kept]
        self.sleeve_diameter, self.sleeve_length = (probed.results[key][kept] for key in wanted[2:])
        self.strongest_spring = springs.strongest_on(self.pin)
        # Of the spring, at the low end of the friction's band.
        self.most_force = np.minimum(force[kept], self.strongest_spring[:, -1])
        room = np.maximum(probed.usage["hub_room"], probed.usage["pilot_room"])
        self.least_circle = room[kept] * _PROBE["inner_diameter"]


def _refuse(task: Task, values: Mapping[str, Any]) -> None:
    """Raise the reason why no clamp can be used."""
    Calculation.of(task.model, values, None, task.picks)
    raise InputError("pin_yield", Text("This steel is not listed for a pin of this size. Pick one that is."))
