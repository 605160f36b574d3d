"""Every result, null, check, note and rule against a second, plain implementation of the theory pages."""

import pytest

from ropedesk.base.errors import InputError
from ropedesk.mechanisms.solution import solve
from tests.cases import each_mechanism
from tests.designs import oracle_of, random_designs
from tests.validation.agreement import Agreement
from tests.validation.oracles.common import OutOfRangeError

DESIGNS = 300
TOLERANCE = 1e-6  # the pin's torsion fit is good to 1e-7; ten times finer than the reference cases


def scale_of(mechanism, results, key):
    """A value that is zero but for rounding is judged against the others of its unit."""
    unit = mechanism.result_by_key[key].unit
    alike = [abs(value or 0) for other, value in results.items() if mechanism.result_by_key[other].unit is unit]
    return max(1e-3 * max(alike), 1 if unit.dimension == "angle" else 1e-9)


def verdict_of(chosen, strict):
    if not all(chosen.checks.values()):
        return "fail"
    return "pass" if all(strict.checks.values()) else "caution"


@each_mechanism
def test_random_designs_agree(mechanism):
    agreement, judged, notes, refused = Agreement(f"{mechanism.key} against its oracle"), set(), set(), 0
    designs = random_designs(mechanism, DESIGNS)
    for inputs, method in designs:
        try:
            expected = oracle_of(mechanism).solve(inputs, method)
        except OutOfRangeError as error:
            with pytest.raises(InputError) as raised:
                solve(mechanism, inputs, method)
            assert raised.value.key == error.args[0], inputs
            refused += 1
            continue
        solution = solve(mechanism, inputs, method)
        for name, answer in expected.items():
            outcome = solution.outcomes[name]
            assert outcome.results.keys() == answer.results.keys()
            for key, value in answer.results.items():
                scale = scale_of(mechanism, answer.results, key)
                agreement.check(key, outcome.results[key], value, TOLERANCE, scale, (name, method, inputs))
            assert outcome.checks == answer.checks, (name, method, inputs)
            assert {note.code for note in outcome.notes} == answer.notes, (name, method, inputs)
            judged |= set(answer.checks.items())
            notes |= answer.notes
        assert solution.verdict.key == verdict_of(expected[method], expected[mechanism.strict_method]), inputs

    # The sample must reach both sides of every check, or it proves little.
    assert judged == {(check.key, passed) for check in mechanism.checks for passed in (True, False)}
    assert notes
    assert 0 < refused < len(designs) / 3
    agreement.report(len(designs) - refused)
