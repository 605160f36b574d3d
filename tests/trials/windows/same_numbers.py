"""The frozen program on Windows gives the JSON that Linux gave."""

import json

import pytest

from tests.trials.windows.programs import CONSOLE, ROOT


def test_the_examples_and_a_sizing_agree(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "packaging")
    from answers import FROM_LINUX, answers, leaves

    linux = json.loads(FROM_LINUX.read_bytes())
    assert all(linux.values()), "a question had no design for its answer"
    there, here = dict(leaves(linux)), dict(leaves(answers(CONSOLE)))
    assert here == {
        place: pytest.approx(value, rel=1e-9, abs=0) if type(value) is float else value
        for place, value in there.items()
    }
    errors = [abs(here[place] / value - 1) for place, value in there.items() if value and type(value) is float]
    print(f"{len(errors)} numbers in {len(linux)} answers; the largest difference is {max(errors):.1e}")
