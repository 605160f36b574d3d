import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input
from ropedesk.calc.display import Quantity, displaying
from ropedesk.calc.parsing import AmbiguousNumberError, read_quantity
from ropedesk.calc.units import DEG, KG, M_PER_S2, MM, MPA, NEWTON, NM, ONE, RPM, UNITS, find_unit
from ropedesk.calc.values import read_value


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("0,15", ONE, 0.15),
        ("0.15", ONE, 0.15),
        (",5", ONE, 0.5),
        ("15 %", ONE, 0.15),
        ("0,125", ONE, 0.125),
        ("1.250", MM, 1.25),
        ("1 250,5", MM, 1250.5),
        ("1\u00a0250,5", MM, 1250.5),
        ("1\u202f250", MM, 1250),
        ("1'250.5", MM, 1250.5),
        ("1,250.5", MM, 1250.5),
        ("1.250,5", MM, 1250.5),
        ("1,250,000", MM, 1_250_000),
        ("1,5e-3", MM, 0.0015),
        ("1,5·10⁻³", MM, 0.0015),
        ("2 × 10^3 N", NEWTON, 2000),
        ("−150°", DEG, -150),
        ("– 5", DEG, -5),
        ("\u200e6\u200b", MM, 6),
        ("1/4 in", MM, 6.35),
        ('1 1/4"', MM, 31.75),
        ("1-1/4 in", MM, 31.75),
        ("1¼ in", MM, 31.75),
        ("1  1/16 in", MM, 26.9875),
        ("6\tmm\r\n", MM, 6),
        ("1\u2009250", MM, 1250),
        ("22°30′", DEG, 22.5),
        ("−0° 30' 36\"", DEG, -0.51),
        ("６．５", MM, 6.5),
        ("6 мм", MM, 6),
        ("6MM", MM, 6),
        ("50 rad/s", RPM, 1500 / math.pi),
        ("1500 об/хв", RPM, 1500),
        ("1500 1/min", RPM, 1500),
        ("67 ksi", MPA, 67 * 6.894757293),
        ("460 N/mm^2", MPA, 460),
        ("50 Н*м", NM, 50),
        ("50 Nm", NM, 50),
        ("5 mN", NEWTON, 0.005),
        ("5 MN", NEWTON, 5e6),
        ("5 кH", NEWTON, 5000),  # with a Latin H
        ("2 g", KG, 0.002),
        ("2 g", M_PER_S2, 19.62),
    ],
)
def test_reads_what_people_type(text, unit, value):
    assert read_quantity(text, unit).value(unit) == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(
    "text",
    ["", "mm", "nan", "inf", "1e999", "6 7", "0 500", "1.2.3", "1,25,0", "1/0", "1 5/4", "6-8", "6-", "--6", "1_0"],
)
def test_refuses_what_is_no_number(text):
    with pytest.raises(UserError, match="is not a number"):
        read_quantity(text, MM)


@pytest.mark.parametrize(
    ("text", "unit", "reason"),
    [
        ("6 kg", MM, "does not fit"),
        ("6 mmm", MM, "not a known"),
        ("5 mn", NEWTON, "not a known"),
        ("1 mm", ONE, "pure"),
    ],
)
def test_says_what_is_wrong_with_a_unit(text, unit, reason):
    with pytest.raises(UserError, match=reason):
        read_quantity(text, unit)


def test_two_readings_are_refused_or_flagged():
    with pytest.raises(AmbiguousNumberError, match=r"1\.25 or 1250"):
        read_quantity("1,250 mm", MM)
    readings = [read_quantity("1,250", MM, comma) for comma in ("decimal", "thousands")]
    assert [(reading.number, reading.ambiguous) for reading in readings] == [(1.25, True), (1250, True)]


@pytest.mark.parametrize("gap", ["\t", "\n", "\r\n", " \t", "\x0b", "\u2028", "\u2003", "\u3000"])
@pytest.mark.parametrize("cells", [("1", "960"), ("1", "1/4"), ("1", "½"), ("-", "5"), ("2", "×10^3"), ("Ø", "6")])
def test_two_pasted_cells_are_not_one_number(cells, gap):
    with pytest.raises(UserError, match="is not a number"):
        read_quantity(gap.join(cells), MM, measure="diameter")


