"""Numbers as a person reads them: the unit system, significant digits and the decimal mark."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from ropedesk.base.i18n import language, set_language
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import DEG, PERCENT, Unit, us_customary

UNIT_SYSTEMS = ("si", "us")
NO_VALUE = "—"
_TYPED_DIGITS = 9
_MOST_DIGITS = 12
DOWN, NEAREST, UP = -1, 0, 1  # which way a number is rounded
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

_system = "si"


def unit_system() -> str:
    return _system


def set_unit_system(name: str) -> None:
    global _system
    _system = name


@contextmanager
def displaying(code: str | None = None, units: str | None = None) -> Iterator[None]:
    """Use this language and unit system for a while."""
    before = language(), _system
    set_language(code or before[0])
    set_unit_system(units or before[1])
    try:
        yield
    finally:
        set_language(before[0])
        set_unit_system(before[1])


def shown_unit(unit: Unit) -> Unit:
    return us_customary(unit) if _system == "us" else unit


def split_number(value: float, digits: int) -> tuple[str, int]:
    """The digits of a finite number, with a point, and its power of ten: 0 unless it is tiny or huge."""
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    exponent = int(power)
    if -5 < exponent < 7:
        mantissa, exponent = f"{value:.{max(0, digits - 1 - exponent)}f}", 0
    if "." in mantissa:
        mantissa = mantissa.rstrip("0").rstrip(".")
    return ("0" if mantissa == "-0" else mantissa), exponent


def localize(digits: str) -> str:
    return digits.replace(".", ",") if language() == "uk" else digits


def format_number(value: float | None, digits: int = 4) -> str:
    """Rounded to significant digits, but never within the whole part. No value is a dash."""
    if value is None or not math.isfinite(value):
        return NO_VALUE
    mantissa, exponent = split_number(value, digits)
    text = localize(mantissa).replace("-", "−")
    return f"{text}·10{str(exponent).translate(_SUPERSCRIPTS)}" if exponent else text


def with_unit(number: str, unit: Unit) -> str:
    if number == NO_VALUE or not unit.key:
        return number
    return f"{number}{unit.label}" if unit is DEG else f"{number}\N{NO-BREAK SPACE}{unit.label}"


@dataclass(frozen=True)
class Quantity:
    """A value in `unit`, which prints in the unit system in force."""

    value: float | Num | None
    unit: Unit
    digits: int = 4
    rounding: int = NEAREST  # a limit is rounded toward its safe side, so that it passes when typed back

    @classmethod
    def si(cls, value: Num, unit: Unit, rounding: int = NEAREST) -> "Quantity":
        return cls(unit.from_si(value), unit, rounding=rounding)

    @classmethod
    def whole(cls, value: float | None, unit: Unit, otherwise: int = 5) -> "Quantity":
        """With all its digits if it has few, as a typed value has; else rounded to `otherwise` digits."""
        shown = unit.convert(value or 0.0, shown_unit(unit))
        short = math.isclose(shown, float(f"{shown:.{_TYPED_DIGITS}g}"), rel_tol=1e-14)
        return cls(value, unit, _TYPED_DIGITS if short else otherwise)

    @property
    def number(self) -> str:
        if self.value is None:
            return NO_VALUE
        shown = self.unit.convert(float(self.value), shown_unit(self.unit))
        return format_number(rounded_as_shown(shown, self.digits, self.rounding), self.digits)

    def __str__(self) -> str:
        return with_unit(self.number, shown_unit(self.unit))


def told_apart(demand: Quantity, limit: Quantity) -> tuple[Quantity, Quantity]:
    """For a check that fails: with enough digits to see that the demand is past its limit."""
    for digits in range(max(demand.digits, limit.digits), _MOST_DIGITS):
        pair = replace(demand, digits=digits), replace(limit, digits=digits)
        if len({replace(each, rounding=NEAREST).number for each in pair}) == 2:
            return pair
    return demand, limit


def share_used(usage: float, passed: bool) -> Quantity:
    """A check's use of its limit. One that fails by a hair never reads as 100 %."""
    share = Quantity(PERCENT.from_si(max(0.0, usage)), PERCENT, 3)
    return share if passed else told_apart(share, Quantity(100, PERCENT, 3))[0]


def rounded_as_shown(value: float, digits: int, rounding: int) -> float:
    """To the digits that `format_number` prints."""
    if rounding == NEAREST or not value or not math.isfinite(value):
        return value
    whole_digits = math.floor(math.log10(abs(value))) + 1
    return _round_toward(value, max(digits, whole_digits) if whole_digits <= 7 else digits, rounding)


def round_up(value: float, digits: int) -> float:
    return _round_toward(value, digits, 1)


def round_down(value: float, digits: int) -> float:
    return _round_toward(value, digits, -1)


def _round_toward(value: float, digits: int, side: int) -> float:
    if value == 0:
        return 0.0
    step = 10.0 ** (math.floor(math.log10(abs(value))) - digits + 1)
    return float(f"{side * math.ceil(side * value / step - 1e-9) * step:.12g}")
