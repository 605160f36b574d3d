"""The clutch's inputs, and the rules between them."""

from collections.abc import Iterator

import numpy as np

from ropedesk.base.i18n import Text, tr
from ropedesk.calc.declarations import NOT_NEGATIVE, Catalogue, Input, Pick, Range, Role
from ropedesk.calc.display import DOWN, Quantity
from ropedesk.calc.model import Inputs, Rule
from ropedesk.calc.numeric import at_most, below
from ropedesk.calc.units import DEG, KG, MM, MPA, N_PER_MM, NM, RPM
from ropedesk.mechanisms.clutch.hardware_formulas import likely_rope
from ropedesk.mechanisms.pin import catalogues
from ropedesk.mechanisms.pin.inputs import LEAST_RATIO, wide_enough
from ropedesk.mechanisms.stock import STOCK_ROPES

_LAYOUT, _EJECTOR, _DUTY = Text("Layout"), Text("Spring-loaded pin"), Text("Duty")
_PARTS, _FRICTION, _PAPER = Text("Rope, pin, spring and hub"), Text("Friction and margin"), Text("The paper's method")
_ROPE_FRICTIONS = Catalogue(
    "rope_friction", Text("Typical friction"), lambda: {"": [Pick(tr("Rope on a steel clamp"), 0.15)]}
)

INPUTS = (
    Input(
        key="rope_count", symbol="z", range=Range(2, 24, whole=True), group=_LAYOUT,
        label=Text("Number of ropes"),
        help=Text("Each half of the clutch carries this many pins, evenly spaced."),
    ),
    Input(
        key="outer_diameter", symbol="D_o", unit=MM, group=_LAYOUT,
        label=Text("Outer pin circle"),
        help=Text("The diameter of the circle through the outer half's pins."),
    ),
    Input(
        key="inner_diameter", symbol="D_i", unit=MM, group=_LAYOUT,
        label=Text("Inner pin circle"),
        help=Text("The diameter of the circle through the inner half's pins."),
    ),
    Input(
        key="sleeve_diameter", symbol="d_s", unit=MM, group=_LAYOUT, step=0.5,
        label=Text("Sleeve diameter"),
        help=Text("The outside diameter of the sleeve around each pin. The rope slides this far to come free."),
    ),
    Input(
        key="offset_angle", symbol="xi", unit=DEG, group=_LAYOUT, step=0.5,
        label=Text("Offset angle"),
        help=Text("How far round the inner pin of a rope stands from its outer pin, as assembled."),
    ),
    Input(
        key="sleeve_length", symbol="l", unit=MM, group=_EJECTOR,
        label=Text("Sleeve length"),
        help=Text("With the flange thickness, this makes the stroke that throws the pin clear."),
    ),
    Input(
        key="flange_thickness", symbol="delta", unit=MM, group=_EJECTOR,
        label=Text("Flange thickness"),
        help=Text("The thickness of the driving half's flange at the pin."),
    ),
    Input(
        key="moving_mass", symbol="m", unit=KG, group=_EJECTOR, role=Role.DUTY, step=0.005,
        label=Text("Moving mass"),
        help=Text("One pin with its nut and washers: what the spring has to throw."),
    ),
    Input(
        key="spring_rate", symbol="c", unit=N_PER_MM, group=_EJECTOR,
        label=Text("Spring rate"),
        help=Text("Of one spring. A stiffer spring ejects the pin sooner, and clamps the rope harder."),
    ),
    Input(
        key="spring_deflection", symbol="Delta", unit=MM, auto=True, as_built=True, group=_EJECTOR,
        label=Text("Spring deflection"),
        help=Text("How far the nut compresses the spring. Auto takes the stroke, the least that will do."),
    ),
    Input(
        key="spring_mass", symbol="m_c", unit=KG, range=NOT_NEGATIVE, default=0, group=_EJECTOR,
        role=Role.ASSUMPTION, step=0.005,
        label=Text("Spring mass"),
        help=Text("A third of the spring's own mass moves with the pin. Refined method only."),
    ),
    Input(
        key="speed", symbol="omega", unit=RPM, group=_DUTY, role=Role.DUTY, step=10,
        label=Text("Speed"),
        help=Text("The driving half's speed when the driven half stalls. You may type it in rad/s."),
    ),
    Input(
        key="driving_half", default="outer", group=_DUTY,
        choices={"outer": Text("Outer"), "inner": Text("Inner")},
        label=Text("Driving half"),
        help=Text("The half that the motor turns. It carries the spring-loaded pins."),
    ),
    Input(
        key="nominal_torque", symbol="T_n", unit=NM, optional=True, group=_DUTY, role=Role.DUTY, step=5,
        label=Text("Nominal torque"),
        help=Text("The working torque. If given, the trip torque is checked against it."),
    ),
    Input(
        key="max_trip_torque", symbol="T_max", unit=NM, optional=True, group=_DUTY, role=Role.DUTY, step=5,
        label=Text("Most torque allowed"),
        help=Text("The most that the machine survives. If given, the clutch must trip at or below it."),
    ),
    Input(
        key="rope_diameter", symbol="d_r", unit=MM, auto=True, group=_PARTS, rare=True, step=0.5,
        catalogue=STOCK_ROPES,
        label=Text("Rope diameter"),
        help=Text("At most the sleeve's diameter over 2.2. Auto guesses a fifth of the sleeve's diameter."),
    ),
    Input(
        key="rope_grade", symbol="sigma_r", unit=MPA, range=Range(500, 3000), default=1770, group=_PARTS, rare=True,
        step=10, catalogue=catalogues.GRADES,
        label=Text("Rope grade"),
        help=Text("The tensile strength of the rope's wires. A stronger rope takes more force to cut."),
    ),
    Input(
        key="pin_diameter", symbol="d", unit=MM, auto=True, group=_PARTS, rare=True, catalogue=catalogues.THREADS,
        label=Text("Pin diameter"),
        help=Text("At least 1.2 rope diameters. Auto takes the largest pin that the sleeve takes."),
    ),
    Input(
        key="pin_yield", symbol="sigma_y", unit=MPA, range=Range(100, 2500), default=900, group=_PARTS, rare=True,
        step=10, catalogue=catalogues.STEELS,
        label=Text("Pin yield strength"),
        help=Text("Of the pin's steel at this bar size. The default is that of a thin bar of 42CrMo4 +QT."),
    ),
    Input(
        key="spring_diameter", symbol="D_sp", unit=MM, auto=True, group=_PARTS, rare=True,
        label=Text("Spring outside diameter"),
        help=Text("Auto takes about the slimmest spring that gives this force and goes over the pin."),
    ),
    Input(
        key="hub_diameter", symbol="d_h", unit=MM, auto=True, group=_PARTS, role=Role.DUTY, rare=True,
        label=Text("Hub diameter"),
        help=Text("The hub's outside. Auto takes 1.6 times the shaft that carries the trip torque at 100 MPa."),
    ),
    Input(
        key="trip_margin", symbol="k_t", range=Range(1, 5), default=1.25, group=_FRICTION, role=Role.ASSUMPTION,
        rare=True, step=0.05,
        label=Text("Trip margin"),
        help=Text("The trip torque must be at least this many times the nominal torque."),
    ),
    Input(
        key="rope_friction", symbol="mu", range=Range(0.01, 1), default=0.15, group=_FRICTION,
        role=Role.ASSUMPTION, rare=True, step=0.01, catalogue=_ROPE_FRICTIONS,
        label=Text("Rope friction"),
        help=Text("Of the rope in the clamp, about 0.15 on steel. It sets the trip torque: calibrate it on a bench."),
    ),
    Input(
        key="guide_friction", symbol="f", range=Range(0, 1), default=0.15, group=_FRICTION, role=Role.ASSUMPTION,
        rare=True, step=0.01,
        label=Text("Guide friction"),
        help=Text("Of the pin sliding in its sleeve and flange."),
    ),
    Input(
        key="tilt_factor", symbol="k_f", range=Range(1), optional=True, group=_FRICTION, role=Role.ASSUMPTION,
        rare=True, step=0.5,
        label=Text("Tilt factor"),
        help=Text("Multiplies the guide friction, for a pin whose overhanging tail tilts it in its hole."),
    ),
    Input(
        key="sleeve_mass", symbol="m_s", unit=KG, range=NOT_NEGATIVE, default=0, group=_PAPER,
        role=Role.ASSUMPTION, rare=True, step=0.005,
        label=Text("Sleeve mass"),
        help=Text("Enters the paper's work of friction. Published method only."),
    ),
    Input(
        key="ejection_law", default="uniform", group=_PAPER, role=Role.ASSUMPTION, rare=True,
        choices={"uniform": Text("Uniform"), "harmonic": Text("Harmonic")},
        label=Text("Ejection law"),
        help=Text(
            "Uniform is the paper's printed formula. Harmonic starts the pin from rest, as the paper's "
            "figure does. Published method only."
        ),
    ),
)  # fmt: skip


