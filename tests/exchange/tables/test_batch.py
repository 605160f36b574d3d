import csv
import datetime
import io
import math
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import translate
from ropedesk.calc.display import displaying
from ropedesk.exchange.tables import cells
from ropedesk.exchange.tables.batch import solve_table, write_template
from ropedesk.exchange.tables.cells import TableOptions
from ropedesk.exchange.tables.reading.headers import name_input, unit_of
from ropedesk.exchange.tables.reading.table import parse_table
from ropedesk.mechanisms.registry import MECHANISMS
from tests.cases import CASES, each_mechanism
from tests.exchange.tables.making import HEADER, KEYS, PIN, ROW, SEMICOLONS, formatted, read, workbook


@pytest.mark.parametrize(("key", "method"), sorted({(c["mechanism"], c.get("method", "")) for c in CASES}))
def test_a_table_of_the_reference_cases_gives_their_results(batch, key, method):
    cases = [case for case in CASES if (case["mechanism"], case.get("method", "")) == (key, method)]
    writer = csv.DictWriter(text := io.StringIO(), list(MECHANISMS[key].input_by_key))
    writer.writeheader()
    writer.writerows(case["inputs"] for case in cases)
    status, rows, error = batch(text.getvalue(), *(["--method", method] if method else []), mechanism=key)
    assert (status, error) == (0, "")
    for row, case in zip(rows, cases, strict=True):
        assert row["verdict"] == case["verdict"]
        assert row["message"] or case["verdict"] == "pass"
        cells = {header.partition(" [")[0]: text for header, text in row.items()}
        for name, results in case["results"].items():
            for result, value in results.items():
                text = cells[f"{name}_{result}"]
                assert text == "" if value is None else float(text) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    "content",
    [
        f"{HEADER}\r6.35,1770,460\r",
        f'{HEADER}\r\n"6,35",1 770,460',
        f'{HEADER}\n6.35, "1,770", 460',
        f"{SEMICOLONS}\n6,35;1\u00a0770;460,0\n".encode("cp1252"),
        f"{SEMICOLONS};x\n6,35 мм;1770 МПа;460;Палець\n".encode("cp1251"),
        f"{HEADER}\n6.35,1770,460\n".replace(",", "\t").encode("utf-16"),
        f"sep=;\n{SEMICOLONS}\n1/4 in;'1770;460\n".encode("utf-8-sig"),
        f"Pins, 2nd issue, draft\n\n;;;\n;{SEMICOLONS};;\n;;;\n;6,35;1770;460;;\n;;;\n",
        f"{HEADER},fill_factor\nin,[GPa],,-\n0.25,1.77,460,\n",
        f"{HEADER}\n6.35,1770,460,\n",
        f"{HEADER}\nin,GPa,MPa\n0.25,1.77,460\n\n{HEADER},\nin,GPa,MPa\n",
        f"{HEADER},Part\n-,-,-,\n6.35,1770,460,A\n",
        f'"Pins" for the hoist\n{HEADER}\n"6,35" ,1770,"460" ',
        f"in,GPa,MPa\n{HEADER}\n0.25,1.77,460\n",
        'ROPE DIAMETER [in]," Rope grade, GPa",pin_yield_MPa,Pin diameter (mm)\n0.25,1.77,460,Auto\n',
        'Rope diameter ",rope_grade,pin_yield,Rope grade (supplier)\n0.25,1770,460,high\n',
        workbook([["Notes"]], [[], [None, "Title"], [None, *KEYS], [None, "mm"], [None, "6,35", 1770, " 460"]]),
    ],
    ids=lambda _: "",
)
def test_a_table_as_people_save_it_reads_as_a_clean_one(content):
    table = read(content)
    assert (len(table.row_numbers), table.faults) == (1, {})
    assert table.inputs(0) == pytest.approx(ROW)


def test_ukrainian_headers():
    assert read("Діаметр каната, мм;rope_grade;pin_yield\n6,35;1770;460").inputs(0) == pytest.approx(ROW)
    labels = [translate(PIN.input(key).label.english, "uk") for key in KEYS]
    content = f"{labels[0].upper()}, см;{labels[1]} [МПа];{labels[2]}\n0,635;1770;460".encode("cp1251")
    assert read(content).inputs(0) == pytest.approx(ROW)


