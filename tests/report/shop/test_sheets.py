"""The sheets, laid out for seeded designs from the smallest to the largest, in both languages."""

import math
from collections import Counter

import pytest

from ropedesk.calc.display import displaying
from ropedesk.figures.drawings.data import Angular, Balloon, Diameter, Linear
from ropedesk.figures.drawings.drafting.geometry import dot, intersections
from ropedesk.figures.drawings.workshop.sheet import lay_out_for_cad, lay_out_sheet
from ropedesk.figures.text import plain_text
from ropedesk.mechanisms.parts import assembly_of
from ropedesk.mechanisms.solution import solve
from ropedesk.report.shop.sheets import sheets
from tests.cases import starter
from tests.couplings import COUPLING, WIDE, lone_parts, passing_couplings
from tests.figures.drawings.checks import crowding, misleading, segments_of

MM = 72 / 25.4
STANDARD_SCALES = {"50:1", "20:1", "10:1", "5:1", "2:1", "1:1", "1:2", "1:5", "1:10", "1:20"}
DESIGNS = [*passing_couplings(3), solve(COUPLING, WIDE), *lone_parts(2)]
each_design = pytest.mark.parametrize("index", range(len(DESIGNS)))


def sheets_of(solution, **fields):
    assembly = assembly_of(solution)
    return sheets("Design", solution, fields, assembly, [1.0] * len(assembly.parts))


def texts(page):
    return [plain_text(each.label) for mark in page.marks for each in mark.letterings]


def annotations(sheet):
    return [each for view in (*sheet.views.projections, *sheet.views.details) for each in view.annotations]


@each_design
def test_nothing_lies_on_anything_and_all_is_inside_an_iso_frame_at_a_standard_scale(index):
    with displaying(("en", "uk")[index % 2]):
        for stem, sheet in sheets_of(DESIGNS[index]).items():
            page = lay_out_sheet(sheet)
            assert crowding(page) + misleading(page) == [], stem
            assert [text for text in texts(page) if text.endswith("…")] == [], stem
            assert (round(page.width / MM), round(page.height / MM)) in ((210, 297), (420, 297))
            *drawn, _ = page.marks
            points = [p for mark in drawn for stroke in mark.strokes for ends in segments_of(stroke) for p in ends]
            points += [
                complex(*at) for mark in drawn for each in mark.letterings for at in (each.box[:2], each.box[2:])
            ]
            assert all(19.99 < p.real / MM < page.width / MM - 9.99 and 9.99 < p.imag / MM < 287.01 for p in points)
            (stated,) = STANDARD_SCALES & set(texts(page))
            paper, real = map(float, stated.split(":"))
            assert page.marks[0].frame.scale == pytest.approx(MM * paper / real)
            leaders = [tuple(mark.leader) for mark in drawn if isinstance(mark.source, Balloon)]
            assert not any(intersections(each, leaders[:at]) for at, each in enumerate(leaders)), stem
            if stem:
                assert crowding(lay_out_for_cad(sheet)) == [], stem


@each_design
def test_every_size_stands_once_and_measures_what_it_says(index):
    parts = [part for part in assembly_of(DESIGNS[index]).parts if part.making]
    for part, sheet in zip(parts, [s for stem, s in sheets_of(DESIGNS[index]).items() if stem], strict=True):
        said = Counter(key for each in annotations(sheet) for key in getattr(getattr(each, "size", each), "keys", ()))
        assert said == dict.fromkeys(part.sizes.toleranced, 1), part.key
        for each in annotations(sheet):
            if isinstance(each, Linear):
                measured = abs(dot(each.end - each.start, each.side * 1j))
            elif isinstance(each, Diameter | Angular):
                measured = 2 * each.radius if isinstance(each, Diameter) else math.degrees(abs(each.sweep))
            else:
                continue
            assert measured == pytest.approx(float(each.size.number), abs=5.1e-4), (part.key, each.size.keys)


@pytest.mark.parametrize("index", range(2))
def test_every_item_has_a_balloon(index):
    assembly = sheets_of(DESIGNS[index])[""]
    items = {each.item for each in annotations(assembly) if isinstance(each, Balloon)}
    assert items == {int(row[0]) for row in assembly.table.rows}


def said(sheet):
    """Each dimension's words, with its deviations."""
    sizes = [each.size for each in annotations(sheet) if hasattr(each, "size")]
    return {size.keys[0]: " ".join((plain_text(size.label), *(size.deviations or ()))) for size in sizes}


