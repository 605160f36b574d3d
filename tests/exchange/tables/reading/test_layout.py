from pathlib import Path

import openpyxl
import pytest

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import translate
from ropedesk.calc.symbols import symbol_parts
from ropedesk.exchange.tables import cells
from ropedesk.exchange.tables.cells import TableOptions
from ropedesk.exchange.tables.reading.headers import name_input, unit_of
from ropedesk.exchange.tables.reading.table import parse_table
from ropedesk.mechanisms.registry import MECHANISMS
from tests.cases import each_mechanism
from tests.exchange.tables.making import HEADER, KEYS, PIN, ROW, SEMICOLONS, read, workbook

SPRING = MECHANISMS["spring"]
COILS = "wire_diameter,mean_diameter,active_coils,free_length,deflection"
TABS = "\t".join(KEYS)


def warned(table):
    return " ".join(map(str, table.warnings))


@pytest.mark.parametrize(
    ("content", "force"),
    [
        (f"{TABS}\tclamp_force\tMasse\n6\t1770\t460\t12.500\t0,35".encode("utf-16"), 12500),
        (f"{TABS}\tclamp_force\tMasse\n6\t1770\t460\t12.500 N\t0,35 kg", 12500),
        (f"{TABS}\tclamp_force\tPreis\n6\t1770\t460\t12.500\t3,50 €", 12500),
        (f"{TABS}\tclamp_force\tPreis\n6\t1770\t460\t12.500\t€ 3,50", 12500),
        (f"{TABS}\tclamp_force\tRate\n6\t1770\t460\t12.500\t4,9 N/mm", 12500),
        (f"{SEMICOLONS};clamp_force\n6,35;1770;460;12.500", 12500),
        (f"{SEMICOLONS};clamp_force\n6,350;1.770;460,5;12.500", 12500),
        (f"{SEMICOLONS};clamp_force;Preis\n6;1770;460;12.500;1.250,00", 12500),
        (f"{SEMICOLONS};clamp_force;Lastspiele\n6;1770;460;12.500;2.000.000", 12500),
        (f"{TABS}\tclamp_force\n6.35\t1770\t460\t12,500", 12500),
        (f"{TABS}\tclamp_force\tMass\n6\t1770\t460\t12,500\t0,35", 12.5),
        (workbook([[*KEYS, "clamp_force"], [6, "1,770.0", 460, "12,500"]]), 12500),
    ],
    ids=lambda _: "",
)
def test_the_whole_table_decides_the_marks_and_the_reading_is_told(content, force):
    table = read(content)
    assert (table.inputs(0)["clamp_force"], table.faults) == (force, {})
    assert "going by the decimal mark" in " ".join(map(str, table.notes))


@pytest.mark.parametrize(
    "content",
    [
        f'{HEADER},clamp_force,Holes\n6,1770,460,12.500,"1,2"',
        f"{TABS}\tclamp_force\tDate\n6\t1770\t460\t12.500\t1.2.2024",
    ],
)
def test_a_list_or_a_date_decides_no_mark(content):
    assert read(content).inputs(0)["clamp_force"] == 12.5


@pytest.mark.parametrize("carried", ["0,35", "3,5 kg", "1.250,00"])
def test_quoted_decimal_commas_between_commas_put_a_point_in_doubt(carried):
    with pytest.raises(UserError, match=r"Row 2, “clamp_force”: “12\.500” is ambiguous"):
        read(f'{HEADER},clamp_force,Other\n6,1770,460,12.500,"{carried}"')


