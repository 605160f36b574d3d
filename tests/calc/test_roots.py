import numpy as np
import pytest

from ropedesk.calc.numeric import num
from ropedesk.calc.roots import rising_root

ROOTS = np.array([1e-6, 0.3, 0.5, 0.999999])
RESIDUALS = {
    "line": lambda x, root: x - root,
    "steep": lambda x, root: np.expm1(40 * (x - root)),
    "cusp": lambda x, root: np.cbrt(x - root),
    "plateaus": lambda x, root: np.clip(1000 * (x - root), -1, 1),
    "jump": lambda x, root: np.where(x > root, 1.0, -1.0),
}


def one_by_one_and_together(residual, roots, slope=1):
    with np.errstate(all="ignore"):
        start = num(0), num(1), num(0.9), num(slope)
        return [[rising_root(residual, *start, root) for root in roots], rising_root(residual, *start, roots)]


@pytest.mark.parametrize("slope", [1, 0, -1, 1e9, np.nan])
@pytest.mark.parametrize("shape", RESIDUALS)
def test_it_converges_whatever_the_shape_and_the_estimate(shape, slope):
    for found in one_by_one_and_together(RESIDUALS[shape], ROOTS, slope):
        assert found == pytest.approx(ROOTS, abs=1e-11)


def test_no_crossing_gives_the_nearer_end_and_nan_stays_nan():
    for found in one_by_one_and_together(RESIDUALS["line"], np.array([-1, 2, np.nan, 0.5])):
        assert found == pytest.approx([0, 1, np.nan, 0.5], nan_ok=True)
