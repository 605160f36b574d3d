"""Between a field's text, in the displayed units, and the value that the document keeps."""

import math
from typing import NamedTuple

from PySide6.QtCore import QLocale

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import language, tr
from ropedesk.calc.declarations import Input
from ropedesk.calc.display import Quantity, localize, shown_unit, with_unit
from ropedesk.calc.numeric import TOLERANCE, num
from ropedesk.calc.parsing import AmbiguousNumberError, Comma, Reading, read_quantity
from ropedesk.calc.units import Unit
from ropedesk.calc.values import bounds, in_range, read_typed, read_value


class Typed(NamedTuple):
    raw: object  # for the document; None is the default
    reading: str = ""  # how the text was read, where that is not plain to see


def number_text(value: float, unit: Unit, digits: int | None = None) -> str:
    shown = shown_unit(unit)
    converted = unit.convert(value, shown)
    digits = digits or Quantity.whole(value, unit).digits
    whole_digits = len(f"{abs(converted):.0f}") if abs(converted) < 1e9 else 0
    return localize(f"{converted:.{max(digits, whole_digits)}g}")


def field_text(declared: Input, raw: object) -> str:
    """What the field shows for a stored value. Text that is no number shows as it is."""
    try:
        value = read_value(declared, raw)
    except UserError:
        return str(raw)
    value = declared.default if value is None else value
    return "" if value is None else number_text(float(value), declared.unit)


def value_text(declared: Input, raw: object) -> str:
    """A stored value of any kind in words, with its unit."""
    if declared.is_number:
        return with_unit(field_text(declared, raw), shown_unit(declared.unit))
    if isinstance(raw, bool):
        return tr("yes") if raw else tr("no")
    return str((declared.choices or {}).get(str(raw), raw))


def read_number(target: Input | Unit, text: str, comma: Comma | None = None) -> Reading:
    """Where the system groups thousands with a point, `1.500` and `1,500` are both in doubt."""
    point_groups = QLocale.system().groupSeparator() == "."
    comma = None if point_groups else comma
    if isinstance(target, Input):
        return read_typed(target, text, comma, point_groups=point_groups)
    return read_quantity(text, target, comma, point_groups=point_groups)


def read_field(target: Input | Unit, text: str) -> Typed:
    """What is stored means the same under any settings. Only an input admits its drawing sign, as in Ø6."""
    text = text.strip()
    if not text:
        return Typed(None)
    try:
        reading = read_number(target, text, "decimal" if language() == "uk" else "thousands")
    except AmbiguousNumberError as error:
        return Typed(error.unsettled)
    except UserError:
        return Typed(text)
    unit = target.unit if isinstance(target, Input) else target
    shown = shown_unit(unit)
    meant = reading.unit or shown
    digits = f"{reading.number:.15g}"
    raw = _plain(reading.number) if meant is unit else f"{digits} {meant.key}"
    if meant is shown and not reading.ambiguous:
        return Typed(raw)
    return Typed(raw, tr("Read as {value}.", value=Quantity(reading.value(unit, shown), unit, 6)))


def _plain(number: float) -> float:
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def stepped(declared: Input, value: float, count: int) -> object:
    """The value to store after `count` presses of an arrow key, or None if there is no room."""
    if declared.catalogue and declared.catalogue.standard:
        sizes = sorted(pick.value for picks in declared.catalogue.groups().values() for pick in picks)
        onward = [size for size in sizes if (size - value) * count > 0 and not math.isclose(size, value)]
        if onward and sizes[0] <= value <= sizes[-1]:
            return _plain(onward[:count][-1] if count > 0 else onward[count:][0])
    shown = shown_unit(declared.unit)
    now, step = declared.unit.convert(value, shown), declared.unit.convert(declared.step, shown)
    if shown is not declared.unit:
        step = _round_step(step)
    if declared.range.low_open and now > 0:  # a size may be of any magnitude
        step = min(max(step, _round_step(now / 200)), _round_step(now / 4))
    places = now / step
    start = math.floor(places + TOLERANCE) if count > 0 else math.ceil(places - TOLERANCE)
    following = float(f"{(start + count) * step:.12g}")
    if in_range(declared, num(shown.convert(following, declared.unit))):
        return _plain(following) if shown is declared.unit else f"{following:.12g} {shown.key}"
    low, high = bounds(declared)
    if following > 0 or not declared.range.low_open:
        return _plain(float(min(max(shown.convert(following, declared.unit), low), high)))
    return None


def _round_step(size: float) -> float:
    """The largest of 1, 2, 5 times a power of ten that is at most `size`."""
    decade = 10.0 ** math.floor(math.log10(size))
    return max((each * decade for each in (1, 2, 5) if each * decade <= size * (1 + TOLERANCE)), default=decade)
