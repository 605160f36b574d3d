"""The gripper's inputs, and the rules between them."""

from collections.abc import Iterator

import numpy as np

from ropedesk.base.i18n import Text, tr
from ropedesk.calc.declarations import NOT_NEGATIVE, Catalogue, Input, Pick, Range, Role
from ropedesk.calc.display import DOWN, Quantity
from ropedesk.calc.model import Inputs, Rule
from ropedesk.calc.numeric import at_most, below
from ropedesk.calc.units import BAR, DEG, GPA, KG, M_PER_S2, MM, MPA, NEWTON, ONE
from ropedesk.mechanisms.gripper import formulas as eq

JAW_GEOMETRY = ("part_diameter", "nominal_diameter", "arm_length")

_LOAD, _JAWS, _PIVOTS = Text("Part and motion"), Text("Gripper"), Text("Pivoting jaws")
_MATERIAL, _WORST_CASE, _CYLINDER = Text("Tubes and soft parts"), Text("Load direction and oil"), Text("Air cylinder")
_MODULI = Catalogue(
    "part_modulus",
    Text("Typical moduli"),
    lambda: {"": [Pick(tr("Steel"), 210), Pick(tr("Brass"), 100), Pick(tr("Aluminium"), 70)]},
)
_FRICTIONS = Catalogue(
    "jaw_friction",
    Text("Typical friction"),
    lambda: {"": [Pick(tr("Gripper makers' lower design value"), 0.1), Pick(tr("Their upper design value"), 0.2)]},
)

INPUTS = (
    Input(
        key="part_mass", symbol="m", unit=KG, group=_LOAD, role=Role.DUTY, step=0.5,
        label=Text("Part mass"),
        help=Text("The mass of the cylinder being carried."),
    ),
    Input(
        key="acceleration", symbol="a_p", unit=M_PER_S2, range=Range(0, 500), group=_LOAD, role=Role.DUTY,
        step=0.5,
        label=Text("Acceleration"),
        help=Text("The largest acceleration across the part's axis, emergency stops included."),
    ),
    Input(
        key="inertia_angle", symbol="beta", unit=DEG, range=Range(-360, 360), auto=True, group=_WORST_CASE,
        role=Role.ASSUMPTION, rare=True, step=5,
        label=Text("Inertia direction"),
        help=Text("From straight down, positive toward the left jaw. Auto takes each method's worst direction."),
    ),
    Input(
        key="axial_acceleration", symbol="a_x", unit=M_PER_S2, range=Range(0, 500), default=0, group=_LOAD,
        role=Role.DUTY, step=0.5,
        label=Text("Axial acceleration"),
        help=Text("Along the part's axis, where only friction holds it."),
    ),
    Input(
        key="prism_angle", symbol="gamma", unit=DEG, range=Range(30, 170), group=_JAWS, step=5,
        label=Text("Prism angle"),
        help=Text("The included angle of each jaw's V. The paper recommends 60° to 90°."),
    ),
    Input(
        key="friction", symbol="f", range=Range(0, 1), group=_JAWS, role=Role.ASSUMPTION, step=0.01,
        catalogue=_FRICTIONS,
        label=Text("Friction"),
        help=Text("Between jaws and part. Gripper makers design with 0.1–0.2, far below values for dry steel."),
    ),
    Input(
        key="vertex_offset", symbol="phi", unit=DEG, range=Range(None), auto=True, group=_PIVOTS, role=Role.DUTY,
        rare=True,
        label=Text("Jaw tilt"),
        help=Text(
            "How far pivoting jaws tilt on a part that is not of the nominal size; positive if it is larger. "
            "Auto takes it from the pivoting jaws' sizes, or 0."
        ),
    ),
    Input(
        key="safety_factor", symbol="S", range=Range(1, 20), default=2, group=_JAWS, role=Role.ASSUMPTION,
        step=0.1,
        label=Text("Safety factor"),
        help=Text("The required force is this many times the least force that holds the part."),
    ),
    Input(
        key="rated_force", symbol="F_r", unit=NEWTON, optional=True, group=_JAWS, step=10,
        label=Text("Rated force, both jaws"),
        help=Text(
            "The gripper's force summed over both jaws: double a catalogue's force per jaw. Leave it empty "
            "to find the force to buy."
        ),
    ),
    Input(
        key="part_diameter", symbol="D", unit=MM, optional=True, group=_LOAD, role=Role.DUTY,
        label=Text("Part diameter"),
        help=Text("Where the jaws grip it. It sets the contact pressure, and the tilt of pivoting jaws."),
    ),
    Input(
        key="nominal_diameter", symbol="D_n", unit=MM, optional=True, group=_PIVOTS, rare=True,
        label=Text("Nominal diameter"),
        help=Text("The diameter of a part on which the jaws stand square."),
    ),
    Input(
        key="arm_length", symbol="R", unit=MM, optional=True, group=_PIVOTS, rare=True, step=5,
        label=Text("Arm length"),
        help=Text("From a jaw's pivot down to the part's centre."),
    ),
    Input(
        key="pivot_offset", symbol="p", unit=MM, range=NOT_NEGATIVE, default=0, group=_PIVOTS, rare=True,
        label=Text("Pivot offset"),
        help=Text("From the gripper's centre line to each jaw's pivot."),
    ),
    Input(
        key="jaw_width", symbol="B", unit=MM, optional=True, group=_JAWS, step=5,
        label=Text("Jaw width"),
        help=Text("Along the part's axis. Wider jaws mark the part less, and hold an off-centre load with less force."),
    ),
    Input(
        key="cg_offset", symbol="e", unit=MM, range=NOT_NEGATIVE, default=0, group=_LOAD, role=Role.DUTY, step=5,
        label=Text("Load offset"),
        help=Text("Along the part's axis, from the middle of the jaws to its centre of gravity."),
    ),
    Input(
        key="part_yield", symbol="sigma_y", unit=MPA, optional=True, group=_LOAD, role=Role.ASSUMPTION, step=10,
        label=Text("Part yield strength"),
        help=Text("Of the part's material, to check that the jaws neither mark nor crush it."),
    ),
    Input(
        key="part_modulus", symbol="E", unit=GPA, default=210, group=_MATERIAL, role=Role.ASSUMPTION, rare=True,
        step=10, catalogue=_MODULI,
        label=Text("Part modulus"),
        help=Text("The elastic modulus of the part's material. The jaws are taken as steel."),
    ),
    Input(
        key="part_wall", symbol="t_w", unit=MM, optional=True, group=_MATERIAL, role=Role.DUTY, rare=True, step=0.5,
        label=Text("Wall thickness"),
        help=Text("Of a tube: less than half its diameter. Leave it empty for a solid part."),
    ),
    Input(
        key="least_friction", symbol="f_prime", auto=True, group=_WORST_CASE,
        role=Role.ASSUMPTION, rare=True, step=0.01,
        label=Text("Friction with oil"),
        help=Text("The lowest that the friction can fall. Auto takes at most half of what would lock the part."),
    ),
    Input(
        key="air_pressure", symbol="p_a", unit=BAR, default=6, group=_CYLINDER, role=Role.DUTY, rare=True, step=0.5,
        label=Text("Air pressure"),
        help=Text("The lowest gauge pressure at the cylinder."),
    ),
    Input(
        key="force_ratio", symbol="i", default=1, group=_CYLINDER, rare=True, step=0.1,
        label=Text("Force ratio"),
        help=Text("Of the linkage: the force summed over both jaws, divided by the piston's."),
    ),
    Input(
        key="efficiency", symbol="eta", range=Range(0.05, 1), default=0.8, group=_CYLINDER, role=Role.ASSUMPTION,
        rare=True, step=0.05,
        label=Text("Efficiency"),
        help=Text("Of the cylinder and the linkage together."),
    ),
)  # fmt: skip


