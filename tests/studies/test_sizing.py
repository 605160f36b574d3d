import math
import random
from functools import cache

import numpy as np
import pytest

from ropedesk.calc.arrays import Verdict
from ropedesk.mechanisms.solution import solve
from ropedesk.mechanisms.spring.standard_sizes import MEAN_DIAMETERS_MM
from ropedesk.studies.orderable import listed_rows, orderable_values
from ropedesk.studies.sizing import find_sizes, margin, sized_mechanism
from ropedesk.studies.sizing_sections import sizing_section
from tests.designs import SCALE
from tests.sized import random_duty, sized_designs

COUPLING = sized_mechanism()
MOTOR = {"power": 4, "speed": 1450, "driving_shaft": 28}


@cache
def sized(goal="mass", **duty):
    return find_sizes(COUPLING, duty, goal)


def said(sizing):
    return " ".join(sizing_section(COUPLING, sizing).paragraphs).replace("\N{NO-BREAK SPACE}", " ")


# The masses are those of the designs that an independent differential evolution found, to 0.1 kg.
@pytest.mark.parametrize(
    ("power", "speed", "shaft", "mass"), [(0.75, 1400, 19, 0.8), (4, 1450, 28, 2.9), (4, 140, 40, 10)]
)
def test_it_is_as_light_as_the_best_known(power, speed, shaft, mass):
    assert sized(power=power, speed=speed, driving_shaft=shaft).designs[0].value("mass") < mass + 0.05


def test_near_its_highest_speed_it_is_within_three_percent_of_the_best_known():
    # The same evolution's design, which has a thick flange.
    assert sized(power=14.8, speed=1124, driving_shaft=38).designs[0].value("mass") < 1.03 * 20.513


def test_the_designs_differ_come_best_first_and_are_the_same_each_time():
    designs = sized(**MOTOR).designs
    masses = [design.value("mass") for design in designs]
    assert masses == sorted(masses)
    assert len({(each.number("rope_count"), each.number("pin_diameter")) for each in designs}) == len(designs) == 5
    assert [design.given for design in find_sizes(COUPLING, MOTOR).designs] == [design.given for design in designs]


def test_each_goal_is_best_at_its_own():
    duty = {"power": 4, "speed": 140, "driving_shaft": 40}
    goals = {"mass": "mass", "diameter": "overall_diameter", "length": "overall_length"}
    for goal, result in goals.items():
        values = {other: sized(other, **duty).designs[0].value(result) for other in goals}
        assert values[goal] == min(values.values()) < max(values.values())


def test_a_sized_design_passes_afresh_in_sizes_that_can_be_ordered():
    for design in sized_designs(15 * SCALE):
        assert solve(COUPLING, design.given).verdict is Verdict.PASS
        assert 0 <= margin(design) + 1e-9 < 1
        assert design.number("mean_diameter") in MEAN_DIAMETERS_MM
        assert (design.number("rope_diameter") >= 2, design.number("pin_diameter") >= 6) == (True, True)
        assert design.number("flange_thickness") >= max(6, 2 * design.number("pin_diameter") / 3)
        for key in ("rope_diameter", "pin_diameter", "wire_diameter", "offset_angle", "active_coils"):
            assert design.number(key) in orderable_values(COUPLING.input(key))
        assert all(design.number(key).is_integer() for key in ("outer_diameter", "inner_diameter"))


def test_a_sized_design_can_be_set_and_passes_at_any_friction_in_its_band():
    for design in sized_designs(15 * SCALE):
        friction = 0.15 * (1 + 0.33 * np.linspace(-1, 1, 21))
        solved = design.vary({**design.as_built, "measured_friction": friction})
        lengths = solved.methods["standard"].results["set_length"]
        assert solved.passing.all()
        # Set so, the springs give the trip torque: T = z·h·2μ·c·(L₀ − L).
        force = design.value("spring_rate") * (design.value("free_length") - lengths)
        torque = design.number("rope_count") * design.value("lever_arm") / 1000 * 2 * friction * force
        assert torque == pytest.approx(design.value("trip_torque"))


