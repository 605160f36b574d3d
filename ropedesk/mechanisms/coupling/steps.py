"""The order of the coupling's calculation. The pin, the spring and the release are those mechanisms' own steps."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Variable
from ropedesk.calc.model import REFINED, Inputs
from ropedesk.calc.numeric import ZERO, Num, at_most, below, num
from ropedesk.calc.sheet import Sheet
from ropedesk.calc.units import MM
from ropedesk.mechanisms import clutch, pin, spring
from ropedesk.mechanisms.clutch import formulas as clutch_eq
from ropedesk.mechanisms.clutch import hardware, hardware_formulas
from ropedesk.mechanisms.clutch import steps as clutch_steps
from ropedesk.mechanisms.clutch import variables as clutch_v
from ropedesk.mechanisms.coupling import forces
from ropedesk.mechanisms.coupling import formulas as eq
from ropedesk.mechanisms.coupling import variables as v
from ropedesk.mechanisms.coupling.catalogues import Fasteners, fasteners_for
from ropedesk.mechanisms.coupling.forces import Forces
from ropedesk.mechanisms.coupling.halves import DRIVEN, DRIVING, FROM_KEY_TABLE
from ropedesk.mechanisms.coupling.inputs import COIL_INPUTS, LAYOUT_INPUTS, PIN_INPUTS
from ropedesk.mechanisms.pin import formulas as pin_eq
from ropedesk.mechanisms.pin import steps as pin_steps
from ropedesk.mechanisms.pin import variables as pin_v
from ropedesk.mechanisms.spring import steps as spring_steps
from ropedesk.mechanisms.spring import variables as spring_v

PAST_THE_SLEEVE = MM.to_si(num(2))  # a pin that has come this far into the flange has let its sleeve go

_BALANCE_FROM = 30  # m/s
_ASSESSED, _FROM_ABOVE = Text("The size being assessed."), Text("From the section above.")
_OF_THE_THREAD = Text("For this thread (ISO 261, 4032, 4035 and 7089).")
_RELEASE_CHECKS = clutch_v.ASSEMBLY, clutch_v.SPRING_STROKE, clutch_v.RELEASE_IN_TIME


def solve(sheet: Sheet, x: Inputs, method: str) -> None:
    F, bolt = forces.solve(sheet, x), fasteners_for(x["pin_diameter"])
    _clamp(sheet, x, F)
    _ropes(sheet, x, F)
    _spring(sheet, x, F, bolt)
    _moving_parts(sheet, x, bolt)
    _release(sheet, x, F)
    _halves(sheet, x, bolt)
    _whole(sheet, x, bolt)
    _limits(sheet, x)


def _known(sheet: Sheet, *variables: Variable) -> list[Num]:
    return [sheet.values[variable.key] for variable in variables]


def _taken(x: Inputs, keys: tuple[str, ...]) -> dict[str, Num]:
    return {key: x[key] for key in keys}


def _clamp(sheet: Sheet, x: Inputs, F: Forces) -> None:
    d, d_r, S = x["pin_diameter"], x["rope_diameter"], x["safety_factor"]
    title, given = Text("The pin at the fixed clamp force, by beam theory"), _taken(x, PIN_INPUTS)
    with pin.MECHANISM.section(sheet, title, **given, pin_diameter=d, clamp_force=F.fixed) as (part, y):
        cutting = pin_steps.cutting_force(part, y, REFINED)
        stress = pin_steps.slot_stress(part, y, REFINED, d, F.fixed)
        head = pin_steps.required_head_length(part, y, REFINED, F.fixed)
        wrench = pin_steps.wrench_torque(part, y, d, F.fixed)

    sheet.heading(Text("The clamp"))
    sheet.state(v.PIN_DIAMETER, d, _ASSESSED)
    sheet.state(v.WRENCH_TORQUE, wrench, _FROM_ABOVE)
    sheet.check(pin_v.ROPE_INTACT, eq.rope_not_cut, S, F.fixed, sheet.state(v.CUTTING_FORCE, cutting, _FROM_ABOVE))
    sigma_eq = sheet.state(v.PIN_STRESS, stress, _FROM_ABOVE)
    sheet.check(pin_v.SLOT_SECTION, pin_eq.slot_holds, S, sigma_eq, x["pin_yield"])
    e_req = sheet.state(v.REQUIRED_HEAD_LENGTH, head, _FROM_ABOVE)
    e = _given(sheet, x, v.HEAD_LENGTH) if x.given("head_length") else sheet.step(eq.head_length, d_r, e_req)
    sheet.check(pin_v.HEAD_SECTION, pin_eq.head_holds, e_req, e)
    d_s = _given(sheet, x, v.SLEEVE_DIAMETER) if x.given("sleeve_diameter") else sheet.step(eq.sleeve_diameter, d, d_r)
    sheet.check(v.SLEEVE_WALL, hardware_formulas.sleeve_takes_pin, d, d_r, d_s)
    l = sheet.step(eq.sleeve_length, e)
    sheet.step(eq.flange_gap, e)
    if x.given("flange_thickness"):
        delta = _given(sheet, x, v.FLANGE_THICKNESS)
        if sheet.wants_notes:
            sheet.note(v.THIN_FLANGE, below(delta, eq.flange_thickness(d)))
    else:
        delta = sheet.step(eq.flange_thickness, d)
    sheet.step(clutch_eq.stroke, l, delta)


def _given(sheet: Sheet, x: Inputs, variable: Variable) -> Num:
    return sheet.state(variable, x[variable.key], _ASSESSED)


def _ropes(sheet: Sheet, x: Inputs, F: Forces) -> None:
    z, D_o, D_i, xi = (x[key] for key in LAYOUT_INPUTS)
    d_r, (L, d_s) = x["rope_diameter"], _known(sheet, v.ROPE_LENGTH, v.SLEEVE_DIAMETER)
    sheet.heading(Text("The ropes"))
    sheet.step(eq.rope_cut_length, L, d_s)
    sheet.check(v.ASSEMBLY, eq.rope_flexes, d_s, d_r, L)
    strength = x["breaking_force_factor"], d_r, x["rope_grade"]
    sheet.check(v.ROPE_STRENGTH, eq.rope_carries, F.pull, x["friction_spread"], *strength)
    sheet.check(v.TORQUE_FALLS, eq.lever_shrinks, D_o, xi, D_i)
    hardware.rope_gap(sheet, D_o, D_i, z, xi, L, d_s, d_r)
    sheet.check(v.ROPE_CLEARANCE, eq.rope_clears, d_s, d_r, *_known(sheet, v.OUTER_DISTANCE, v.INNER_DISTANCE))


def _spring(sheet: Sheet, x: Inputs, F: Forces, bolt: Fasteners) -> None:
    given = _taken(x, COIL_INPUTS)
    with spring.MECHANISM.section(sheet, Text("The spring's coils"), **given) as (part, y):
        wound = spring_steps.coils(part, y)

    sheet.heading(Text("The spring's length and setting"))
    c = sheet.state(v.SPRING_RATE, wound.rate, _FROM_ABOVE)
    sheet.state(v.SPRING_MASS, wound.mass, _FROM_ABOVE)
    L_c = sheet.state(v.SOLID_LENGTH, wound.solid_length, _FROM_ABOVE)
    L_n = sheet.state(v.LEAST_LENGTH, wound.least_length, _FROM_ABOVE)
    sheet.step(eq.least_deflection, F.least, c)
    most = sheet.step(eq.most_deflection, F.most, c)
    L_0 = _given(sheet, x, v.FREE_LENGTH) if x.given("free_length") else sheet.step(eq.free_length, L_n, most)
    can_be_set = at_most(L_c, eq.set_length(L_0, F.set, c))
    with sheet.when(can_be_set):
        sheet.step(eq.set_length, L_0, F.set, c)
    with sheet.when(~can_be_set):
        sheet.no_value(v.NO_SETTING, v.SET_LENGTH)
    P = sheet.state(v.PITCH, bolt.pitch, _OF_THE_THREAD)
    sheet.step(eq.torque_per_turn, sheet.values[v.TRIP_TORQUE.key], P, c, F.set)
    sheet.step(eq.ejection_energy, c, most)

    title, fitted = Text("The spring at the most force"), {"free_length": L_0, "deflection": most}
    with spring.MECHANISM.section(
        sheet,
        title,
        kept=spring_v.CHECKS,
        **given,
        **fitted,
        rod_diameter=x["pin_diameter"],
        wire_grade=x.choice("wire_grade"),
    ) as (part, y):
        spring_steps.assess(part, y, wound)


def _moving_parts(sheet: Sheet, x: Inputs, bolt: Fasteners) -> None:
    d, (s, delta, L_0) = x["pin_diameter"], _known(sheet, v.STROKE, v.FLANGE_THICKNESS, v.FREE_LENGTH)
    sheet.heading(Text("The pins' lengths, and what is thrown"))
    m_n = sheet.state(v.NUT_HEIGHT, bolt.nut_height, _OF_THE_THREAD)
    m_t = sheet.state(v.THIN_NUT_HEIGHT, bolt.thin_nut_height, _OF_THE_THREAD)
    w_n = sheet.state(v.NUT_WIDTH, bolt.nut_across_flats, _OF_THE_THREAD)
    t_w = sheet.state(v.WASHER_THICKNESS, bolt.washer_thickness, _OF_THE_THREAD)
    D_d = sheet.step(eq.disc_diameter, x["mean_diameter"], x["wire_diameter"])
    t = sheet.step(eq.disc_thickness, d)
    L_p = sheet.step(eq.driving_pin_length, s, L_0, t, m_n)
    sheet.step(eq.driven_pin_length, s, t_w, m_n, m_t, bolt.pitch)
    sheet.step(eq.moving_mass, d, L_p, D_d, t, sheet.step(eq.nuts_mass, w_n, d, m_n, m_t))
    if sheet.wants_notes:
        sheet.note(v.SHORT_THREAD, below(L_p, s + L_0 - sheet.values[v.LEAST_DEFLECTION.key] + t + m_n + m_t))
    L_e = sheet.step(eq.ejection_space, delta, L_p)
    if x.given("free_space"):
        sheet.step(eq.hub_overhang, L_e, x["free_space"])
    else:
        sheet.state(v.HUB_OVERHANG, ZERO, Text("No free length is given, so the shaft ends flush with the flange."))


def _release(sheet: Sheet, x: Inputs, F: Forces) -> None:
    m, m_c, omega_prime, e = _known(sheet, v.MOVING_MASS, v.SPRING_MASS, v.DESIGN_SPEED, v.HEAD_LENGTH)
    sheet.heading(Text("The pin's guide"))
    a = sheet.step(eq.tail_overhang, *_known(sheet, v.DRIVING_PIN_LENGTH, v.STROKE))
    f_prime = sheet.step(eq.tilted_friction, x["guide_friction"], a, sheet.values[v.FLANGE_THICKNESS.key], m, m_c)

    with clutch.MECHANISM.section(
        sheet,
        Text("The release at the least force, by the refined method"),
        kept=_RELEASE_CHECKS,
        wanted=[v.LIMIT_SPEED.key] if sheet.wants(v.LIMIT_SPEED) else [],
        **_taken(x, LAYOUT_INPUTS),
        **{each.key: sheet.values[each.key] for each in (v.SLEEVE_DIAMETER, v.SLEEVE_LENGTH, v.SPRING_RATE)},
        flange_thickness=PAST_THE_SLEEVE,
        moving_mass=m,
        spring_mass=m_c,
        spring_deflection=sheet.values[v.LEAST_DEFLECTION.key],
        guide_friction=f_prime,
        speed=omega_prime,
        driving_half=x.choice("driving_half"),
    ) as (part, y):
        clutch_steps.release(part, y, REFINED)

    sheet.heading(Text("The driving pin at speed"))
    if v.LIMIT_SPEED.key in part.values:
        sheet.state(v.LIMIT_SPEED, part.values[v.LIMIT_SPEED.key], _FROM_ABOVE)
    D_1, _ = (sheet.state(each, part.values[each.key], _FROM_ABOVE) for each in (v.DRIVING_CIRCLE, v.DRIVEN_CIRCLE))
    W = sheet.step(eq.side_load, m, m_c, omega_prime, D_1)
    sigma_s = sheet.step(eq.shank_stress, F.most, x["pin_diameter"], W, a, F.pull, e)
    sheet.check(v.PIN_SHANK, eq.shank_holds, x["safety_factor"], sigma_s, x["pin_yield"])


def _halves(sheet: Sheet, x: Inputs, bolt: Fasteners) -> None:
    d_s, delta, D_1, D_2 = _known(sheet, v.SLEEVE_DIAMETER, v.FLANGE_THICKNESS, v.DRIVING_CIRCLE, v.DRIVEN_CIRCLE)
    d_sh_1, w_n = x["driving_shaft"], bolt.nut_across_flats

    sheet.heading(Text("The driving half"))
    DRIVING.size(sheet, x, d_sh_1, D_1, sheet.step(eq.driving_room, sheet.values[v.DISC_DIAMETER.key], w_n, d_s))
    sheet.step(eq.driving_hub_length, *_known(sheet, v.DRIVING_KEY_LENGTH, v.HUB_OVERHANG, v.FLANGE_THICKNESS))
    DRIVING.weigh(sheet, x, d_sh_1, delta)

    sheet.heading(Text("The driven half"))
    if x.given("driven_shaft"):
        d_sh_2 = sheet.state(v.DRIVEN_SHAFT, x["driven_shaft"], Text("As given."))
    else:
        d_sh_2 = sheet.state(v.DRIVEN_SHAFT, d_sh_1, Text("Taken as the driving shaft's."))
    key = DRIVEN.size(sheet, x, d_sh_2, D_2, sheet.step(eq.driven_room, w_n, d_s))
    sheet.step(eq.driven_hub_length, sheet.values[v.DRIVEN_KEY_LENGTH.key], delta)
    DRIVEN.weigh(sheet, x, d_sh_2, delta)

    sheet.heading(Text("The pilot"))
    t_h = sheet.state(v.KEYWAY_DEPTH, key.hub_depth, FROM_KEY_TABLE)
    d_p = sheet.step(eq.pilot_diameter, d_sh_1, d_sh_2, t_h, key.width)
    sheet.check(v.PILOT_ROOM, eq.pilot_clears_sleeves, d_p, d_s, x["inner_diameter"])
    sheet.check(v.PILOT_ROOM, eq.pilot_clears_ropes, d_p, x["rope_diameter"], sheet.values[v.LEVER_ARM.key])
    sheet.step(eq.pilot_mass, d_p, d_sh_2, sheet.values[v.FLANGE_GAP.key])


def _whole(sheet: Sheet, x: Inputs, bolt: Fasteners) -> None:
    d_s, l, L_q, m_N = _known(sheet, v.SLEEVE_DIAMETER, v.SLEEVE_LENGTH, v.DRIVEN_PIN_LENGTH, v.NUTS_MASS)
    sheet.heading(Text("The whole"))
    D_a = sheet.step(eq.overall_diameter, *_known(sheet, v.DRIVING_FLANGE_DIAMETER, v.DRIVEN_FLANGE_DIAMETER))
    l_g, l_h_1, L_p, l_h_2 = _known(
        sheet, v.FLANGE_GAP, v.DRIVING_HUB_LENGTH, v.DRIVING_PIN_LENGTH, v.DRIVEN_HUB_LENGTH
    )
    sheet.step(eq.overall_length, l_g, l_h_1, L_p, l, l_h_2, L_q)
    D_w = sheet.state(v.WASHER_DIAMETER, bolt.washer_outside, _OF_THE_THREAD)
    m_q = sheet.step(eq.fixed_mass, x["pin_diameter"], L_q, D_w, bolt.washer_thickness, d_s, l, m_N)
    m_1, m_2, m_p, m, m_c = _known(sheet, v.DRIVING_MASS, v.DRIVEN_MASS, v.PILOT_MASS, v.MOVING_MASS, v.SPRING_MASS)
    sheet.step(eq.mass, m_1, m_2, m_p, x["rope_count"], m, m_c, m_q)
    v_r = sheet.step(eq.rim_speed, sheet.values[v.DESIGN_SPEED.key], D_a)
    sheet.check(v.RIM_HOLDS, eq.rim_holds, v_r)
    sheet.note(v.BALANCE, ~at_most(v_r, _BALANCE_FROM))
    for note in (v.GUARD, v.PROVE if x.given("measured_friction") else v.CALIBRATE, v.ONE_WAY, v.RIGID):
        sheet.note(note)


def _limits(sheet: Sheet, x: Inputs) -> None:
    """The checks that wait for an optional input."""
    if x.given("max_diameter"):
        sheet.check(v.FITS_DIAMETER, eq.within_diameter, sheet.values[v.OVERALL_DIAMETER.key], x["max_diameter"])
    if x.given("max_length"):
        sheet.check(v.FITS_LENGTH, eq.within_length, sheet.values[v.OVERALL_LENGTH.key], x["max_length"])
    if x.given("free_space"):
        l_h_1, l_o = _known(sheet, v.DRIVING_HUB_LENGTH, v.HUB_OVERHANG)
        sheet.check(v.EJECTION_ROOM, eq.overhang_is_short, l_o, x["driving_shaft"])
        sheet.check(v.EJECTION_ROOM, eq.hub_fits_shaft, l_h_1, l_o, x["free_space"])
    if x.given("measured_friction"):
        mu, u, mu_m = x["rope_friction"], x["friction_spread"], x["measured_friction"]
        sheet.check(v.WITHIN_BAND, eq.grips_enough, mu, u, mu_m)
        sheet.check(v.WITHIN_BAND, eq.slides_enough, mu_m, mu, u)