def test_two_spaces_group_no_thousands():
    with pytest.raises(UserError, match="is not a number"):
        read_quantity("1  960", MM)


@pytest.mark.parametrize(("text", "advice"), [("1.500", "1.5"), ("1.125 mm", "1.1250"), ("12.000", "12")])
@pytest.mark.parametrize("comma", [None, "decimal", "thousands"])
def test_a_point_is_in_doubt_where_the_settings_group_with_it(text, advice, comma):
    with pytest.raises(AmbiguousNumberError, match=f"mean {advice} or") as caught:
        read_quantity(text, MM, comma, point_groups=True)
    assert read_quantity(advice, MM, point_groups=True).number == float(advice) == read_quantity(text, MM).number
    with pytest.raises(AmbiguousNumberError):
        read_quantity(caught.value.unsettled, MM)


@pytest.mark.parametrize(("text", "value"), [("0.125", 0.125), ("1.25", 1.25), ("1.500,5", 1500.5), ("1.500e3", 1500)])
def test_other_points_are_in_no_doubt(text, value):
    assert read_quantity(text, MM, point_groups=True).number == value


def length(key):
    return Input(key=key, label=Text(""), help=Text(""), group=Text(""), unit=MM)


@pytest.mark.parametrize(
    "text", ["Ø6", "ø 6", "⌀6,0", "∅6 mm", "Ф6", "φ0.6 cm", "dia. 6", "6 mm dia", "6Ø", "Ø6h7", "Ø6 H11", "Ø6 m6"]
)
def test_a_diameter_is_read_as_drawings_write_it(text):
    assert read_value(length("rope_diameter"), text) == pytest.approx(6)
    for key in ("roller_radius", "free_length"):
        with pytest.raises(UserError, match="is a diameter"):
            read_value(length(key), text)


@pytest.mark.parametrize("text", ["20H7", "20 h9", "20,0 mm k6", "Ø20 H7/g6", "Ø20Н7", "Ø20 Js7", "Ø20e8", "%%c20"])
def test_a_size_with_its_fit_is_the_nominal_size(text):
    assert read_value(length("hub_diameter"), text) == 20


def test_what_only_looks_like_a_fit_is_none():
    assert read_quantity("2e4", MM).number == 20_000
    for text, unit in (("6x7", MM), ("4 M8", MM), ("20 H7", NEWTON)):
        with pytest.raises(UserError, match="Use one of"):
            read_quantity(text, unit)


@pytest.mark.parametrize("text", ["Ø6±0.1", "6 ± 0,1 mm", "6 mm +/-0.1", "Ø6 +0.1", "6+0,1", "6 -0.05"])
def test_a_tolerance_is_not_dropped_in_silence(text):
    with pytest.raises(UserError, match="has a tolerance"):
        read_value(length("rope_diameter"), text)


def test_a_radius_is_never_taken_for_a_diameter():
    assert read_value(length("roller_radius"), "R3") == 3
    with pytest.raises(UserError, match="is a radius"):
        read_value(length("rope_diameter"), "R3")


def test_every_spelling_of_a_unit_finds_it():
    for unit in UNITS.values():
        for spelling in (unit.key, unit.ukrainian, *unit.aliases):
            assert find_unit(spelling, unit.dimension) is unit


@given(st.floats(1e-9, 1e11), st.sampled_from(list(UNITS.values())), st.sampled_from(["en", "uk"]))
def test_what_is_shown_can_be_typed_back(value, unit, language):
    with displaying(language, "us"):
        shown = str(Quantity(value, unit, 7))
    assert read_quantity(shown, unit, "decimal").value(unit) == pytest.approx(value, rel=1e-6)


@given(st.lists(st.text(max_size=30) | st.text("0123456789 ,.'/-−eE½·⁻³^min%", max_size=12), min_size=20))
def test_garbage_gives_a_finite_number_or_an_error(texts):
    for text in texts:
        try:
            assert math.isfinite(read_quantity(text, MM).number)
        except UserError as error:
            assert "“" in str(error)
