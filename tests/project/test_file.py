import math
import os
import tomllib
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ropedesk.base.errors import UserError
from ropedesk.calc.declarations import Pick
from ropedesk.project.document import TITLE_BLOCK, Baseline, Project, starter_project
from ropedesk.project.file import SIZE_LIMIT, dump_project, open_project, parse_project, read_project, write_project
from ropedesk.project.reading import BASELINE_KEYS, DESIGN_KEYS, PICK_KEYS
from ropedesk.project.source import comments

SAMPLE = Path(__file__).parent / "samples" / "format-1.ropedesk"
SAMPLE_TEXT = SAMPLE.read_text(encoding="utf-8")
PIN = """format = 1

[[design]]
name = "Палець"
mechanism = "pin"

[design.inputs]
rope_diameter = 6
rope_grade = 1770
pin_yield = 460
"""


def parse(text, lenient=False):
    return parse_project(text.encode(), "a.ropedesk", lenient=lenient)


def with_design_line(line):
    return PIN.replace('"pin"\n', f'"pin"\n{line}\n')


def edited(project, **changes):
    return project.with_design(project.designs[0].with_inputs(changes))


def test_a_format_1_file_opens_whole():
    project = read_project(SAMPLE)
    pin, clutch, gripper, drive, spring = project.designs
    assert [d.mechanism.key for d in project.designs] == ["pin", "clutch", "gripper", "screw_drive", "spring"]
    assert project.title_block == tomllib.loads(SAMPLE_TEXT)["project"]
    assert (pin.solution.method, pin.notes) == ("refined", "Held against turning.")
    given = {"rope_diameter": 6.35, "rope_grade": 1770, "pin_yield": 650, "torsion_relieved": True}
    assert pin.solution.given == pytest.approx(given)
    assert pin.tolerances == {"rope_diameter": "4 %", "pin_yield": "20 MPa"}
    assert pin.solution.picks == {"pin_yield": Pick("Own steel", 650, 16, 40)}
    earlier = {"rope_diameter": 6, "rope_grade": 1770, "pin_yield": 460}
    assert pin.baseline == Baseline(earlier, "published", {"rope_grade": Pick("Grade 1770", 1770)})
    assert pin.studies == {"range": {}, "fix": {}, "tolerance": {"samples": 2000, "seed": 7}}
    assert clutch.studies["map"]["y_bounds"] == [200, 900]
    assert clutch.studies["optimize"]["vary"] == {"offset_angle": [15, 30]}
    assert clutch.solution.inputs["speed"] == pytest.approx(1500 / math.pi)
    assert clutch.solution.inputs["driving_half"] == "inner"
    assert gripper.studies == {"optimize": {"minimize": "gripping_force", "vary": {"prism_angle": ["60°", "2.5 rad"]}}}
    assert (gripper.solution.inputs["friction"], drive.solution.inputs["press_force"]) == (0.15, 500)
    assert spring.solution.inputs["wire_grade"] == "SH"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
def test_notepad_files_read_the_same_and_keep_their_line_ends(encoding):
    windows = SAMPLE_TEXT.replace("\n", "\r\n")
    project = parse_project(windows.encode(encoding), "a")
    assert project == parse(SAMPLE_TEXT)
    assert dump_project(project) == windows


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", ["empty"]),
        ("\0\1\2\0\0", ["not a text file"]),
        (PIN.replace("format = 1", "format = 3\nfuture = 1"), ["newer"]),
        (PIN.replace("format = 1", "format = true"), ["format = 1"]),
        (PIN.replace("format = 1", 'format = "2"'), ["format = 2"]),
        (PIN.replace("format = 1", ""), ["format", "missing"]),
        (PIN.replace("= 6", "= 6,5"), ["Line 8", "rope_diameter = 6.5", '"6,5"']),
        (PIN.replace("= 6", "= 6,5  # mm"), ["Line 8", "rope_diameter = 6.5"]),
        (with_design_line("tolerances = {rope_diameter = 0,2, pin_yield = 9}"), ["Line 6", "rope_diameter = 0.2"]),
        (PIN.replace("1770", "1,770"), ["Line 9", "rope_grade", "1.77 or 1770"]),
        (PIN.replace("= 6", "= 6 mm"), ["Line 8", 'rope_diameter = "6 mm"']),
        (PIN.replace('"pin"', "“pin”"), ["Line 5", 'mechanism = "pin"']),
        (PIN.replace(" = 6", "\u00a0= 6"), ["Line 8", "invisible"]),
        (PIN + "torsion_relieved = True", ["Line 11", "torsion_relieved = true"]),
        (PIN + "pin_yield = 1\n", ["Line 11", "repeats"]),
        (PIN + "x = " + "[" * 3000 + "]" * 3000, ["nested"]),
        (PIN + "x = 0x" + "f" * 5000, ["too long"]),
        (PIN.replace("[[design]]", "[design]"), ["[[design]]"]),
        (PIN.replace("[[design", "[[designs").replace("design.", "designs."), ["“design”?"]),
        (PIN.replace('"pin"', '"pim"'), ["Палець", "mechanism", "“pin”?"]),
        (PIN.replace("[design.inputs]", ""), ["Палець", "rope_diameter", "[design.inputs]"]),
        (with_design_line('metod = "refined"'), ["Палець", "“method”?"]),
        (with_design_line("tolerances = 4"), ["Палець", "tolerances", "table"]),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
