import numpy as np
import pytest

from ropedesk.calc.arrays import Verdict
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import solve
from ropedesk.studies.lockstep import Designs
from tests.cases import CASES, each_mechanism


def said(solution):
    return str(solution.reason), solution.verdict, solution.remedy and solution.remedy.changes


def agree(solution, changes, most):
    """The verdicts of the designs that were compared, each solved alone and in lockstep."""
    mechanism, verdicts = solution.mechanism, solution.vary(changes).verdict
    places = [place for code in (1, 2, 3) for place in np.flatnonzero(verdicts == code)[: most // (1 + code % 2 * 3)]]
    designs = Designs(mechanism, solution.method, mechanism.merged(solution.given, changes), solution.picks)
    alone = [solution.changed({key: float(values[place]) for key, values in changes.items()}) for place in places]
    assert list(designs.ask(places, said)) == list(map(said, alone))
    return alone


@each_mechanism
def test_each_design_says_what_it_says_alone(mechanism):
    cases = [case for case in CASES if case["mechanism"] == mechanism.key]
    random, compared = np.random.default_rng(5), []
    for case in sorted(cases, key=lambda case: case["verdict"] != "caution")[:3]:
        solution = solve(mechanism, case["inputs"], case.get("method"))
        real = [key for key, value in solution.given.items() if type(value) is float]
        changes = {
            key: solution.given[key] * np.where(random.random(300) < 3 / len(real), random.uniform(0.75, 1.3, 300), 1)
            for key in real
            if not mechanism.input(key).range.whole
        }
        compared += agree(solution, changes, 16)
    cautions = sum(each.verdict is Verdict.CAUTION for each in compared)
    assert compared
    assert cautions > 10 or all(case["verdict"] != "caution" for case in cases)


@pytest.mark.parametrize("method", ["published", "refined"])
def test_a_picked_steel_follows_each_designs_size(method):
    pin = MECHANISMS["pin"]
    rows = [row for group in pin.input("pin_yield").catalogue.groups().values() for row in group]
    steel = next(row for row in rows if row.up_to and not row.over)
    inputs = {"rope_diameter": 2, "rope_grade": 1770, "pin_yield": steel.value}
    compared = agree(solve(pin, inputs, method, {"pin_yield": steel}), {"rope_diameter": np.geomspace(1, 60, 24)}, 96)
    assert any(each.superseded for each in compared)
    assert any(each.outside_bands for each in compared)


def test_many_designs_cost_few_solves(monkeypatch):
    case = next(case for case in CASES if case["verdict"] == "caution")
    solution = solve(MECHANISMS[case["mechanism"]], case["inputs"], case.get("method"))
    key = next(key for key in solution.given if not solution.mechanism.input(key).range.whole)
    values = {**solution.given, key: np.linspace(1, 1.001, 500) * solution.given[key]}
    runs, run = [], type(solution.mechanism).run
    monkeypatch.setattr(type(solution.mechanism), "run", lambda *a, **k: runs.append(1) or run(*a, **k))
    reasons = Designs(solution.mechanism, solution.method, values).ask(range(500), lambda each: str(each.reason))
    assert next(reasons) == str(solution.reason)
    assert (len(list(reasons)), len(runs) < 30) == (499, True)
