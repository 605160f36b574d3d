"""Seeded designs of any mechanism, from plausible to absurd, for the drawings' tests."""

import random

from ropedesk.calc.values import bounds
from ropedesk.mechanisms.solution import solve
from ropedesk.mechanisms.validation import InvalidDesignError
from tests.cases import CASES


def scattered_designs(mechanism, count, decades):
    """Valid designs whose inputs lie up to `decades` powers of ten from those of a reference case."""
    rng = random.Random(f"{mechanism.key} {decades}")
    cases = [case["inputs"] for case in CASES if case["mechanism"] == mechanism.key]
    while count:
        inputs = dict(rng.choice(cases))
        for declared in mechanism.inputs:
            if rng.random() < 0.35:
                inputs[declared.key] = _scattered(declared, inputs.get(declared.key), rng, decades)
        try:
            yield solve(mechanism, inputs, rng.choice(mechanism.methods))
            count -= 1
        except InvalidDesignError:
            continue


def _scattered(declared, value, rng, decades):
    if not declared.is_number:
        return rng.choice(list(declared.choices or (True, False)))
    low, high = bounds(declared)
    if declared.range.high is not None:
        value = rng.choice([low, high, *(rng.uniform(low, high) for _ in range(4))])
        return round(value) if declared.range.whole else value
    if value is None and rng.random() < 0.5:
        return None
    return min(high, max(low, (value or 20) * 10 ** rng.uniform(-decades, decades)))