@pytest.mark.parametrize("lenient", [False, True])
def test_a_file_that_cannot_be_understood_is_refused(text, words, lenient):
    with pytest.raises(UserError) as refusal:
        parse(text, lenient)
    assert all(word in str(refusal.value) for word in ["a.ropedesk", *words]), refusal.value


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (PIN.replace("rope_diameter", "rope_diamter"), ["Палець", "rope_diamter", "“rope_diameter”?"]),
        (PIN.replace("rope_diameter = 6\n", ""), ["Палець", "rope_diameter", "required"]),
        (PIN.replace("= 6", '= "6 kg"'), ["Палець", "rope_diameter", "kg"]),
        (PIN.replace("= 6", "= nan"), ["Палець", "rope_diameter", "not a number"]),
        (PIN.replace("= 6", "= [6, {a = 1979-05-27}]"), ["Палець", "rope_diameter", "not a number"]),
        (PIN.replace("= 6", "= 600"), ["Палець", "rope_diameter", "0.5", "60"]),
        (PIN.replace("1770", '"1,770"'), ["Палець", "rope_grade", "ambiguous"]),
        (with_design_line('method = "refind"'), ["Палець", "method", "“refined”?"]),
        (with_design_line('colour = "red"'), ["Палець", "colour"]),
        (with_design_line("notes = [1]"), ["Палець", "notes", "text"]),
        (PIN + '[project]\ntitel = "x"\n', ["[project]", "“title”?"]),
        (PIN + '[design.tolerances]\nrope_diameter = "4 kg"\n', ["Палець", "tolerances", "rope_diameter"]),
        (PIN + "[design.studies.mapp]\n", ["Палець", "“map”?"]),
        (PIN + '[design.picks.pin_yield]\nname = "x"\nvalue = "y"\n', ["Палець", "picks.pin_yield", "value"]),
        (PIN + "[design.baseline.inputs]\nrope_grade = 1\n", ["Палець", "baseline", "rope_grade"]),
    ],
    ids=lambda value: " ".join(value[1:]) if isinstance(value, list) else "",
)
def test_a_bad_value_is_named_and_survives_the_window(text, words):
    with pytest.raises(UserError) as refusal:
        parse(text)
    assert all(word in str(refusal.value) for word in ["a.ropedesk", *words]), refusal.value
    saved = dump_project(edited(parse(text, lenient=True), safety_factor=2))
    assert sorted(filter(None, saved.splitlines())) == sorted(filter(None, [*text.splitlines(), "safety_factor = 2"]))


def test_every_unknown_key_is_named_after_one_parse(tmp_path, monkeypatch):
    text = with_design_line("colour = 1\nshade = 2").replace("format = 1", "format = 1\nowner = 3") + (
        "[project]\nclient = 4\nsite = 5\n[design.tolerances]\nwidth = 6\nheight = 7\n[design.studies.mapp]\n"
        "[design.picks.pin_yield]\nname = 'x'\nvalue = 1\nmaker = 8\nprice = 9\n[design.picks.paint]\n"
        "[design.baseline]\nzzz = 1\n[design.baseline.inputs]\ndepth = 1\n"
    )
    keys = [
        "colour",
        "shade",
        "owner",
        "client",
        "site",
        "width",
        "height",
        "mapp",
        "maker",
        "price",
        "paint",
        "zzz",
        "depth",
    ]
    path = tmp_path / "a.ropedesk"
    path.write_text(text, encoding="utf-8")
    parsed, loads = [], tomllib.loads
    monkeypatch.setattr(tomllib, "loads", lambda piece, **options: parsed.append(piece) or loads(piece, **options))
    project, passed_over = open_project(path)
    assert sum("rope_grade" in piece for piece in parsed) == 1
    assert project.designs[0].solution
    with pytest.raises(UserError) as refusal:
        read_project(path)
    for message in (str(passed_over), str(refusal.value)):
        assert [key for key in keys if f"“{key}”" not in message] == []
        assert all(f"{path.name}: " in line for line in message.splitlines())