@each_mechanism
@pytest.mark.parametrize("language", ["en", "uk"])
@pytest.mark.parametrize("form", ["{}", "{}, {}", "{} ({})", "{} {}"])
def test_every_label_names_its_own_input(mechanism, language, form):
    with displaying(language):
        for declared in mechanism.inputs:
            named = name_input(form.format(str(declared.label).upper(), declared.unit.label), mechanism)
            assert named.declared is declared
            assert unit_of(named.unit_text, declared) is declared.unit


@each_mechanism
@pytest.mark.parametrize(("language", "units", "suffix"), [("en", "us", "xlsx"), ("uk", "si", "csv")])
def test_a_filled_template_gives_every_input(mechanism, language, units, suffix, tmp_path):
    path = tmp_path / f"t.{suffix}"
    with displaying(language, units):
        write_template(mechanism, path)
    if suffix == "csv":
        content = path.read_bytes() + b"1" + b";" * len(mechanism.inputs)
    else:
        content = workbook([*openpyxl.load_workbook(path).active.values, [1]])
    table = parse_table(content, "t", list(MECHANISMS.values()), TableOptions())
    assert (table.values.keys(), table.notes) == (mechanism.input_by_key.keys(), [])


@pytest.mark.parametrize(
    ("content", "flags", "diameter"),
    [
        (f"{SEMICOLONS};clamp_force\n6,350;1770;460;1,250", ["--decimal", "comma"], 6.35),
        (f'{HEADER},clamp_force\n"6,35",1.770,460,1.250', ["--decimal", "comma"], 6.35),
        (f"{SEMICOLONS};clamp_force;Item;Mass\n6;1770;460;1.250;1.2;0,5", ["--decimal", "comma"], 6),
        (workbook([[*KEYS, "clamp_force"], ["6,35", 1770, 460, "1.250"]]), ["--decimal", "comma"], 6.35),
        (f"{SEMICOLONS};clamp_force\n6;1.770;460;1.250", ["--decimal", "comma"], 6),
        (f"{SEMICOLONS};clamp_force\n6.35;1,770;460;1,250", ["--decimal", "point"], 6.35),
        (f'{HEADER}\n"6,350",1770,460', ["--decimal", "comma"], 6.35),
        (f"{HEADER},x\n6,1770,460,à".encode("cp1252"), ["--encoding", "windows-1252"], 6),
        (workbook([KEYS, [6, 1770, 460]], [KEYS, [8, 1770, 460]]), ["--sheet", "s2"], 8),
        (f"{SEMICOLONS}\n{HEADER}\n6,1770,460", ["--delimiter", "comma"], 6),
    ],
    ids=lambda _: "",
)
def test_an_ambiguous_file_names_the_option_that_settles_it(batch, content, flags, diameter):
    status, rows, error = batch(content)
    assert (status, rows) == (2, [])
    assert flags[0] in error
    status, (row,), _ = batch(content, *flags)
    assert (status, float(row["rope_diameter"]), row["rope_grade"]) == (0, diameter, "1770")


def test_the_other_numbers_settle_a_comma_and_the_reading_is_told(batch):
    _, rows, error = batch(f"{SEMICOLONS}\n6,350;1770;460,5")
    assert rows[0]["rope_diameter"] == "6.35"
    assert "“6,350” in row 2 was read as 6.35" in error


@pytest.mark.parametrize("row", ["6,350;1770;460", "6.350;1770;460", "1/4 in;1.770;460", "6.35;1,770;460"])
def test_a_number_with_one_reading_in_range_is_read_so_and_told(row):
    table = read(f"{SEMICOLONS}\n{row}")
    assert table.inputs(0) == pytest.approx(ROW)
    assert "the other reading is out of range" in str(table.notes[0])


def test_a_carried_column_keeps_its_unit(batch):
    assert batch(f"{HEADER},Mass\nmm,,,kg\n6,1770,460,2")[1][0]["Mass [kg]"] == "2"


def test_a_method_column_is_told_to_choose_nothing(batch):
    assert "One method solves the whole table" in batch(f"{HEADER},Method\n6,1770,460,refined")[2]