def rules(x: Inputs) -> Iterator[Rule]:
    outer, inner, spacing = x["outer_diameter"], x["inner_diameter"], 2 * np.pi / x["rope_count"]
    reason = Text("Must be below the outer pin circle, {limit}.", limit=Quantity.si(outer, MM, DOWN))
    yield Rule("inner_diameter", below(inner, outer), reason)
    reason = Text("Must be below the inner pin circle, {limit}.", limit=Quantity.si(inner, MM, DOWN))
    yield Rule("sleeve_diameter", below(x["sleeve_diameter"], inner), reason)
    reason = Text(
        "Must be above 0° and below the spacing of the ropes, {limit}.", limit=Quantity.si(spacing, DEG, DOWN)
    )
    yield Rule("offset_angle", below(x["offset_angle"], spacing), reason)
    if x.given("rope_diameter"):
        thickest = x["sleeve_diameter"] / (1 + LEAST_RATIO)
        reason = Text("Must be at most the sleeve's diameter over 2.2, {limit}.", limit=Quantity.si(thickest, MM, DOWN))
        yield Rule("rope_diameter", at_most(x["rope_diameter"], thickest), reason)
    if x.given("pin_diameter"):
        rope = x["rope_diameter"] if x.given("rope_diameter") else likely_rope(x["sleeve_diameter"])
        yield wide_enough(x["pin_diameter"], rope)
