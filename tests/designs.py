"""Seeded random designs over each mechanism's whole range, a few of them invalid on purpose."""

import importlib
import math
import os
import random
from functools import cache

from ropedesk.base.errors import InputError
from ropedesk.mechanisms.solution import solve

# docs/validation.md quotes a run with ROPEDESK_TEST_SCALE=10.
SCALE = int(os.environ.get("ROPEDESK_TEST_SCALE", "1"))


def as_numbers(results):
    return {key: math.nan if value is None else value for key, value in results.items()}


def oracle_of(mechanism):
    return importlib.import_module(f"tests.validation.oracles.{mechanism.key}")


def random_designs(mechanism, count):
    """(inputs, method) pairs."""
    rng = random.Random(mechanism.key)
    return [(oracle_of(mechanism).design(rng), rng.choice(mechanism.methods)) for _ in range(count * SCALE)]


@cache
def random_solutions(mechanism, count=200):
    """The valid ones among `count` random designs, solved."""
    solutions = []
    for inputs, method in random_designs(mechanism, count):
        try:
            solutions.append(solve(mechanism, inputs, method))
        except InputError:
            continue
    return solutions
