import re
from dataclasses import replace

import pytest

from ropedesk.base.version import __version__
from ropedesk.calc.declarations import Pick
from ropedesk.calc.display import displaying
from ropedesk.mechanisms.released import released_inputs
from ropedesk.project.document import TITLE_BLOCK, starter_project
from ropedesk.report.pdf import render_report
from tests.cases import worked_project
from tests.report.reading import Report, design, report_of

MARKUP = "R&D #1 <A> $x$ *b* ҐЄІЇ"


@pytest.fixture(scope="module")
def starter():
    with displaying("en", "si"):
        return Report(render_report(worked_project()))


def test_page_one_has_every_verdict_and_headline_by_both_methods(starter):
    first = starter.pages[0]
    for wanted in (
        "Starter project",
        "Caution",
        "M30 would pass",
        "Pin diameter to use M20 needs 19.77 mm M30 needs 28.65 mm",
        "Limit speed, outer half driving 1531 rpm 160.4 rad/s 570.6 rpm 59.76 rad/s",
        "Limit speed, inner half driving 1046 rpm",
        "Force to buy, both jaws 351.8 N 175.9 N per jaw 315.1 N",
        "Required press force 43.16 N 223.4 N",
        "Roller torque 0.5 N·m at 120 rpm 0.5 N·m",
        "calibrate the rope friction on a bench",
        "No method has been compared with a physical test.",
        "quoted from public tables, not from the standards",
    ):
        assert wanted in first
    assert first.count("Signature") == 2
    assert "Assumptions and limits" not in first


def test_every_page_is_a4_and_carries_its_number_and_the_version(starter):
    assert set(starter.sizes) == {(595, 842)}
    for number, page in enumerate(starter.pages, start=1):
        assert f"Page {number} of {len(starter.pages)}" in page
        assert f"RopeDesk {__version__}" in page


def test_the_summary_points_to_each_design_and_the_parts_follow_in_order(starter):
    starts = list(map(int, re.findall(r"· page (\d+)", starter.pages[0])))
    for start, each in zip(starts, worked_project().designs, strict=True):
        description = each.mechanism.description
        assert str(description.how_it_works)[:40] in starter.pages[start - 1]
        rest = starter.text[starter.text.index(str(description.how_it_works)[:40]) :]
        parts = "Inputs", "Assumptions and limits", "by the published method", "by the refined method", "Results by"
        for part in (*parts, "Plots", *(str(plot.title) for plot in each.mechanism.plots)):
            rest = rest[rest.index(part) :]


def test_steps_carry_their_source_and_inputs_their_origin(starter):
    assert "1770 MPa = 19116 N (3)" in starter.text
    assert "= 3.294 own" in starter.text
    for row in (r"Rope diameter \S+ ?r 6 mm typed", r"Fill factor \S 0.5 default", r"Pin diameter \S 20 mm auto"):
        assert re.search(row, starter.text)
    assert "Not given: Part diameter; Nominal diameter;" in starter.text


def test_figures_are_vectors_with_searchable_text_in_shipped_fonts(starter):
    assert starter.images == 0
    assert "Allowable stress: 460 MPa" in starter.text
    assert "Dimensions in mm" in starter.text
    fonts = set(re.findall(rb"/FontName ?/\w+\+([A-Za-z]+)", starter.content))
    assert b"Roboto" in fonts
    assert fonts <= {b"Roboto", b"NewCMMath", b"LibertinusSerif"}


def test_only_the_last_page_of_a_design_is_half_empty_and_nothing_overhangs(starter):
    starts = [int(page) for page in re.findall(r"· page (\d+)", starter.pages[0])]
    assert len(starts) == 4
    for following, boxes in enumerate(starter.boxes[:-1], start=2):
        assert following in starts or min(bottom for _, bottom, _, _ in boxes if bottom > 44) < 0.4 * 842
    assert starter.overhang() < 2


@pytest.mark.parametrize(("language", "units", "paper"), [("en", "si", "a4"), ("uk", "us", "letter")])
def test_the_starter_summary_is_one_page(language, units, paper):
    with displaying(language, units):
        report = Report(render_report(worked_project(), summary=True, paper=paper))
        assert len(Report(render_report(starter_project(), summary=True)).pages) == 1
    assert report.sizes == [{"a4": (595, 842), "letter": (612, 792)}[paper]]
    assert ("66,71 ksi" if units == "us" else "444.2 MPa") in report.text


def test_long_formulas_stay_in_the_column_in_the_longest_units():
    with displaying("uk", "us"):
        assert report_of(design("clutch"), design("pin", method="refined")).overhang() < 2


def test_markup_prints_as_typed_everywhere():
    code = '#panic("x") `raw` \\ // @ref _a_ -- "q" {page}'
    pin = design("pin", name=f"N {MARKUP}", notes=f"D {MARKUP} {code}").with_pick("pin_yield", Pick(f"P {MARKUP}", 500))
    report = report_of(pin, title_block={key: f"{key} {MARKUP}" for key in TITLE_BLOCK})
    for lead in (*TITLE_BLOCK, "N", "D", "P"):
        assert f"{lead} {MARKUP}" in report.text
    assert code in report.text


