"""The table of units, with the spellings that people type in English and Ukrainian."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

from ropedesk.base.i18n import Text, language
from ropedesk.calc.numeric import Num

_Amount = TypeVar("_Amount", float, Num)

GRAVITY = 9.81  # m/s², as the papers take it
_INCH, _FOOT, _POUND = 0.0254, 0.3048, 0.45359237
_KGF = 9.80665
_LBF = _POUND * _KGF


@dataclass(frozen=True, eq=False)
class Unit:
    key: str  # as written in files and JSON
    dimension: str
    factor: float  # SI units in one of these
    ukrainian: str
    aliases: tuple[str, ...]

    @property
    def label(self) -> str:
        """As a person reads it."""
        if self.key == "deg":
            return "°"
        return self.ukrainian if language() == "uk" else self.key

    def to_si(self, value: _Amount) -> _Amount:
        return value if self.factor == 1 else value * self.factor

    def from_si(self, value: _Amount) -> _Amount:
        return value if self.factor == 1 else value / self.factor

    def convert(self, value: _Amount, target: "Unit") -> _Amount:
        return value if target is self else target.from_si(self.to_si(value))


UNITS: dict[str, Unit] = {}


def _unit(key: str, dimension: str, factor: float, ukrainian: str, aliases: str = "") -> Unit:
    UNITS[key] = Unit(key, dimension, factor, ukrainian, tuple(aliases.split()))
    return UNITS[key]


ONE = _unit("", "number", 1, "", "-")
PERCENT = _unit("%", "number", 0.01, "%")
MM = _unit("mm", "length", 1e-3, "мм", "millimetre millimetres millimeter millimeters")
_unit("µm", "length", 1e-6, "мкм", "um")
_unit("cm", "length", 1e-2, "см")
_unit("m", "length", 1, "м")
INCH = _unit("in", "length", _INCH, "дюйм", "inch inches \" '' ” ″ дюйма дюйми дюймів")
_unit("ft", "length", _FOOT, "фут", "foot feet")
MM2 = _unit("mm²", "area", 1e-6, "мм²")
_unit("m²", "area", 1, "м²")
_unit("in²", "area", _INCH**2, "дюйм²")
MM3 = _unit("mm³", "volume", 1e-9, "мм³")
_unit("m³", "volume", 1, "м³")
_unit("in³", "volume", _INCH**3, "дюйм³")
MM4 = _unit("mm⁴", "second moment", 1e-12, "мм⁴")
_unit("m⁴", "second moment", 1, "м⁴")
_unit("in⁴", "second moment", _INCH**4, "дюйм⁴")
DEG = _unit("deg", "angle", math.pi / 180, "град", "° º degree degrees градус градуси градусів")
RAD = _unit("rad", "angle", 1, "рад", "radian radians")
KG = _unit("kg", "mass", 1, "кг")
_unit("g", "mass", 1e-3, "г")
_unit("t", "mass", 1e3, "т")
_unit("lb", "mass", _POUND, "фунт", "lbs lbm")
_unit("oz", "mass", _POUND / 16, "унція")
_unit("lbf·s²/in", "mass", _LBF / _INCH, "lbf·s²/in", "фунт-сила·с²/дюйм")
NEWTON = _unit("N", "force", 1, "Н")
_unit("mN", "force", 1e-3, "мН")
_unit("daN", "force", 10, "даН")
_unit("kN", "force", 1e3, "кН")
_unit("MN", "force", 1e6, "МН")
_unit("kgf", "force", _KGF, "кгс")
_unit("lbf", "force", _LBF, "lbf", "фунт-сила")
_unit("kip", "force", 1e3 * _LBF, "кіп", "kips")
MPA = _unit("MPa", "stress", 1e6, "МПа", "N/mm² Н/мм²")
_unit("Pa", "stress", 1, "Па", "N/m² Н/м²")
_unit("kPa", "stress", 1e3, "кПа")
GPA = _unit("GPa", "stress", 1e9, "ГПа")
_unit("kgf/mm²", "stress", _KGF * 1e6, "кгс/мм²")
_unit("psi", "stress", _LBF / _INCH**2, "psi", "lbf/in²")
_unit("ksi", "stress", 1e3 * _LBF / _INCH**2, "ksi", "kpsi")
BAR = _unit("bar", "stress", 1e5, "бар")
NM = _unit("N·m", "torque", 1, "Н·м")
_unit("N·mm", "torque", 1e-3, "Н·мм")
_unit("kN·m", "torque", 1e3, "кН·м")
_unit("kgf·m", "torque", _KGF, "кгс·м")
_unit("lbf·in", "torque", _LBF * _INCH, "lbf·in", "in·lbf lb·in in·lb фунт-сила·дюйм")
_unit("lbf·ft", "torque", _LBF * _FOOT, "lbf·ft", "ft·lbf lb·ft ft·lb фунт-сила·фут")
N_PER_MM = _unit("N/mm", "rate", 1e3, "Н/мм")
_unit("N/m", "rate", 1, "Н/м")
_unit("kN/m", "rate", 1e3, "кН/м")
_unit("kN/mm", "rate", 1e6, "кН/мм")
_unit("kgf/mm", "rate", _KGF * 1e3, "кгс/мм")
_unit("lbf/in", "rate", _LBF / _INCH, "lbf/in", "lb/in фунт-сила/дюйм")
RPM = _unit("rpm", "rotation", math.pi / 30, "об/хв", "r/min rev/min 1/min min⁻¹ хв⁻¹ 1/хв")
RAD_PER_S = _unit("rad/s", "rotation", 1, "рад/с")
_unit("rev/s", "rotation", 2 * math.pi, "об/с", "rps")
_unit("deg/s", "rotation", math.pi / 180, "град/с", "°/s °/с")
MS = _unit("ms", "time", 1e-3, "мс")
_unit("s", "time", 1, "с")
M_PER_S2 = _unit("m/s²", "acceleration", 1, "м/с²")
_unit("mm/s²", "acceleration", 1e-3, "мм/с²")
_unit("ft/s²", "acceleration", _FOOT, "фут/с²")
_unit("in/s²", "acceleration", _INCH, "дюйм/с²")
_unit("gn", "acceleration", GRAVITY, "gn", "g")
MM_PER_S = _unit("mm/s", "speed", 1e-3, "мм/с")
M_PER_S = _unit("m/s", "speed", 1, "м/с")
_unit("in/s", "speed", _INCH, "дюйм/с")
_unit("ft/s", "speed", _FOOT, "фут/с")
JOULE = _unit("J", "energy", 1, "Дж")
_unit("in·lbf", "energy", _LBF * _INCH, "in·lbf")
WATT = _unit("W", "power", 1, "Вт")
KW = _unit("kW", "power", 1e3, "кВт")
_unit("hp", "power", 550 * _LBF * _FOOT, "hp")
_unit("lbf·in/s", "power", _LBF * _INCH, "lbf·in/s", "фунт-сила·дюйм/с")
HZ = _unit("Hz", "frequency", 1, "Гц")
KG_PER_M3 = _unit("kg/m³", "density", 1, "кг/м³")
_unit("lb/in³", "density", _POUND / _INCH**3, "фунт/дюйм³")
_unit("lbf·s²/in⁴", "density", _LBF / _INCH**4, "lbf·s²/in⁴", "фунт-сила·с²/дюйм⁴")


def by_dimension(keys: str) -> dict[str, Unit]:
    return {UNITS[key].dimension: UNITS[key] for key in keys.split()}


US_CUSTOMARY = by_dimension("in in² in³ in⁴ lb lbf ksi lbf·in lbf/in ft/s² in/s hp lb/in³ in·lbf")
_US_BY_UNIT = {BAR: UNITS["psi"], M_PER_S: UNITS["ft/s"]}  # far from the size of the rest of their dimension


def us_customary(unit: Unit) -> Unit:
    return _US_BY_UNIT.get(unit) or US_CUSTOMARY.get(unit.dimension, unit)


# Ukrainian units are often typed with the Latin letters that look the same.
_CYRILLIC_TWINS = str.maketrans("HMBacpxoi", "НМВасрхоі")


def _spelling(text: str) -> str:
    """One form for `N·m`, `N*m`, `N-m` and `N m`, and for `s²` and `s^2`."""
    return re.sub(r"[\s·⋅∙•*×.^−-]", "", unicodedata.normalize("NFKC", text.replace("º", "°")))


@cache
def _spellings(dimension: str | None) -> list[tuple[str, Unit]]:
    return [
        (_spelling(name), unit)
        for unit in UNITS.values()
        if dimension in (None, unit.dimension)
        for name in (unit.key, unit.ukrainian, *unit.aliases)
    ]


def find_unit(text: str, dimension: str | None = None) -> Unit | None:
    """The unit so spelled. Letter case matters only where it tells two units apart, as in mN and MN."""
    wanted = _spelling(text)
    spellings = _spellings(dimension)
    if exact := next((unit for name, unit in spellings if name == wanted), None):
        return exact
    matches = {unit for name, unit in spellings if name.casefold() == wanted.casefold()}
    matches = matches or {unit for name, unit in spellings if name == wanted.translate(_CYRILLIC_TWINS)}
    return matches.pop() if len(matches) == 1 else None


def misfit(text: str, expected: Unit) -> Text:
    """Why `text` is no unit for a value listed in `expected`."""
    if expected.dimension == ONE.dimension:
        return Text("This is a pure number; it takes no unit such as “{unit}”.", unit=text)
    alike = [unit.key for unit in UNITS.values() if unit.dimension == expected.dimension][:7]
    fitting = ", ".join(alike if expected.key in alike else [expected.key, *alike])
    if find_unit(text):
        return Text("The unit “{unit}” does not fit here. Use one of: {fitting}.", unit=text, fitting=fitting)
    return Text("“{unit}” is not a known unit. Use one of: {fitting}.", unit=text, fitting=fitting)
