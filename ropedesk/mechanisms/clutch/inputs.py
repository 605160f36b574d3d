"""The clutch's inputs, and the rules between them."""

from collections.abc import Iterator

import numpy as np

from ropedesk.base.i18n import Text, tr
from ropedesk.calc.declarations import NOT_NEGATIVE, Catalogue, Input, Pick, Range, Role
from ropedesk.calc.display import Quantity
from ropedesk.calc.model import Inputs, Rule
from ropedesk.calc.numeric import below
from ropedesk.calc.units import DEG, KG, MM, N_PER_MM, NM, RPM

_LAYOUT, _EJECTOR, _DUTY = Text("Layout"), Text("Spring-loaded pin"), Text("Duty")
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
        key="trip_margin", symbol="k_t", range=Range(1, 5), default=1.25, group=_DUTY, role=Role.ASSUMPTION,
        rare=True, step=0.05,
        label=Text("Trip margin"),
        help=Text("The trip torque must be at least this many times the nominal torque."),
    ),
    Input(
        key="rope_friction", symbol="mu", range=Range(0.01, 1), default=0.15, group=_EJECTOR,
        role=Role.ASSUMPTION, rare=True, step=0.01, catalogue=_ROPE_FRICTIONS,
        label=Text("Rope friction"),
        help=Text("Of the rope in the clamp, about 0.15 on steel. It sets the trip torque: calibrate it on a bench."),
    ),
    Input(
        key="guide_friction", symbol="f", range=Range(0, 1), default=0.15, group=_EJECTOR, role=Role.ASSUMPTION,
        rare=True, step=0.01,
        label=Text("Guide friction"),
        help=Text("Of the pin sliding in its sleeve and flange."),
    ),
    Input(
        key="sleeve_mass", symbol="m_s", unit=KG, range=NOT_NEGATIVE, default=0, group=_EJECTOR,
        role=Role.ASSUMPTION, rare=True, step=0.005,
        label=Text("Sleeve mass"),
        help=Text("Enters the paper's work of friction. Published method only."),
    ),
    Input(
        key="ejection_law", default="uniform", group=_EJECTOR, role=Role.ASSUMPTION, rare=True,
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
    reason = Text("Must be below the outer pin circle, {limit}.", limit=Quantity.si(outer, MM))
    yield Rule("inner_diameter", below(inner, outer), reason)
    reason = Text("Must be below the inner pin circle, {limit}.", limit=Quantity.si(inner, MM))
    yield Rule("sleeve_diameter", below(x["sleeve_diameter"], inner), reason)
    reason = Text("Must be above 0° and below the spacing of the ropes, {limit}.", limit=Quantity.si(spacing, DEG))
    yield Rule("offset_angle", below(x["offset_angle"], spacing), reason)