def test_a_long_column_keeps_each_value_in_its_row():
    inches = [number / 512 for number in range(100, 1000)]
    texts = [f"{number:.9f}".replace(".", ",") for number in inches]
    texts[250], texts[610] = f"{inches[250] * 25.4:.9f} mm", '"1\n2"'
    table = read("rope_diameter [in];rope_grade;pin_yield\n" + "".join(f"{text};1770;460\n" for text in texts))
    expected = [math.nan if row == 610 else number * 25.4 for row, number in enumerate(inches)]
    assert table.values["rope_diameter"].numbers == pytest.approx(expected, nan_ok=True)
    assert list(table.faults) == [610]


def test_text_after_a_closing_quote_is_carried_as_typed(batch):
    rows = batch(f'Maker,{HEADER},x\n"Alpha, Beta" works,6,1770,460,"a ""b"", c"\nB,8,1770,460,')[1]
    assert [(row["Maker"], row["x"]) for row in rows] == [('"Alpha, Beta" works', 'a "b", c'), ("B", "")]


def test_ditto_marks_that_swallow_a_row_are_told(batch):
    assert "row 2 holds what looks like more rows" in batch(f'{HEADER},x\n6,1770,460,"\n7,1770,460,"\n')[2]
    assert "more rows" not in batch(f'{HEADER},x\n6,1770,460,"two\nlines, or so"\n')[2]


def test_a_short_row_is_told(batch):
    status, _, error = batch(f"{HEADER},safety_factor,Remark\n6,1770,460,2\n6,1770,460")
    assert (status, "fewer cells than the header: 1, first row 3" in error) == (0, True)


def test_unquoted_decimal_commas_are_caught_even_in_most_rows():
    table = read("rope_grade,pin_yield,rope_diameter,safety_factor\n1770,460,6,5,\n1770,460,7,5,\n1770,460,8,")
    assert list(table.faults) == [0, 1]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "empty"),
        (f"{HEADER}\n6,1770,960\n\nrope_diameter,pin_yield,rope_grade\n6,960,1770", "Row 4 is another header"),
        (f"{HEADER}\n6,1770,460\nin,MPa,MPa\n0.5,1770,460", "Row 3 is another header or row of units"),
        (f"{HEADER}\nwire,steel,bar\nin,MPa,MPa\n0.5,1770,460", "Row 3 is another header or row of units"),
        (HEADER, "no rows"),
        (
            "rope_diamter,rope_grade,pin_yield\n6,1770,460",
            "“rope_diamter” is not an input. Did you mean “rope_diameter”",
        ),
        (f"{HEADER},Rope diameter\n6,1770,460,7", "Two columns give rope_diameter"),
        (f"{HEADER},pin_diameter [kg]\n6,1770,460,7", "“kg” does not fit"),
        (f"{HEADER},pin_diameter [in]\n,,,mm\n6,1770,460,7", "another unit"),
        (f"{HEADER}\nmm,kg,MPa\n6,1770,460", "“kg” does not fit"),
        (f"{HEADER},Pin diameter, in,safety_factor\n6,1770,460,1,2", "splits it in two"),
        (f'{HEADER},x\n6,1770,460,"a\n7,1770,460,b\n', "Row 2 has a quotation mark"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "XLS"),
        (workbook([KEYS])[:900], "damaged"),
        (workbook([KEYS, [1] * 2001]), "limit of 2000 columns"),
        (HEADER + "\n" * 1_000_002, "limit of 1000000 rows"),
    ],
    ids=lambda value: value if len(value) < 25 and isinstance(value, str) else "",
)
def test_an_unusable_table_is_refused_with_its_cause(batch, content, words):
    status, rows, error = batch(content)
    assert (status, rows) == (2, [])
    assert error.startswith("in.csv: ")
    assert words in error


def test_a_workbook_that_spans_too_many_cells_is_refused(monkeypatch):
    monkeypatch.setattr(cells, "CELL_LIMIT", 100)
    with pytest.raises(UserError, match="limit of 100 cells"):
        read(workbook([KEYS, *[[6]] * 10, [1] * 26]))