@pytest.mark.parametrize("number", range(2 * SCALE))
def test_a_tighter_limit_is_obeyed_and_gives_no_lighter_design(number):
    rng = random.Random(0)  # the duties of `sized_designs`
    duty = [random_duty(rng) for _ in range(number + 1)][-1]
    key, result = (("max_diameter", "overall_diameter"), ("max_length", "overall_length"))[number % 2]
    for free in sized(**duty).designs[:1]:
        limit = math.floor(0.97 * free.value(result))
        tight = sized(**duty, **{key: limit})
        assert tight.designs or tight.blocking
        for design in tight.designs:
            assert design.value(result) <= limit
            assert design.value("mass") >= free.value("mass") / 1.03


@pytest.mark.parametrize(
    "pinned",
    [
        {"rope_count": 5, "pin_diameter": 12, "outer_diameter": 150.5, "driving_half": "inner"},
        {"inner_diameter": 160, "offset_angle": 21.5, "wire_diameter": 4.4, "flange_thickness": 9},
        {"rope_diameter": 3.2, "mean_diameter": 27, "active_coils": 9.25, "sleeve_diameter": 20, "head_length": 6},
        {"free_length": 80},
    ],
)
def test_pinned_sizes_stay_pinned(pinned):
    designs = sized(power=4, speed=480, driving_shaft=38, **pinned).designs
    assert designs
    assert all(design.given.items() >= pinned.items() for design in designs)


def test_a_picked_steel_has_its_strength_at_each_pins_size():
    steel = next(row for row in listed_rows(COUPLING.input("pin_yield")) if row.name.startswith("42CrMo4"))
    duty = {"power": 15, "speed": 100, "driving_shaft": 80, "pin_yield": steel.value, "pin_diameter": 20}
    (best,) = find_sizes(COUPLING, duty, top=1, picks={"pin_yield": steel}).designs
    assert (steel.value, best.given["pin_yield"]) == (900, 750)


def test_too_fast_a_duty_is_told_the_speed_at_which_there_is_a_design():
    sizing = sized(nominal_torque=535, speed=980, driving_shaft=75)
    assert (sizing.designs, sizing.blocking) == ([], ("release_in_time",))
    assert f"No design passes above {sizing.highest_speed:g} rpm at this torque" in said(sizing)
    assert sized(nominal_torque=535, speed=sizing.highest_speed, driving_shaft=75).designs


def test_it_finds_the_design_that_the_evolution_finds_at_the_very_edge():
    # Only a flange of some 70 mm guides the pin well enough; the evolution's design weighs 58.3 kg.
    assert sized(power=15, speed=1460, driving_shaft=42).designs[0].value("mass") <= 1.03 * 58.3


def test_too_thin_a_shaft_is_told_the_shaft_that_would_do():
    # 2·T·1.25·1.33/(d·(h − t₁)·p) ≤ 1.3·d: at 716 N·m, 55 mm falls short, with a key that bears 4 mm high.
    sizing = sized(power=15, speed=200, driving_shaft=60, driven_shaft=30)
    assert (sizing.designs, sizing.blocking, sizing.highest_speed) == ([], ("keys",), None)
    assert "A 30 mm shaft's key cannot carry this torque. It takes a shaft of at least 56 mm." in said(sizing)
    assert "60 mm" not in said(sizing)


def test_too_little_room_is_told_the_room_that_would_do():
    sizing = sized(**MOTOR, max_diameter=100)
    least = sized("diameter", **MOTOR).designs[0].value("overall_diameter")
    assert (sizing.designs, sizing.blocking) == ([], ("fits_diameter",))
    assert f"Largest diameter {least:g} mm" in said(sizing)


def test_a_pinned_size_that_blocks_is_named_as_the_cause():
    assert "if the pinned sizes are left free" in said(sized(**MOTOR, rope_count=10))


def test_progress_rises_and_raising_from_it_cancels():
    shares = []

    def watch(share):
        shares.append(share)
        if share > 0.3:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        find_sizes(COUPLING, MOTOR, progress=watch)
    assert shares == sorted(shares)
