"""The order of the gripper's calculation."""

from typing import NamedTuple

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.formula import Formula
from ropedesk.calc.model import PUBLISHED, Inputs
from ropedesk.calc.numeric import ZERO, Mask, Num, anywhere, at_most, num
from ropedesk.calc.sheet import Sheet
from ropedesk.mechanisms.gripper import formulas as eq
from ropedesk.mechanisms.gripper import variables as v
from ropedesk.mechanisms.gripper import worst_direction as worst
from ropedesk.mechanisms.gripper.contact import check_part, checks_part, part_stresses
from ropedesk.mechanisms.stock import CYLINDER_BORES

RECOMMENDED_ANGLES = 60, 90  # degrees, by the paper
_ONE = num(1)
_FLAT_ANGLE = np.radians(150)
_LEAST_ROOM = 0.1  # in part diameters: for the jaws' tips and their pivots' bosses, whose sizes are not inputs


class _Grip(NamedTuple):
    """What no direction of the inertia force and no friction changes."""

    method: str
    G: Num
    I: Num
    theta: Num
    phi: Num
    kappa: Num

    @property
    def levers(self) -> Mask:
        return self.kappa > 1

    @property
    def lifts(self) -> Mask:
        """Where the upper faces may ask for more than the lower ones."""
        return (self.I > self.G) & ~self.levers


class _Loading(NamedTuple):
    H: Num
    V: Num
    a: Num
    b: Num
    s: Num
    V_s: Num
    N_f: Num


def solve(sheet: Sheet, x: Inputs, method: str) -> None:
    m, gamma, f = x["part_mass"], x["prism_angle"], x["friction"]

    sheet.heading(Text("Loads and jaws"))
    G = sheet.step(eq.weight, m)
    I = sheet.step(eq.inertia_force, m, x["acceleration"])
    theta = sheet.step(eq.face_angle, gamma)
    phi = _tilt(sheet, x)
    grip = _Grip(method, G, I, theta, phi, _overhang(sheet, x))
    axial = x["axial_acceleration"] > 0
    with sheet.when(axial):
        sheet.step(eq.axial_grip, m, x["axial_acceleration"], theta, f, phi)
    with sheet.when(~axial):
        N_x = sheet.state(v.AXIAL_GRIP, ZERO, Text("There is no axial load."))
        sheet.note(v.NO_AXIAL_LOAD)
    if x.given("least_friction"):
        f_prime = sheet.state(v.LEAST_FRICTION, x["least_friction"], Text("As given."))
    else:
        f_prime = sheet.step(eq.least_friction, f, theta, phi)
    low, high = np.radians(RECOMMENDED_ANGLES)
    sheet.note(v.UNUSUAL_PRISM, ~(at_most(low, gamma) & at_most(gamma, high)))
    sheet.note(v.FLAT_PRISM, at_most(_FLAT_ANGLE, gamma))
    sheet.note(v.JAWS_MEET, theta + abs(phi) > np.arccos(_LEAST_ROOM))

    oil_matters = anywhere(f_prime < f)
    load = (_in_given_direction if x.given("inertia_angle") else _in_worst_directions)(sheet, x, grip, oil_matters)
    sheet.note(v.SELF_LOCKING, sheet.values[v.WEDGE_RATIO.key] <= 1e-12)
    F_g = sheet.step(eq.gripping_force, load.N_f, load.H, N_x)
    F_req = sheet.step(eq.required_force, x["safety_factor"], F_g)
    if not oil_matters:
        sheet.state(v.OILED_FORCE, F_g, Text("The friction is already as low as with oil."))

    if sheet.wants(*v.REACTIONS):
        sheet.heading(Text("Reactions, at the least grip that holds the load across the axis"))
        _reactions(sheet, method, load, f)
    F_b = _cylinder(sheet, x, F_req)
    if x.given("inertia_angle"):
        sheet.note(v.MORE_AT_REST, ~at_most(sheet.values[v.RESTING_FORCE.key], F_b))
    part_stresses(sheet, x, G, I, theta, phi, F_b)
    if sheet.wants_checks:
        _checks(sheet, x, method)


def _tilt(sheet: Sheet, x: Inputs) -> Num:
    if x.given("vertex_offset"):
        return sheet.state(v.VERTEX_OFFSET, x["vertex_offset"], Text("As given."))
    if not x.given("arm_length"):
        return sheet.state(v.VERTEX_OFFSET, ZERO, Text("The jaws stand square."))
    t = sheet.step(eq.vertex_shift, x["part_diameter"], x["nominal_diameter"], x["prism_angle"])
    return sheet.step(eq.jaw_tilt, x["pivot_offset"], t, x["arm_length"])


