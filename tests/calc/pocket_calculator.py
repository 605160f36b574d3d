"""Reads a printed formula as a checker would. It shares no code and no unit table with the product."""

import math
import re

_INCH, _LBF = 0.0254, 4.4482216152605
# Each unit's size in SI, and its powers of length, mass and time.
_UNITS = {
    "m": (1, 1, 0, 0),
    "mm": (1e-3, 1, 0, 0),
    "in": (_INCH, 1, 0, 0),
    "ft": (12 * _INCH, 1, 0, 0),
    "kg": (1, 0, 1, 0),
    "lb": (0.45359237, 0, 1, 0),
    "s": (1, 0, 0, 1),
    "ms": (1e-3, 0, 0, 1),
    "N": (1, 1, 1, -2),
    "lbf": (_LBF, 1, 1, -2),
    "Pa": (1, -1, 1, -2),
    "MPa": (1e6, -1, 1, -2),
    "psi": (_LBF / _INCH**2, -1, 1, -2),
    "ksi": (1e3 * _LBF / _INCH**2, -1, 1, -2),
    "rad": (1, 0, 0, 0),
    "°": (math.pi / 180, 0, 0, 0),
    "rpm": (math.pi / 30, 0, 0, -1),
    "Hz": (1, 0, 0, -1),
    "J": (1, 2, 1, -2),
    "kW": (1e3, 2, 1, -3),
    "GPa": (1e9, -1, 1, -2),
    "bar": (1e5, -1, 1, -2),
    "W": (1, 2, 1, -3),
    "hp": (745.699872, 2, 1, -3),
}
_POWERS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹−", "-0123456789-")
_MEASURE = re.compile(r"(−?[\d.]+)(?:·10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?\s?(.*)")
_LAYOUT = re.compile(r"\\ &|&|\b(quad|thick)\b")


def unit_size(name):
    """The size in SI of a unit such as lbf·s²/in⁴."""
    size = 1
    for sign, side in zip((1, -1), name.split("/"), strict=False):
        for factor in filter(None, side.split("·")):
            base = factor.rstrip("²³⁴")
            size *= _UNITS[base][0] ** (sign * int(factor[len(base) :].translate(_POWERS) or 1))
    return size


def parts_of(printed):
    """What stands between the signs of a line, and those signs."""
    pieces = [piece.strip() for piece in re.split(r"( [=≤<>≥] )", f" {_LAYOUT.sub(' ', printed)}")]
    return pieces[::2], pieces[1::2]


def _plain_powers(part):
    return re.sub(r'"([\d.]+)" times "10"\^\((-?\d+)\)(?: "([^"]*)")?', _with_raised_power, part)


def _with_raised_power(match):
    raised = match[2].translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return f'"{match[1]}·10{raised}{match[3] or ""}"'


def _read(text):
    digits, power, unit = _MEASURE.fullmatch(text).groups()
    return float(f"{digits}e{power or 0}".translate(_POWERS)), unit


def measure(part):
    """The bare number and the size of the unit, in a part that is one number."""
    sign, text = re.fullmatch(r'(-?)(?:result\()?"([^"]*)"\)?', _plain_powers(part)).groups()
    number, unit = _read(text)
    return -number if sign else number, unit_size(unit)


def key_in(part, *, degrees, with_units=False):
    """The value of a part's bare numbers, or `with_units` of its quantities in SI."""

    def number(match):
        value, unit = _read(match[1])
        return f"({value * (unit_size(unit) if with_units else 1)!r})"

    text = re.sub(r'"([^"]*)"', number, _plain_powers(part))
    text = text.replace("stretch(ceil.l, size: #2em)", "ceil(").replace("stretch(ceil.r, size: #2em)", ")")
    for printed, keyed in {"dot": "*", "^": "**", "opening": "(", "closing": ")", "\\;": ","}.items():
        text = text.replace(printed, keyed)
    turn = math.pi / 180 if degrees else 1
    keys = {"π": math.pi, "frac": lambda a, b: a / b, "sqrt": math.sqrt, "abs": abs, "max": max, "min": min}
    keys["root"] = lambda degree, x: x ** (1 / degree)
    millimetre = 1e-3 if with_units else 1
    keys["ceil"] = lambda x: math.ceil(round(x / millimetre, 9)) * millimetre
    for name, forward, inverse in (
        ("sin", math.sin, math.asin),
        ("cos", math.cos, math.acos),
        ("tan", math.tan, math.atan),
    ):
        keys[name] = lambda x, f=forward: f(x * turn)
        keys[f"arc{name}"] = lambda x, f=inverse: f(x) / turn
    return eval(text, {"__builtins__": {}}, keys)
