"""Words and numbers that the studies share, for the window, the terminal and the report alike."""

from collections.abc import Iterable
from dataclasses import dataclass

from ropedesk.base.errors import InputError, UserError
from ropedesk.base.i18n import Listing, Text, tr
from ropedesk.calc.declarations import Input, Value, Variable
from ropedesk.calc.display import NEAREST, NO_VALUE, Quantity, format_number
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.calc.units import PERCENT, RAD_PER_S, RPM, Unit
from ropedesk.figures.plots.data import Plot
from ropedesk.mechanisms.mechanism import Mechanism

Table = tuple[tuple[str, ...], ...]  # the first row heads the columns


@dataclass(frozen=True)
class Section:
    title: str
    paragraphs: tuple[str, ...] = ()
    table: Table | None = None
    plot: Plot | None = None


def input_value(declared: Input, value: Value | None, digits: int = 6) -> str:
    if value is None:
        return NO_VALUE
    if declared.choices:
        return str(declared.choices[str(value)])
    if declared.is_flag:
        return tr("Yes") if value else tr("No")
    return str(Quantity(float(value), declared.unit, digits))


def result_value(value: float | None, unit: Unit, rounding: int = NEAREST) -> str:
    shown = Quantity(value, unit, rounding=rounding)
    if unit is RPM and value is not None:
        return f"{shown} ({Quantity(RPM.convert(value, RAD_PER_S), RAD_PER_S, rounding=rounding)})"
    return str(shown)


def result_name(mechanism: Mechanism, result: Variable, method: str) -> Text:
    if len(mechanism.methods) == 1:
        return result.label
    return Text("{result} ({method})", result=result.label, method=METHOD_LABELS[method])


def percent(share: float, digits: int = 3) -> str:
    """With as many digits as keep a share that is not the whole from reading as 100 %."""
    while share != 1 and format_number(100 * share, digits) == "100" and digits < 9:
        digits += 1
    return str(Quantity(PERCENT.from_si(share), PERCENT, digits))


def signed_percent(share: float) -> str:
    return ("+" if share > 0 else "") + str(Quantity(PERCENT.from_si(share), PERCENT, 2))


def counted(number: int) -> str:
    return f"{number:,}".replace(",", "\N{NO-BREAK SPACE}")


def check_names(mechanism: Mechanism, keys: Iterable[str]) -> Listing:
    return Listing([Text("“{name}”", name=mechanism.check_by_key[key].label) for key in keys])


def explained(mechanism: Mechanism, error: UserError) -> str:
    """An error's message, with the input's label in place of its key."""
    if isinstance(error, InputError) and error.key in mechanism.input_by_key:
        return tr("{key}: {reason}", key=mechanism.input(error.key).label, reason=error.reason)
    return str(error)
