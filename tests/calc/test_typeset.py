"""Every printed line, keyed into a calculator that is not ours, gives the value of the function that printed it."""

import importlib
import math
import pkgutil
from functools import cache

import pytest

from ropedesk.calc.display import displaying
from ropedesk.calc.formula import Formula, Relation
from ropedesk.calc.steps import Calculated, Compared, Heading, Section, Stated
from ropedesk.calc.typeset import typeset
from tests.calc.pocket_calculator import key_in, measure, parts_of
from tests.cases import CASES, each_mechanism, solve_case, starter

# What the reference cases leave out: rare branches, zeros, cancellation, and very small and large numbers.
_MORE = [
    ("pin", {"rope_diameter": 60, "pin_yield": 100, "safety_factor": 10}),
    ("pin", {"rope_diameter": 0.5, "pin_diameter": 0.6, "clamp_force": 0.001, "thread_friction": 0}),
    ("clutch", {"guide_friction": 1, "spring_rate": 0.2, "speed": 20, "rope_count": 2, "moving_mass": 0.2}),
    ("clutch", {"speed": 9000}),
    ("clutch", {"offset_angle": 18.6522, "spring_deflection": 24.001, "ejection_law": "harmonic"}),
    ("gripper", {"inertia_angle": 180, "acceleration": 30}),
    ("gripper", {"inertia_angle": -90, "acceleration": 300, "vertex_offset": -20, "axial_acceleration": 3}),
    ("gripper", {"inertia_angle": 180, "acceleration": 9.81}),
    ("gripper", {"vertex_offset": None, "part_diameter": 49.99, "nominal_diameter": 50, "arm_length": 80}),
    ("screw_drive", {"press_angle": 45, "groove_profile": "rectangular", "resisting_force": 0}),
    ("gripper", {"inertia_angle": 60, "least_friction": 0.1, "axial_acceleration": 3}),
    ("screw_drive", {"press_angle": 75}),
    ("spring", {"rod_diameter": None, "free_length": 39.41}),
    ("spring", {"outer_diameter": 26, "total_coils": 20, "free_length": 150}),
]


@cache
def _solutions():
    return [*map(solve_case, CASES), *(starter(key, **changes) for key, changes in _MORE)]


def _printed(mechanism, room):
    for solution in _solutions():
        if solution.mechanism is mechanism:
            for outcome in solution.outcomes.values():
                yield from zip(_in_lines(outcome.steps), typeset(outcome.steps, mechanism.glossary, room), strict=True)


def _in_lines(steps):
    """A step for each printed line. A section prints its title and its inputs, and none of its own headings."""
    for step in steps:
        if isinstance(step, Section):
            yield from [None] * (1 + bool(step.given))
            yield from (inner for inner in step.steps if not isinstance(inner, Heading))
        else:
            yield step


def _near(value):
    return pytest.approx(value, rel=1e-3, abs=1e-12)


def _check_side(parts, value, degrees, rounding=0):
    """The numbers, if there are any, and then each form of their result."""
    worked = len(parts) > 1
    for part in parts[worked:]:
        number, unit = measure(part)
        if rounding and part.startswith("result"):  # a limit, toward its safe side by less than its last digit
            assert -1e-8 * abs(value) <= rounding * (number * unit - value) <= 1.01e-3 * abs(value)
        else:
            assert number * unit == pytest.approx(value, rel=5.1e-4, abs=1e-12)
    if worked:
        assert key_in(parts[0], degrees=degrees) == _near(value / measure(parts[1])[1])
        assert key_in(parts[0], degrees=False, with_units=True) == pytest.approx(value, rel=2e-3, abs=1e-9)


def _check_formula(step, line):
    parts = parts_of(line.math)[0][2:]
    value = float(step.formula.function(*step.arguments))
    _check_side(parts, value, "°" in "".join(parts[:2]), step.formula.variable.rounding)


