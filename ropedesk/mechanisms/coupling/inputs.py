"""The coupling's inputs, and the rules between them: the duty, then the materials, then the sizes."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input, Range, Role
from ropedesk.calc.display import UP, Quantity
from ropedesk.calc.model import Inputs, Model, Rule
from ropedesk.calc.numeric import at_most, below
from ropedesk.calc.sheet import Sheet
from ropedesk.calc.units import KW, MM, MPA, NM, RPM
from ropedesk.mechanisms import clutch, pin, spring
from ropedesk.mechanisms.clutch.inputs import rules as clutch_rules
from ropedesk.mechanisms.coupling import catalogues, forces
from ropedesk.mechanisms.coupling import formulas as eq
from ropedesk.mechanisms.pin.inputs import rules as pin_rules
from ropedesk.mechanisms.spring.formulas import spring_rate
from ropedesk.mechanisms.stock import STOCK_ROPES

DUTY, MATERIALS, SIZES, SPRING = Text("Duty"), Text("Materials"), Text("Sizes"), Text("Spring")
# What the pin, the spring and the clutch take as it stands.
PIN_INPUTS = ("rope_diameter", "rope_grade", "fill_factor", "pin_yield", "thread_friction", "safety_factor")
COIL_INPUTS = ("wire_diameter", "mean_diameter", "active_coils")
LAYOUT_INPUTS = ("rope_count", "outer_diameter", "inner_diameter", "offset_angle")

_PIN, _CLUTCH, _SPRING = pin.MECHANISM, clutch.MECHANISM, spring.MECHANISM
_SHAFTS = Range(8, 200)
_SHEAR_MODULUS = _SPRING.to_si({})["shear_modulus"]


def _as_in(mechanism: Model, key: str, group: Text, **changes: Any) -> Input:
    return replace(mechanism.input(key), **{"group": group, "rare": False, **changes})


INPUTS = (
    Input(
        key="power", symbol="P_n", unit=KW, optional=True, group=DUTY, role=Role.DUTY, step=0.1,
        catalogue=catalogues.MOTORS,
        label=Text("Power"),
        help=Text("What the coupling passes on in normal running. Give this or the nominal torque."),
    ),
    Input(
        key="nominal_torque", symbol="T_n", unit=NM, optional=True, instead_of="power", group=DUTY, role=Role.DUTY,
        step=5,
        label=Text("Nominal torque"),
        help=Text("The torque in normal running. Give this or the power."),
    ),
    Input(
        key="speed", symbol="omega", unit=RPM, group=DUTY, role=Role.DUTY, step=10,
        label=Text("Speed"),
        help=Text("Of the shafts that the coupling joins. Behind a gearbox, that is the gearbox's output speed."),
    ),
    Input(
        key="driving_shaft", symbol="d_sh_1", unit=MM, range=_SHAFTS, group=DUTY, role=Role.DUTY,
        label=Text("Driving shaft"),
        help=Text("The diameter of the motor's or the gearbox's shaft."),
    ),
    Input(
        key="driven_shaft", symbol="d_sh_2", unit=MM, range=_SHAFTS, auto=True, group=DUTY, role=Role.DUTY,
        label=Text("Driven shaft"),
        help=Text("The diameter of the machine's shaft. Auto takes the driving shaft's."),
    ),
    _as_in(
        _CLUTCH, "trip_margin", DUTY,
        help=Text(
            "The trip torque over the nominal torque. Take 1.5 with shocks, and 2.5 behind a motor that is started "
            "direct on line."
        ),
    ),
    Input(
        key="speed_margin", symbol="k_omega", range=Range(1, 3), default=1.2, group=DUTY, role=Role.ASSUMPTION,
        rare=True, step=0.05,
        label=Text("Speed margin"),
        help=Text("The coupling must release in time at this many times its speed."),
    ),
    Input(
        key="free_space", symbol="L_f", unit=MM, optional=True, group=DUTY, role=Role.DUTY, step=5,
        label=Text("Free length of the shaft"),
        help=Text(
            "From the driving shaft's end back to the nearest obstacle, such as the motor: usually the shaft's "
            "length. A trip throws the pins that way."
        ),
    ),
    Input(
        key="max_diameter", symbol="D_max", unit=MM, optional=True, group=DUTY, role=Role.DUTY, rare=True, step=5,
        label=Text("Largest diameter"),
        help=Text("The most room that there is across the coupling, without its guard."),
    ),
    Input(
        key="max_length", symbol="L_max", unit=MM, optional=True, group=DUTY, role=Role.DUTY, rare=True, step=5,
        label=Text("Largest length"),
        help=Text("The most room that there is along the shafts, for the coupling as it runs."),
    ),
    _as_in(
        _CLUTCH, "rope_friction", MATERIALS, rare=True,
        help=Text("Of the rope in the clamp, as expected: about 0.15 on steel. It is the middle of the band."),
    ),
    Input(
        key="friction_spread", symbol="u", range=Range(0, 0.6), default=0.33, group=MATERIALS,
        role=Role.ASSUMPTION, rare=True, step=0.01,
        label=Text("Friction spread"),
        help=Text(
            "The share by which the real friction may differ, either way. Anywhere in that band the nuts can be set "
            "to the trip torque."
        ),
    ),
    Input(
        key="measured_friction", symbol="mu_m", range=Range(0.01, 1), optional=True, group=MATERIALS,
        role=Role.ASSUMPTION, step=0.005,
        label=Text("Measured friction"),
        help=Text("From the pull test on the setting sheet. It changes the springs' set length, and no part."),
    ),
    _as_in(_PIN, "pin_yield", MATERIALS, default=650, rare=True,
           help=Text("The least yield strength of the pins' steel. The default holds for 42CrMo4 +QT at any size.")),
    _as_in(_PIN, "rope_grade", MATERIALS, default=1770, role=Role.DESIGN, rare=True),
    _as_in(_PIN, "fill_factor", MATERIALS, rare=True,
           help=Text("The share of the rope's circle that is steel, set by its construction.")),
    Input(
        key="breaking_force_factor", symbol="K", range=Range(0.2, 0.6), default=0.33, group=MATERIALS,
        role=Role.ASSUMPTION, rare=True, step=0.01, catalogue=catalogues.ROPE_STRENGTHS,
        label=Text("Breaking force factor"),
        help=Text("The rope's least breaking force over its diameter squared and its grade, set by its construction."),
    ),
    _as_in(_SPRING, "wire_grade", MATERIALS, rare=True),
    _as_in(_PIN, "thread_friction", MATERIALS, symbol="f_t", default=0.12, rare=True,
           help=Text("In the driven pins' greased threads and under their nuts. The wrench torque rests on it.")),
    _as_in(_CLUTCH, "guide_friction", MATERIALS, range=Range(0, 0.5), default=0.25, rare=True,
           help=Text("Of a driving pin in its flange, once the shank's coating has worn off.")),
    _as_in(_PIN, "safety_factor", MATERIALS, default=1.5, rare=True,
           help=Text("Against the pins' yield, and against cutting the rope in its clamp.")),
    Input(
        key="key_pressure", symbol="p", unit=MPA, default=150, group=MATERIALS, role=Role.ASSUMPTION, rare=True,
        step=10,
        label=Text("Key pressure"),
        help=Text("The most that a key's flank may bear in the hub, at the highest trip torque."),
    ),
    _as_in(_CLUTCH, "rope_count", SIZES, range=Range(3, 12, whole=True)),
    Input(
        key="rope_diameter", symbol="d_r", unit=MM, group=SIZES, step=0.5, catalogue=STOCK_ROPES,
        label=Text("Rope diameter"),
        help=Text("The rope's nominal diameter."),
    ),
    Input(
        key="pin_diameter", symbol="d", unit=MM, group=SIZES, step=2, catalogue=catalogues.PINS,
        label=Text("Pin diameter"),
        help=Text("A standard thread up to M64, which also sets the nuts and the washer."),
    ),
    _as_in(_CLUTCH, "outer_diameter", SIZES),
    _as_in(_CLUTCH, "inner_diameter", SIZES),
    _as_in(_CLUTCH, "offset_angle", SIZES, step=1),
    _as_in(_CLUTCH, "driving_half", SIZES),
    Input(
        key="flange_thickness", symbol="delta", unit=MM, auto=True, as_built=True, group=SIZES, rare=True,
        label=Text("Flange thickness"),
        help=Text("A thicker flange guides the pin better. Auto takes two thirds of the pin, and at least 6 mm."),
    ),
    _as_in(_CLUTCH, "sleeve_diameter", SIZES, auto=True, as_built=True, rare=True, step=1,
           help=Text("The rope slides this far to come free. Auto takes the pin and two rope diameters.")),
    _as_in(_PIN, "head_length", SIZES, rare=True, step=1,
           help=Text("From the rope's axis to the pin's end. Auto takes 1.5 rope diameters, or more if needed.")),
    _as_in(_SPRING, "wire_diameter", SPRING, symbol="d_w", range=Range(0.5, 12)),
    _as_in(_SPRING, "mean_diameter", SPRING, auto=False),
    _as_in(_SPRING, "active_coils", SPRING, auto=False, step=0.5),
    _as_in(_SPRING, "free_length", SPRING, auto=True, as_built=True, rare=True,
           help=Text("Auto takes the shortest spring that gives the most force with a gap between its coils.")),
)  # fmt: skip


def rules(x: Inputs) -> Iterator[Rule]:
    d, D_o, D_i = x["pin_diameter"], x["outer_diameter"], x["inner_diameter"]
    reason = Text("Must be a standard thread from M3 to M64, such as M8, M10 or M12.")
    yield Rule("pin_diameter", catalogues.is_thread(d), reason)
    yield from pin_rules(x)

    d_s = x["sleeve_diameter"] if x.given("sleeve_diameter") else eq.sleeve_diameter(d, x["rope_diameter"])
    reason = Text(
        "Must be above {limit}: more than a sleeve's diameter, and within two of the outer pin circle.",
        limit=Quantity.si(np.maximum(d_s, D_o - 2 * d_s), MM, UP),
    )
    yield Rule("inner_diameter", below(d_s, D_i) & ~at_most(2 * d_s, D_o - D_i), reason)
    yield from clutch_rules(Inputs({"sleeve_diameter": d_s, **{key: x[key] for key in LAYOUT_INPUTS}}))

    d_w, D = x["wire_diameter"], x["mean_diameter"]
    reason = Text("Must be above the wire diameter, {limit}.", limit=Quantity.si(d_w, MM, UP))
    yield Rule("mean_diameter", below(d_w, D), reason)
    if x.given("free_length"):
        rate = spring_rate(_SHEAR_MODULUS, d_w, D, x["active_coils"])
        most = eq.most_deflection(forces.solve(Sheet(), x).most, rate)
        reason = Text(
            "Must be above the deflection at the most spring force, {limit}.", limit=Quantity.si(most, MM, UP)
        )
        yield Rule("free_length", below(most, x["free_length"]), reason)