def test_a_file_past_the_size_limit_is_refused(tmp_path):
    path = tmp_path / "big.ropedesk"
    path.write_bytes(b"#" * (SIZE_LIMIT + 1))
    with pytest.raises(UserError, match="4 MiB"):
        read_project(path)


def test_an_edit_changes_only_its_own_value():
    saved = dump_project(edited(parse(SAMPLE_TEXT), rope_diameter=7.0, rope_grade=1770.0))
    assert saved == SAMPLE_TEXT.replace('"1/4 in"', "7")


_SECOND = PIN.partition("\n\n")[2].replace("= 6", "= 8").replace("Палець", "B")
_TITLE = "[project]\nrevision = 1.10\nauthor = 'A'\n"
each_layout = pytest.mark.parametrize(
    "text",
    [
        PIN.replace("\n\n[[", "\n# Checked.\n[[") + _SECOND,
        "\n\n" + PIN.replace("\n\n", "\n\n\n") + "\n  \n# between\n\n\n" + _SECOND + "\n\n",
        PIN.rstrip(),
        PIN.replace("\n\n", "\n").replace("\nrope", "\n\trope").replace("\n", "\r\n"),
        PIN.replace("[[design]]", _TITLE + "[[design]]"),
        PIN + "\n" + _TITLE.rstrip(),
        PIN + _TITLE + _SECOND,
        PIN.replace("[design.inputs]", _TITLE + "[design.inputs]") + _SECOND,
        PIN.replace("[design.inputs]\n", "").replace("\nrope", "\ninputs.rope").replace("\npin", "\ninputs.pin"),
    ],
    ids=["tight", "loose", "no last end", "indented", "titled", "title last", "title between", "title within", "dots"],
)


@each_layout
def test_a_hand_written_file_keeps_every_line_but_the_edited_one(text):
    project = parse(text)
    assert dump_project(project) == text
    assert dump_project(edited(project, rope_diameter=6.5)) == text.replace("= 6", "= 6.5")
    added = dump_project(edited(project, safety_factor=2)).splitlines()
    assert [line for line in added if "safety_factor = 2" not in line] == text.splitlines()
    if project.title_block:
        retitled = replace(project, title_block={**project.title_block, "author": "B"})
        assert dump_project(retitled) == text.replace("'A'", '"B"')


@each_layout
def test_a_hand_written_file_takes_new_designs_and_titles(text):
    project = parse(text)
    first = project.designs[0]
    for changed in (
        project.with_designs([first.copy("Copy"), *project.designs[::-1], *starter_project().designs]),
        project.with_designs(project.designs[1:]),
        replace(project, title_block={}),
        replace(project.with_design(first.with_study("fix", {})), title_block={"title": "T"}),
    ):
        assert parse(dump_project(changed)) == changed


def test_an_unchanged_list_of_inline_designs_keeps_its_text():
    text = 'format = 1\ndesign = [{name = "a", mechanism = "pin", inputs = {rope_diameter = 6}}]\n'
    assert dump_project(parse(text, lenient=True)) == text


def test_a_bare_revision_reads_as_typed():
    assert parse(PIN + _TITLE).title_block["revision"] == "1.10"


def test_the_format_1_sample_holds_every_key_of_the_format():
    data = tomllib.loads(SAMPLE_TEXT)
    pin = data["design"][0]
    assert data["project"].keys() == TITLE_BLOCK.keys()
    assert pin.keys() == set(DESIGN_KEYS)
    assert pin["picks"]["pin_yield"].keys() == set(PICK_KEYS)
    assert pin["baseline"].keys() == set(BASELINE_KEYS)
    studies = [study for design in data["design"] for study in design.get("studies", {}).items()]
    assert {kind for kind, _ in studies} == {"range", "fix", "map", "optimize", "tolerance"}
    assert {"maximize", "minimize"} <= {key for _, settings in studies for key in settings}


def test_comments_move_with_their_design():
    project = parse(SAMPLE_TEXT)
    saved = dump_project(project.with_designs(project.designs[1::-1]))
    assert saved.index('# The prototype.\n[[design]]\nname = "Муфта"') < saved.index(
        "# The pin comes first.\n[[design]]"
    )