@pytest.mark.parametrize(
    "content",
    [
        "Part,Rope,,Pin,Safety factor\n,Rope diameter,Rope grade,Pin yield,\nA,6.35,1770,460,3",
        "Part,Rope diameter,Rope grade,Pin yield,\n,in,GPa,,Safety factor\nA,0.25,1.77,460,3",
        "Rope,,Pin,Safety\ndiameter [in],grade,yield,factor\n0.25,1770,460,3",
        "Rope,,,Safety factor\nRope diameter,Rope grade,Pin yield,required\nin,MPa,MPa,-\n0.25,1770,460,3",
        f"{HEADER},safety_factor\nd,σ,σy,S\nin,MPa,MPa,\n0.25,1770,460,3",
        f"{HEADER},safety_factor\nin,MPa,MPa,\nd_r,R,σ_y,n\n0.25,1770,460,3",
        "Rope diameter d, mm;Rope grade σ, MPa;Pin yield strength (σy), MPa;Safety factor S\n6,35;1770;460;3",
        "Діаметр каната dк, мм;Rope grade R₀ / MPa;σ_y – Pin yield strength [MPa];Safety factor (n)\n6,35;1770;460;3",
        "Rope diameter in inches;Rope grade in GPa;Pin yield strength Rp0.2, MPa;Safety factor\n0,25;1,77;460;3",
        "Діаметр каната в мм;rope_grade_in_MPa;Pin yield strength ReH [MPa];Safety factor\n6,35;1770;460;3",
        "Rope Ø [in];rope_grade;pin_yield;safety_factor\nØ0,25;1770;460;3",
        "Rope dia.,Unit,rope_grade,,pin_yield,safety_factor\n0.25,in,1.77,GPa,460,3",
        workbook(
            [
                ["Part", "Rope", None, "Pin yield", "Safety factor"],
                [None, "diameter", "grade"],
                ["A", 6.35, 1770, 460, 3],
            ],
            merge="A1:A2 B1:C1 D1:D2 E1:E2",
        ),
        workbook([[*KEYS, "safety_factor"], ["in", "GPa"], [0.25, 1.77, 0.46, 3]], merge="B2:C2"),
    ],
    ids=lambda _: "",
)
def test_headers_as_people_write_them(content):
    table = read(content)
    assert (len(table.row_numbers), table.faults, table.warnings) == (1, {}, [])
    assert table.inputs(0) == pytest.approx({**ROW, "safety_factor": 3})


@each_mechanism
@pytest.mark.parametrize(
    "form", ["{label} {symbol}, {unit}", "{label}, {symbol} [{unit}]", "{symbol}: {label} ({unit})"]
)
def test_every_label_is_read_with_its_symbol(mechanism, form):
    for declared in filter(lambda each: each.symbol, mechanism.inputs):
        for code, joint in (("en", "_"), ("uk", "")):
            symbol = joint.join(filter(None, symbol_parts(declared.symbol))).replace(",", "")
            label = translate(declared.label.english, code)
            named = name_input(form.format(label=label, symbol=symbol, unit=declared.unit.key), mechanism)
            assert (named.declared, unit_of(named.unit_text, declared)) == (declared, declared.unit)


@pytest.mark.parametrize("header", ["Clamp force, kp", "Clamp force (tf)", "Clamp force F, kg", "Clamp force, t"])
def test_a_unit_that_does_not_fit_is_no_symbol(header):
    with pytest.raises(UserError, match="Use one of: N"):
        read(f"{SEMICOLONS};{header}\n6;1770;460;2")


@pytest.mark.parametrize("header", ["Pin diameter max, mm", "Pin diameter d_min, mm", "Pin diameter 2", "Pin radius"])
def test_another_quantity_is_not_taken_or_suggested(header):
    table = read(f"{SEMICOLONS};{header}\n6;1770;460;20")
    assert ("pin_diameter" in table.values, "Did you mean" in warned(table)) == (False, False)
    assert "pin_diameter = auto" in warned(table)


@pytest.mark.parametrize(
    "names",
    [
        "Wire diameter,Outer diameter,Total coils",
        "Wire dia.,Outside diameter De (mm),Total number of coils",
        "Wire Ø,O.D. [mm],Total turns",
    ],
)
def test_a_catalogues_spring(batch, names):
    status, (row,), error = batch(f"{names},Free length,Deflection\n1,8,8,20,5", mechanism="spring")
    assert (status, error) == (0, "")
    assert float(row["standard_spring_rate [N/mm]"]) == pytest.approx(81500 / (8 * 7**3 * 6))


