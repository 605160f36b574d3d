import datetime
import math

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from ropedesk.base.errors import UserError
from ropedesk.calc.display import displaying
from ropedesk.exchange.tables.writing.table import require_writable, write_table

HEADERS = ["Деталь", "verdict", "x"]
ROWS = [["=1+1", "pass", 0.1 + 0.2], ["a;b", "fail", math.nan], ["-5", "pass", -0.0], ["@x", "pass", -1.5e-7]]


@pytest.mark.parametrize(
    ("language", "lines"),
    [
        ("en", ["Деталь,verdict,x", "'=1+1,pass,0.3", '"a;b",fail,', "-5,pass,0", "'@x,pass,-1.5e-07"]),
        ("uk", ["Деталь;verdict;x", "'=1+1;pass;0,3", '"a;b";fail;', "-5;pass;0", "'@x;pass;-1,5e-07"]),
    ],
)
def test_a_csv_file_suits_that_languages_excel(tmp_path, language, lines):
    with displaying(language):
        write_table(HEADERS, ROWS, tmp_path / "t.csv")
    assert (tmp_path / "t.csv").read_bytes() == "\r\n".join([*lines, ""]).encode("utf-8-sig")


def test_a_plain_file_is_the_same_in_any_language(tmp_path):
    with displaying("uk"):
        write_table(HEADERS, ROWS[:1], tmp_path / "t.csv", plain=True)
    assert (tmp_path / "t.csv").read_bytes() == "Деталь,verdict,x\n'=1+1,pass,0.3\n".encode()


def test_xlsx_reads_back_whole_in_another_library(tmp_path):
    moments = [
        datetime.date(2024, 5, 1),
        datetime.date(1900, 2, 28),
        datetime.datetime(2024, 5, 1, 6, 30),
        datetime.time(6, 30),
        datetime.timedelta(hours=30),
    ]
    odd = ["a\r\nb", "_x0041_", "\x01<&>", "😀" * 16_383, True, *moments]
    rows = [[odd[row % len(odd)], "caution", row / 8] for row in range(2005)]
    write_table(HEADERS, rows, tmp_path / "t.xlsx")
    with CalamineWorkbook.from_path(tmp_path / "t.xlsx") as book:
        assert book.get_sheet_by_index(0).to_python() == [HEADERS, *rows]
    sheet = openpyxl.load_workbook(tmp_path / "t.xlsx").active
    assert (sheet.auto_filter.ref, sheet["A1"].font.b, sheet["A2"].number_format) == ("A1:C2006", True, "@")


def test_a_cell_is_measured_as_excel_measures_it(tmp_path):
    with pytest.raises(UserError, match="Row 3 has more text"):
        write_table(["x"], [["a"], ["😀" * 16_384]], tmp_path / "t.xlsx")


def test_standard_output_is_plain_in_any_language(capsys):
    with displaying("uk"):
        write_table(HEADERS, ROWS[:1], None)
    assert capsys.readouterr().out == "Деталь,verdict,x\n=1+1,pass,0.3\n"


def test_xlsx_keeps_types_freezes_the_header_and_marks_verdicts(tmp_path):
    texts = ["=1+1", "+1", "-1", "@x", "007", "{=A1}", "<r>&</r>", " Ґ ", "http://example.invalid"]
    day = datetime.datetime(2024, 5, 1)
    rows = [*([text, "pass", 1.5] for text in texts), [day, "fail", math.nan]]
    write_table(HEADERS, rows, tmp_path / "t.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "t.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [*((t, "s") for t in texts), (day, "d")]
    assert [cell.value for cell in sheet["C"][-2:]] == [1.5, None]
    assert sheet.freeze_panes == "A2"
    assert sheet["B"][-1].fill.fgColor.rgb != sheet["B"][-2].fill.fgColor.rgb


@pytest.mark.parametrize("name", ["t.csv", "t.xlsx"])
def test_an_interrupted_table_leaves_the_old_file(tmp_path, name):
    def rows():
        yield from ROWS
        raise KeyboardInterrupt

    (tmp_path / name).write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt):
        write_table(HEADERS, rows(), tmp_path / name)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


def test_more_rows_than_excel_holds_are_refused(tmp_path):
    with pytest.raises(UserError, match="CSV"):
        require_writable(tmp_path / "t.xlsx", 2**20)