def test_the_starter_has_the_sizes_and_deviations_of_the_standards_whatever_the_display_units():
    # By hand from ISO 286, DIN 6885 and the proportions in docs/theory/coupling.md.
    with displaying(units="us"):
        drawn = {stem[3:]: said(sheet) for stem, sheet in sheets_of(starter("coupling")).items() if stem}
    expected = {
        "driving-half": {
            "bore": "Ø38 H7 +0.025 0",
            "keyway": "10 JS9 (±0.018)",
            "keyway_depth": "41.3 +0.2 0",
            "pin_holes": "6× Ø10 H8 +0.022 0",
            "pin_circle": "Ø142",
            "keyway_angle": "30°",
            "flange": "Ø171",
            "ring_bore": "Ø54 H7 +0.030 0",
            "ring": "Ø62",
            "pilot_height": "11",
            "screw": "M8×1.25-6H",
        },
        "driven-half": {"spigot": "Ø50 f7 −0.025 −0.050", "pin_circle": "Ø138", "length": "32", "hub": "Ø66"},
        "bush": {"bore": "Ø50 H8 +0.039 0", "outside": "Ø54 k6 +0.021 +0.002"},
        # The nut comes to 17 + 102 − 1199.3/41.775 + 3 = 93.3, and the thread starts two pitches before that.
        "driving-pin": {
            "shank": "Ø10 f7 −0.013 −0.028",
            "slot": "2.8 +0.1 0",
            "slot_depth": "6.25",
            "thread_length": "41",
        },
        "driven-pin": {"thread": "M10×1.5-6g", "length": "36", "thread_length": "20", "head": "4"},
        "sleeve": {"bore": "Ø10 H8 +0.022 0", "slot": "2.8 +0.1 0", "slot_depth": "5.25", "length": "10"},
        "disc": {"bore": "Ø10.5", "outside": "Ø25", "spigot_length": "2"},
        "rope": {"length": "38.2 ±0.3"},
    }
    assert {part: {key: drawn[part][key] for key in sizes} for part, sizes in expected.items()} == expected


def test_the_spring_maker_gets_the_force_at_two_lengths():
    # c = 81500 · 4⁴ / (8 · 22³ · 7.5) = 32.657 N/mm
    spring = starter("spring", wire_diameter=4, mean_diameter=22, active_coils=7.5, free_length=67, deflection=24)
    (sheet,) = sheets_of(spring).values()
    rows = {name: value for name, value, _ in sheet.table.rows}
    assert (rows["Force at a length of 55 mm"], rows["Force at a length of 43 mm"]) == ("391.9", "783.8")
    assert (rows["Total coils"], rows["Solid length, at most"], rows["Ends"]) == ("9.5", "38", "closed and ground")


def test_a_pin_of_no_standard_size_gets_the_next_smaller_thread():
    (sheet,) = sheets_of(starter("pin", pin_diameter=21.3)).values()
    assert (said(sheet)["shank"], said(sheet)["thread"]) == ("Ø21.3 f7 −0.020 −0.041", "M20×2.5-6g")


def test_a_strength_is_asked_for_in_whole_megapascals_and_never_below_the_calculated():
    (sheet,) = sheets_of(starter("pin", pin_yield="100 ksi")).values()  # 689.48 MPa
    assert "Yield strength at least 690 MPa." in sheet.notes


def test_the_list_and_the_parts_sheet_round_a_mass_alike():
    solution = starter("coupling")
    assembly = assembly_of(solution)
    drawn = sheets("Design", solution, {}, assembly, [0.028149] * len(assembly.parts))  # rounded twice, 0.0282
    assert drawn[""].table.rows[5][-1] == drawn["06-sleeve"].title.mass == "0.0281"


def test_the_hub_of_a_wide_flange_is_dimensioned_in_a_larger_view():
    page = lay_out_sheet(sheets_of(solve(COUPLING, WIDE))["01-driving-half"])
    scales = {mark.keys: mark.frame.scale / MM for mark in page.marks if isinstance(mark.source, Linear)}
    assert (scales["flange",], scales["ring_bore",]) == pytest.approx((1 / 5, 1 / 2))


def test_any_text_stays_inside_its_cell_of_the_title_block():
    fields = dict.fromkeys(("title", "company", "author", "document_number", "revision"), "Ш" * 500 + " a\nb " * 200)
    (sheet,) = sheets_of(starter("spring"), **fields).values()
    page = lay_out_sheet(sheet)
    assert crowding(page) == []
    assert sum(text.endswith("…") for text in texts(page)) >= len(fields)
    assert max(each.box.right for mark in page.marks[:-1] for each in mark.letterings) < page.width - 10 * MM
