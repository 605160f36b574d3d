"""The worked reference cases, for any test to solve."""

import pytest

from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import solve

CASES = [case for mechanism in MECHANISMS.values() for case in mechanism.reference_cases()]
each_case = pytest.mark.parametrize("case", CASES, ids=[f"{c['mechanism']}: {c['name']}" for c in CASES])
each_mechanism = pytest.mark.parametrize("mechanism", MECHANISMS.values(), ids=list(MECHANISMS))


def solve_case(case):
    return solve(MECHANISMS[case["mechanism"]], case["inputs"], case.get("method"))


def starter(key, method=None, **changes):
    """The starter design of a mechanism, solved with some inputs changed; None removes one."""
    mechanism = MECHANISMS[key]
    return solve(mechanism, {**mechanism.starter.inputs, **changes}, method)
