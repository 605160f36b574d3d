"""Typed text to a number with its unit. Text that could mean two numbers is never read silently."""

import math
import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.units import DEG, MM, Unit, find_unit, misfit

Comma = Literal["decimal", "thousands"]
Measure = Literal["diameter", "radius"]

_LONGEST = 100
_INVISIBLE = "\u200b\u200e\u200f\u202a\u202c\u202d\u2060\ufeff"  # these come along with text pasted from elsewhere
_MARKS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒﹣－", "-"),
        **dict.fromkeys(_INVISIBLE, ""),
        **dict.fromkeys("\u00a0\u2007\u2009\u202f", " "),  # the spaces that group thousands; a tab parts two cells
        **dict.fromkeys("’′", "'"),
        **dict(zip("０１２３４５６７８９．，", "0123456789.,", strict=True)),
        "″": '"',
        "⁄": "/",
    }
)
_DIAMETER = r"(?:[Øø⌀∅ΦφϕФф]|%%[cC]|(?i:dia)\.?)"  # keyboards lack the sign: its look-alikes, and AutoCAD's code
_GRADE = "(?:[4-9]|1[0-8])"
_ZONE = rf"(?:js|J[Ss]|[a-hkmnpr-vx-zA-HKMNPR-VX-ZНКР]){_GRADE}"  # ISO 286, and its Cyrillic look-alikes
_FIT = rf"(?: ?{_ZONE}(?: ?/ ?{_ZONE})?)?"  # Ø20 H7, Ø20 H7/g6
# With no sign, only the usual zones: 20e8 is a power of ten, 6x7 a rope and 4 M8 four bolts.
_FITTED = re.compile(rf"([0-9.,]+(?: ?mm| ?мм)?) ?(?:js|J[Ss]|[fghkmnpFGHKNPНКР]){_GRADE}(?: ?/ ?{_ZONE})?")
_TOLERANCE = re.compile(r"[^0-9]*[0-9][^±+]*(?:±|\+/?-| \+| -) ?[0-9]*[.,]?[0-9].*|.*[0-9]\+0[.,].*")
_SIZE_SIGNS: dict[Measure, re.Pattern[str]] = {
    "diameter": re.compile(rf"{_DIAMETER} *([0-9.,].*?){_FIT}|([0-9.,].*?[0-9 \"m]|[0-9]) *{_DIAMETER}"),
    "radius": re.compile(r"[Rr] ?([0-9.,].*)"),
}
_MINUTES = re.compile(r"([0-9]+) ?[°º] ?([0-5]?[0-9]) ?'(?: ?([0-5]?[0-9]) ?(?:\"|''))?")
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_VULGAR = re.compile("[¼½¾⅐-⅞]")
_FRACTION = re.compile(r"(?:([0-9]+)(?: +|-))?([0-9]+) ?/ ?([0-9]+)(?![0-9.,])")
_DECIMAL = re.compile(
    r"(?P<digits>[1-9][0-9]{0,2}(?:[ '][0-9]{3}(?![0-9]))+(?:[.,][0-9]*)?|[0-9.,]*[0-9][0-9.,]*)"
    r"(?:[eEеЕ](?P<exponent>[+-]?[0-9]+))?"
)
_POWER_OF_TEN = re.compile(r"(?<=[0-9]) ?[·×*] ?10(?:\^([+-]?[0-9]+)|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))")  # as results are printed
_TWO_READINGS = re.compile(r"[1-9][0-9]{0,2}[,.][0-9]{3}")
_GROUPED = {
    ",": re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?"),
    ".": re.compile(r"[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]*)?"),
}


class AmbiguousNumberError(UserError):
    """Text such as `1,250`, with nothing to say what its mark means."""

    def __init__(self, text: Text, unsettled: str) -> None:
        super().__init__(text)
        self.unsettled = unsettled  # the text in a form that stays in doubt under any settings, and so may be saved


@dataclass(frozen=True)
class Reading:
    number: float
    unit: Unit | None  # None if the text named no unit
    ambiguous: bool  # the caller's `comma` settled it, so a person should see the reading

    def value(self, target: Unit, bare: Unit | None = None) -> float:
        """The value in `target`. A bare number is in `bare`, by default `target` itself."""
        return (self.unit or bare or target).convert(self.number, target)


