"""What the screw drive says of hardware that cannot work, and what it offers. Expected values are closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

from ropedesk.base.errors import InputError
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Pick
from ropedesk.calc.display import displaying
from ropedesk.mechanisms.screw_drive import MECHANISM
from ropedesk.mechanisms.solution import solve
from tests.cases import starter


def failing(solution):
    return [check.key for check in solution.failed_checks("refined")]


def test_the_starter_passes_with_nothing_unchecked_and_nothing_guessed():
    job = solve(MECHANISM, MECHANISM.starter.inputs)
    assert (job.verdict, job.unchecked, job.messages) == (Verdict.PASS, [], [])


def test_without_a_free_length_three_checks_wait_and_a_coarse_pitch_is_no_error():
    drive = starter("screw_drive", pitch=10)
    assert [each.check.key for each in drive.unchecked] == ["buckling", "whip", "link_strength"]
    assert "coarse_pitch" in {note.code for note in drive.notes}


@pytest.mark.parametrize("changes", [{"pitch": 10, "free_length": 300}, {"root_diameter": 12.1}])
def test_an_impossible_root_is_named_with_its_range(changes):
    with pytest.raises(InputError, match=r"^root_diameter: .*12"):
        starter("screw_drive", **changes)


@pytest.mark.parametrize(
    ("changes", "failed", "remedy"),
    [
        ({"groove_angle": 5}, ["groove_frees"], {"groove_angle": 10}),
        ({"friction": 1, "groove_angle": 45}, ["groove_frees"], {"groove_angle": 50}),
        ({"press_force": 30_000}, ["contact_pressure"], {"press_force": 230}),
        ({"press_force": 230, "allowable_pressure": 300}, ["contact_pressure"], {"groove_count": 12}),
        ({"free_length": 3000}, ["whip"], {"free_length": 1800}),
    ],
)
def test_each_fault_gets_a_remedy_in_round_sizes(changes, failed, remedy):
    drive = starter("screw_drive", **changes)
    assert (failing(drive), drive.remedy.changes) == (failed, remedy)


def test_a_wide_cradle_crushes_the_link_on_the_idle_roller():
    drive = starter("screw_drive", press_angle=80, friction=0.5, allowable_pressure=800)
    idle = 500 / (2 * math.cos(math.radians(80))) + 40 / math.sin(math.radians(160))
    assert drive.value("contact_pressure", "refined") < 800
    assert drive.value("idle_pressure", "refined") == approx(614.3964 * math.sqrt(idle / 500))
    assert (drive.verdict, failing(drive)) == (Verdict.CAUTION, ["contact_pressure"])
    assert "lower rollers" in str(drive.reason)


@pytest.mark.parametrize(("far_end", "share"), [("supported", 1), ("free", 0.5)])
def test_a_slow_link_still_has_to_carry_its_own_weight(far_end, share):
    longest = share * 1e3 * math.sqrt(355e6 * 0.01 / (7850 * 9.81))
    slow = {"roller_speed": 1, "root_diameter": 10, "far_end": far_end}
    assert failing(starter("screw_drive", **slow, free_length=longest)) == []
    assert failing(starter("screw_drive", **slow, free_length=1.001 * longest)) == ["link_strength"]


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_headline_press_force_passes_when_typed_back_and_the_motor_is_a_stock_one(units):
    drive = starter("screw_drive", "refined", roller_speed=3000)
    with displaying("en", units):
        press, _, motor = (str(headline.figures["refined"].main) for headline in drive.headlines)
    assert drive.changed({"press_force": press}).verdict is Verdict.PASS
    assert motor == "0.25 kW"  # 0.5 N·m at 314 rad/s, over 0.7, is 224 W


def test_the_pressure_plot_rises_as_a_root_and_shades_the_forces_that_slip():
    plot = next(spec for spec in MECHANISM.plots if spec.key == "pressure").build(starter("screw_drive"))
    for curve in plot.curves:
        assert np.interp([125, 500], curve.x, curve.y) == approx([614.3964 / 2, 614.3964])
    assert (plot.bands[0].high, plot.limits[0].value) == approx((223.3298, 4000))


def test_a_picked_steel_follows_the_links_diameter():
    thin = Pick("C45 +QT, EN 10083-2", 490, 0, 16)
    inputs = {**MECHANISM.starter.inputs, "link_yield": 490, "link_diameter": 20}
    assert solve(MECHANISM, inputs, picks={"link_yield": thin}).number("link_yield") == 430