def rules(x: Inputs) -> Iterator[Rule]:
    reason = Text("Must be above 0 with an axial acceleration: only friction holds the part along its axis.")
    no_axial_load = x["axial_acceleration"] == 0
    yield Rule("friction", np.True_ if no_axial_load.all() else no_axial_load | (x["friction"] > 0), reason)
    yield from _tilt_rules(x)
    if not x.given("jaw_width"):
        yield Rule("cg_offset", x["cg_offset"] == 0, Text("Must be 0 until the jaw width is given."))
    if x.given("part_wall") and not x.given("part_diameter"):
        yield Rule("part_wall", np.False_, Text("Give the part diameter too, or leave this empty."))
    elif x.given("part_wall"):
        radius = x["part_diameter"] / 2
        reason = Text("Must be less than half the part diameter, {limit}.", limit=Quantity.si(radius, MM, DOWN))
        yield Rule("part_wall", below(x["part_wall"], radius), reason)
    if x.given("least_friction"):
        reason = Text("Must be above 0 and at most the friction, {limit}.", limit=Quantity.si(x["friction"], ONE, DOWN))
        yield Rule("least_friction", at_most(x["least_friction"], x["friction"]), reason)


def _tilt_rules(x: Inputs) -> Iterator[Rule]:
    pivoting = x.given("nominal_diameter") or x.given("arm_length")
    if not (pivoting or x.given("vertex_offset")):
        return
    half = x["prism_angle"] / 2
    widest = np.minimum(half, np.pi / 2 - half)
    limit = Quantity.si(widest, DEG, DOWN)
    if not pivoting:
        reason = Text("Must be between −{limit} and {limit} at this prism angle.", limit=limit)
        yield Rule("vertex_offset", below(abs(x["vertex_offset"]), widest), reason)
    elif missing := [key for key in JAW_GEOMETRY if not x.given(key)]:
        reason = Text("Pivoting jaws need the part diameter, the nominal diameter and the arm length together.")
        yield Rule(missing[0], np.False_, reason)
    elif x.given("vertex_offset"):
        reason = Text("Leave this on auto: the part diameter, nominal diameter and arm length already set it.")
        yield Rule("vertex_offset", np.False_, reason)
    else:
        shift = eq.vertex_shift(x["part_diameter"], x["nominal_diameter"], x["prism_angle"])
        tilt = eq.jaw_tilt(x["pivot_offset"], shift, x["arm_length"])
        reason = Text("The jaws cannot close on this part with a tilt of less than {limit}.", limit=limit)
        yield Rule("part_diameter", below(abs(tilt), widest), reason)
