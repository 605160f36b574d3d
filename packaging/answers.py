"""The JSON that a program gives for the examples and for one sizing, to compare one system with another."""

import json
import subprocess
from collections.abc import Iterator
from pathlib import Path

from dev import ROOT

FROM_LINUX = ROOT / "build" / "linux-answers.json"
_DUTY = "power=4 kW", "speed=1450", "driving_shaft=28"


def answers(*program: str | Path) -> dict[str, object]:
    examples = sorted((ROOT / "resources" / "examples").glob("*.ropedesk"))
    questions = {path.name: ["solve", str(path)] for path in examples}
    questions["sizing"] = ["size", *(word for setting in _DUTY for word in ("--set", setting))]
    found = {}
    for name, words in questions.items():
        # Status 1 only says that a design fails.
        printed = subprocess.run([*program, *words, "--json", "--lang", "en"], stdout=subprocess.PIPE).stdout
        found[name] = json.loads(printed)["designs"]
    return found


def keep_for_windows(*program: str | Path) -> None:
    FROM_LINUX.parent.mkdir(exist_ok=True)
    FROM_LINUX.write_text(json.dumps(answers(*program)), encoding="utf-8")


def leaves(value: object, place: str = "") -> Iterator[tuple[str, object]]:
    """Each number, text, flag and null, with the path to it."""
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(item, f"{place}/{key}")
    else:
        yield place, value
