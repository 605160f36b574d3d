"""The worked reference cases, for any test to solve."""

import pytest

from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import solve
from ropedesk.project.document import Design, Project

CASES = [case for mechanism in MECHANISMS.values() for case in mechanism.reference_cases()]
each_case = pytest.mark.parametrize("case", CASES, ids=[f"{c['mechanism']}: {c['name']}" for c in CASES])
each_mechanism = pytest.mark.parametrize("mechanism", MECHANISMS.values(), ids=list(MECHANISMS))


def solve_case(case):
    return solve(MECHANISMS[case["mechanism"]], case["inputs"], case.get("method"))


def worked_inputs(key):
    """The inputs of a mechanism's first worked case. Tests build on these, so that the starters may change."""
    return dict(next(case["inputs"] for case in CASES if case["mechanism"] == key))


def worked_project(*keys):
    """Those cases as a project, under the starters' names."""
    mechanisms = [MECHANISMS[key] for key in keys or ("pin", "clutch", "gripper", "screw_drive")]
    designs = tuple(Design(str(m.starter.name), m, worked_inputs(m.key)) for m in mechanisms)
    return Project(designs, {"title": "Starter project"})


def starter(key, method=None, **changes):
    """A mechanism's first worked case, solved with some inputs changed; None removes one."""
    mechanism = MECHANISMS[key]
    return solve(mechanism, mechanism.merged(worked_inputs(key), changes), method)
