"""What the oracles share. They are plain scalar code in the listed units, and import nothing from the product."""

import csv
import math
from dataclasses import dataclass, field
from pathlib import Path

g = 9.81


class OutOfRangeError(Exception):
    """Its argument is the key of the input at fault."""


@dataclass
class Answer:
    results: dict
    checks: dict
    notes: set = field(default_factory=set)


def table(name):
    with (Path(__file__).parents[3] / "resources" / "data" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def at_most(value, limit):
    return value <= limit + 1e-9 * abs(limit)


def require(holds, key):
    if not holds:
        raise OutOfRangeError(key)


def spread(rng, low, high):
    """Even on a logarithmic scale, and now and then an end of the range."""
    return between(rng, low, high) if rng.random() < 0.2 else math.exp(rng.uniform(math.log(low), math.log(high)))


def between(rng, low, high):
    return rng.choice((low, high)) if rng.random() < 0.15 else rng.uniform(low, high)


def some_of(rng, **options):
    return {key: value for key, value in options.items() if rng.random() < 0.5}
