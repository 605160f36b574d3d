"""Roots of many equations at once.

scipy's elementwise solver would do, but importing it takes as long as opening the window.
"""

from collections.abc import Callable

import numpy as np

from ropedesk.calc.numeric import Num, num

_MOST_STEPS = 100
_SECANT_STEPS = 12  # after these, every other step halves the bracket, which bounds the worst case
_TOLERANCE = 1e-12
# A secant step leaves about the product of the last two errors. Below these, it is taken and not tried.
_SURE_ERROR, _SURE_PRODUCT = 1e-9, 1e-15


def rising_root(residual: Callable[..., Num], low: Num, high: Num, first: Num, slope: Num, *parameters: Num) -> Num:
    """Where `residual(x, *parameters)`, which rises with x, crosses zero between `low` and `high`.

    Secant steps start at `first` with an estimate of the `slope`, and stay within the bracket. Where the
    residual has one sign throughout, the answer is the nearer end. Scale it so that 1e-12 is negligible.
    """
    x: Num = np.minimum(np.maximum(first, low), high)
    error = residual(x, *parameters)
    if np.ndim(error) == 0:
        return num(_scalar_root(residual, float(low), float(high), float(x), float(error), float(slope), parameters))
    shape = error.shape
    x, low, high, slope, error = (np.broadcast_to(a, shape).ravel() for a in (x, low, high, slope, error))
    parameters = tuple(np.broadcast_to(p, shape).ravel() if np.ndim(p) else p for p in parameters)
    answer, open_rows = np.empty(x.size), np.arange(x.size)
    sure = np.zeros(x.size, bool)
    for count in range(_MOST_STEPS):
        above = error > 0
        low, high = np.where(above, low, x), np.where(above, x, high)
        following = np.minimum(np.maximum(x - error / slope, low), high)
        inexact = (abs(error) > _TOLERANCE) & (high - low > 1e-15 * abs(x))
        unsettled = inexact & ~sure
        remaining = np.count_nonzero(unsettled)
        if remaining < x.size:
            answer[open_rows] = np.where(np.isnan(error), np.nan, np.where(inexact, following, x))
            if not remaining:
                return answer.reshape(shape)
            keep = np.flatnonzero(unsettled)
            open_rows = open_rows[keep]
            x, low, high, error, following = (a[keep] for a in (x, low, high, error, following))
            parameters = tuple(p[keep] if np.ndim(p) else p for p in parameters)
        stuck = ~(abs(following - x) > 0) | (count >= _SECANT_STEPS and count % 2 == 1)
        if stuck.any():
            following = np.where(stuck, (low + high) / 2, following)
        next_error = residual(following, *parameters)
        sure = (abs(next_error) < _SURE_ERROR) & (abs(next_error * error) < _SURE_PRODUCT)
        slope, x, error = (next_error - error) / (following - x), following, next_error
    answer[open_rows] = x
    return answer.reshape(shape)


def _scalar_root(
    residual: Callable[..., Num],
    low: float,
    high: float,
    x: float,
    error: float,
    slope: float,
    parameters: tuple[Num, ...],
) -> float:
    """The same steps for one equation, without the cost of arrays."""
    for count in range(_MOST_STEPS):
        if np.isnan(error):
            return np.nan
        low, high = (low, x) if error > 0 else (x, high)
        if abs(error) <= _TOLERANCE or high - low <= 1e-15 * abs(x):
            break
        following = min(max(x - error / slope, low), high) if slope else x
        if not abs(following - x) > 0 or (count >= _SECANT_STEPS and count % 2 == 1):
            following = (low + high) / 2
        if following == x:
            break
        next_error = float(residual(num(following), *parameters))
        slope, x, error = (next_error - error) / (following - x), following, next_error
    return x