def _overhang(sheet: Sheet, x: Inputs) -> Num:
    sheet.note(v.CENTRED, x["cg_offset"] == 0)
    if x.given("jaw_width"):
        return sheet.step(eq.overhang_factor, x["cg_offset"], x["jaw_width"])
    return sheet.state(v.OVERHANG_FACTOR, _ONE, Text("The part is gripped at its centre of gravity."))


def _in_given_direction(sheet: Sheet, x: Inputs, grip: _Grip, oil_matters: bool) -> _Loading:
    # A direction that is given may relieve the jaws, which must hold the part without its help too.
    sheet.heading(Text("At rest"))
    f_prime = sheet.values[v.LEAST_FRICTION.key]
    k_prime = sheet.step(eq.oiled_wedge_ratio, f_prime, _slope_at_rest(sheet, grip))
    sheet.step(eq.resting_force, grip.kappa, k_prime, grip.G)

    sheet.heading(Text("Gripping force"))
    load = _loading(sheet, x, grip, sheet.state(v.INERTIA_ANGLE, x["inertia_angle"], Text("As given.")))
    sheet.step(eq.jaw_force, load.N_f, load.H, sheet.values[v.AXIAL_GRIP.key])
    if oil_matters:
        k_prime = sheet.step(eq.oiled_wedge_ratio, f_prime, load.s)
        sheet.step(eq.oiled_force, k_prime, load.V_s, load.H, _oiled_axial_grip(sheet, x))
    return load


def _in_worst_directions(sheet: Sheet, x: Inputs, grip: _Grip, oil_matters: bool) -> _Loading:
    """Each force peaks in a direction of its own."""
    f, kappa, I = x["friction"], grip.kappa, grip.I
    sheet.heading(Text("Force on one jaw, in its own worst direction"))
    F_max, slopes = _peak(sheet, grip, worst.one_jaw_share, f)
    sheet.step(worst.worst_jaw_force, kappa, F_max, I, sheet.values[v.AXIAL_GRIP.key])
    if oil_matters:
        sheet.heading(Text("Force with oil on the part, in its own worst direction"))
        F_max, _ = _peak(sheet, grip, worst.oiled_share, sheet.values[v.LEAST_FRICTION.key])
        sheet.step(worst.worst_oiled_force, kappa, F_max, I, _oiled_axial_grip(sheet, x))

    def faces(s: Num) -> worst.Faces:
        k = eq.wedge_ratio(f, s)
        return worst.Faces(k, _ONE if grip.method == PUBLISHED else worst.side_share_refined(k, s))

    sheet.heading(Text("Gripping force"))
    beta = worst.worst_direction(grip.G, I, faces(slopes[0]), faces(slopes[1]) if anywhere(grip.lifts) else None)
    sheet.state(v.INERTIA_ANGLE, beta, Text("The direction that asks for the most gripping force."))
    return _loading(sheet, x, grip, beta)


def _peak(sheet: Sheet, grip: _Grip, share: Formula[[Num, Num]], f: Num) -> tuple[Num, tuple[Num, Num]]:
    """With the slopes of the lower faces, and of the upper ones where they count."""

    def shares(s: Num) -> worst.Faces:
        c_V = sheet.step(share, f, s)
        if grip.method == PUBLISHED:
            return worst.Faces(c_V, sheet.state(v.SIDE_SHARE, _ONE, Text("The two loads are solved apart.")))
        return worst.Faces(c_V, sheet.step(worst.side_share_refined, c_V, s))

    lower = _slope_at_rest(sheet, grip)
    c_V, c_H = shares(lower)
    F_max = sheet.step(worst.lower_peak, c_V, grip.G, grip.I, c_H)
    with sheet.when(grip.lifts, Text("The inertia force can lift the part, so the upper faces may bear instead.")):
        upper = sheet.step(eq.bearing_slope, sheet.step(eq.upper_bears, grip.theta, grip.phi))
        return sheet.step(worst.upper_peak, F_max, grip.I, *shares(upper), grip.G), (lower, upper)


def _slope_at_rest(sheet: Sheet, grip: _Grip) -> Num:
    with sheet.when(grip.levers):
        sheet.step(eq.flatter_bears, grip.theta, grip.phi)
    with sheet.when(~grip.levers):
        a = sheet.step(eq.lower_bears, grip.theta, grip.phi)
    return sheet.step(eq.bearing_slope, a)


