"""Any valid design gets a drawing whose labels are whole and clear of each other."""

from itertools import combinations
from xml.etree import ElementTree

import pytest

from ropedesk.calc.display import displaying
from ropedesk.figures.drawings.data import DOWN, Callout, Circle, Drawing, Linear, Path, Size, View
from ropedesk.figures.drawings.drafting.geometry import crosses, hatch_disc, hatch_polygon
from ropedesk.figures.drawings.drafting.lanes import in_lanes
from ropedesk.figures.drawings.drafting.layout import lay_out
from ropedesk.figures.drawings.drafting.page import Box, Disc, Polyline
from ropedesk.figures.drawings.svg import drawing_svg
from ropedesk.figures.text import words
from tests.cases import CASES, each_case, each_mechanism, solve_case, starter
from tests.designs import SCALE
from tests.drawing_designs import scattered_designs
from tests.figures.drawings.checks import crowding

SIZES = (580, 290), (580, 560), (480, 300)
SVG = "{http://www.w3.org/2000/svg}"


def points_of(stroke):
    if isinstance(stroke, Disc):
        return [stroke.centre + stroke.radius * corner for corner in (1 + 1j, -1 - 1j)]
    return stroke.points if isinstance(stroke, Polyline) else [end for ends in stroke.segments for end in ends]


def assert_legible(drawing, width, height):
    marks = lay_out(drawing, width, height).marks
    letterings = [lettering for mark in marks for lettering in mark.letterings]
    points = [point for mark in marks for stroke in mark.strokes for point in points_of(stroke)]
    points += [complex(*corner) for each in letterings for corner in (each.box[:2], each.box[2:])]
    assert all(0 <= point.real <= width and 0 <= point.imag <= height for point in points)
    for first, second in combinations(letterings, 2):
        a, b = first.box, second.box
        shared = min(a.right, b.right) - max(a.left, b.left), min(a.top, b.top) - max(a.bottom, b.bottom)
        assert min(shared) < 1e-6, (first, second)
    assert all(mark.letterings for mark in marks if not isinstance(mark.source, Path | Circle))


@each_case
def test_reference_cases_are_legible(case):
    solution = solve_case(case)
    for units, size in zip(("si", "us", "si"), SIZES, strict=True):
        with displaying(units=units):
            assert_legible(solution.mechanism.drawing.build(solution, None), *size)


@each_mechanism
@pytest.mark.parametrize("decades", [0.4, 2, 24])
def test_any_proportions_are_legible(mechanism, decades):
    for index, solution in enumerate(scattered_designs(mechanism, 20, decades)):
        with displaying(("en", "uk")[index // 2 % 2], ("si", "us")[index % 2]):
            drawing = mechanism.drawing.build(solution, (None, 0, 0.4, 0.8, 1)[index % 5])
            for size in SIZES:
                assert_legible(drawing, *size)


@each_mechanism
def test_no_label_lies_on_another_on_a_part_or_on_a_line(mechanism):
    """For designs near the worked ones, on the window's pane and in the report. Many failed checks crowd any page."""
    solutions = [solve_case(case) for case in CASES if case["mechanism"] == mechanism.key]
    for index, solution in enumerate([*solutions, *scattered_designs(mechanism, 10 * SCALE, 0.2)]):
        with displaying(("en", "uk")[index % 2]):
            drawing = mechanism.drawing.build(solution, None)
            if len(solution.failed_checks(mechanism.strict_method)) <= 4:
                assert crowding(lay_out(drawing, *((580, 290), (580, 560), (620, 281))[index % 3])) == [], index


def test_crowding_is_seen():
    page = lay_out(Drawing((View("", [Circle(0j, 5)], [Callout(5, words("a")), Callout(-5, words("b"))]),)), 300, 300)
    assert crowding(page) == []
    disc, first, second = page.marks
    first.letterings[0].box = second.letterings[0].box = Box.around(disc.strokes[0].centre, 10)
    assert crowding(page) == ["“a” on “b”", "“a” on a part", "“b” on a part"]
    first.letterings[0].box = Box.around(disc.strokes[0].centre + disc.strokes[0].radius + 1, 10)
    assert "“a” on a line" in crowding(page)


def test_overlapping_dimensions_take_lanes_from_the_shortest_outward():
    spans = [Linear(start, end, DOWN, Size(words("x"), None)) for start, end in ((0, 9), (0, 4), (4, 7), (3, 8))]
    assert [each.lane for each in in_lanes(View("", [], spans)).annotations] == [3, 1, 1, 2]


def test_a_label_does_not_pass_the_next_dimension_of_its_chain():
    chain = [Linear(0j, 1, DOWN, Size(words("first"), "1")), Linear(1, 2, DOWN, Size(words("second"), "1"))]
    for annotations in (chain, chain[::-1]):
        page = lay_out(Drawing((View("", [Path([-20 + 0j, 20 + 0j, 20j])], annotations),)), 400, 300)
        places = {mark.source.start: mark.letterings[0].box.centre.real for mark in page.marks[1:]}
        assert places[0] < page.marks[0].frame.at(1).real < places[1]


def test_labels_that_want_one_place_each_get_their_own():
    callouts = [Callout(0j, words(f"label number {index}")) for index in range(40)]
    assert_legible(Drawing((View("Crowd", [Circle(0j, 5)], callouts),), ("a long note " * 20,)), 580, 290)


def test_views_stand_in_a_row_on_a_wide_page_and_in_a_column_on_a_tall_one():
    drawing = Drawing((View("A", [Circle(0j, 5)], []), View("B", [Circle(0j, 5)], [])))
    for size, apart in (((600, 300), 1), ((300, 600), -1j)):
        first, second = (mark.strokes[0] for mark in lay_out(drawing, *size).marks[:2])
        assert (second.centre - first.centre) / abs(second.centre - first.centre) == pytest.approx(apart)
        assert first.radius == pytest.approx(second.radius)
        assert first.radius > 120


def test_hatching_covers_the_area_of_its_region():
    notched = [0j, 30, 30 + 30j, 20 + 30j, 20 + 10j, 10 + 10j, 10 + 30j, 30j]
    slant = (1 + 1j) / abs(1 + 1j)
    assert 0.1 * sum(abs(b - a) for a, b in hatch_polygon(notched, slant, 0.1)) == pytest.approx(700, rel=2e-3)
    assert 0.1 * sum(abs(b - a) for a, b in hatch_disc(3j, 10, slant, 0.1)) == pytest.approx(314.16, rel=2e-3)


def test_a_segment_crosses_a_box_only_if_it_enters_it():
    box = Box(0, 0, 4, 2)
    assert crosses(-1 + 1j, 5 + 1j, box)
    assert not crosses(3 + 4j, 6 + 1j, box)
    assert not crosses(-3 + 1j, -1 + 1j, box)


def test_svg_has_real_text_and_keeps_markup_as_text():
    solution = starter("pin")
    drawing = solution.mechanism.drawing.build(solution, None)
    drawing.notes = ("<b>R&D</b>",)
    root = ElementTree.fromstring(drawing_svg(drawing, 480, 300))
    assert root.get("viewBox") == "0 0 480 300"
    assert {"= M20", "<b>R&D</b>"} <= {text.text for text in root.iter(f"{SVG}text")}
