"""The spring's inputs, and the rules between them."""

from collections.abc import Iterator

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input, Range, Role
from ropedesk.calc.display import DOWN, UP, Quantity
from ropedesk.calc.model import Inputs, Rule
from ropedesk.calc.numeric import below
from ropedesk.calc.units import MM, MPA
from ropedesk.mechanisms.spring.wires import WIRES, is_listed

_COILS, _FITTING, _MATERIAL = Text("Coils"), Text("Fitting"), Text("Material")
_CATALOGUE = Text("As catalogues give it")

INPUTS = (
    Input(
        key="wire_diameter", symbol="d", unit=MM, group=_COILS, step=0.1, catalogue=WIRES,
        label=Text("Wire diameter"),
        help=Text("Of the round spring wire."),
    ),
    Input(
        key="mean_diameter", symbol="D", unit=MM, auto=True, group=_COILS, step=0.5,
        label=Text("Mean diameter"),
        help=Text("Of the coils, measured to the wire's centre."),
    ),
    Input(
        key="active_coils", symbol="n", range=Range(2), auto=True, group=_COILS, step=0.25,
        label=Text("Active coils"),
        help=Text("The coils that deflect. Two more form the closed and ground ends."),
    ),
    Input(
        key="free_length", symbol="L_0", unit=MM, group=_COILS,
        label=Text("Free length"),
        help=Text("The spring's length with no load."),
    ),
    Input(
        key="deflection", symbol="Delta", unit=MM, group=_FITTING, role=Role.DUTY,
        label=Text("Deflection"),
        help=Text("How far the spring is compressed when fitted."),
    ),
    Input(
        key="rod_diameter", symbol="d_p", unit=MM, optional=True, group=_FITTING, role=Role.DUTY,
        label=Text("Rod diameter"),
        help=Text("The pin inside the spring. It stops a slender spring buckling only if it nearly fills the bore."),
    ),
    Input(
        key="wire_grade", default="SH", group=_MATERIAL,
        choices={"SM": Text("SM, medium strength"), "SH": Text("SH, high strength")},
        label=Text("Wire grade"),
        help=Text("Of cold-drawn spring wire to EN 10270-1."),
    ),
    Input(
        key="tensile_strength", symbol="R_m", unit=MPA, auto=True, as_built=True, group=_MATERIAL,
        role=Role.ASSUMPTION, rare=True, step=10,
        label=Text("Tensile strength"),
        help=Text("Auto takes the grade's least strength for this wire, listed from 0.5 to 12 mm."),
    ),
    Input(
        key="shear_modulus", symbol="G", unit=MPA, default=81500, group=_MATERIAL, role=Role.ASSUMPTION,
        rare=True, step=500,
        label=Text("Shear modulus"),
        help=Text("Of the wire; the default is that of cold-drawn spring steel."),
    ),
    Input(
        key="outer_diameter", symbol="D_e", unit=MM, optional=True, instead_of="mean_diameter", group=_CATALOGUE,
        rare=True, step=0.5,
        label=Text("Outer diameter"),
        help=Text("Over the coils, in place of the mean diameter, which is one wire diameter less."),
    ),
    Input(
        key="total_coils", symbol="n_t", range=Range(4), optional=True, instead_of="active_coils", group=_CATALOGUE,
        rare=True, step=0.25,
        label=Text("Total coils"),
        help=Text("With the two closed end coils, in place of the active coils."),
    ),
)  # fmt: skip


def rules(x: Inputs) -> Iterator[Rule]:
    wire, length = x["wire_diameter"], x["free_length"]
    if x.given("mean_diameter"):
        reason = Text("Must be above the wire diameter, {limit}.", limit=Quantity.si(wire, MM, UP))
        yield Rule("mean_diameter", below(wire, x["mean_diameter"]), reason)
    else:
        reason = Text("Must be above two wire diameters, {limit}.", limit=Quantity.si(2 * wire, MM, UP))
        yield Rule("outer_diameter", below(2 * wire, x["outer_diameter"]), reason)
    reason = Text("Must be below the free length, {limit}.", limit=Quantity.si(length, MM, DOWN))
    yield Rule("deflection", below(x["deflection"], length), reason)
    if not x.given("tensile_strength"):
        reason = Text("A value is required: the table lists only wires from 0.5 to 12 mm.")
        yield Rule("tensile_strength", is_listed(wire), reason)
