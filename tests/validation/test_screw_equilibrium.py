"""The screw drive's refined traction against the link's equilibrium, solved numerically from its force vectors."""

import math

import numpy as np
from scipy.optimize import linprog

from ropedesk.mechanisms.registry import MECHANISMS
from tests.designs import random_solutions
from tests.validation.agreement import Agreement


def directions(x):
    """Of the driven and the idle roller's loads on the link, and of the traction."""
    sine, cosine = math.sin(math.radians(x["press_angle"])), math.cos(math.radians(x["press_angle"]))
    return np.array([(sine, cosine), (-sine, cosine), (cosine, -sine)])


def most_traction(x, direction):
    """(driven roller's load, idle roller's load, traction) per unit press force, at the most traction there is."""
    driven, idle, tangent = directions(x)
    tangent *= direction
    # Two flanks, each pressed with N/(2·sin α), carry the load N between them.
    flanks = 1 if x["groove_profile"] == "rectangular" else 1 / math.sin(math.radians(x["groove_angle"]))
    coulomb = [[-x["friction"] * flanks, 0, 1]]
    answer = linprog((0, 0, -1), A_ub=coulomb, b_ub=[0], A_eq=np.transpose([driven, idle, tangent]), b_eq=(0, 1))
    return answer.x if answer.success else np.full(3, np.inf)  # unbounded: this direction wedges itself


def test_traction_in_the_worse_direction():
    solutions = random_solutions(MECHANISMS["screw_drive"])
    agreement, lifted = Agreement("screw drive against its equilibrium"), set()
    for drive in solutions:
        states = [drive.number("press_force") * most_traction(drive.inputs, direction) for direction in (1, -1)]
        load, idle_load, traction = min(states, key=lambda state: state[2])
        agreement.check("traction", drive.strict.results["traction"], traction, 1e-9, design=drive.given)
        lifts = idle_load < 1e-9 * load
        if not lifts:
            agreement.check("roller_load", drive.strict.results["roller_load"], load, 1e-9, design=drive.given)
        lifted.add(lifts)
    assert lifted == {True, False}, "both slip and lift-off should set the traction somewhere"
    agreement.report(len(solutions))


def test_the_idle_rollers_load_in_its_worse_direction():
    solutions = random_solutions(MECHANISMS["screw_drive"])
    agreement = Agreement("idle roller against the link's equilibrium")
    for drive in solutions:
        driven, idle, tangent = directions(drive.inputs)
        traction = min(drive.strict.values[key] for key in ("demand", "traction"))
        others = [(0, drive.number("press_force")) - way * traction * tangent for way in (1, -1)]
        loads = np.linalg.solve(np.transpose([driven, idle]), np.transpose(others))
        agreement.check("idle_load", drive.strict.values["idle_load"], loads.max(), 1e-9, design=drive.given)
    agreement.report(len(solutions))
