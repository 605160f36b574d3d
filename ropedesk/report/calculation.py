"""A method's steps, as the report's template and the window's Calculation view both set them."""

import math
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from ropedesk.base.i18n import tr
from ropedesk.base.typesetting import compile_svg
from ropedesk.calc.display import format_number, unit_system
from ropedesk.calc.model import STANDARD
from ropedesk.calc.typeset import OUTCOME_WIDTH, Line, typeset
from ropedesk.calc.units import UNITS
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.solution import Solution

_TEXT_SIZE, _MATH_SIZE = 13, 14.5  # on the screen, in pixels
_SIDES = 200, 80  # the widths of a line's name and of its source
_LEAST_WIDTH_SIDE_BY_SIDE = 860

_SVG_HEIGHT = re.compile(rb'viewBox="0 0 \S+ ([^"]+)"')


class Strip(NamedTuple):
    """One line for the screen, a pixel to each unit of the SVG."""

    svg: bytes
    height: int


def outcome(passed: bool) -> tuple[str, str]:
    """A check's kind of mark, and its word."""
    return ("good", tr("Holds")) if passed else ("bad", tr("Fails"))


def method_lines(solution: Solution, method: str, room: float) -> list[Line]:
    return typeset(solution.outcomes[method].steps, solution.mechanism.glossary, room)


def line_data(line: Line) -> dict[str, Any]:
    unnumbered = tr("own") if line.kind == "formula" or line.equation else ""
    source = f"({line.source})" if line.source else unnumbered
    return {**vars(line), "source": source, "outcome": None if line.passed is None else outcome(line.passed)}


def legend(mechanism: Mechanism) -> str:
    """How to read and to check the lines."""
    if STANDARD in mechanism.methods and not mechanism.provides("components"):
        sources = tr(
            "“own” marks a formula with no equation number, as RopeDesk writes it. These follow {standard} as public "
            "sources quote it.",
            standard=mechanism.description.source,
        )
    else:
        sources = tr(
            "A number in brackets is the paper's equation. “own” marks a formula with no equation number: it is "
            "RopeDesk's own, and not to be cited as the paper's."
        )
    checking = tr(
        "To check a line, key in its bare numbers; the fourth digit may differ by rounding. Set the calculator to "
        "degrees if the numbers or the first result show °, and otherwise to radians."
    )
    if unit_system() == "si":
        return f"{sources} {checking}"
    pounds = format_number(UNITS["lbf·s²/in"].convert(1.0, UNITS["lb"]), 5)
    masses = tr("Where a mass meets a force it is in lbf·s²/in, each of which is {pounds} lb.", pounds=pounds)
    return f"{sources} {checking} {masses}"


def calculation_strips(solution: Solution, method: str, width: int, colours: Mapping[str, str]) -> list[Strip]:
    """A strip of this width for each line, and one for the legend. `colours` are named as `PRINT_COLOURS`."""
    sides = _SIDES if width >= _LEAST_WIDTH_SIDE_BY_SIDE else None
    room = (width - (sum(sides) if sides else _TEXT_SIZE)) / _MATH_SIZE
    data = {
        "words": {},
        "colours": colours,
        "width": width,
        "sides": sides,
        "text_size": _TEXT_SIZE,
        "math_size": _MATH_SIZE,
        "outcome_width": OUTCOME_WIDTH,
        "lines": [line_data(line) for line in method_lines(solution, method, room)],
        "legend": legend(solution.mechanism),
    }
    return [Strip(svg, math.ceil(float(_SVG_HEIGHT.findall(svg)[0]))) for svg in compile_svg("report/view.typ", data)]
