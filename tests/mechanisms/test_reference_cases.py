import pytest

import ropedesk
from tests.cases import each_case, solve_case
from tests.designs import as_numbers


def agreeing(results):
    return pytest.approx(as_numbers(results), rel=1e-5, abs=1e-9, nan_ok=True)


@each_case
def test_case_agrees(case):
    solution = solve_case(case)
    assert solution.verdict.key == case["verdict"]
    assert {method: outcome.checks for method, outcome in solution.outcomes.items()} == case["checks"]
    for method, expected in case["results"].items():
        assert as_numbers(solution.outcomes[method].results) == agreeing(expected)


@each_case
def test_evaluate_gives_the_chosen_method(case):
    method = case.get("method") or next(iter(case["results"]))
    answer = ropedesk.evaluate(case["mechanism"], method=method, **case["inputs"])
    assert answer.pop("passed") == all(case["checks"][method].values())
    assert answer == agreeing(case["results"][method])
