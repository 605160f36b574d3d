"""The array solver and the studies, beside np.sin of a million values."""

import numpy as np

import ropedesk
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.studies.companion import scan_parts
from ropedesk.studies.design_map import default_view, map_plot
from ropedesk.studies.optimizer import optimize, pose_goal
from ropedesk.studies.tolerance import study_tolerances, trial_tolerances
from tests.benchmarks.measuring import Figure, ms, seconds, sine_seconds
from tests.cases import starter

DESIGNS = 1_000_000
MOST_SINES = {"pin": 50, "clutch": 35}


def evaluate():
    """Every real-valued input of the starter design scatters by ±10 %."""
    random = np.random.default_rng(1)
    for key, mechanism in MECHANISMS.items():
        inputs = dict(mechanism.starter.inputs)
        for name in inputs:
            if mechanism.input(name).is_number and not mechanism.input(name).range.whole:
                inputs[name] = inputs[name] * random.uniform(0.9, 1.1, DESIGNS)
        sine, most = sine_seconds(), MOST_SINES.get(key, 20)
        taken = seconds(lambda m=mechanism, x=inputs: ropedesk.evaluate(m.key, method=m.strict_method, **x))
        measured = f"{ms(taken)} = {taken / sine:.1f}×"
        yield Figure(f"evaluate, a million: {key}", measured, f"np.sin {ms(sine)}", f"{most}×", taken <= most * sine)


def studies():
    baseline = f"np.sin {ms(sine_seconds())}"
    solutions = [starter(key) for key in MECHANISMS]
    clutch = starter("clutch")
    companion = clutch.mechanism.companion

    def scan():
        return scan_parts(clutch, companion, companion.choices(clutch), next(iter(companion.orders)))

    problem = pose_goal(clutch, clutch.mechanism.goals[1])
    timed = {
        "map, 200×200, slowest mechanism": (
            0.3,
            max(seconds(lambda s=s: map_plot(s, default_view(s))) for s in solutions),
        ),
        "100,000 tolerance samples, slowest mechanism": (
            0.5,
            max(seconds(lambda s=s: study_tolerances(s, trial_tolerances(s))) for s in solutions),
        ),
        f"optimization of {len(problem.spans)} inputs": (2, seconds(lambda: optimize(clutch, problem), 3)),
        f"scan of {scan().scanned:,} springs": (0.05, seconds(scan)),
    }
    for what, (most, taken) in timed.items():
        yield Figure(what, ms(taken), baseline, ms(most), taken <= most)