def test_characters_that_cannot_be_printed_never_abort():
    odd = "start 漢字 😀 \x00\x07\x1b\x7f\x85\r\t\u202e\ufffc\uffff\ud800\U0010ffff end"
    report = report_of(design("spring", name=odd, notes=odd), title_block=dict.fromkeys(TITLE_BLOCK, odd))
    assert report.text.count("start") >= len(TITLE_BLOCK) + 3


def test_long_text_wraps_and_loses_nothing():
    notes = " ".join(f"w{number}" for number in range(3000))
    title_block = dict.fromkeys(TITLE_BLOCK, "Ж" * 150) | {"notes": notes}
    report = report_of(design("spring", name="Q" * 300, notes=notes), title_block=title_block)
    assert re.findall(r"\bw\d+", report.text) == 2 * notes.split()
    assert report.overhang() < 2


def test_picks_and_tolerances_stand_with_their_inputs():
    steel = Pick("Own steel", 490, up_to=16)
    report = report_of(design("pin", tolerances={"rope_diameter": "4 %"}).with_pick("pin_yield", steel))
    assert "Own steel, up to 16 mm" in report.text
    assert "490 MPa picked" in report.text
    assert "6 mm ± 0.24 mm typed" in report.text
    assert "Warning The strength of “Own steel”" in report.pages[0]


def test_a_failing_design_spells_out_each_fault_and_prints_no_number_for_a_missing_result():
    report = report_of(design("clutch", {"spring_deflection": 10, "offset_angle": 15}))
    for wanted in ("Fail", "cannot be assembled", "shorter than the pin's stroke", "no ejection time"):
        assert wanted in report.pages[0]
    assert "No value. By the refined method" in report.text
    assert re.search(r"Ejection time \S+ ?e [\d.]+ — ms", report.text)
    assert not re.search(r"\b(nan|inf|None)\b", report.text)


def test_a_check_that_just_fails_does_not_read_as_met_and_a_zero_reads_as_zero():
    report = report_of(design("gripper", {"inertia_angle": 0, "acceleration": 0, "rated_force": 206.5}))
    assert re.search(r"100\.0*[1-9]\d* % Fails", report.text)
    assert "10⁻" not in report_of(design("gripper", {"inertia_angle": 180})).text


def test_the_design_s_own_method_comes_first_and_the_other_repeats_nothing():
    text = report_of(design("pin", method="refined")).text
    assert text.index("by the refined method") < text.index("by the published method")
    assert text.count("Area of the segment") == 1
    assert text.count("Section at the slot") == 3


def test_a_section_that_both_methods_share_is_printed_once():
    text = report_of(design("clutch", {"rope_diameter": 6, "pin_diameter": 16})).text
    assert text.count("The pin under the spring's force") == 2
    assert (text.count("Area of the segment"), text.count("Lever arm of a rope")) == (1, 1)
    assert text.count("Withdrawal angle") == 3  # by each method, and among the results


def test_the_released_mechanisms_starters_stay_near_their_18_pages():
    designs = [each for each in starter_project().designs if released_inputs(each.mechanism.key)]
    assert len(designs) == 4
    assert len(report_of(*designs).pages) <= 20


def test_a_coupling_s_summary_says_how_to_set_it_and_its_last_page_is_the_setting_sheet():
    report = report_of(design("coupling"))
    assert all(words in report.pages[0] for words in ("Set length", "Wrench torque", "Guard"))
    assert ["Setting sheet" in page for page in report.pages[-2:]] == [False, True]
    assert "as public sources quote it" not in report.text


def test_the_summary_lists_what_is_unchecked():
    pin, drive = design("pin"), design("screw_drive")
    text = report_of(pin, drive, summary=True).text
    assert re.search(r"Unchecked Holds the rope \(needs: Rope pull\)", text)
    assert re.search(r"Link does not buckle;[^()]* \(needs: Free length\)", text)
    assert text.count("Never checked: fatigue") == 2
    assert "Unchecked" not in report_of(design("pin", {"rope_pull": 500}), summary=True).text


def test_a_limit_is_rounded_to_its_safe_side():
    solution = design("gripper").solution
    needed = solution.value("required_force")
    shown = re.search(r"Required force, both jaws \S+ ?req ([\d.]+) [\d.]+ N", report_of(design("gripper")).text)[1]
    assert round(needed, 1) < needed < float(shown) < needed + 0.1


def test_the_spring_has_one_method_and_names_its_source():
    text = report_of(design("spring")).text
    assert "EN 13906-1 as public sources quote it" in text
    assert "= 31.2 N/mm own" in text
    assert not re.search("refined|paper", text, re.IGNORECASE)


def test_kept_studies_are_run_and_printed():
    studies = {"range": {}, "tolerance": {"samples": 1000}}
    clutch = design("clutch", {"spring_mass": 0}, tolerances={"spring_rate": "5 %"}, studies=studies)
    text = report_of(clutch).text
    assert re.search(r"18\.65\d*° to 22\.65\d*°", text)
    assert "three standard deviations" in text


def test_a_long_summary_counts_its_verdicts():
    designs = [replace(each, name=f"D{n}") for n, each in enumerate(10 * worked_project().designs)]
    report = report_of(*designs, summary=True)
    assert "Designs: 40. Pass: 30. Caution: 10. Fail: 0." in report.pages[0]
    assert re.findall(r"\bD\d+", report.text) == [each.name for each in designs]