def test_a_bad_row_gets_its_own_message(batch):
    bad = {
        "x,1770,460,": "“rope_diameter”: “x” is not a number",
        ",1770,460,": "required",
        "600,1770,460,": "from 0.5",
        "6,1770,460,7": "“pin_diameter”: Must be at least 1.2 rope diameters",
        "6,1770,460,nan": "not a number",
        "6,5,1770,460,": "more cells than the header",
    }
    status, rows, error = batch("\n".join([f"{HEADER},pin_diameter", *bad, "6,1770,460,30"]))
    assert (status, rows[-1]["verdict"]) == (1, "pass")
    for row, words in zip(rows, bad.values(), strict=False):
        assert (row["verdict"], row["refined_cutting_force [N]"]) == ("invalid", "")
        assert words in row["message"]
    assert "Row 2: " in error


@pytest.mark.parametrize(
    ("cell", "words"),
    [("#DIV/0!", "#DIV/0!"), ("=A2/3", "no saved result"), (datetime.date(2024, 5, 1), "date"), (True, "not a number")],
)
def test_a_workbook_cell_with_no_number_never_becomes_the_default(cell, words):
    table = read(workbook([[*KEYS, "safety_factor"], [6, 1770, 460, None], [6, 1770, 460, cell]]))
    assert list(table.faults) == [1]
    assert words in str(table.faults[1][0])


@pytest.mark.parametrize(
    ("header", "value", "pattern", "meant"),
    [
        ("thread_friction", 0.125, "0%", 0.125),
        ("thread_friction [%]", 0.125, "0.00%", 0.125),
        ("thread_friction [%]", 0.125, "0.0\\ %;[Red]-0.0\\ %", 0.125),
        ("thread_friction [%]", 12.5, "0.0", 0.125),
        ("thread_friction", 12.5, '0.0"%"', 0.125),
        ("pin_diameter", 1.125, '0.000" in"', 28.575),
        ("pin_diameter", 1.125, '# ?/8\\"', 28.575),
        ("pin_diameter", 1.125, '0.000"″"', 28.575),
        ("pin_diameter [in]", 30, 'General\\ "мм"', 30),
        ("pin_diameter", 30, '"M"0', 30),
        ("pin_diameter", 30.5, '_-* #,##0\\ _₴_-;\\-* #,##0\\ _₴_-;_-* "-"\\ _₴_-;_-@_-', 30.5),
        ("clamp_force", 200, '0.00," kN"', 200),
        ("clamp_force [kN]", 200, "0.00,", 200),
        ("clamp_force", 12500, "#,##0", 12500),
        ("pin_diameter [in]", 1.125, '0.000" in dia"', 28.575),
        ("clamp_force", 12.5, "0.0E+00\\ \\k\\N", 12500),
    ],
)
@pytest.mark.parametrize("output", ["out.csv", "out.xlsx"])
def test_a_workbook_number_means_what_its_format_shows(batch, header, value, pattern, meant, output):
    content = formatted(header, value, pattern)
    batch(content, "-o", output, "--lang", "uk")
    for table in (read(content), read(Path(output).read_bytes())):
        assert table.inputs(0)[header.split()[0]] == pytest.approx(meant)


@pytest.mark.parametrize("words", ["in dia", "(in)", "[in]"])
def test_a_format_with_another_unit_among_its_words_is_a_bad_row(words):
    assert "unit is unclear" in str(read(formatted("pin_diameter", 1.125, f'0.000" {words}"')).faults[0][0])


@pytest.mark.parametrize("name", ["M30", " м30"])
def test_a_thread_may_be_given_by_its_name(name):
    assert read(formatted("pin_diameter", name, "General")).inputs(0)["pin_diameter"] == 30


@pytest.mark.parametrize("header", ["Factor of safety", "safty", "Saftey", "S", "запасу коефіцієнт"])
def test_a_header_like_an_input_is_warned_of(header):
    assert "safety_factor" in str(read(formatted(header, 2, "General")).warnings[0])


def test_a_format_with_a_unit_that_does_not_fit_is_a_bad_row():
    assert "“%” does not fit" in str(read(formatted("pin_diameter", 0.3, "0%")).faults[0][0])


