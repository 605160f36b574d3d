"""Numbers as a person reads them: the unit system, significant digits and the decimal mark."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ropedesk.base.i18n import language, set_language
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import DEG, US_CUSTOMARY, Unit

UNIT_SYSTEMS = ("si", "us")
NO_VALUE = "—"
_TYPED_DIGITS = 9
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
    return US_CUSTOMARY.get(unit.dimension, unit) if _system == "us" else unit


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

    @classmethod
    def si(cls, value: Num, unit: Unit) -> "Quantity":
        return cls(unit.from_si(value), unit)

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
        return format_number(self.unit.convert(float(self.value), shown_unit(self.unit)), self.digits)

    def __str__(self) -> str:
        return with_unit(self.number, shown_unit(self.unit))


def round_up(value: float, digits: int) -> float:
    return _round_toward(value, digits, 1)


def round_down(value: float, digits: int) -> float:
    return _round_toward(value, digits, -1)


def _round_toward(value: float, digits: int, side: int) -> float:
    if value == 0:
        return 0.0
    step = 10.0 ** (math.floor(math.log10(abs(value))) - digits + 1)
    return float(f"{side * math.ceil(side * value / step - 1e-9) * step:.12g}")
