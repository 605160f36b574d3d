import csv
import io
import json
from pathlib import Path

import pytest

from ropedesk.calc.display import displaying
from ropedesk.cli.main import main
from ropedesk.exchange.tables.answers import answer_headers
from ropedesk.exchange.tables.batch import write_template
from ropedesk.exchange.tables.reading.headers import name_input
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import solve
from ropedesk.project.document import Design, Project
from ropedesk.project.file import write_project
from tests.cases import CASES

# As release 1.0.0 wrote them: the answers' headers, and each template's inputs with their headers in both languages.
RELEASED = json.loads(Path(__file__).with_name("samples").joinpath("headers-1.0.0.json").read_bytes())
CAUTIONS = [case for case in CASES if case["verdict"] == "caution"]


@pytest.mark.parametrize("key", RELEASED)
def test_released_answers_keep_their_places(key):
    mechanism, released = MECHANISMS[key], RELEASED[key]["answers"]
    headers = answer_headers(mechanism)
    assert headers[: len(released)] == released
    assert len(set(headers)) == len(headers) == 2 + len(mechanism.results) * len(mechanism.methods)


@pytest.mark.parametrize("key", RELEASED)
@pytest.mark.parametrize(("language", "delimiter"), [("en", ","), ("uk", ";")])
def test_a_released_template_keeps_its_columns_and_is_still_read(key, language, delimiter, tmp_path):
    mechanism, inputs = MECHANISMS[key], RELEASED[key]["inputs"]
    with displaying(language):
        write_template(mechanism, tmp_path / "t.csv")
    written = next(csv.reader((tmp_path / "t.csv").read_text("utf-8-sig").splitlines(), delimiter=delimiter))
    for headers in (RELEASED[key][language], written[: len(inputs)]):
        assert [name_input(header, mechanism).declared.key for header in headers] == inputs


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["mechanism"])
def test_a_row_says_what_its_design_says(batch, case):
    table = ",".join(case["inputs"]) + "\n" + ",".join(map(str, case["inputs"].values()))
    solution = solve(MECHANISMS[case["mechanism"]], case["inputs"], case.get("method"))
    (row,) = batch(table, "--method", solution.method, mechanism=case["mechanism"])[1]
    codes = {note.code for outcome in solution.outcomes.values() for note in outcome.notes}
    assert all(str(note.text) in row["message"] for note in solution.notes if note.code in codes)
    assert row["message"].startswith(str(solution.reason)) or case["verdict"] != "caution"


@pytest.mark.parametrize(("language", "units"), [("en", "si"), ("uk", "us")])
def test_a_sweeps_cautions_say_what_is_left_out_and_what_would_pass(tmp_path, capsys, language, units):
    design = Design("Pin", MECHANISMS["pin"], {"rope_diameter": 6, "rope_grade": 1770, "pin_yield": 460})
    write_project(Project(designs=(design,)), tmp_path / "p.ropedesk")
    main(["sweep", str(tmp_path / "p.ropedesk"), "--vary", "rope_diameter=4:8:5", "--lang", language, "--units", units])
    rows = list(csv.DictReader(io.StringIO(capsys.readouterr().out)))
    with displaying(language, units):
        reasons = [str(design.solution.changed({"rope_diameter": size}).reason) for size in range(4, 9)]
    assert len(set(reasons)) == 5
    for row, reason in zip(rows, reasons, strict=True):
        assert (row["verdict"], row["message"][: len(reason)]) == ("caution", reason)
    assert language == "uk" or ("beam theory" in rows[2]["message"] and "M30 would pass" in rows[2]["message"])
