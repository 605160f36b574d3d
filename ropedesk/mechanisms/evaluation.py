"""The Python interface to the solver."""

from typing import Any

import numpy as np

from ropedesk.base.errors import InputError
from ropedesk.base.i18n import Text
from ropedesk.calc.arrays import solve_arrays
from ropedesk.calc.declarations import Input
from ropedesk.calc.numeric import Num, anywhere
from ropedesk.mechanisms.registry import find_mechanism
from ropedesk.mechanisms.validation import checked_value, checked_values, out_of_scale


def evaluate(mechanism: str, method: str | None = None, **inputs: Any) -> dict[str, Any]:
    """Solve one design, or every design that the broadcast inputs describe, by one method.

    Numbers are in each input's listed unit; a string may carry its own. The answer holds every result of
    the method, NaN where one has no value, and `passed`: whether that method's checks hold.

    An invalid scalar design raises a `ValueError` that names the input. An invalid point of an array gives
    NaN there and `passed` false.
    """
    model = find_mechanism(mechanism)
    chosen = model.method(method)
    arrays = {key: _numbers(model.input(key), value) for key, value in inputs.items() if _is_array(value)}
    scalars = {key: _plain(value) for key, value in inputs.items() if key not in arrays}
    if not arrays:
        given = checked_values(model, scalars)
        solved = solve_arrays(model, given, chosen, compare=False)
        if not solved.valid:
            raise out_of_scale(given)
        answers = solved.methods[chosen]
        return {**{key: value[()] for key, value in answers.results.items()}, "passed": bool(answers.passed)}
    keys = [key for key in dict.fromkeys((*scalars, *model.input_by_key)) if key not in arrays]
    values = {**{key: checked_value(model.input(key), scalars.get(key)) for key in keys}, **arrays}
    _require_broadcast(arrays)
    solved = solve_arrays(model, values, chosen, compare=False)
    if not anywhere(solved.valid):
        with np.errstate(all="ignore"):
            for rule in model.all_rules(model.to_si(values)):
                if np.ndim(rule.holds) == 0 and not rule.holds:  # the scalars alone are at fault
                    raise InputError(rule.key, rule.reason)
    return {**solved.methods[chosen].results, "passed": solved.methods[chosen].passed}


def _is_array(value: Any) -> bool:
    return isinstance(value, list | tuple) or np.ndim(value) > 0


def _plain(value: Any) -> Any:
    return value.item() if isinstance(value, np.ndarray | np.generic) else value


def _numbers(declared: Input, value: Any) -> Num:
    if not declared.is_number:
        raise InputError(declared.key, Text("This input takes one value, not an array."))
    try:
        array = np.asarray(value)
        if array.dtype.kind in "iufO":
            numbers = array.astype(np.float64, copy=False)
            return np.where(np.ma.getmask(value), np.nan, numbers) if np.ma.is_masked(value) else numbers
    except (TypeError, ValueError, OverflowError):
        pass
    raise InputError(declared.key, Text("An array must hold real numbers only."))


def _require_broadcast(arrays: dict[str, Num]) -> None:
    shape: tuple[int, ...] = ()
    for key, array in arrays.items():
        try:
            shape = np.broadcast_shapes(shape, array.shape)
        except ValueError:
            reason = Text("Its shape {own} does not fit the others' {shape}.", own=array.shape, shape=shape)
            raise InputError(key, reason) from None