def test_a_row_gives_one_of_a_springs_two_diameters(batch):
    rows = batch(f"{COILS},outer_diameter\n1,7,6,20,5,\n1,,6,20,5,8\n1,7,6,20,5,8\n1,,6,20,5,", mechanism="spring")[1]
    assert rows[0]["standard_spring_rate [N/mm]"] == rows[1]["standard_spring_rate [N/mm]"] != ""
    assert ("not both" in rows[2]["message"], "required" in rows[3]["message"]) == (True, True)


@pytest.mark.parametrize("header", ["Inner diameter", "Hole diameter", "Diameter", "Mean radius"])
def test_a_missing_column_is_not_offered_another_quantitys_name(header):
    with pytest.raises(UserError, match=r"no column: mean_diameter or outer_diameter\.$"):
        read(COILS.replace("mean_diameter", header) + "\n1,6,6,20,5", SPRING)


@pytest.mark.parametrize(
    ("header", "cell", "words"),
    [
        ("Material", "1.4310", "shear_modulus = 81500"),
        ("Матеріал дроту", "12Х18Н10Т", "wire_grade = SH"),
        ("Matl", "SS", "shear_modulus = 81500"),
        ("Description", "Stainless spring", "shear_modulus = 81500"),
        ("Type", "AISI 302", "shear_modulus = 81500"),
        ("Shear mod", "70000", "shear_modulus = 81500"),
        ("UTS", "1800", "tensile_strength = auto"),
        ("End type", "open", "closed and ground ends"),
        ("Class", "SM", "wire_grade = SH"),
        ("Young's modulus", "185000", "shear_modulus = 81500"),
        ("G", "70000", "shear_modulus = 81500"),
        ("Shaft diameter", "5", "rod_diameter = not given"),
        ("Free lenght", "21", "was not used; “free_length” was"),
    ],
)
def test_a_column_like_an_input_says_what_was_assumed(header, cell, words):
    text = warned(read(f"{COILS},{header}\n1,7,6,20,5,{cell}", SPRING))
    assert (f"“{header}”" in text, words in text) == (True, True)


@pytest.mark.parametrize(
    ("header", "cell", "assumed"),
    [
        *((name, 3, "safety_factor = 1; slip_factor = 1.65") for name in ("SF", "S.F.", "FoS")),
        *((name, 3, "safety_factor = 1") for name in ("Safety", "Safety margin", "Required safety factor")),
        ("Torsion", "no", "torsion_relieved = no"),
        *((name, "M30", "pin_diameter = auto") for name in ("Thread", "Bolt size", "Різьба")),
        ("Min diameter", 20, "pin_diameter = auto"),
        ("Length", 60, "head_length = auto"),
    ],
)
def test_another_word_for_an_input_is_warned_of_with_no_name_suggested(header, cell, assumed):
    (warning,) = map(str, read(f"{HEADER},{header}\n6,1770,460,{cell}").warnings)
    assert warning == f"The column “{header}” is not an input, and was not used. Assumed instead: {assumed}."


@pytest.mark.parametrize("header", ["Запас міцності", "Коеф. запасу"])
def test_a_ukrainian_word_for_the_safety_factor_is_warned_of(header):
    assert "safety_factor = 1" in warned(read(f"{HEADER},{header}\n6,1770,460,3"))


def test_a_workbooks_number_beside_its_unit_is_in_no_doubt():
    table = read(workbook([["rope_diameter", "Unit", *KEYS[1:]], [1.125, "in", "1.770", 460]]), decimal="comma")
    assert table.inputs(0) == pytest.approx({"rope_diameter": 28.575, "rope_grade": 1770, "pin_yield": 460})


