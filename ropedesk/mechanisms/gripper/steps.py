"""The order of the gripper's calculation."""

from typing import NamedTuple

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, Inputs
from ropedesk.calc.numeric import ZERO, Num, at_most
from ropedesk.calc.sheet import Sheet
from ropedesk.mechanisms.gripper import formulas as eq
from ropedesk.mechanisms.gripper import variables as v
from ropedesk.mechanisms.gripper.worst_direction import Faces, worst_direction

RECOMMENDED_ANGLES = 60, 90  # degrees, by the paper
_FLAT_ANGLE = np.radians(150)


class _Loading(NamedTuple):
    H: Num
    V: Num
    a: Num
    b: Num
    V_s: Num
    N_f: Num


def solve(sheet: Sheet, x: Inputs, method: str) -> None:
    m, gamma, f = x["part_mass"], x["prism_angle"], x["friction"]

    sheet.heading(Text("Loads and jaws"))
    G = sheet.step(eq.weight, m)
    I = sheet.step(eq.inertia_force, m, x["acceleration"])
    theta = sheet.step(eq.face_angle, gamma)
    phi = _tilt(sheet, x)
    axial = x["axial_acceleration"] > 0
    with sheet.when(axial):
        sheet.step(eq.axial_grip, m, x["axial_acceleration"], theta, f, phi)
    with sheet.when(~axial):
        N_x = sheet.state(v.AXIAL_GRIP, ZERO, Text("There is no axial load."))
    low, high = np.radians(RECOMMENDED_ANGLES)
    sheet.note(v.UNUSUAL_PRISM, ~(at_most(low, gamma) & at_most(gamma, high)))
    sheet.note(v.FLAT_PRISM, at_most(_FLAT_ANGLE, gamma))

    if x.given("inertia_angle"):
        sheet.heading(Text("Gripping force"))
        beta = sheet.state(v.INERTIA_ANGLE, x["inertia_angle"], Text("As given."))
        load = _loading(sheet, method, G, I, beta, theta, phi, f)
        sheet.step(eq.jaw_force, load.N_f, load.H, N_x)
    else:
        lower, upper = (_faces(method, f, normal(theta, phi)) for normal in (eq.lower_normal, eq.upper_normal))
        if sheet.wants(v.JAW_FORCE):
            sheet.heading(Text("Force on one jaw, in its own worst direction"))
            beta = worst_direction(G, I, lower.halved(), upper.halved())
            sheet.state(v.INERTIA_ANGLE, beta, Text("The direction that loads one jaw most."))
            load = _loading(sheet, method, G, I, beta, theta, phi, f)
            sheet.step(eq.jaw_force, load.N_f, load.H, N_x)
        sheet.heading(Text("Gripping force"))
        beta = worst_direction(G, I, lower, upper)
        sheet.state(v.INERTIA_ANGLE, beta, Text("The direction that asks for the most gripping force."))
        load = _loading(sheet, method, G, I, beta, theta, phi, f)
    sheet.note(v.SELF_LOCKING, sheet.values[v.WEDGE_RATIO.key] <= 1e-12)
    F_g = sheet.step(eq.gripping_force, load.N_f, load.H, N_x)
    F_req = sheet.step(eq.required_force, x["safety_factor"], F_g)

    if sheet.wants(*v.REACTIONS):
        sheet.heading(Text("Reactions, at the least grip that holds the load across the axis"))
        _reactions(sheet, method, load, f)
    if x.given("rated_force"):
        sheet.heading(Text("Checks"))
        sheet.check(v.HOLDS_PART, eq.strong_enough, F_req, x["rated_force"])


def _tilt(sheet: Sheet, x: Inputs) -> Num:
    if x.given("vertex_offset"):
        return sheet.state(v.VERTEX_OFFSET, x["vertex_offset"], Text("As given."))
    if not x.given("part_diameter"):
        return sheet.state(v.VERTEX_OFFSET, ZERO, Text("The jaws stand square."))
    t = sheet.step(eq.vertex_shift, x["part_diameter"], x["nominal_diameter"], x["prism_angle"])
    return sheet.step(eq.jaw_tilt, x["pivot_offset"], t, x["arm_length"])


def _faces(method: str, f: Num, a: Num) -> Faces:
    return Faces(eq.wedge_ratio(f, a), ZERO if method == PUBLISHED else np.tan(a))


def _loading(sheet: Sheet, method: str, G: Num, I: Num, beta: Num, theta: Num, phi: Num, f: Num) -> _Loading:
    H = sheet.step(eq.side_load, I, beta)
    V = sheet.step(eq.down_load, G, I, beta)
    with sheet.when(V >= 0, Text("The load presses down, so the lower faces bear.")):
        sheet.step(eq.lower_bears, theta, phi)
        sheet.step(eq.upper_idles, theta, phi)
    with sheet.when(V < 0, Text("The load lifts the part, so the upper faces bear.")):
        a = sheet.step(eq.upper_bears, theta, phi)
        b = sheet.step(eq.lower_idles, theta, phi)
    if method == PUBLISHED:
        V_s = sheet.step(eq.shared_load_published, V)
    else:
        V_s = sheet.step(eq.shared_load_refined, V, H, a)
    return _Loading(H, V, a, b, V_s, sheet.step(eq.far_opening, sheet.step(eq.wedge_ratio, f, a), V_s))


def _reactions(sheet: Sheet, method: str, load: _Loading, f: Num) -> None:
    H, V, a, b, V_s, _ = load
    if method == PUBLISHED:
        P_f = sheet.step(eq.far_bearing_published, V_s, a, f)
        P_n = sheet.step(eq.near_bearing_published, P_f, H, a, b)
        P_o = sheet.step(eq.near_other_published, H, a, b)
    else:
        P_f = sheet.step(eq.far_bearing_refined, V_s, a, f)
        with sheet.when(V_s > 0, Text("The part rests on the bearing faces of both jaws.")):
            sheet.step(eq.near_bearing_shared, P_f, H, a)
            sheet.state(v.NEAR_OTHER, ZERO, Text("This face carries no load."))
        with sheet.when(V_s <= 0, Text("The part rests in the V of the near jaw.")):
            P_n = sheet.step(eq.near_bearing_resting, H, V, a, b)
            P_o = sheet.step(eq.near_other_resting, H, V, a, b)
    left_is_near, lower_bears = H >= 0, V >= 0
    left = np.where(left_is_near, P_n, P_f), np.where(left_is_near, P_o, 0.0)
    right = np.where(left_is_near, P_f, P_n), np.where(left_is_near, 0.0, P_o)
    how = Text("The near jaw is the one that the horizontal load points to.")
    for upper, lower, (bearing, other) in (
        (v.UPPER_LEFT, v.LOWER_LEFT, left),
        (v.UPPER_RIGHT, v.LOWER_RIGHT, right),
    ):
        sheet.state(upper, np.where(lower_bears, other, bearing), how)
        sheet.state(lower, np.where(lower_bears, bearing, other), how)
