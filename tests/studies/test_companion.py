import math

import pytest

from ropedesk.calc.arrays import Verdict
from ropedesk.mechanisms.solution import solve
from ropedesk.mechanisms.spring.wires import WIRE_SIZES_MM
from ropedesk.studies.companion import scan_parts
from tests.cases import starter


def scan(order="spring_mass", rod=16, **changes):
    clutch = starter("clutch", **changes)
    return scan_parts(clutch, clutch.mechanism.companion, {"rod_diameter": rod, "wire_grade": "SH"}, order)


def test_every_listed_spring_is_standard_has_the_rate_and_passes():
    found = scan()
    assert found.scanned > 20_000
    for part in found.parts:
        d, D, n = (part.inputs[key] for key in ("wire_diameter", "mean_diameter", "active_coils"))
        assert d in WIRE_SIZES_MM
        assert D - d >= 1.05 * 16 - 1e-9
        assert part.gives["spring_rate"] == pytest.approx(81500 * d**4 / (8 * D**3 * n), rel=5e-5)
        assert part.gives["spring_rate"] == pytest.approx(31.25, rel=0.03)
        assert part.gives["spring_mass"] == pytest.approx(7850e-9 * math.pi**2 * d**2 * D * (n + 2) / 4, rel=5e-5)
    for part in found.parts[::20]:
        spring = solve(starter("spring").mechanism, part.inputs)
        assert (spring.verdict, spring.inputs["deflection"]) == (Verdict.PASS, 24)
        assert part.verdict is starter("clutch", **part.gives).verdict


@pytest.mark.parametrize("order", ["spring_mass", "free_length"])
def test_the_least_comes_first(order):
    figures = [part.figures[order] for part in scan(order).parts]
    assert len(figures) > 10
    assert figures == sorted(figures)


def test_with_no_spring_the_blocking_check_is_named():
    found = scan(rod=400)
    assert (found.parts, found.blocking) == ([], ("fits_rod",))


def test_a_rate_that_no_standard_spring_has():
    found = scan(spring_rate=1e6)
    assert (found.parts, found.blocking) == ([], ())
