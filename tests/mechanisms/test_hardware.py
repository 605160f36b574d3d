"""Pins, clutches and springs that the formulas accept and no workshop could, and what a pass leaves out."""

import pytest

from ropedesk.base.errors import InputError
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.display import Quantity, displaying, share_used, shown_unit
from ropedesk.calc.units import MPA
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import new_design
from tests.cases import starter


def unchecked(solution):
    return {each.check.key: [declared.key for declared in each.inputs] for each in solution.unchecked}


def failed(solution):
    return [check.key for check in solution.failed_checks()]


def said(solution, code):
    return next(str(note.text) for note in solution.messages if note.code == code).replace("\xa0", " ")


def test_the_wrench_torque_is_that_of_the_vdi_2230_tables():
    """They give 90 N·m for M12×1.25 at 48 kN and a friction of 0.12. The coarser pitch adds F·ΔP/2π."""
    pin = starter("pin", "refined", rope_diameter=10, pin_diameter=12, clamp_force=48000, thread_friction=0.12)
    assert pin.value("wrench_torque") == pytest.approx(93.4, abs=0.05)
    assert pin.value("wrench_torque") - 48000 * 0.5e-3 / 6.2832 == pytest.approx(90, rel=0.01)


def test_the_torque_that_cuts_the_rope_is_never_a_headline_setting():
    assert "No setting" in str(starter("pin").headlines[1].figures["refined"].main)
    assert "N·m" in str(starter("pin", rope_pull=600).headlines[1].figures["refined"].main)


def test_a_pull_beyond_the_ropes_own_strength_fails_however_good_the_friction():
    pin = starter("pin", "refined", rope_pull=30000, rope_friction=1, slip_factor=1)  # its wires sum to 25 kN
    assert failed(pin) == ["holds_rope"]


def test_a_rope_that_its_clamp_would_cut_is_mended_with_a_stock_rope():
    pin = starter("pin", "refined", rope_pull=3000)  # 24750 N, against 20018 N for 6 mm and 27247 N for 7 mm
    assert failed(pin) == ["rope_intact"] and pin.remedy.changes["rope_diameter"] == 7


def test_unchecked_names_the_input_that_each_check_waits_for():
    assert unchecked(starter("pin")) == {"holds_rope": ["rope_pull"]}
    assert unchecked(starter("pin", rope_pull=600)) == {}
    both = {"trip_torque": ["nominal_torque"], "protects": ["max_trip_torque"]}
    assert unchecked(starter("clutch", nominal_torque=None)) == both
    assert "could be made" in str(starter("clutch").reason)


def test_a_check_that_rests_on_a_guess_says_so_until_the_part_is_given():
    assert "Rope diameter 4.8 mm" in said(starter("clutch"), "rests_on_auto")
    assert "Assumed: Rope diameter 4.8 mm" in said(starter("clutch", spring_rate=5000), "rope_intact")
    real = new_design(MECHANISMS["clutch"]).solution
    assert "rests_on_auto" not in {note.code for note in real.notes}


def test_the_guard_is_asked_for_with_the_pins_energy():
    assert "each with 9 J" in said(starter("clutch"), "needs_guard")  # 31.25 N/mm · (24 mm)² / 2


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"rope_diameter": 6, "sleeve_length": 5, "spring_deflection": 24}, "sleeve_wall"),
        ({"pin_diameter": 16, "spring_diameter": 18}, "springs_fit"),
    ],
)
def test_given_parts_must_go_together(changes, check):
    assert failed(starter("clutch", **changes)) == [check]


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize(
    ("mechanism", "limit", "key"),
    [
        ("pin", "required_diameter", "pin_diameter"),
        ("pin", "required_head_length", "head_length"),
        ("clutch", "limit_speed", "speed"),
        ("clutch", "max_offset_angle", "offset_angle"),
        ("clutch", "min_offset_angle", "offset_angle"),
    ],
)
def test_a_limit_passes_when_typed_back_as_it_is_shown(mechanism, limit, key, units):
    varied = "rope_grade" if mechanism == "pin" else "spring_rate"
    for step in range(8):
        design = starter(mechanism, "refined")
        design = design.changed({varied: design.number(varied) * (1 + 0.013 * step)})
        with displaying(units=units):
            shown = design.quantity(limit)
            typed = f"{shown.number} {shown_unit(shown.unit).key}"
        assert design.changed({key: typed}).verdict is Verdict.PASS, typed


def test_a_near_miss_shows_its_digits():
    stress = starter("pin", "refined", pin_diameter=20).value("equivalent_stress")  # 1311.45 MPa
    figure = starter("pin", "refined", pin_diameter=20, pin_yield=1311.4).headlines[-1].figures["refined"]
    assert (str(figure.main), str(figure.detail)) == (str(Quantity(stress, MPA, 6)), "limit 1311.4\xa0MPa")
    assert share_used(1.00004, passed=False).number == "100.004"


def test_a_spring_takes_a_catalogues_sizes_in_place_of_its_own_but_not_beside_them():
    spring = starter("spring", outer_diameter=26, total_coils=9.85)
    assert spring.chosen.results == pytest.approx(starter("spring").chosen.results)
    with pytest.raises(InputError, match=r"outer_diameter.*not both"):
        starter("spring", outer_diameter=26, mean_diameter=22)
    with pytest.raises(InputError, match="mean_diameter: A value is required"):
        starter("spring", mean_diameter=None)
