"""The highest speed and the largest offset at which the clutch still releases in time."""

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, Inputs
from ropedesk.calc.numeric import ZERO, Num, at_most, num
from ropedesk.calc.roots import rising_root
from ropedesk.calc.sheet import Sheet
from ropedesk.mechanisms.clutch import formulas as eq
from ropedesk.mechanisms.clutch import variables as v

_NEVER = Text("The clutch releases in time at no speed.")
_BY_ITERATION = Text("Found by iteration. The steps below prove it.")


def limit_speed(sheet: Sheet, x: Inputs, method: str) -> None:
    phi_i, phi_w, t_e = (sheet.values[w.key] for w in (v.IMPACT_ANGLE, v.WITHDRAWAL_ANGLE, v.EJECTION_TIME))
    if method == PUBLISHED:
        releases = (phi_i > phi_w) & np.isfinite(t_e)
        with sheet.when(releases):
            sheet.step(eq.limit_speed_published, phi_i, phi_w, t_e)
        with sheet.when(~releases):
            sheet.state(v.LIMIT_SPEED, ZERO, _NEVER)
        return

    m_prime, s, Delta, D_1 = (sheet.values[w.key] for w in (v.THROWN_MASS, v.STROKE, v.DEFLECTION, v.DRIVING_CIRCLE))
    c, f = x["spring_rate"], x["guide_friction"]
    stall = eq.stall_speed(c, Delta, s, f, m_prime, D_1)
    releases = (phi_i > phi_w) & at_most(s, Delta) & (stall > 0)
    # The ejection time only grows with speed, so its value at rest bounds the answer from above.
    at_rest = eq.ejection_time_refined(m_prime, c, s, eq.net_deflection(Delta, f, m_prime, ZERO, D_1, c))
    highest = np.where(releases, np.minimum(stall, (phi_i - phi_w) / at_rest), np.nan)[()]
    parameters = m_prime, c, s, Delta, f, D_1, eq.spare_angle(phi_i, phi_w)
    omega_max = rising_root(_lateness, ZERO, highest, highest, 1 / highest, *parameters)
    stalls = omega_max >= stall
    with sheet.when(releases & ~stalls):
        sheet.step(eq.spare_angle, phi_i, phi_w)
        sheet.state(v.LIMIT_SPEED, omega_max, _BY_ITERATION)
        if sheet.recording:
            _turned(sheet, omega_max, *parameters[:-1])
    with sheet.when(releases & stalls, Text("Any faster, and friction stops the pin short of its stroke.")):
        sheet.step(eq.stall_speed, c, Delta, s, f, m_prime, D_1)
    with sheet.when(~releases):
        sheet.state(v.LIMIT_SPEED, ZERO, _NEVER)


def _turned(sheet: Sheet, omega: Num, m_prime: Num, c: Num, s: Num, Delta: Num, f: Num, D_1: Num) -> Num:
    """The angle that the driving half turns while the pin is thrown."""
    net = sheet.step(eq.limit_deflection, Delta, f, m_prime, omega, D_1, c)
    return sheet.step(eq.limit_angle, omega, sheet.step(eq.limit_time, m_prime, c, s, net))


def _lateness(omega: Num, *parameters: Num) -> Num:
    return _turned(Sheet(), omega, *parameters[:-1]) / parameters[-1] - 1


def max_offset(sheet: Sheet, x: Inputs, method: str) -> None:
    D_o, D_i, d_s = x["outer_diameter"], x["inner_diameter"], x["sleeve_diameter"]
    lam, t_e = sheet.values[v.MIN_OFFSET.key], sheet.values[v.EJECTION_TIME.key]
    with sheet.when(np.isfinite(t_e)):
        Theta = sheet.step(eq.latest_release, x["rope_count"], lam, x["speed"], t_e)
    if method == PUBLISHED:
        D_1, D_2 = sheet.values[v.DRIVING_CIRCLE.key], sheet.values[v.DRIVEN_CIRCLE.key]
        parameters = d_s, D_1, D_2, D_o, D_i, Theta
        out_at_least_offset = _out_at(Sheet(), lam, *parameters[:-1])
        exists = at_most(out_at_least_offset, Theta)
        highest = np.where(exists, Theta, np.nan)[()]
        first = highest - (out_at_least_offset - lam)
        xi_max = rising_root(_overshoot, lam, highest, first, num(1), *parameters)
        with sheet.when(exists):
            sheet.state(v.MAX_OFFSET, xi_max, _BY_ITERATION)
            if sheet.recording:
                _out_at(sheet, xi_max, *parameters[:-1])
    else:
        with sheet.when(Theta > 0):
            L_Theta = sheet.step(eq.latest_distance, D_o, D_i, Theta)
        exists = at_most(2 * d_s, L_Theta)
        with sheet.when(exists):
            sheet.step(eq.max_offset_refined, D_o, D_i, L_Theta, d_s)
    with sheet.when(~exists):
        sheet.no_value(v.NO_OFFSET_PUBLISHED if method == PUBLISHED else v.NO_OFFSET_REFINED, v.MAX_OFFSET)


def _out_at(sheet: Sheet, xi: Num, d_s: Num, D_1: Num, D_2: Num, D_o: Num, D_i: Num) -> Num:
    """The offset at which a rope that is fitted at `xi` has slid out, by the paper."""
    return sheet.step(eq.largest_release, xi, d_s, D_1, D_2, sheet.step(eq.largest_length, D_o, D_i, xi))


def _overshoot(xi: Num, *parameters: Num) -> Num:
    return _out_at(Sheet(), xi, *parameters[:-1]) - parameters[-1]
