"""Many designs at once, in chunks that stay in the processor's cache."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Note
from ropedesk.calc.model import Model
from ropedesk.calc.numeric import ALWAYS, Mask, Num, anywhere, everywhere, num
from ropedesk.calc.sheet import Depth, Sheet
from ropedesk.calc.values import in_range

_CHUNK = 16384


class Verdict(IntEnum):
    INVALID = 0
    FAIL = 1
    CAUTION = 2
    PASS = 3

    @property
    def key(self) -> str:
        return self.name.lower()

    @property
    def label(self) -> Text:
        return (Text("Invalid"), Text("Fail"), Text("Caution"), Text("Pass"))[self]


@dataclass
class MethodArrays:
    """One method's answers in the listed units: NaN, or false, at an invalid design."""

    passed: Mask
    results: dict[str, Num] = field(default_factory=dict)
    checks: dict[str, Mask] = field(default_factory=dict)  # only with `details`, as are the next two
    usage: dict[str, Num] = field(default_factory=dict)
    notes: dict[Note, Mask] = field(default_factory=dict)


@dataclass(frozen=True)
class Solved:
    valid: Mask
    methods: dict[str, MethodArrays]
    chosen: str
    strict: str
    proven: Mask = ALWAYS  # false where a design rests on a figure that is not listed for its size

    @property
    def passing(self) -> Mask:
        """Where the verdict is `pass`."""
        return self.methods[self.chosen].passed & self.methods[self.strict].passed & self.proven

    @property
    def verdict(self) -> NDArray[np.int8]:
        """`Verdict` codes. Needs the strict method, so solve with `compare`."""
        return self.valid.astype(np.int8) + self.methods[self.chosen].passed + self.passing


def solve_arrays(
    model: Model,
    values: Mapping[str, Any],
    method: str,
    *,
    compare: bool = True,
    results: Collection[str] | None = None,
    details: bool = False,
    judged: bool = True,
) -> Solved:
    """Solve every design that the broadcast `values` (in listed units; choices are scalars) describe.

    `results` names the results or other variables to keep, by default all results. Roots that none of them needs are
    not solved. Unless `judged`, as for a curve, no check is made and nothing passes.
    """
    arrays = {key: num(value) for key, value in values.items() if np.ndim(value)}
    shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    size = math.prod(shape)
    flat = {key: np.broadcast_to(array, shape).reshape(size) for key, array in arrays.items()}
    keys = list(model.result_by_key) if results is None else [key for key in model.variable_by_key if key in results]
    methods = {
        name: MethodArrays(np.zeros(shape, bool), {key: np.empty(shape) for key in keys})
        for name in (model.methods if compare else (method,))
    }
    valid = np.zeros(shape, bool)
    depth = Depth.NOTES if details else Depth.CHECKS if judged else Depth.RESULTS
    with np.errstate(all="ignore"):
        for start in range(0, size, _CHUNK):
            rows = slice(start, start + _CHUNK)
            chunk = {**values, **{key: array[rows] for key, array in flat.items()}}
            usable, sheets = _solve_chunk(model, chunk, method, compare, results, depth)
            valid.reshape(size)[rows] = usable
            for name, answers in methods.items():
                _store(model, answers, sheets.get(name), rows, usable, details)
    return Solved(valid, methods, method, model.strict_method)


def _solve_chunk(
    model: Model, values: Mapping[str, Any], method: str, compare: bool, results: Collection[str] | None, depth: Depth
) -> tuple[Mask, dict[str, Sheet]]:
    valid: Any = np.True_
    for key, value in values.items():
        declared = model.input(key)
        if declared.is_number and value is not None:
            valid = _narrowed(valid, in_range(declared, num(value)))
    inputs = model.to_si(values)
    for rule in model.all_rules(inputs):
        valid = _narrowed(valid, rule.holds)
        if not anywhere(valid):
            break
    if not anywhere(valid):
        return valid, {}
    sheets = model.run(inputs, method, compare=compare, depth=depth, wanted=results)
    for sheet in sheets.values():
        for broken in model.unexplained(sheet):
            valid = _narrowed(valid, ~broken)
    return valid, sheets


def _narrowed(valid: Any, holds: Any) -> Any:
    return valid if everywhere(holds) else valid & holds


def _store(model: Model, answers: MethodArrays, sheet: Sheet | None, rows: slice, valid: Mask, details: bool) -> None:
    for key, array in answers.results.items():
        target = array.reshape(-1)[rows]
        np.divide(sheet.values[key] if sheet else np.nan, model.variable_by_key[key].unit.factor, out=target)
        if not everywhere(valid):
            np.copyto(target, np.nan, where=~valid)
    if sheet is None or not sheet.wants_checks:
        return
    passed = valid
    for holds in sheet.passed.values():
        passed = _narrowed(passed, holds)
    answers.passed.reshape(-1)[rows] = passed
    if details:
        shape = answers.passed.shape
        for key, holds in sheet.passed.items():
            _column(answers.checks, key, shape, False)[rows] = holds & valid
            _column(answers.usage, key, shape, np.nan)[rows] = np.where(valid, sheet.usage(key), np.nan)
        for note, applies in sheet.notes.items():
            _column(answers.notes, note, shape, False)[rows] = applies & valid


def _column(columns: dict[Any, Any], key: object, shape: tuple[int, ...], empty: float) -> Any:
    if key not in columns:
        columns[key] = np.full(shape, empty)
    return columns[key].reshape(-1)
