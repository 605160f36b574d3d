"""Passing couplings from the smallest to the largest, and lone pins and springs, for the tests of their parts."""

import random
from functools import cache

from ropedesk.base.errors import InputError
from ropedesk.calc.arrays import Verdict
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import solve
from tests.designs import SCALE
from tests.validation.oracles.coupling import sound_design

COUPLING = MECHANISMS["coupling"]
_KEYS = (
    *("power", "speed", "driving_shaft", "rope_count", "rope_diameter", "pin_diameter"),
    *("outer_diameter", "inner_diameter", "offset_angle", "wire_diameter", "mean_diameter", "active_coils"),
)
SMALLEST = dict(zip(_KEYS, (0.75, 1400, 19, 3, 2, 6, 65, 64, 26, 2.25, 12.5, 8.5), strict=True))
TWELVE_ROPES = dict(zip(_KEYS, (4, 140, 40, 12, 2.5, 10, 212, 211, 11, 4.5, 20, 9.5), strict=True))
WIDE = dict(zip(_KEYS, (11, 60, 80, 12, 4, 18, 461, 460, 9, 8.5, 40, 7), strict=True))  # a small hub on a Ø513 flange
WIDE |= {"driven_shaft": 90, "driving_half": "inner"}


@cache
def passing_couplings(count):
    """The smallest, the largest of forty random ones, and `count` more; either half drives, on any shafts."""
    rng, found = random.Random("parts"), []
    while len(found) < 40 + count * SCALE:
        inputs = sound_design(rng) | {"driving_half": rng.choice(("outer", "inner"))}
        inputs["driven_shaft"] = min(200, inputs["driving_shaft"] * rng.choice((1, 0.9, 1.3)))
        inputs["free_space"] = rng.choice((None, inputs["pin_diameter"] * rng.uniform(8, 20)))
        try:
            solution = solve(COUPLING, inputs)
        except InputError:
            continue
        found += [solution] * (solution.verdict is Verdict.PASS)
    largest = max(found[:40], key=lambda solution: solution.value("mass"))
    return [solve(COUPLING, SMALLEST), largest, *found[40:]]


def lone_parts(count):
    rng = random.Random("lone parts")
    for _ in range(count * SCALE):
        rope, wire = 10 ** rng.uniform(-0.3, 1.4), 10 ** rng.uniform(-0.3, 1.07)
        odd = rng.choice((None, max(3, rope * rng.uniform(2, 4))))
        pin = {"rope_diameter": rope, "rope_grade": 1770, "pin_yield": rng.uniform(700, 1200), "pin_diameter": odd}
        yield solve(MECHANISMS["pin"], pin)
        coils, mean = rng.uniform(2, 30), wire * rng.uniform(4, 16)
        free = (coils + 2) * wire + coils * mean * rng.uniform(0.05, 0.3)
        spring = {"wire_diameter": wire, "mean_diameter": mean, "active_coils": coils, "free_length": free}
        yield solve(MECHANISMS["spring"], spring | {"deflection": 0.04 * coils * mean})
