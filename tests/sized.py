"""Seeded random duties, and the couplings that sizing finds for them."""

import math
import random
from functools import cache

from ropedesk.studies.sizing import find_sizes, sized_mechanism

SHAFTS = (14, 19, 24, 28, 32, 38, 42, 48, 55, 60, 65, 70, 80, 90, 100, 110, 125, 140, 160, 180, 200)


def random_duty(rng, stresses=(15, 30)):
    """From 0.1 to 30 kW and 30 to 1500 rpm, on a usual shaft that the torque stresses to about so many MPa."""
    power, speed = (math.exp(rng.uniform(math.log(low), math.log(high))) for low, high in ((0.1, 30), (30, 1500)))
    torque = 1000 * power / (speed * math.pi / 30)
    least = (16_000 * torque / (math.pi * rng.uniform(*stresses))) ** (1 / 3)
    shaft = next((size for size in SHAFTS if size >= least), SHAFTS[-1])
    return {"power": float(f"{power:.3g}"), "speed": round(speed), "driving_shaft": shaft}


@cache
def sized_designs(count, seed=0):
    """Passing designs, five to a duty. A duty takes about a second."""
    rng, designs = random.Random(seed), []
    while len(designs) < count:
        designs += find_sizes(sized_mechanism(), random_duty(rng)).designs
    return designs[:count]