@pytest.mark.parametrize(
    "text",
    [
        SAMPLE_TEXT,
        PIN + "# last\n[project] # late\nrevision = 2\n[design.tolerances]\nrope_grade = 5 # five",
        'format = 1\n[[design]]\nname = "a"\ninputs.rope_diameter = 6 # x\nmechanism = "PIN"\ninputs.rope_grade = 9',
        'format = 1\ndesign = [ # inline\n{name = "a", mechanism = "pin", inputs = {rope_diameter = 6}},\n]',
        with_design_line("notes = '''\n[[design]]\n# no comment'''") + "[design.picks]\nx = 1 # odd",
    ],
    ids=["sample", "out of order", "dotted", "inline", "header in a string"],
)
def test_any_layout_saves_every_edit_and_comment(text):
    project = parse(text, lenient=True)
    design = project.designs[0].with_inputs({"rope_diameter": None, "safety_factor": "1,5"})
    design = design.with_pick("rope_grade", Pick("Grade", 1960.0)).with_study("map", {"x_bounds": [1, 2.5]})
    design = replace(design, method=None, baseline=Baseline({"a b": 1}), tolerances={"pin_yield": "1 %"})
    changed = replace(project.with_design(design), title_block={"author": "A"})
    saved = dump_project(changed)
    assert parse(saved, lenient=True) == changed
    assert sorted(comments(saved)) == sorted(comments(text))


def test_numpy_values_and_half_characters_are_saved():
    project = edited(parse(PIN), rope_diameter=np.float64(6.5), pin_yield="a\ud83d")
    assert parse(dump_project(project), lenient=True) == edited(project, pin_yield="a\ufffd")


_TEXT = st.text(max_size=12) | st.text("\"\\\n\r\t\x1b\x7f#'[]", max_size=6)


@given(_TEXT, st.dictionaries(_TEXT, _TEXT | st.floats(allow_nan=False) | st.booleans(), max_size=3), st.booleans())
def test_a_saved_project_reopens_identical(text, inputs, from_file):
    project = parse(PIN) if from_file else starter_project()
    design = replace(project.designs[0].with_inputs(inputs), name=text, notes=text)
    project = replace(project.with_design(design), title_block={"title": text} if text else {})
    assert parse(dump_project(project), lenient=True) == project


def test_a_project_with_no_designs_round_trips():
    assert parse(dump_project(Project())) == Project()


def test_a_failed_save_leaves_the_old_file(tmp_path, monkeypatch):
    path = tmp_path / "a.ropedesk"
    path.write_bytes(b"old")

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(UserError, match="disk is full"):
        write_project(starter_project(), path)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]


_LINES = SAMPLE_TEXT.encode().splitlines()
_VALUES = [b"nan", b"[]", b"{}", b"{a = 1}", b"true", b'""', b"-1", b"1e400", b"07:32:00", b"[[1]]", b"9" * 400]


_PIECES = ["format = 1\n", "[[design]]\n", "[project]\n", "design", "name", "6,5", *"=\n\r\"'#[]{}., \\\0й"]


@given(st.binary(max_size=40), st.lists(st.sampled_from(_PIECES), max_size=20), st.sampled_from(["utf-16", "cp1251"]))
def test_noise_gives_a_project_or_an_error(noise, pieces, encoding):
    body = "".join(pieces)
    for content in (noise, PIN.encode() + noise, body.encode(encoding), (PIN + body).encode(encoding)):
        try:
            project = parse_project(content, "a.ropedesk")
        except UserError as error:
            assert str(error).startswith("a.ropedesk: ")
        else:
            assert parse(dump_project(project)) == project


@given(
    st.lists(
        st.tuples(st.integers(0, len(_LINES) - 1), st.sampled_from(_VALUES) | st.binary(max_size=6) | st.none()),
        min_size=1,
        max_size=3,
    )
)
def test_garbage_gives_a_project_or_an_error(damage):
    lines = list(_LINES)
    for place, value in damage:
        lines[place] = b"" if value is None else lines[place].partition(b"=")[0].strip(b"[]") + b"= " + value
    for lenient in (False, True):
        try:
            project = parse_project(b"\n".join(lines), "a.ropedesk", lenient=lenient)
        except UserError as error:
            assert str(error).startswith("a.ropedesk: ")
        else:
            saved = dump_project(project.with_designs(design.with_inputs({"x": 1}) for design in project.designs))
            assert [design.inputs["x"] for design in parse(saved, lenient=True).designs] == [1] * len(project.designs)
