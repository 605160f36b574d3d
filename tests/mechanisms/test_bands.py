"""A picked steel follows the pin's diameter. The strengths are those of EN 10083."""

import numpy as np
import pytest

from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Pick
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import solve
from ropedesk.project.document import Design

PIN = MECHANISMS["pin"]
ROPE = {"rope_diameter": 6, "rope_grade": 1770}
THIN_42CRMO4 = Pick("42CrMo4 +QT, EN 10083-3", 900, 0, 16)


def of_steel(steel, method=None, **inputs):
    return solve(PIN, {**ROPE, "pin_yield": steel.value, **inputs}, method, {"pin_yield": steel})


def codes(solution):
    return {note.code for note in solution.messages}


@pytest.mark.parametrize(("diameter", "strength"), [(16, 900), (18, 750), (40, 750), (42, 650)])
def test_a_given_diameter_takes_its_own_row(diameter, strength):
    pin = of_steel(THIN_42CRMO4, pin_diameter=diameter)
    assert pin.inputs["pin_yield"] == pin.picks["pin_yield"].value == strength
    assert ("strength_follows_size" in codes(pin)) == (strength != 900)


def test_an_auto_diameter_is_sized_with_the_strength_that_it_has():
    pin = of_steel(THIN_42CRMO4, "refined")
    plain = solve(PIN, {**ROPE, "pin_yield": 750}, "refined")
    assert pin.strict.results == plain.strict.results and pin.verdict is Verdict.PASS


def test_a_pin_that_passes_only_with_a_thin_bars_strength_fails():
    assert solve(PIN, {**ROPE, "pin_yield": 900, "pin_diameter": 24}, "refined").verdict is Verdict.PASS
    assert of_steel(THIN_42CRMO4, "refined", pin_diameter=24).verdict is Verdict.FAIL


def test_the_remedy_passes_with_the_strength_of_its_own_size():
    thin = of_steel(THIN_42CRMO4)
    assert (thin.inputs["pin_diameter"], thin.remedy.changes) == (16, {"pin_diameter": 27})
    assert thin.changed(thin.remedy.changes).verdict is Verdict.PASS


def test_a_steel_that_is_not_listed_for_the_size_is_no_plain_pass():
    pin = of_steel(Pick("34CrNiMo6 +QT, EN 10083", 1000, 0, 16), "refined", pin_diameter=30)
    assert pin.verdict is Verdict.CAUTION and "outside_band" in codes(pin)
    assert "not listed for 30" in str(pin.reason)


def test_a_name_saved_in_another_language_still_finds_its_rows():
    pin = of_steel(Pick("S355JR гарячекатана, EN 10025-2", 355, 3, 16), pin_diameter=42)
    assert pin.inputs["pin_yield"] == 335


@pytest.mark.parametrize("key", ["pin_diameter", "rope_diameter"])
def test_arrays_follow_as_single_designs_do(key):
    pin = of_steel(THIN_42CRMO4, "refined")
    values = np.array([12, 16, 24, 27, 42, 100, 120] if key == "pin_diameter" else [2, 4, 6, 10, 20, 40], float)
    solved = pin.vary({key: values})
    singles = [pin.changed({key: float(value)}) for value in values]
    assert list(solved.verdict) == [single.verdict for single in singles]
    assert Verdict.CAUTION in solved.verdict and Verdict.PASS in solved.verdict
    forces = solved.methods["refined"].results["yield_force"]
    assert forces == pytest.approx([single.value("yield_force") for single in singles])


def test_an_edit_writes_the_strength_that_is_used_into_the_design():
    design = Design("Pin", PIN, {**ROPE, "pin_diameter": 16}).with_pick("pin_yield", THIN_42CRMO4)
    thicker = design.with_inputs({"pin_diameter": 30})
    assert (design.inputs["pin_yield"], thicker.inputs["pin_yield"]) == (900, 750)
    assert thicker.picks["pin_yield"].up_to == 40 and "strength_follows_size" not in codes(thicker.solution)
