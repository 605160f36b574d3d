"""From the duty to the force of a spring, at each end of the friction's band."""

from typing import NamedTuple

from ropedesk.base.i18n import Text
from ropedesk.calc.model import Inputs
from ropedesk.calc.numeric import Num
from ropedesk.calc.sheet import Sheet
from ropedesk.mechanisms.clutch import formulas as clutch
from ropedesk.mechanisms.coupling import formulas as eq
from ropedesk.mechanisms.coupling import variables as v


class Forces(NamedTuple):
    pull: Num  # of a rope
    least: Num  # of a spring, as are the next two
    set: Num
    most: Num
    fixed: Num  # of a driven pin's nut


def solve(sheet: Sheet, x: Inputs) -> Forces:
    z, mu, u = x["rope_count"], x["rope_friction"], x["friction_spread"]
    circles = x["outer_diameter"], x["inner_diameter"], x["offset_angle"]

    sheet.heading(Text("Duty"))
    if x.given("power"):
        T_n = sheet.step(eq.nominal_torque, x["power"], x["speed"])
    else:
        T_n = sheet.state(v.NOMINAL_TORQUE, x["nominal_torque"], Text("As given."))
    T = sheet.step(eq.trip_torque, x["trip_margin"], T_n)
    sheet.step(eq.trip_torque_low, T, u)
    sheet.step(eq.trip_torque_high, T, u)
    sheet.step(eq.design_speed, x["speed_margin"], x["speed"])

    sheet.heading(Text("Forces"))
    h = sheet.step(clutch.lever_arm, *circles, sheet.step(clutch.rope_length, *circles))
    F_r = sheet.step(eq.rope_pull, T, z, h)
    if x.given("measured_friction"):
        F = sheet.step(eq.calibrated_spring_force, F_r, x["measured_friction"])
    else:
        F = sheet.step(eq.spring_force, F_r, mu)
    F_min = sheet.step(eq.least_spring_force, F_r, mu, u)
    F_max = sheet.step(eq.most_spring_force, F_r, mu, u)
    sheet.step(eq.trip_thrust, z, F_max)
    return Forces(F_r, F_min, F, F_max, sheet.step(eq.fixed_clamp_force, F_max))
