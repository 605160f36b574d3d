"""The array solver and the studies, beside np.sin of a million values."""

import numpy as np

import ropedesk
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.studies.companion import scan_parts
from ropedesk.studies.design_map import default_view, map_plot
from ropedesk.studies.optimizer import optimize, pose_goal
from ropedesk.studies.tolerance import study_tolerances, trial_tolerances
from tests.benchmarks.measuring import Figure, ms, seconds, sine_seconds
from tests.cases import starter, worked_inputs

DESIGNS = 1_000_000
MOST_SINES = {"pin": 50, "clutch": 50, "gripper": 40, "screw_drive": 20, "spring": 20}


def _scattered(mechanism, random):
    """The starter design, with every real-valued input but a thread's size scattered by ±10 %."""
    inputs = dict(mechanism.starter.inputs)
    for name in inputs:
        declared = mechanism.input(name)
        if declared.is_number and not declared.range.whole and name != "pin_diameter":
            inputs[name] = inputs[name] * random.uniform(0.9, 1.1, DESIGNS)
    return inputs


def _in_sines(what, key, inputs):
    sine, most = sine_seconds(), MOST_SINES[key]
    taken = seconds(lambda: ropedesk.evaluate(key, method=MECHANISMS[key].strict_method, **inputs))
    measured = f"{ms(taken)} = {taken / sine:.1f}×"
    return Figure(f"evaluate, a million: {what}", measured, f"np.sin {ms(sine)}", f"{most}×", taken <= most * sine)


def evaluate():
    random = np.random.default_rng(1)
    for key in MOST_SINES:
        yield _in_sines(key, key, _scattered(MECHANISMS[key], random))
    ropes = random.uniform(0.5, 60, DESIGNS)
    yield _in_sines("pin sizing itself, ropes of 0.5 to 60 mm", "pin", {**worked_inputs("pin"), "rope_diameter": ropes})
    angles = random.uniform(30, 170, DESIGNS)
    gripper = {**MECHANISMS["gripper"].starter.inputs, "prism_angle": angles}
    yield _in_sines("gripper, prisms of 30° to 170°", "gripper", gripper)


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
