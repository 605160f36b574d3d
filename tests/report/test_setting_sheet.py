"""The coupling in the report: what was chosen on the summary, and the fitter's one page."""

import pytest

from ropedesk.calc.display import displaying
from tests.report.reading import design, report_of


def sheet_of(report, title="Setting sheet"):
    (number,) = (number for number, page in enumerate(report.pages) if title in page)
    assert number == len(report.pages) - 1, "it must not run on to another page"
    return report.pages[number]


def test_the_summary_says_what_was_chosen_and_the_sheet_how_to_set_it():
    report = report_of(design("coupling", name="#lorem(9) <b>"))
    for figure in ("6 × Ø2.5 mm", "M10", "4.5 mm SH", "82.8 mm", "2.93 N·m", "99.47 N·m", "66.6–132 N·m", "631.8 rpm"):
        assert figure in report.pages[0]
    assert "Ø171 × 165 mm" in report.pages[0] and "138 mm behind" in report.pages[0] and "Guard" in report.pages[0]
    sheet = sheet_of(report)
    assert all(words in sheet for words in ("#lorem(9) <b>", "Pull 1", "Pull 2", "Pull 3", "7196 N", "built or tested"))
    # 200 N over twice 41.775 N/mm × 19.2 mm is a friction of 0.1247, for which 241.05 N needs 23.14 mm of spring.
    assert "Mean pull, N 162 180 200" in sheet and "Set length, mm 73.4 76.3 78.9" in sheet
    assert "Do not build" not in sheet


def test_a_failing_design_says_so_on_one_page_at_the_longest():
    failing = design("coupling", {"speed": 2850, "free_space": 60}, name="Дуже довга назва " * 20)
    with displaying("uk", "us"):
        report = report_of(failing, paper="letter")
    assert "Не виготовляйте" in sheet_of(report, "Карта налаштування")
    assert report.overhang() == pytest.approx(0, abs=3)


def test_other_mechanisms_have_none():
    assert "Setting sheet" not in report_of(design("spring")).text
