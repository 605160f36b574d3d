"""The order of the clutch's calculation."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, Inputs
from ropedesk.calc.numeric import ALWAYS, ZERO, Mask, Num, at_most
from ropedesk.calc.sheet import Sheet
from ropedesk.mechanisms.clutch import formulas as eq
from ropedesk.mechanisms.clutch import hardware, limits
from ropedesk.mechanisms.clutch import variables as v


def solve(sheet: Sheet, x: Inputs, method: str) -> None:
    if x.given("tilt_factor"):
        tilted = x["guide_friction"] * x["tilt_factor"]
        x = x.replaced(guide_friction=sheet.state(v.GUIDE_FRICTION, tilted, Text("As given, times the tilt factor.")))
    release(sheet, x, method)
    _trip(sheet, x)
    if sheet.wants_checks or sheet.wants(v.ROPE_GAP, v.PIN_STRESS):
        hardware.assess(sheet, x)


def release(sheet: Sheet, x: Inputs, method: str) -> None:
    """From the geometry to the limit speed, with the checks `assembly`, `spring_stroke` and `release_in_time`."""
    z, xi, omega = x["rope_count"], x["offset_angle"], x["speed"]
    D_o, D_i, d_s = x["outer_diameter"], x["inner_diameter"], x["sleeve_diameter"]

    sheet.heading(Text("Geometry"))
    outer_drives = x.choice("driving_half") == "outer"
    which = Text("The outer half drives.") if outer_drives else Text("The inner half drives.")
    D_1 = sheet.state(v.DRIVING_CIRCLE, D_o if outer_drives else D_i, which)
    D_2 = sheet.state(v.DRIVEN_CIRCLE, D_i if outer_drives else D_o, which)
    L = sheet.step(eq.rope_length, D_o, D_i, xi)
    collide = ~at_most(d_s, (D_o - D_i) / 2)
    with sheet.when(collide):
        lam = sheet.step(eq.min_offset, D_o, D_i, d_s)
        t_i = sheet.step(eq.impact_time, sheet.step(eq.impact_angle, z, xi, lam), omega)
    with sheet.when(~collide):
        sheet.state(v.MIN_OFFSET, ZERO, Text("The gap between the pin circles is at least a sleeve diameter."))
        sheet.no_value(v.SLEEVES_PASS, v.IMPACT_ANGLE, v.IMPACT_TIME, v.AVAILABLE_TIME, v.LIMIT_SPEED, v.MAX_OFFSET)

    sheet.heading(Text("Withdrawal of the rope"))
    slides_out = ALWAYS if method == PUBLISHED else at_most(L + d_s, (D_o + D_i) / 2)
    with sheet.when(slides_out):
        if method == PUBLISHED:
            phi_w = sheet.step(eq.withdrawal_angle_published, d_s, D_2, xi, D_1, L)
        else:
            phi_w = sheet.step(eq.withdrawal_angle_refined, D_o, D_i, L, d_s, xi)
        t_w = sheet.step(eq.withdrawal_time, phi_w, omega)
        with sheet.when(collide):
            sheet.step(eq.available_time, t_i, t_w)
    with sheet.when(~slides_out):
        sheet.no_value(v.ROPE_STAYS, v.WITHDRAWAL_ANGLE, v.WITHDRAWAL_TIME, v.AVAILABLE_TIME)

    sheet.heading(Text("Ejection of the pin"))
    s = sheet.step(eq.stroke, x["sleeve_length"], x["flange_thickness"])
    if x.given("spring_deflection"):
        Delta = sheet.state(v.DEFLECTION, x["spring_deflection"], Text("The size being assessed."))
    else:
        Delta = sheet.state(v.DEFLECTION, s, Text("Equal to the stroke."))
    ejects = _ejection(sheet, x, method, s, Delta, D_1)

    with sheet.when(collide):
        sheet.heading(Text("Limits"))
        if sheet.wants(v.LIMIT_SPEED):
            limits.limit_speed(sheet, x, method)
        if sheet.wants(v.MAX_OFFSET):
            limits.max_offset(sheet, x, method)

    sheet.heading(Text("Checks of the release"))
    sheet.check(v.ASSEMBLY, eq.own_sleeves_clear, d_s, L)
    with sheet.when(collide):
        sheet.check(v.ASSEMBLY, eq.next_sleeve_clear, xi, lam, z)
    sheet.check(v.ASSEMBLY, eq.inner_sleeves_clear, d_s, D_i, z)
    sheet.check(v.SPRING_STROKE, eq.spring_reaches, s, Delta)
    releases = slides_out & ejects
    sheet.require(v.RELEASE_IN_TIME, releases, Text("The rope must slide out, and the pin complete its stroke."))
    with sheet.when(releases & collide):
        sheet.check(v.RELEASE_IN_TIME, eq.released_in_time, t_w, sheet.values[v.EJECTION_TIME.key], t_i)


def _trip(sheet: Sheet, x: Inputs) -> None:
    D_o, D_i, xi, c = x["outer_diameter"], x["inner_diameter"], x["offset_angle"], x["spring_rate"]
    Delta, L = sheet.values[v.DEFLECTION.key], sheet.values[v.ROPE_LENGTH.key]
    sheet.heading(Text("Trip torque, a Coulomb estimate"))
    F_s = sheet.step(eq.spring_force, c, Delta)
    h = sheet.step(eq.lever_arm, D_o, D_i, xi, L)
    T_t = sheet.step(eq.trip_torque, x["rope_count"], h, x["rope_friction"], F_s)
    sheet.step(eq.ejection_energy, c, Delta)
    if x.given("nominal_torque"):
        sheet.check(v.TRIP_MARGIN, eq.carries_duty, x["trip_margin"], x["nominal_torque"], T_t)
    if x.given("max_trip_torque"):
        sheet.check(v.PROTECTS, eq.protects, T_t, x["max_trip_torque"])
    elif x.given("nominal_torque"):
        sheet.note(v.TRIPS_HIGH, T_t > 2 * x["trip_margin"] * x["nominal_torque"])
    for note in (v.GUARD, v.ONE_DIRECTION, v.TORQUE_ESTIMATE):
        sheet.note(note)
    # The same as cos ξ > D_i/D_o, by the law of cosines.
    sheet.note(v.LEVER_GROWS, D_o**2 - D_i**2 > 4 * L**2)


def _ejection(sheet: Sheet, x: Inputs, method: str, s: Num, Delta: Num, D_1: Num) -> Mask:
    """Write the ejection time, and say where there is one."""
    m, c, f = x["moving_mass"], x["spring_rate"], x["guide_friction"]
    ejects: Mask
    if method == PUBLISHED:
        law = eq.ejection_time_harmonic if x.choice("ejection_law") == "harmonic" else eq.ejection_time_uniform
        W_f = sheet.step(eq.friction_work, f, x["sleeve_mass"], x["sleeve_length"], m, x["flange_thickness"])
        ejects = c * Delta**2 > 2 * W_f
        with sheet.when(ejects):
            sheet.step(law, s, sheet.step(eq.ejection_speed, c, Delta, W_f, m))
    else:
        sheet.note(v.MASSLESS_SPRING, x["spring_mass"] == 0)
        m_prime = sheet.step(eq.thrown_mass, m, x["spring_mass"])
        Delta_prime = sheet.step(eq.net_deflection, Delta, f, m_prime, x["speed"], D_1, c)
        ejects = at_most(s, Delta) & at_most(s, 2 * Delta_prime)
        with sheet.when(ejects):
            sheet.step(eq.ejection_time_refined, m_prime, c, s, Delta_prime)
    with sheet.when(~ejects):
        sheet.no_value(v.NO_EJECTION_PUBLISHED if method == PUBLISHED else v.NO_EJECTION_REFINED, v.EJECTION_TIME)
    return ejects
