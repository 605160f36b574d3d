"""What the jaws do to the part: the formulas, in SI, and their order. None of this is the paper's."""

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.formula import formula, relation
from ropedesk.calc.model import Inputs
from ropedesk.calc.numeric import Mask, Num, at_most
from ropedesk.calc.sheet import Sheet
from ropedesk.calc.tracing import PI, constant
from ropedesk.calc.units import GPA, MPA
from ropedesk.mechanisms.gripper import variables as v

FIRST_YIELD = 1.67  # the Hertz pressure of a line contact at first yield under the surface, over the yield strength
_HARDENED_LIMIT = MPA.to_si(4000.0)
_JAW_MODULUS = constant(210, GPA, "E_j")


@formula(v.GREATEST_REACTION)
def greatest_reaction(G: Num, I: Num, theta: Num, phi: Num) -> Num:
    return (G + I) / np.minimum(np.sin(2 * theta), np.sin(2 * (theta - abs(phi))))


@formula(v.LINE_LOAD)
def line_load(F: Num, theta: Num, P: Num, e: Num, B: Num) -> Num:
    """The grip, shared by four faces, and the load's peak at the jaws' edge."""
    load: Num = (F / (4 * np.cos(theta)) + P * (1 + 6 * e / B)) / B
    return load


@formula(v.CONTACT_MODULUS)
def contact_modulus(E: Num, E_j: Num = _JAW_MODULUS) -> Num:
    """0.91 is 1 − ν² at a Poisson's ratio of 0.3."""
    return 1 / (0.91 / E_j + 0.91 / E)


@formula(v.CONTACT_PRESSURE)
def contact_pressure(q: Num, E_c: Num, D: Num, pi: Num = PI) -> Num:
    """Hertz, for a cylinder on a plane."""
    return np.sqrt(2 * q * E_c / (pi * D))


@formula(v.MEAN_RADIUS)
def mean_radius(D: Num, t_w: Num) -> Num:
    return (D - t_w) / 2


@formula(v.RING_FACTOR)
def ring_factor(theta: Num, pi: Num = PI) -> Num:
    """A thin ring under four radial loads bends most under a load, or half way between two."""
    between = np.maximum(abs(2 / pi - np.sin(theta)), abs(2 / pi - np.cos(theta)))
    factor: Num = np.maximum(2 / pi - np.sin(2 * theta) / 2, between)
    return factor


@formula(v.WALL_STRESS)
def wall_stress(m_r: Num, q: Num, R_m: Num, t_w: Num) -> Num:
    return 6 * m_r * q * R_m / t_w**2 + 2 * q / t_w


@relation(MPA)
def unmarked(p_H: Num, sigma_y: Num) -> tuple[Num, Num]:
    return p_H, FIRST_YIELD * sigma_y


@relation(MPA)
def uncrushed(sigma_w: Num, sigma_y: Num) -> tuple[Num, Num]:
    return sigma_w, sigma_y


def checks_part(x: Inputs) -> bool:
    return all(map(x.given, v.NO_MARKING.waits_for))


def part_stresses(sheet: Sheet, x: Inputs, G: Num, I: Num, theta: Num, phi: Num, F_b: Num) -> None:
    if x.given("part_wall") and not checks_part(x):
        sheet.note(v.WALL_UNCHECKED)
    sheet.heading(Text("Stresses in the part"))
    if not (x.given("jaw_width") and x.given("part_diameter")):
        sheet.no_value(v.NO_CONTACT, v.CONTACT_PRESSURE, v.WALL_STRESS)
        return
    if x.given("rated_force"):
        F = sheet.state(v.APPLIED_FORCE, x["rated_force"], Text("The rated force."))
    else:
        F = sheet.state(v.APPLIED_FORCE, F_b, Text("The force to buy."))
    D, P = x["part_diameter"], sheet.step(greatest_reaction, G, I, theta, phi)
    q = sheet.step(line_load, F, theta, P, x["cg_offset"], x["jaw_width"])
    p_H = sheet.step(contact_pressure, q, sheet.step(contact_modulus, x["part_modulus"]), D)
    sheet.note(v.JAWS_DENT, p_H > _HARDENED_LIMIT)
    if x.given("part_wall"):
        t_w = x["part_wall"]
        sheet.step(wall_stress, sheet.step(ring_factor, theta), q, sheet.step(mean_radius, D, t_w), t_w)
    else:
        sheet.no_value(v.SOLID_PART, v.WALL_STRESS)


def check_part(sheet: Sheet, x: Inputs) -> None:
    found = sheet.values
    sheet.check(v.NO_MARKING, unmarked, found[v.CONTACT_PRESSURE.key], x["part_yield"])
    if x.given("part_wall"):
        sheet.check(v.NO_CRUSHING, uncrushed, found[v.WALL_STRESS.key], x["part_yield"])
    if sheet.wants_notes and not x.given("rated_force"):
        # The next standard bore pushes harder than the force that was checked.
        F_b = found[v.FORCE_TO_BUY.key]
        full = F_b * x["air_pressure"] / found[v.LEAST_PRESSURE.key]
        sheet.note(v.STRONG_CYLINDER, (full > 0) & _bears(sheet, x, F_b) & ~_bears(sheet, x, full))


def _bears(sheet: Sheet, x: Inputs, force: Num) -> Mask:
    found = sheet.values
    q = line_load(force, found[v.FACE_ANGLE.key], found[v.GREATEST_REACTION.key], x["cg_offset"], x["jaw_width"])
    bears = at_most(*unmarked(contact_pressure(q, found[v.CONTACT_MODULUS.key], x["part_diameter"]), x["part_yield"]))
    if x.given("part_wall"):
        stress = wall_stress(found[v.RING_FACTOR.key], q, found[v.MEAN_RADIUS.key], x["part_wall"])
        return bears & at_most(stress, x["part_yield"])
    return bears
