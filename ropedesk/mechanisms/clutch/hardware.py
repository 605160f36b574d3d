"""The steps that ask whether the clutch can be built. An auto size is near the most favourable hardware."""

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.model import REFINED, Inputs
from ropedesk.calc.numeric import Num, below
from ropedesk.calc.sheet import Sheet
from ropedesk.mechanisms import pin
from ropedesk.mechanisms.clutch import hardware_formulas as eq
from ropedesk.mechanisms.clutch import variables as v
from ropedesk.mechanisms.pin import steps as pin_steps

_LEAST_PIN = 0.003
_LONGEST_STROKE = 20  # pin diameters
_FASTEST_RIM = 50  # m/s, as for the whole coupling
_FROM_PIN = Text("From the section above.")


def assess(sheet: Sheet, x: Inputs) -> None:
    """After the release and the trip torque, on the same sheet."""
    z, d_s = x["rope_count"], x["sleeve_diameter"]
    F_s, T_t, D_1, D_2, L = (
        sheet.values[w.key] for w in (v.SPRING_FORCE, v.TRIP_TORQUE, v.DRIVING_CIRCLE, v.DRIVEN_CIRCLE, v.ROPE_LENGTH)
    )

    sheet.heading(Text("Room for the parts"))
    d_r = x["rope_diameter"] if x.given("rope_diameter") else sheet.step(eq.likely_rope, d_s)
    d = x["pin_diameter"] if x.given("pin_diameter") else sheet.step(eq.largest_pin, d_s, d_r)
    w = sheet.step(eq.thinnest_wire, F_s)
    D_sp = x["spring_diameter"] if x.given("spring_diameter") else sheet.step(eq.slimmest_spring, w, d)
    d_h = x["hub_diameter"] if x.given("hub_diameter") else sheet.step(eq.slimmest_hub, T_t)
    rope_gap(sheet, x["outer_diameter"], x["inner_diameter"], z, x["offset_angle"], L, d_s, d_r)

    given = {"rope_diameter": d_r, "rope_grade": x["rope_grade"], "pin_diameter": d, "clamp_force": F_s}
    with pin.MECHANISM.section(sheet, Text("The pin under the spring's force, by beam theory"), **given) as (part, y):
        cutting = pin_steps.cutting_force(part, y, REFINED)
        stress = pin_steps.slot_stress(part, y, REFINED, d, F_s)

    sheet.heading(Text("Checks of the parts"))
    F_c, sigma_eq = sheet.state(v.CUTTING_FORCE, cutting, _FROM_PIN), sheet.state(v.PIN_STRESS, stress, _FROM_PIN)
    y_o, y_i = sheet.values[v.OUTER_DISTANCE.key], sheet.values[v.INNER_DISTANCE.key]
    sheet.check(v.ROPE_CLEARANCE, eq.rope_passes, d_s, d_r, y_o, y_i)
    sheet.check(v.SLEEVE_WALL, eq.sleeve_takes_pin, d, d_r, d_s)
    if x.given("rope_diameter"):
        sheet.check(v.SLEEVE_WALL, eq.sleeve_takes_rope, d_r, x["sleeve_length"])
    sheet.check(v.SPRINGS_FIT, eq.springs_clear, D_sp, D_1, z)
    if x.given("spring_diameter") and x.given("pin_diameter"):
        sheet.check(v.SPRINGS_FIT, eq.spring_takes_pin, d, w, D_sp)
    sheet.check(v.HUB_ROOM, eq.driving_hub_fits, d_h, d_s, D_sp, D_1)
    sheet.check(v.HUB_ROOM, eq.driven_hub_fits, d_h, d_s, D_2)
    sheet.check(v.ROPE_INTACT, eq.rope_holds, F_s, F_c)
    sheet.check(v.SLOT_SECTION, eq.slot_holds, sigma_eq, x["pin_yield"])

    with sheet.when(x["speed"] * x["outer_diameter"] > 2 * _FASTEST_RIM):
        sheet.check(v.RIM_HOLDS, eq.rim_holds, x["speed"], x["outer_diameter"])
        sheet.note(v.FAST_RIM)
    if sheet.wants_notes:
        _warn(sheet, x, d_r, d, d_h)


def _warn(sheet: Sheet, x: Inputs, d_r: Num, d: Num, d_h: Num) -> None:
    """Of hardware that is unlikely, though the inputs do not rule it out."""
    stroke = sheet.values[v.STROKE.key]
    too_light = below(x["moving_mass"], eq.DENSITY * np.pi / 4 * d**2 * stroke)
    sheet.note(v.LIGHT_PIN if x.given("pin_diameter") else v.GUESS_MISFITS, too_light)
    if not x.given("rope_diameter"):
        sheet.note(v.GUESS_MISFITS, below(x["sleeve_length"], d_r))
    sheet.note(v.ODD_PIN, below(d, _LEAST_PIN) | below(_LONGEST_STROKE * d, stroke))
    sheet.note(v.THIN_HUB, below(d_h, eq.bare_shaft(sheet.values[v.TRIP_TORQUE.key])))


def rope_gap(sheet: Sheet, D_o: Num, D_i: Num, z: Num, xi: Num, L: Num, d_s: Num, d_r: Num) -> Num:
    """A rope leans toward one neighbour on each circle, and every point of it is nearer to those than to the rest."""
    L_x = sheet.step(eq.across, D_o, D_i, z, xi)
    p_o = sheet.step(eq.outer_pitch, D_o, z)
    y_o = sheet.step(eq.outer_distance, p_o, sheet.step(eq.outer_foot, p_o, L_x, L), L)
    p_i = sheet.step(eq.inner_pitch, D_i, z)
    y_i = sheet.step(eq.inner_distance, p_i, sheet.step(eq.inner_foot, p_i, L_x, L), L)
    return sheet.step(eq.rope_gap, y_o, y_i, d_s, d_r)
