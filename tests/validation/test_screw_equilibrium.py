"""The screw drive's refined traction against the link's equilibrium, solved numerically from its force vectors."""

import math

import numpy as np
from scipy.optimize import linprog

from ropedesk.mechanisms.registry import MECHANISMS
from tests.designs import random_solutions
from tests.validation.agreement import Agreement


def most_traction(x, direction):
    """(driven roller's load, idle roller's load, traction) per unit press force, at the most traction there is."""
    gamma = math.radians(x["press_angle"])
    driven, idle = (math.sin(gamma), math.cos(gamma)), (-math.sin(gamma), math.cos(gamma))
    tangent = direction * np.array([driven[1], -driven[0]])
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
