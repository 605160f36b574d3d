"""The pin's inputs, and the rules between them."""

from collections.abc import Iterator

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input, Range, Role
from ropedesk.calc.display import UP, Quantity
from ropedesk.calc.model import Inputs, Rule
from ropedesk.calc.numeric import Num, at_most, below
from ropedesk.calc.units import MM, MPA, NEWTON
from ropedesk.mechanisms.pin import catalogues
from ropedesk.mechanisms.stock import STOCK_ROPES

LEAST_RATIO = 1.2  # of the pin's diameter to the rope's

_ROPE, _PIN = Text("Rope"), Text("Pin")
_FRICTION, _CLAMPING = Text("Friction"), Text("Clamping")

INPUTS = (
    Input(
        key="rope_diameter", symbol="d_r", unit=MM, range=Range(0.5, 60), group=_ROPE, role=Role.DUTY, step=0.5,
        catalogue=STOCK_ROPES,
        label=Text("Rope diameter"),
        help=Text("The rope's nominal diameter. The slot in the pin is as wide as this."),
    ),
    Input(
        key="rope_grade", symbol="sigma_r", unit=MPA, range=Range(500, 3000), group=_ROPE, role=Role.DUTY,
        step=10, catalogue=catalogues.GRADES,
        label=Text("Rope grade"),
        help=Text("The tensile strength of the rope's wires. A stronger rope takes more force to cut."),
    ),
    Input(
        key="rope_pull", symbol="P_r", unit=NEWTON, optional=True, group=_ROPE, role=Role.DUTY, step=50,
        label=Text("Rope pull"),
        help=Text("The pull that the clamp must hold. With it, the clamp force and the wrench torque are worked out."),
    ),
    Input(
        key="fill_factor", symbol="k", range=Range(0.3, 0.9), default=0.5, group=_CLAMPING, role=Role.ASSUMPTION,
        rare=True, step=0.01, catalogue=catalogues.CONSTRUCTIONS,
        label=Text("Fill factor"),
        help=Text("The share of the rope's circle that is steel, set by its construction. Refined method only."),
    ),
    Input(
        key="pin_yield", symbol="sigma_y", unit=MPA, range=Range(100, 2500), group=_PIN, step=10,
        catalogue=catalogues.STEELS,
        label=Text("Pin yield strength"),
        help=Text("The yield strength of the pin's steel at this bar size; it falls as the bar gets thicker."),
    ),
    Input(
        key="pin_diameter", symbol="d", unit=MM, auto=True, as_built=True, group=_PIN,
        catalogue=catalogues.THREADS,
        label=Text("Pin diameter"),
        help=Text("Any size from 1.2 rope diameters. Auto takes the thread that the chosen method recommends."),
    ),
    Input(
        key="head_length", symbol="e", unit=MM, auto=True, as_built=True, group=_PIN, step=0.5,
        label=Text("Head length"),
        help=Text("From the rope's axis to the pin's end. Auto takes two rope diameters, or more if needed."),
    ),
    Input(
        key="thread_friction", symbol="f", range=Range(0, 0.5), default=0.15, group=_FRICTION,
        role=Role.ASSUMPTION, rare=True, step=0.01, catalogue=catalogues.THREAD_FRICTIONS,
        label=Text("Thread friction"),
        help=Text("Friction in the thread: 0.08–0.16 greased, 0.14–0.24 lightly oiled, 0.20–0.35 dry zinc."),
    ),
    Input(
        key="safety_factor", symbol="S", range=Range(1, 10), default=1, group=_PIN, role=Role.ASSUMPTION,
        step=0.1,
        label=Text("Safety factor"),
        help=Text("Against yield. At 1 the pin just reaches yield under the clamp force."),
    ),
    Input(
        key="torsion_relieved", default=False, group=_CLAMPING, rare=True,
        label=Text("Torsion relieved"),
        help=Text("The pin is held against turning, so the nut does not twist the slot's section."),
    ),
    Input(
        key="clamp_force", symbol="F", unit=NEWTON, auto=True, group=_CLAMPING, role=Role.DUTY, rare=True,
        step=100,
        label=Text("Clamp force"),
        help=Text(
            "The pull in the pin. Auto takes what holds the rope's pull or, with none given, the force that cuts "
            "the rope: the most that a nut can apply."
        ),
    ),
    Input(
        key="bending_share", symbol="kappa", range=Range(0.25, 1), default=1, group=_CLAMPING,
        role=Role.ASSUMPTION, rare=True, step=0.05,
        label=Text("Bending share"),
        help=Text(
            "The share of the bending moment that the sleeve does not take. Keep 1 unless you have "
            "analysed the fit. Refined method only."
        ),
    ),
    Input(
        key="nut_friction", symbol="f_n", range=Range(0, 0.5), auto=True, group=_FRICTION, role=Role.ASSUMPTION,
        rare=True, step=0.01,
        label=Text("Friction under the nut"),
        help=Text("Between the nut and its washer. Auto takes the thread's friction."),
    ),
    Input(
        key="rope_friction", symbol="mu", range=Range(0.01, 1), default=0.1, group=_FRICTION, role=Role.ASSUMPTION,
        rare=True, step=0.01,
        label=Text("Rope friction"),
        help=Text("Of the rope in the clamp: the least that can be counted on. About 0.15 is usual on dry steel."),
    ),
    Input(
        key="slip_factor", symbol="gamma", range=Range(1, 10), default=1.65, group=_FRICTION, role=Role.ASSUMPTION,
        rare=True, step=0.05,
        label=Text("Slip factor"),
        help=Text("The clamp holds this many times the rope's pull. EN 1993-1-11 takes 1.65 for cable clamps."),
    ),
)  # fmt: skip


def wide_enough(pin: Num, rope: Num) -> Rule:
    least = LEAST_RATIO * rope
    reason = Text("Must be at least 1.2 rope diameters, {least}.", least=Quantity.si(least, MM, UP))
    return Rule("pin_diameter", at_most(least, pin), reason)


def rules(x: Inputs) -> Iterator[Rule]:
    if x.given("pin_diameter"):
        yield wide_enough(x["pin_diameter"], x["rope_diameter"])
    if x.given("head_length"):
        least = x["rope_diameter"] / 2
        reason = Text("Must be above half the rope diameter, {least}.", least=Quantity.si(least, MM, UP))
        yield Rule("head_length", below(least, x["head_length"]), reason)