@pytest.mark.parametrize(("value", "pattern", "text"), [(7, "000", "007"), (0.5, "0%", "50%"), (7, '"P-"000', "P-007")])
def test_a_carried_number_keeps_its_format(batch, value, pattern, text):
    content = formatted("Part", value, pattern)
    assert batch(content)[1][0]["Part"] == text
    batch(content, "-o", "out.xlsx")
    cell = openpyxl.load_workbook("out.xlsx").active["D2"]
    assert (cell.value, cell.number_format) == (value, pattern)


def test_a_formula_gives_its_saved_result_but_not_a_scripts_zero():
    with xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([[*KEYS, "thread_friction"], [6, 1770, 460, "=1/5"], [6, 1770, 460]]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("D3", "=1/5", None, 0.2)
    table = read(content.getvalue())
    assert (list(table.faults), table.inputs(1)["thread_friction"]) == ([0], 0.2)
    assert "no saved result" in str(table.faults[0][0])


def test_a_merged_cell_holds_for_all_its_rows():
    table = read(workbook([[*KEYS, "safety_factor"], [6, 1770, 460, 2], [8, 1770, 460]], merge="D2:D3"))
    assert table.inputs(1)["safety_factor"] == 2


def test_other_columns_are_carried_and_reported(batch):
    texts = ["007", " 1,50 ", '=A1&"x"', "a\r\nb", "a\rb", "1e5", "nan"]
    writer = csv.writer(text := io.StringIO())
    writer.writerows([["Part", *KEYS, "safty factor"], *([part, 6, 1770, 460, 2] for part in texts)])
    _, rows, error = batch(text.getvalue())
    assert [row["Part"] for row in rows] == texts
    assert "“Part”, “safty factor”" in error
    assert "Did you mean “safety_factor”?" in error


@pytest.mark.parametrize("output", ["out.csv", "out.xlsx"])
def test_saved_results_solve_again_to_the_same_table(batch, output):
    source = f"Деталь;{SEMICOLONS}\n;in;;\nПалець;0,25;1770;460\n"
    first = batch(source)[1]
    assert batch(source, "-o", output)[0] == 0
    _, again, error = batch(Path(output).read_bytes())
    assert again == first
    assert "earlier verdicts and results were replaced" in error


@pytest.mark.parametrize(("output", "words"), [("in.csv", "being read"), ("out.pdf", ".csv or .xlsx")])
def test_a_bad_output_is_refused(batch, output, words):
    status, _, error = batch(f"{HEADER}\n6,1770,460", "-o", output)
    assert status == 2
    assert words in error


def outcome(content):
    """Every row has a verdict, with a message if it is invalid; or else the error names the file."""
    try:
        solved = solve_table(read(content), "published")
    except UserError as error:
        return str(error).startswith("t.csv: ")
    return all(verdict or message for verdict, message in zip(solved.verdicts, solved.messages, strict=True))


_PIECES = [*KEYS, *',;\t\n\r"', "6", "1,770", "1.770", "460", "1e308 m", "mm", "-", "=", "'", '=""', "auto", "é", "\0"]


@given(st.binary(max_size=40), st.lists(st.sampled_from(_PIECES), max_size=25), st.sampled_from(["utf-8", "cp1252"]))
def test_garbage_csv_gives_rows_or_an_error(noise, pieces, encoding):
    body = "".join(pieces).encode(encoding)
    for content in (noise, body, f"{HEADER}\n".encode() + body, f"{SEMICOLONS}\n6;".encode() + body + noise):
        assert outcome(content)


_BOOK = workbook([KEYS, [6, 1770, "460"], [6, "#N/A", "=A1"]], merge="A2:A3")


@given(
    st.sampled_from(["sheet1.xml", "workbook.xml", ".rels", "Strings.xml", "styles.xml"]),
    st.floats(0, 1),
    st.binary(max_size=3),
)
def test_a_damaged_workbook_gives_rows_or_an_error(part, place, noise):
    def damaged(content):
        at = int(place * len(content))
        return content[:at] + noise + content[at + 1 :]

    with zipfile.ZipFile(io.BytesIO(_BOOK)) as source, zipfile.ZipFile(packed := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(name, damaged(source.read(name)) if name.endswith(part) else source.read(name))
    assert outcome(packed.getvalue())
    assert outcome(damaged(_BOOK))
