"""What every mechanism's drawing takes from a solution: its labels, and its failed checks."""

from dataclasses import replace

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Check, Input, Variable
from ropedesk.calc.display import Quantity, unit_system
from ropedesk.calc.units import MM
from ropedesk.figures.drawings.data import Fault, Flag, Shape, Size, View
from ropedesk.figures.drawings.pens import FAILS, FAILS_REFINED, Pen
from ropedesk.figures.text import Label, symbol, words
from ropedesk.mechanisms.calculation import Calculation

_DIGITS = 4  # of a worked-out size; a typed one keeps all its own, since a part is made to it


def size(solution: Calculation, key: str, prefix: str = "", also: tuple[str, ...] = ()) -> Size:
    """The dimension of an input or a variable. An input that has no value shows its symbol alone."""
    name, quantity = _named(solution, key)
    number = quantity.number if quantity.unit is MM else str(quantity)
    return Size(name, None if quantity.value is None else number, (key, *also), prefix)


def stated(solution: Calculation, key: str) -> Label:
    """`symbol = value unit`."""
    name, quantity = _named(solution, key)
    return name + words(f" = {quantity}")


def _named(solution: Calculation, key: str) -> tuple[Label, Quantity]:
    mechanism = solution.mechanism
    named: Input | Variable
    if key in mechanism.input_by_key:
        named, value = mechanism.input(key), None if solution.inputs[key] is None else solution.number(key)
    else:
        named, value = mechanism.variable_by_key[key], solution.chosen.values[key]
    whole = named.unit is MM or key in solution.given
    return symbol(named.symbol), Quantity.whole(value, named.unit, _DIGITS) if whole else Quantity(value, named.unit)


def units_note() -> str:
    return tr("Dimensions in inches.") if unit_system() == "us" else tr("Dimensions in mm.")


def fault(solution: Calculation, check: Check) -> Fault | None:
    if not solution.chosen.checks.get(check.key, True):
        return Fault(check.key, str(check.failure), False, str(check.label))
    if not solution.strict.checks.get(check.key, True):
        return Fault(check.key, tr("Refined method only: {failure}", failure=check.failure), True, str(check.label))
    return None


def fault_pen(found: Fault) -> Pen:
    return FAILS_REFINED if found.refined_only else FAILS


def mark_fault(view: View, solution: Calculation, check: Check, point: complex, toward: complex, *lines: Shape) -> None:
    """If the check fails, draw these lines heavy and flag the point."""
    if found := fault(solution, check):
        view.shapes += [replace(line, pen=fault_pen(found)) for line in lines]
        view.annotations.append(Flag(point, found, toward))