def read_quantity(
    text: str, expected: Unit, comma: Comma | None = None, *, point_groups: bool = False, measure: Measure | None = None
) -> Reading:
    """Read a number and any unit of the dimension of `expected`.

    `comma` settles only `1,250`. With `point_groups`, for a typist whose settings group thousands with a point, `1.250`
    is in doubt too. `measure` admits a drawing's sign: `Ø6` or `R3`.
    """
    if len(text) > _LONGEST:
        raise _not_a_number(text[:20] + "…")
    spread = _VULGAR.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
    rest = _without_size_sign(spread.translate(_MARKS).strip(), measure, text)
    if expected.dimension == MM.dimension and (fitted := _FITTED.fullmatch(rest)):
        rest = fitted[1]
    if _TOLERANCE.fullmatch(rest):
        raise UserError(Text("“{text}” has a tolerance or a second number. Write one value alone.", text=text.strip()))
    rest = _POWER_OF_TEN.sub(lambda match: "e" + (match[1] or match[2].translate(_SUPERSCRIPTS)), rest)
    sign = -1 if rest.startswith("-") else 1
    rest = rest[1:].lstrip(" ") if rest.startswith(("-", "+")) else rest
    if expected.dimension == DEG.dimension and (angle := _MINUTES.fullmatch(rest)):
        degrees, minutes, seconds = (int(part or 0) for part in angle.groups())
        return Reading(sign * (degrees + minutes / 60 + seconds / 3600), DEG, False)
    ambiguous = False
    if match := _FRACTION.match(rest):
        whole, above, under = (int(part or 0) for part in match.groups())
        if under == 0 or (match[1] and above >= under):
            raise _not_a_number(text)
        number = whole + above / under
    elif match := _DECIMAL.match(rest):
        digits = match["digits"]
        ambiguous = bool(_TWO_READINGS.fullmatch(digits)) and (
            "," in digits or (point_groups and not match["exponent"])
        )
        digits = _settle(digits, comma, text) if ambiguous else _plain_digits(digits, text)
        number = float(f"{digits}e{match['exponent'] or 0}")
    else:
        raise _not_a_number(text)
    if not math.isfinite(number):
        raise _not_a_number(text)
    return Reading(sign * number, _read_unit(rest[match.end() :].strip(), expected, text), ambiguous)


def _not_a_number(text: str) -> UserError:
    return UserError(Text("“{text}” is not a number.", text=text.strip()))


def _without_size_sign(rest: str, measure: Measure | None, text: str) -> str:
    for meant, pattern in _SIZE_SIGNS.items():
        if match := pattern.fullmatch(rest):
            if meant == measure:
                return match[1] or match[2]
            if meant == "diameter":
                raise UserError(Text("“{text}” is a diameter, which this input is not.", text=text.strip()))
            raise UserError(Text("“{text}” is a radius, which this input is not.", text=text.strip()))
    return rest


def _settle(digits: str, comma: Comma | None, text: str) -> str:
    decimal, thousands = digits.replace(",", "."), re.sub("[,.]", "", digits)
    if comma is None or "." in digits:
        problem = Text(
            "“{text}” is ambiguous: it could mean {decimal} or {thousands}. Write one of these.",
            text=digits,
            # With three decimals, the advice would be in doubt itself.
            decimal=decimal.rstrip("0").rstrip(".") if decimal.endswith("0") else decimal + "0",
            thousands=thousands,
        )
        raise AmbiguousNumberError(problem, text.replace(".", ",", 1) if "." in digits else text)
    return decimal if comma == "decimal" else thousands


def _plain_digits(digits: str, text: str) -> str:
    digits = digits.replace(" ", "").replace("'", "")
    if digits.count(",") + digits.count(".") <= 1:
        return digits.replace(",", ".")
    for separator, pattern in _GROUPED.items():
        if pattern.fullmatch(digits):
            return digits.replace(separator, "").replace(",", ".")
    raise _not_a_number(text)


def _read_unit(name: str, expected: Unit, text: str) -> Unit | None:
    if not name:
        return None
    unit = find_unit(name, expected.dimension)
    if unit and unit.key:
        return unit
    other = find_unit(name)
    if not (name[0].isalpha() or (other and other.key)):
        raise _not_a_number(text)
    raise UserError(misfit(name, expected))
