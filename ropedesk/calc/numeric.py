"""The number type of formulas, and comparisons that forgive rounding."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

# A formula's value: an array, or a numpy scalar, which behaves as an array of no dimensions.
Num: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]

TOLERANCE = 1e-9  # a limit that is met exactly passes
_ROUNDING = 1e-13  # a strict limit that is met exactly fails, also after a change of units


def num(value: Any) -> Num:
    result: Num = np.asarray(value, dtype=np.float64)[()]
    return result


NAN = num(np.nan)
ZERO = num(0)
ALWAYS: Mask = np.asarray(True)[()]


def at_most(value: Num | float, limit: Num | float) -> Mask:
    result: Mask = np.less_equal(value, limit)
    if not everywhere(result):
        result = np.less_equal(value, limit + TOLERANCE * np.abs(limit))
    return result


def below(value: Num | float, limit: Num | float) -> Mask:
    result: Mask = np.less(value, limit - _ROUNDING * np.abs(limit))
    return result


def everywhere(mask: Mask) -> bool:
    # Several times faster than `all` on a scalar, and one design is solved on every keystroke.
    return bool(mask.all() if mask.ndim else mask)


def anywhere(mask: Mask) -> bool:
    return bool(mask.any() if mask.ndim else mask)


def next_in_table(sizes: Num, value: Num) -> NDArray[np.intp]:
    """The index of the first size that is at least `value`; `len(sizes)` past the last."""
    return np.searchsorted(sizes, value * (1 - TOLERANCE))