def _loading(sheet: Sheet, x: Inputs, grip: _Grip, beta: Num) -> _Loading:
    if anywhere(grip.levers):
        H = sheet.step(eq.levered_side_load, grip.kappa, grip.I, beta)
        V = sheet.step(eq.levered_down_load, grip.kappa, grip.G, grip.I, beta)
    else:
        H = sheet.step(eq.side_load, grip.I, beta)
        V = sheet.step(eq.down_load, grip.G, grip.I, beta)
    a, b = _bearing_faces(sheet, grip, V)
    s = sheet.step(eq.bearing_slope, a)
    if grip.method == PUBLISHED:
        V_s = sheet.step(eq.shared_load_published, V)
    else:
        V_s = sheet.step(eq.shared_load_refined, V, H, s)
    return _Loading(H, V, a, b, s, V_s, sheet.step(eq.far_opening, sheet.step(eq.wedge_ratio, x["friction"], s), V_s))


def _bearing_faces(sheet: Sheet, grip: _Grip, V: Num) -> tuple[Num, Num]:
    theta, phi, levers = grip.theta, grip.phi, grip.levers
    with sheet.when(levers, Text("The part levers on the upper and the lower faces, so the worse pair counts.")):
        sheet.step(eq.flatter_bears, theta, phi)
        sheet.step(eq.steeper_idles, theta, phi)
    with sheet.when(~levers & (V >= 0), Text("The load presses down, so the lower faces bear.")):
        sheet.step(eq.lower_bears, theta, phi)
        sheet.step(eq.upper_idles, theta, phi)
    with sheet.when(~levers & (V < 0), Text("The load lifts the part, so the upper faces bear.")):
        return sheet.step(eq.upper_bears, theta, phi), sheet.step(eq.lower_idles, theta, phi)


def _oiled_axial_grip(sheet: Sheet, x: Inputs) -> Num:
    found, axial = sheet.values, x["axial_acceleration"] > 0
    with sheet.when(axial):
        sheet.step(eq.oiled_axial_grip, found[v.AXIAL_GRIP.key], x["friction"], found[v.LEAST_FRICTION.key])
    with sheet.when(~axial):
        return sheet.state(v.OILED_AXIAL_GRIP, ZERO, Text("There is no axial load."))


def _cylinder(sheet: Sheet, x: Inputs, F_req: Num) -> Num:
    sheet.heading(Text("The force and the cylinder to buy"))
    F_b = sheet.step(eq.force_to_buy, F_req, sheet.values[v.OILED_FORCE.key])
    d_req = sheet.step(eq.required_bore, F_b, x["air_pressure"], x["efficiency"], x["force_ratio"])
    d_c = sheet.state(v.CYLINDER_BORE, CYLINDER_BORES.at_least(d_req), Text("The next standard bore."))
    too_large = np.isnan(d_c) & np.isfinite(d_req)
    with sheet.when(too_large):
        sheet.no_value(v.NO_CYLINDER, v.CYLINDER_BORE)
    with sheet.when(~too_large):
        sheet.step(eq.least_pressure, x["air_pressure"], d_req, d_c)
    return F_b


def _checks(sheet: Sheet, x: Inputs, method: str) -> None:
    found = sheet.values
    if x.given("rated_force") or x.given("arm_length") or checks_part(x):
        sheet.heading(Text("Checks"))
    if x.given("rated_force"):
        F_r = x["rated_force"]
        sheet.check(v.HOLDS_PART, eq.strong_enough, found[v.REQUIRED_FORCE.key], F_r)
        if method != PUBLISHED:
            sheet.check(v.HOLDS_OILED, eq.strong_enough_oiled, found[v.OILED_FORCE.key], F_r)
            if x.given("inertia_angle"):
                sheet.check(v.HOLDS_AT_REST, eq.strong_enough_at_rest, found[v.RESTING_FORCE.key], F_r)
    if x.given("arm_length"):
        sizes = x["part_diameter"], x["arm_length"], x["pivot_offset"]
        sheet.check(v.PIVOT_CLEAR, eq.pivot_outside, *sizes)
        radius, reach = eq.pivot_outside(*sizes)
        sheet.note(v.PIVOT_CLOSE, sheet.passed[v.PIVOT_CLEAR.key] & (reach < radius + _LEAST_ROOM * sizes[0]))
    if checks_part(x):
        check_part(sheet, x)


def _reactions(sheet: Sheet, method: str, load: _Loading, f: Num) -> None:
    H, V, a, b, _, V_s, _ = load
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
