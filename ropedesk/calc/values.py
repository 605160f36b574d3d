"""One input's value: reading it from a file or a field, and testing it against its range."""

import numbers
import re

import numpy as np

from ropedesk.base.errors import InputError, UserError, unknown_name
from ropedesk.base.i18n import LANGUAGES, Text, translate
from ropedesk.calc.declarations import Input, Value
from ropedesk.calc.display import DOWN, UP, Quantity
from ropedesk.calc.numeric import TOLERANCE, Mask, Num, num
from ropedesk.calc.parsing import Comma, Measure, Reading, read_quantity
from ropedesk.calc.units import MM

# No machine is outside these, in any listed unit, and within them no formula overflows.
LARGEST, SMALLEST = 1e12, 1e-12

_FLAGS = {
    **dict.fromkeys(("true", "yes", "1", "так", "істина"), True),
    **dict.fromkeys(("false", "no", "0", "ні", "хибність"), False),
}


def read_value(declared: Input, raw: object, comma: Comma | None = None) -> Value | None:
    """The value in the listed unit, not yet tested against its range. None means the default."""
    if raw is None or (declared.auto and isinstance(raw, str) and raw.strip().casefold() in ("auto", "авто")):
        return None
    if declared.choices is not None:
        return read_choice(declared.key, raw, dict(declared.choices))
    if declared.is_flag:
        if (flag := _FLAGS.get(str(raw).strip().casefold())) is None:
            raise InputError(declared.key, Text("Write true or false, not “{text}”.", text=raw))
        return flag
    if isinstance(raw, str):
        try:
            return read_typed(declared, raw, comma).value(declared.unit)
        except UserError as error:
            if (size := standard_size(declared, raw)) is not None:
                return size
            raise InputError(declared.key, error.text) from error
    if isinstance(raw, bool) or not isinstance(raw, numbers.Real):
        raise InputError(declared.key, Text("“{text}” is not a number.", text=raw))
    try:
        return float(raw)
    except OverflowError:
        return np.inf


def read_typed(declared: Input, text: str, comma: Comma | None = None, *, point_groups: bool = False) -> Reading:
    """`read_quantity` for an input. A diameter may be written `Ø6` and a radius `R3`, but neither as the other."""
    return read_quantity(text, declared.unit, comma, point_groups=point_groups, measure=_measure(declared))


def _measure(declared: Input) -> Measure | None:
    if declared.unit.dimension != MM.dimension:
        return None
    names = f"{declared.key} {declared.label.english}".lower()
    return "radius" if "radius" in names else "diameter" if re.search("diameter|bore", names) else None


def standard_size(declared: Input, text: str) -> float | None:
    """The value of the standard size so named, such as M20, with a Latin or a Cyrillic M."""
    groups = declared.catalogue.groups() if declared.catalogue and declared.catalogue.standard else {}
    sizes = {_plain_name(pick.name): pick.value for picks in groups.values() for pick in picks}
    return sizes.get(_plain_name(text))


def _plain_name(name: str) -> str:
    return name.strip().casefold().replace("м", "m").replace(",", ".")


def read_choice(key: str, raw: object, choices: dict[str, Text]) -> str:
    """The choice named by its key, or by its label in any language, in any letter case."""
    wanted = str(raw).strip().casefold()
    for choice, label in choices.items():
        if wanted == choice.casefold() or any(
            wanted == translate(label.english, code).casefold() for code in LANGUAGES
        ):
            return choice
    raise InputError(key, unknown_name(str(raw), choices))


def bounds(declared: Input) -> tuple[float, float]:
    """The least and the greatest value that the input takes."""
    span = declared.range
    low = -LARGEST if span.low is None else span.low + SMALLEST * span.low_open
    return low, LARGEST if span.high is None else span.high


def in_range(declared: Input, value: Num) -> Mask:
    low, high = bounds(declared)
    inside: Mask = (value >= low - TOLERANCE * abs(low)) & (value <= high + TOLERANCE * abs(high))
    if declared.range.whole:
        inside = inside & (abs(value - np.rint(value)) <= TOLERANCE * high)
    return inside


def describe_range(declared: Input) -> Text:
    span = declared.range
    low, high = Quantity(span.low, declared.unit, rounding=UP), Quantity(span.high, declared.unit, rounding=DOWN)
    if span.low is None:
        return Text("any number")
    if span.whole:
        return Text("a whole number from {low} to {high}", low=low, high=high)
    if span.high is not None:
        return Text("from {low} to {high}", low=low, high=high)
    return Text("above {low}", low=low) if span.low_open else Text("at least {low}", low=low)


def require_in_range(declared: Input, value: float) -> None:
    if not np.isfinite(value):
        raise InputError(declared.key, Text("“{text}” is not a number.", text=value))
    if in_range(declared, num(value)):
        return
    given, span = Quantity(value, declared.unit, 7), declared.range
    unbounded = span.high is None and (span.low is None or value > span.low)
    if unbounded:
        raise InputError(declared.key, Text("{value} is too large or too small to calculate with.", value=given))
    allowed = describe_range(declared)
    raise InputError(declared.key, Text("Must be {allowed}; it is {value}.", allowed=allowed, value=given))
