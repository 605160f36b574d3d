import pytest

from tests.exchange.tables.making import HEADER, KEYS, formatted, read, workbook


def warnings(content):
    return list(map(str, read(content).warnings))


@pytest.mark.parametrize("form", ["{}, {}", "{} ({})", "{} [{}]"])
def test_a_unit_in_a_merged_heading_holds_for_its_group(form):
    groups = [form.format("Sizes", "in"), None, None, form.format("Strength", "GPa")]
    names = ["pin_diameter", "head_length [mm]", *KEYS]
    table = read(workbook([groups, names, [2, 40, 0.5, 1.77, 0.46]], merge="A1:C1 D1:E1"))
    expected = {"pin_diameter": 50.8, "head_length": 40, "rope_diameter": 12.7, "rope_grade": 1770, "pin_yield": 460}
    assert (table.inputs(0), table.warnings) == (pytest.approx(expected), [])
    assert table.columns[0].header == "pin_diameter [in]"


@pytest.mark.parametrize(
    "title", ["All dimensions in inches", "Units: in", "Sizes (in),,", "Розміри в дюймах", "Sizes in in."]
)
def test_a_unit_in_a_title_is_warned_of(title):
    assert warnings(f"{title}\n{HEADER}\n0.5,1770,460") == [
        "Row 1: the unit “in” was not applied. Put it in each heading. Assumed instead: “rope_diameter”, mm."
    ]


@pytest.mark.parametrize(
    "title", ["Pins in stock", "Pins for 1/2 inch rope", "A 5 m boom", "Sizes in mm", "Plan M", "Made in 2024"]
)
def test_an_ordinary_title_names_no_other_unit(title):
    assert warnings(f"{title}\n{HEADER}\n6,1770,460") == []


def test_a_title_says_nothing_of_a_column_with_its_own_unit():
    assert warnings("Sizes in inches\nrope_diameter [mm],rope_grade,pin_yield\n6,1770,460") == []


def test_a_column_of_units_is_warned_of_for_the_columns_that_it_does_not_follow():
    (warning,) = warnings("rope_diameter,Unit,pin_diameter,rope_grade,pin_yield\n0.5,in,2,1770,460")
    assert warning.startswith("“Unit”: the unit “in” was not applied.")
    assert warning.endswith("Assumed instead: “pin_diameter”, mm.")


def test_an_unknown_word_in_a_format_is_warned_of():
    assert warnings(formatted("pin_diameter", 2, '0" Zoll"')) == [
        "“pin_diameter”: a format shows “2 Zoll”, with no known unit. Assumed instead: mm."
    ]
    assert (
        warnings(formatted("pin_diameter", 20, '\\Ø0" H7"')) == warnings(formatted("pin_diameter", 2, '0" in"')) == []
    )