def _check_relation(relation, arguments, printed, passed):
    numbers = printed.partition('":"')[2]
    parts, signs = parts_of(numbers)
    middle = next(index for index, part in enumerate(parts) if part.startswith("result"))
    demand, limit = map(float, relation.function(*arguments))
    _check_side(parts[: middle + 1], demand, "°" in numbers)
    _check_side(parts[middle + 1 :], limit, "°" in numbers)
    left, right = measure(parts[middle])[0], measure(parts[-1])[0]
    true_as_printed = {"≤": left <= right, "<": left < right, ">": left > right, "≥": left >= right}
    assert (true_as_printed | {"=": left == _near(right)})[signs[middle]]
    assert (signs[middle] == relation.sign) == passed


@each_mechanism
@pytest.mark.parametrize(("units", "room"), [("si", math.inf), ("us", 39), ("si", 22)])
def test_a_calculator_reproduces_every_formula_and_relation(mechanism, units, room):
    reached, done = set(), set()
    with displaying(units=units):
        for step, line in _printed(mechanism, room):
            if line in done and not isinstance(step, Calculated):
                continue
            done.add(line)
            if isinstance(step, Calculated):
                reached.add(step.formula)
                _check_formula(step, line)
            elif isinstance(step, Compared):
                reached.add(step.relation)
                _check_relation(step.relation, step.arguments, line.math, step.passed)
            elif isinstance(step, Stated) and math.isfinite(step.value):
                for part in parts_of(line.math)[0][1:]:
                    _check_side([part], step.value, False, step.variable.rounding)
                if step.equation:
                    reached.add(step.equation)
                    _check_relation(step.equation, step.arguments, line.equation, True)
    folder = importlib.import_module(mechanism.package)
    names = [
        found.name
        for found in pkgutil.walk_packages(folder.__path__, f"{mechanism.package}.")
        if "formulas" in found.name
    ]
    items = [pair for name in names for pair in vars(importlib.import_module(name)).items()]
    declared = {item: name for name, item in items if isinstance(item, Formula | Relation)}
    assert declared
    assert [name for item, name in declared.items() if item not in reached] == []


def _line(solution, label, method="published"):
    lines = typeset(solution.outcomes[method].steps, solution.mechanism.glossary)
    return next(line for line in lines if line.label == label)


def test_a_line_reads_symbols_then_numbers_then_result():
    line = _line(starter("pin"), "Rope cutting force")
    assert line.math.replace("\N{NO-BREAK SPACE}", " ") == (
        'F_"c" = "0.3" dot d_"r"^("2") dot σ_"r" = "0.3" dot ("6 mm")^("2") dot "1770 MPa" = result("19116 N")'
    )
    assert line.source == "3"


def test_the_calculator_notices_a_wrong_line():
    with pytest.raises(AssertionError):
        _check_side(['frac("6 mm", "2")', 'result("3 m")'], 3, False)
    with pytest.raises(AssertionError):
        _check_side(['"6 mm" + "2 m"', 'result("8 mm")'], 0.008, False)


def test_a_check_that_just_fails_shows_the_difference():
    line = _line(starter("gripper", rated_force=351.72), "Holds the part")
    (*_, demand, limit), (*_, sign) = parts_of(line.math.partition('":"')[2])
    assert (line.passed, sign) == (False, ">")
    assert measure(demand)[0] > measure(limit)[0]


def test_the_rounding_of_a_zero_prints_as_zero():
    solution = starter("gripper", inertia_angle=180)
    lines = typeset(solution.chosen.steps, solution.mechanism.glossary)
    assert measure(parts_of(_line(solution, "Horizontal load").math)[0][-1])[0] == 0
    assert not [line for line in lines if "times" in line.math or "⁻" in line.math]


@pytest.mark.parametrize("method", ["published", "refined"])
def test_a_limit_speed_shows_rad_per_second_beside_rpm(method):
    *_, beside, last = parts_of(_line(starter("clutch"), "Limit speed", method).math)[0]
    assert "rad/s" in beside
    assert "rpm" in last


def test_a_missing_value_gives_its_reason_and_no_number():
    line = _line(starter("clutch", spring_deflection=10), "Ejection time", "refined")
    assert "=" not in line.math
    assert line.remark.startswith("No value.")


def test_a_semicolon_parts_arguments_so_that_a_comma_is_only_a_decimal_mark():
    with displaying("uk"):
        solution = starter("pin")
        lines = typeset(solution.chosen.steps, solution.mechanism.glossary)
    assert '\\; thick "9,262' in next(line.math for line in lines if line.symbol == "e")