@each_mechanism
def test_ordinary_columns_draw_no_warning(mechanism):
    keys = [each.key for each in mechanism.inputs if each.required or each.key in mechanism.starter.inputs]
    others = ["Part", "Part No", "Name", "Note", "Date", "Qty", "Price", "Drawing", "Позначення", "Примітка", "Деталь"]
    others += ["ID", "No.", "Pos", "Item", "Rev", "Order", "Supplier", "Stock", "Cost", "Total price", "Кількість"]
    assert read(",".join([*keys, *others]) + "\n" + ",".join("1" * len(keys + others)), mechanism).warnings == []


@pytest.mark.parametrize("title", ["Safety factor,3", "Safety factor: 3"])
def test_an_input_among_the_titles_is_warned_of(title):
    assert "Row 1 names an input outside the table" in warned(read(f"{title}\n{HEADER}\n6,1770,460"))


def test_a_table_goes_to_the_mechanism_whose_needs_it_meets():
    assert (
        parse_table(f"{HEADER}\n6,1770,460".encode(), "t", [MECHANISMS["clutch"], PIN], TableOptions()).mechanism is PIN
    )


@pytest.mark.parametrize(
    ("source", "language", "line"),
    [
        (f"{HEADER},a,b,c,d\n6.5,1770,460,1.5,1.2.3,M8x1.25,-0.125", "uk", "6,5;1770;460;1,5;1.2.3;M8x1.25;-0,125"),
        (f'{HEADER},a\n0.25 in,"1,770 MPa",460,"1,250"', "uk", "0,25 in;1770 MPa;460;1250"),
        (f"{TABS}\ta\tb\n6,5 mm\t1770\t460\t1,5\t007", "en", "6.5 mm,1770,460,1.5,007"),
    ],
)
def test_text_numbers_follow_the_outputs_decimal_mark(batch, source, language, line):
    batch(source, "-o", "out.csv", "--lang", language)
    written = Path("out.csv").read_bytes()
    assert written.decode().splitlines()[1].replace('"', "").startswith(line)
    assert read(written).inputs(0) == read(source).inputs(0)


@pytest.mark.parametrize("language", ["en", "uk"])
def test_a_table_solved_again_and_again_stays_the_same(batch, language):
    content = f"=Part,{HEADER},x\n=A1,+6 mm,1770,460,- see note\n@b,1.125 in,1770,460,'tis".encode()
    written = []
    for name in ("1.csv", "2.csv", "3.xlsx", "4.csv"):
        assert batch(content, "-o", name, "--lang", language)[0] == 0
        written.append(content := Path(name).read_bytes())
    assert written[0] == written[1] == written[3]
    assert [cell.value for cell in openpyxl.load_workbook("3.xlsx").active["A"]] == ["=Part", "=A1", "@b"]


def test_a_diameter_with_its_sign_is_in_its_columns_unit():
    assert read("rope_diameter [in],rope_grade,pin_yield\nØ2,1770,460").inputs(0)["rope_diameter"] == pytest.approx(
        50.8
    )


def test_a_dash_for_the_output_is_standard_output(batch):
    assert (batch(f"{HEADER}\nØ6,1770,460", "-o", "-")[1][0]["rope_diameter"], Path("-").exists()) == ("6", False)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("," * 3_000_000, "limit of 2000 columns"),
        (HEADER + "\n" + '"\n",' * 600_000, "limit of 2000 columns"),
        (HEADER + "\n6,1770," + "4" * 3_000_000, "far too long"),
        ("<html><table><tr><td>rope_diameter", "web page"),
    ],
    ids=lambda _: "",
)
def test_a_file_of_an_odd_shape_is_refused(content, words):
    with pytest.raises(UserError, match=words):
        read(content)


def test_the_row_limit_counts_rows_and_not_lines(monkeypatch):
    monkeypatch.setattr(cells, "ROW_LIMIT", 3)
    row = '6,1770,460,"two\nlines"\n'
    assert len(read(f"{HEADER},x\n" + row * 3).row_numbers) == 3
    with pytest.raises(UserError, match="limit of 3 rows"):
        read(f"{HEADER},x\n" + row * 4)
