"""Warnings of hardware that may not work. Each rests on something that is no input, so none is a check."""

import numpy as np

from ropedesk.calc.model import Inputs
from ropedesk.calc.numeric import at_most
from ropedesk.calc.sheet import Sheet
from ropedesk.calc.tracing import GRAVITY, power
from ropedesk.calc.units import MPA
from ropedesk.mechanisms.screw_drive import formulas as eq
from ropedesk.mechanisms.screw_drive import variables as v
from ropedesk.mechanisms.screw_drive.link_formulas import DENSITY, grooved_length, root_diameter

_ROLLER_STRENGTH = MPA.to_si(1000.0)  # a generous bending stress for hardened steel
_DENTING = 3  # the pressure of a lasting dent, over the yield strength


def note_doubts(sheet: Sheet, x: Inputs) -> None:
    found, d, D = sheet.values, x["link_diameter"], x["roller_diameter"]
    grooved = grooved_length(x["groove_count"], x["pitch"])
    d_3 = x["root_diameter"] if x.given("root_diameter") else root_diameter(d, x["pitch"])
    sheet.note(v.NO_CORE, d_3 <= 0)
    core = D
    if x.given("contact_diameter"):
        d_1 = x["contact_diameter"]
        core = D - (d - d_1)  # the grooves take in the link's crests
        sheet.note(v.BELOW_ROOT, ~at_most(d_3, d_1))
        room = eq.rollers_clear(D, x["press_angle"], d_1)[1]
        sheet.note(v.SUNKEN_ROLLERS, sheet.passed[v.ROLLERS_FIT.key] & (room < D) & (d_1 < d))
    if x.given("contact_length"):
        sheet.note(v.LONG_CONTACT, ~at_most(x["contact_length"], grooved * found[v.WEDGE_FACTOR.key]))
    # The greatest load, spread evenly between bearings at the ends of the grooves.
    moment = found[v.LINE_LOAD.key] * found[v.CONTACT_LENGTH.key] * grooved / 8
    sheet.note(v.SLENDER_ROLLER, moment > _ROLLER_STRENGTH * np.pi / 32 * power(core, 3))
    sheet.note(v.DENTED_LINK, found[v.CONTACT_PRESSURE.key] > _DENTING * x["link_yield"])
    if x.given("free_length") and x.choice("far_end") == "free":
        # Moments about the end of the rollers, both doubled.
        tipping = DENSITY * GRAVITY * found[v.ROOT_AREA.key] * x["free_length"] ** 2
        sheet.note(v.LINK_TIPS, tipping > x["press_force"] * grooved)
