"""Run by release 1.0.0 itself, with that commit on the path: leaves its files and its answers in the current folder."""

import csv
import json
import os
import re
import shlex
import shutil
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np

import ropedesk

RELEASE = Path(ropedesk.__file__).parents[1]
CASES = json.loads((RELEASE / "resources/data/reference_cases.json").read_bytes())
COMMANDS = "new", "solve", "report", "dxf", "range", "optimize", "sweep", "tolerance", "batch", "selftest"
BLOCK = re.compile(r"(?:`(?P<file>[\w.-]+)`:\n\n)?^```\w+\n(?P<body>.*?)^```", re.M | re.S)


def use_the_window():
    """Chooses settings, saves a project, edits it again, and leaves that edit unsaved."""
    from ropedesk.calc.declarations import Pick
    from ropedesk.ui import settings
    from ropedesk.ui.launch import application, open_window

    os.environ.update(ROPEDESK_HOME="home", QT_QPA_PLATFORM="offscreen")
    application()
    shutil.copy(RELEASE / "tests/project/samples/format-1.ropedesk", "saved.ropedesk")
    window = open_window(Path("saved.ropedesk"))
    for preference, value in ("language", "uk"), ("units", "us"), ("theme", "dark"):
        window.prefer(preference, value)
    settings.save_own_picks("steels", [Pick("Сталь 40Х", 785.0, 0.0, 25.0)])
    settings.remember("paper", "letter")
    settings.remember("layout/inputs", "333")
    window.resize(780, 590)
    settings.remember("layout/window", window.saveGeometry())

    def edit(**inputs):
        pin = window.document.project.designs[0]
        window.document.edit(window.document.project.with_design(replace(pin, inputs={**pin.inputs, **inputs})), "")

    edit(safety_factor=1.25)
    window.commands.keep_baseline(window.document.project.designs[1])
    assert window.file.save()
    edit(rope_grade=1960)
    assert window.recovery.flush()
    for source, name in (Path("home/settings.ini"), "settings.ini"), (*Path("home").rglob("*.json"), "recovery.json"):
        Path(name).write_bytes(source.read_bytes().replace(os.getcwdb(), b"/projects"))
    shutil.rmtree("home")


def from_the_manual():
    """The commands of every page, and the files that the pages tell a reader to save."""
    for page in RELEASE / "README.md", *sorted(RELEASE.glob("docs/*.md")):
        for block in BLOCK.finditer(page.read_text(encoding="utf-8")):
            if block["file"]:
                Path(block["file"]).write_text(block["body"], encoding="utf-8")
            for line in re.findall(
                r"^(?:ropedesk|python3 packaging/dev\.py run) (?!selftest)(.+)", block["body"], re.M
            ):
                words = shlex.split(line, comments=True)
                if words and words[0] != "new":
                    yield [*words, "--json"] if words[0] in ("solve", "range", "optimize") else words


def tables():
    for mechanism in dict.fromkeys(case["mechanism"] for case in CASES):
        cases = [case for case in CASES if case["mechanism"] == mechanism]
        rows = [case["inputs"] for case in cases]
        with open(f"{mechanism}.csv", "w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
            writer.writeheader()
            writer.writerows(rows)
        yield ["batch", mechanism, f"{mechanism}.csv", "--method", [*cases[0]["results"]][-1]]


def few_questions():
    yield from ([command, "--help"] for command in COMMANDS)
    yield from from_the_manual()
    yield from (["solve", path.name, "--json"] for path in sorted(Path().glob("[0-9s]*.ropedesk")))
    yield from tables()
    yield ["solve", "missing.ropedesk"]
    yield ["new", "starter.ropedesk"]
    yield ["range", "hook.ropedesk", "--input", "rope_diamter"]
    pin = {"mechanism": "pin", "rope_grade": 1770, "pin_yield": 460}
    yield {**pin, "method": "refined", "rope_diameter": "6 mm"}
    yield {**pin, "rope_diameter": [4, -1, 8]}
    yield {**pin, "rope_diameter": -1}


def many_questions():
    """Each worked case by each method: as it is, through every study, and scattered by up to 30 %."""
    random = np.random.default_rng(1)
    for number, case in enumerate(CASES):
        inputs = case["inputs"]
        sizes = {key: value for key, value in inputs.items() if type(value) in (int, float) and value}
        sizes = {key: value for key, value in sizes.items() if not key.endswith(("count", "starts"))}
        first = next(iter(sizes))
        for method in case["results"]:
            name = f"case-{number}-{method}.ropedesk"
            lines = ["format = 1", "[[design]]", 'name = "Case"', f'mechanism = "{case["mechanism"]}"']
            lines += [f'method = "{method}"', "[design.inputs]", *(f"{k} = {json.dumps(v)}" for k, v in inputs.items())]
            Path(name).write_text("\n".join([*lines, "[design.tolerances]", f'{first} = "2 %"']), encoding="utf-8")
            span = f"{first}={sizes[first] * 0.9}:{sizes[first] * 1.1}"
            yield ["solve", name, "--json", "--strict"]
            yield ["range", name, "--input", first, "--json"]
            yield ["optimize", name, "--vary", span, "--minimize", first, "--json"]
            yield ["tolerance", name, "--samples", "2000", "--seed", "3", "--json"]
            yield ["sweep", name, "--vary", f"{span}:3", "-o", "sweep.csv"]
            scattered = {key: (value * random.uniform(0.7, 1.3, 200)).tolist() for key, value in sizes.items()}
            yield {"mechanism": case["mechanism"], "method": method, **inputs, **scattered}
    for words in tables():
        yield [*words[:3], "-o", "solved.xlsx"]


if __name__ == "__main__":
    from asking import ask

    assert ropedesk.__version__ == "1.0.0" and not (RELEASE / "ropedesk" / "base").exists()
    shutil.copytree(RELEASE / "resources/examples", ".", dirs_exist_ok=True)
    ask(["new", "starter.ropedesk"])
    use_the_window()
    questions = [*few_questions(), *(many_questions() if "--many" in sys.argv else ())]
    given = set(Path().iterdir())
    lines = [json.dumps([question, ask(question)], ensure_ascii=False) for question in questions]
    for output in set(Path().iterdir()) - given:
        output.unlink()
    Path("answers.jsonl").write_text("\n".join([*lines, ""]), encoding="utf-8")
    sys.stdout.flush()
    os._exit(0)  # as a crash does: closing the window would ask about the unsaved edit
