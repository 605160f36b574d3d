"""Wherever in its band the friction turns out to be, the same parts can be set to the trip torque."""

import math

import numpy as np
import pytest

from ropedesk.calc.arrays import Verdict
from ropedesk.calc.display import displaying
from ropedesk.mechanisms.coupling.setting import pull_table
from ropedesk.mechanisms.solution import solve
from tests.cases import starter
from tests.designs import SCALE
from tests.passing_couplings import COUPLING, passing_couplings
from tests.sized import sized_designs

SETTINGS = {"spring_force", "set_length", "torque_per_turn"}


def torque_at(solution, length, friction):
    """From the pins' coordinates and the spring's own sizes, in N·m."""
    x = solution.inputs
    rate = 81500 * x["wire_diameter"] ** 4 / (8 * x["mean_diameter"] ** 3 * x["active_coils"])
    outer, inner = x["outer_diameter"] / 2, x["inner_diameter"] / 2 * np.exp(1j * math.radians(x["offset_angle"]))
    arm = outer * inner.imag / abs(inner - outer)
    return x["rope_count"] * arm * 2 * friction * rate * (x["free_length"] - length) / 1000


def test_it_passes_at_any_friction_in_the_band_once_reset():
    for solution in (*passing_couplings(20 * SCALE), *sized_designs(5 * SCALE)):
        for side in (-1, -0.4, 0.7, 1):
            friction = solution.number("rope_friction") * (1 + side * solution.number("friction_spread"))
            reset = solve(COUPLING, {**solution.as_built, "measured_friction": friction})
            assert reset.verdict is Verdict.PASS
            length = reset.value("set_length")
            assert torque_at(reset, length, friction) == pytest.approx(solution.value("trip_torque"))
            assert length >= reset.value("least_length") - 1e-6
            assert reset.value("free_length") - length >= reset.value("sleeve_length") + 2 - 1e-6
            for key in COUPLING.result_by_key.keys() - SETTINGS:
                assert reset.value(key) == pytest.approx(solution.value(key)), key


@pytest.mark.parametrize("friction", [0.1, 0.2])
def test_a_friction_just_outside_the_band_fails(friction):
    assert [check.key for check in starter("coupling", measured_friction=friction).failed_checks()] == ["within_band"]


def test_a_spring_that_goes_solid_first_has_no_set_length():
    solution = starter("coupling", measured_friction=0.05)
    assert solution.chosen.results["set_length"] is None
    assert "no_set_length" in {note.code for note in solution.notes}
    assert pull_table(solution) == []


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("changes", [{}, {"measured_friction": 0.18}, {"friction_spread": 0}])
def test_each_pull_of_the_fitters_table_leads_to_the_trip_torque(units, changes):
    solution = starter("coupling", **changes)
    step = 0.1 if units == "si" else 0.0254
    marked = step * round(solution.value("set_length") / step)
    in_test = solution.value("spring_rate") * (solution.value("free_length") - marked)
    with displaying(units=units):
        rows = pull_table(solution)
    spread = solution.number("friction_spread")
    assert len(rows) == 1 if spread == 0 else 6 <= len(rows) <= 12
    assert (rows[0].friction, rows[-1].friction) == pytest.approx((0.15 * (1 - spread), 0.15 * (1 + spread)), rel=0.01)
    for row in rows:
        assert abs(row.pull / (2 * in_test) - 0.15) <= 0.15 * spread + 1e-12
        assert torque_at(solution, row.set_length, row.pull / (2 * in_test)) == pytest.approx(99.47184)
