"""Tolerances as they are written: plus or minus, as a share of the value or in a unit."""

import math
import re
from collections.abc import Mapping

from ropedesk.base.errors import InputError, UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input
from ropedesk.calc.parsing import read_quantity
from ropedesk.calc.units import ONE, PERCENT
from ropedesk.calc.values import LARGEST, read_value
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.judging import refusal
from ropedesk.studies.orderable import takes_only_listed
from ropedesk.studies.spans import numeric_input, present_value

_PLUS_MINUS = re.compile(r"\A\s*(±|\+\s*/?\s*[-−])")


def read_tolerances(solution: Solution, raw: Mapping[str, object]) -> dict[str, float]:
    """Each tolerance in its input's listed unit, in the order of the inputs. Raises `InputError`."""
    widths = {key: read_tolerance(solution, key, written) for key, written in raw.items()}
    return {key: widths[key] for key in solution.inputs if key in widths}


def read_tolerance(solution: Solution, key: str, raw: object) -> float:
    declared = numeric_input(solution.mechanism, key)
    nominal = present_value(solution, key)
    if declared.range.whole:
        raise InputError(key, Text("A count takes no tolerance."))
    if nominal is None:
        raise InputError(key, Text("This input has no value, so it takes no tolerance."))
    if takes_only_listed(solution, declared):
        raise InputError(key, Text("A standard size takes no tolerance here."))
    if declared.auto and key not in solution.as_built and refusal(solution, {key: nominal}):
        raise InputError(key, Text("This value follows from other inputs. Give those the tolerance."))
    width = _width(declared, bare_tolerance(raw) if isinstance(raw, str) else raw, nominal)
    if not 0 <= width <= LARGEST:
        raise InputError(key, Text("A tolerance is a number that is not negative, such as 0.1 or 4 %."))
    return width


def bare_tolerance(text: str) -> str:
    """Without its leading ±."""
    return _PLUS_MINUS.sub("", text).strip()


def is_share(raw: object) -> bool:
    return isinstance(raw, str) and raw.rstrip().endswith(PERCENT.key)


def _width(declared: Input, raw: object, nominal: float) -> float:
    if is_share(raw):
        try:
            share = read_quantity(str(raw), PERCENT).value(ONE)
        except UserError as error:
            raise InputError(declared.key, error.text) from error
        return share * abs(nominal) if share >= 0 else math.nan
    width = read_value(declared, raw)
    return width if isinstance(width, float) else math.nan
