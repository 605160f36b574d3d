"""Sizing against a long differential evolution over the same sizes, on seeded duties. It takes some minutes.

The evolution knows nothing of how sizing derives its parts: every size is a free variable. It runs one population for
each number of ropes and driving half, and so is written out here: scipy's runs one population at a time.
"""

import argparse
import random
import sys
import time

import numpy as np

from ropedesk.calc.arrays import solve_arrays
from ropedesk.mechanisms.coupling.catalogues import PIN_SIZES_MM
from ropedesk.mechanisms.spring.standard_sizes import MEAN_DIAMETERS_MM
from ropedesk.mechanisms.spring.wires import WIRE_SIZES_MM
from ropedesk.mechanisms.stock import ROPE_DIAMETERS
from ropedesk.studies.sizing import find_sizes, sized_mechanism, sizer_of
from tests.benchmarks.processes import _time_and_peak
from tests.sized import random_duty

COUPLING = sized_mechanism()
WITHIN = 1.03
POPULATION, GENERATIONS, LEADERS = 100, 400, 20
COUNTS = np.arange(3.0, 13)[:, None]
ROPES, PINS = ROPE_DIAMETERS.listed[ROPE_DIAMETERS.listed >= 2], PIN_SIZES_MM[PIN_SIZES_MM >= 6]
FAILING = 100  # above the logarithm of any goal
PAGE = [(0.75, 1400, 19), (4, 1450, 28), (4, 140, 40), (1.5, 2850, 24), (15, 1460, 42), (55, 980, 75)]


def _among(sizes, share):
    return sizes[(share * (sizes.size - 1e-9)).astype(int)]


def _by_ratio(low, high, share):
    return low * (high / low) ** share


def sizes_at(shares):
    """From nine numbers between 0 and 1."""
    rope, pin, circle, gap, offset, wire, index, coils, flange = np.moveaxis(shares, -1, 0)
    outer, pin, wire = np.rint(_by_ratio(35, 3000, circle)), _among(PINS, pin), _among(WIRE_SIZES_MM, wire)
    mean = np.searchsorted(MEAN_DIAMETERS_MM, wire * _by_ratio(3.9, 20, index))
    return {
        "rope_count": COUNTS,
        "rope_diameter": _among(ROPES, rope**2),
        "pin_diameter": pin,
        "outer_diameter": outer,
        "inner_diameter": outer - np.rint(_by_ratio(1, 100, gap)),
        "offset_angle": np.rint(_by_ratio(1, 80, offset)),
        "wire_diameter": wire,
        "mean_diameter": MEAN_DIAMETERS_MM[mean],
        "active_coils": np.rint(2 * _by_ratio(2, 60, coils)) / 2,
        "flange_thickness": np.maximum(6, np.ceil(2 * pin / 3)) + np.rint(_by_ratio(1, 80, flange)) - 1,
    }


def _scores(duty, result, shares):
    solved = solve_arrays(COUPLING, {**duty, **sizes_at(shares)}, "standard", results=[result], details=True)
    found = solved.methods["standard"]
    excess = sum(np.log(np.clip(usage, 1, 20)) for usage in found.usage.values())
    return np.select([found.passed, solved.valid], [np.log(found.results[result]), FAILING + excess], 2 * FAILING)


def evolved(duty, result, seed=0):
    """The least result of a passing design, or None."""
    rng, best = np.random.default_rng(seed), np.inf
    shape, rows = (COUNTS.size, POPULATION, 9), np.arange(COUNTS.size)[:, None]
    for half in ("outer", "inner"):
        given = {**duty, "driving_half": half}
        shares = rng.random(shape)
        scores = _scores(given, result, shares)
        for _ in range(GENERATIONS):
            ranked = scores.argsort(axis=1)
            leader, one, other = (
                shares[rows, ranked[rows, rng.integers(among, size=shape[:2])]]
                for among in (LEADERS, POPULATION, POPULATION)
            )
            mutant = shares + rng.uniform(0.4, 0.9, (*shape[:2], 1)) * (leader - shares + one - other)
            trial = np.where(rng.random(shape) < 0.9, mutant, shares).clip(0, 1)
            tried = _scores(given, result, trial)
            shares, scores = np.where((tried <= scores)[..., None], trial, shares), np.minimum(tried, scores)
        best = min(best, scores.min())
    return float(np.exp(best)) if best < FAILING else None


def duties(count, seed):
    """Every third has a limit on its space, and every fifth another goal than the mass."""
    rng = random.Random(seed)
    for number in range(1, count + 1):
        duty = random_duty(rng, (10, 21))  # above that, the key fails whatever the sizes
        if number % 3 == 0:
            key, shafts = rng.choice((("free_space", 2.2), ("max_diameter", 5), ("max_length", 4.2)))
            duty[key] = round(duty["driving_shaft"] * shafts * rng.uniform(0.8, 1.2))
        yield duty, "mass" if number % 5 else rng.choice(("diameter", "length"))


def compare(duty, goal):
    """Print a line. Returns sizing's result over the evolution's where both have one, and whether sizing held."""
    result, start = sizer_of(COUPLING).goals[goal], time.process_time()
    sizing = find_sizes(COUPLING, duty, goal)
    taken = time.process_time() - start
    ours, theirs = sizing.designs[0].value(result) if sizing.designs else None, evolved(duty, result)
    holds, ratio = not theirs or bool(ours and ours <= WITHIN * theirs), ours / theirs if ours and theirs else None
    said = f"{ratio:.3f}×" if ratio else " ".join(sizing.blocking)
    if sizing.highest_speed:
        torque = 1000 * duty["power"] / (duty["speed"] * np.pi / 30)
        faster = COUPLING.merged(duty, {"nominal_torque": torque, "speed": WITHIN * sizing.highest_speed})
        holds, said = holds and not evolved(faster, result), f"{said}, to {sizing.highest_speed:g} rpm"
    given = " ".join(f"{key}={value:g}" for key, value in duty.items())
    figures = (f"{value:9.4g}" if value else "     none" for value in (ours, theirs))
    print(f"{given:62} {goal:8}", *figures, f"{taken:5.2f} s", said, "" if holds else "MISSED", flush=True)
    return ratio, holds


def whole_command():
    """The slowest kind of answer: nothing passes, and there are limits and pinned sizes to look beyond."""
    settings = "power=4", "speed=1450", "driving_shaft=28"
    holds = True
    for what, more in (("a design", ()), ("none", ("rope_count=10", "max_diameter=100"))):
        options = [word for setting in (*settings, *more) for word in ("--set", setting)]
        taken, peak = _time_and_peak("-m", "ropedesk", "size", *options)
        holds &= taken <= 3 and peak <= 500
        print(f"ropedesk size, finding {what}: {taken:.2f} s, {peak:.0f} MiB; at most 3 s, 500 MiB")
    return holds


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--duties", type=int, default=40)
    parser.add_argument("--seed", type=int, default=2026)
    options = parser.parse_args()
    print(f"{'duty':62} {'goal':8} {'sizing':>9} {'evolution':>9}     CPU")
    known = [(dict(zip(("power", "speed", "driving_shaft"), row, strict=True)), "mass") for row in PAGE]
    ratios, held = zip(*(compare(*each) for each in (*known, *duties(options.duties, options.seed))), strict=True)
    ratios = [ratio for ratio in ratios if ratio]
    print(f"{sum(held)} of {len(held)} hold. Over the evolution's best: {min(ratios):.3f}× to {max(ratios):.3f}×.")
    return int(not (whole_command() and all(held)))


if __name__ == "__main__":
    sys.exit(main())
