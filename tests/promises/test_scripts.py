"""A script written against release 1.0.0 gets the same answers.

Keys, flags and columns may be added, and messages reworded. A design that passed may now fail, but only by a check
that the release lacked.
"""

import json
import math
import tomllib
from pathlib import Path

import pytest

from tests.promises.asking import ask
from tests.promises.released import ANSWERS

RELEASED_CHECKS = {
    (design["mechanism"], key)
    for _, answer in ANSWERS
    for design in answer.get("json", {}).get("designs", ())
    for checks in design["checks"].values()
    for key in checks
}


def title(question):
    return " ".join(question) if isinstance(question, list) else f"evaluate {question['mechanism']}"


def each(answers):
    return pytest.mark.parametrize(("question", "released"), answers, ids=[title(question) for question, _ in answers])


def differences(old, new, place=()):
    name = place[-1] if place else None
    if name == "columns":
        new = new[: len(old)]
    elif name == "messages":
        old, new = ({message["code"]: message["severity"] for message in side} for side in (old, new))
    if isinstance(old, dict) and isinstance(new, dict):
        if all(side.get("std") and side["std"] < 1e-12 * abs(side["mean"]) for side in (old, new)):
            old = {**old, "std": new["std"]}  # the scatter of a constant is only rounding
        for key in old:
            yield from differences(old[key], new.get(key, "is missing"), (*place, key))
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, (*place, index))
    elif isinstance(old, float) and isinstance(new, float):
        if not math.isclose(old, new, rel_tol=1e-9):
            yield place, old, new
    elif old != new and name != "message":
        yield place, old, new


def fails_by_new_checks_alone(mechanism, inputs, method=None):
    lines = "format = 1", "[[design]]", 'name = "A"', f'mechanism = "{mechanism}"', "[design.inputs]"
    given = (f"{key} = {json.dumps(value)}" for key, value in inputs.items())
    Path("probe.ropedesk").write_text("\n".join([*lines, *given]), encoding="utf-8")
    (design,) = ask(["solve", "probe.ropedesk", "--json"])["json"]["designs"]
    checks = [design["checks"][method]] if method else design["checks"].values()
    failed = {(mechanism, key) for holding in checks for key, holds in holding.items() if not holds}
    return bool(failed) and not failed & RELEASED_CHECKS


def is_a_correction(question, place, old, new):
    if place[:2] == ("results", "passed") and old:
        point = {key: value[place[2]] if isinstance(value, list) else value for key, value in question.items()}
        mechanism, method = point.pop("mechanism"), point.pop("method", "published")
        return fails_by_new_checks_alone(mechanism, point, method)
    if place[:2] == ("json", "intervals") and len(place) == 4 and new is not None:
        outwards = 1 if place[3] else -1
        words = dict(zip(question[2::2], question[3::2], strict=False))
        designs = tomllib.loads(Path(question[1]).read_text(encoding="utf-8"))["design"]
        design = next(each for each in designs if words.get("--design") in (None, each["name"]))
        beyond = {**design["inputs"], words["--input"]: new * (1 + outwards * 1e-4)}
        return (old is None or (old - new) * outwards > 0) and fails_by_new_checks_alone(design["mechanism"], beyond)
    return False


@each(ANSWERS)
def test_the_answer_is_that_of_the_release(question, released):
    assert [found for found in differences(released, ask(question)) if not is_a_correction(question, *found)] == []


@each([pair for pair in ANSWERS if "starter.ropedesk" in pair[0] and pair[0][0] != "report"])
def test_a_script_that_begins_with_new_still_runs(question, released):
    """The starter has other numbers now, but holds the designs that a script names."""
    Path("starter.ropedesk").unlink()
    assert ask(["new", "starter.ropedesk"]) == {"status": 0}
    answer = ask(question)
    assert (answer["status"], answer.keys()) == (released["status"], released.keys())


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ({"a": 1.0}, {"a": 1.000001}),
        ({"a": None}, {}),
        ({"a": [1]}, {"a": [1, 1]}),
        ({"columns": ["a", "b"]}, {"columns": ["a", "new", "b"]}),
        ({"messages": [{"code": "a", "severity": "note"}]}, {"messages": []}),
    ],
)
def test_a_break_is_noticed(old, new):
    assert list(differences(old, new))
