import datetime
import io
from pathlib import Path

import pytest
import xlwt

from ropedesk.base.errors import UserError
from ropedesk.exchange.tables.cells import cell_text
from ropedesk.exchange.tables.reading.workbooks import sheet
from tests.exchange.tables.making import KEYS, ROW, formatted, read, unzipped, workbook, zipped

SAMPLES = Path(__file__).parents[1] / "samples"
SHEET, BOOK = "xl/worksheets/sheet1.xml", "xl/workbook.xml"
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
NAMES = [*KEYS, "safety_factor"]


def xlsx(last, after=""):
    """The parts of a workbook with no addresses, whose row ends in these cells."""
    header = "".join(f'<c t="inlineStr"><is><t>{name}</t></is></c>' for name in NAMES)
    row = "".join(f"<c><v>{value}</v></c>" for value in ROW.values())
    rows = f"<row>{header}</row><row>{row}{last}</row>{after}"
    parts = unzipped(workbook([KEYS]))
    parts[BOOK] = parts[BOOK].replace(b'fullCalcOnLoad="1"', b"")
    return {**parts, SHEET: f'<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData></worksheet>'.encode()}


def ods(last, after=""):
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    texts = [f"<table:table-cell><text:p>{name}</text:p></table:table-cell>" for name in NAMES]
    numbers = [f'<table:table-cell office:value-type="float" office:value="{value}"/>' for value in ROW.values()]
    rows = "".join(f"<table:table-row>{''.join(row)}</table:table-row>" for row in (texts, [*numbers, last]))
    table = f'<office:body><table:table table:name="S">{rows}{after}</table:table></office:body>'
    return zipped({"content.xml": f"<office:document-content {spaces}>{table}</office:document-content>"})


def xls(last):
    book = xlwt.Workbook()
    page = book.add_sheet("S")
    for row, values in enumerate((NAMES, [*ROW.values(), last])):
        for column, value in enumerate(values):
            page.write(row, column, value)
    book.save(content := io.BytesIO())
    return content.getvalue()


def is_clean(content):
    table = read(content)
    assert (len(table.row_numbers), table.faults) == (1, {})
    return table.inputs(0) == {**ROW, "safety_factor": 3}


@pytest.mark.parametrize(
    "last",
    [
        "<c><v> 3.0E0 </v></c>",
        '<c r="D2" t="str"><f>"3"</f><v>3</v></c>',
        '<c><f t="shared" si="0"/><v>3</v></c>',
        '<c t="inlineStr"><is><r><t>_x0033_</t></r><r><t>.0</t></r><rPh sb="0" eb="1"><t>9</t></rPh></is></c>',
        "<c r='F2'/><c r='d2'><v><![CDATA[3]]></v><extLst/></c>",
    ],
)
def test_a_cell_in_any_form_that_the_standard_allows(last):
    assert is_clean(zipped(xlsx(last)))


@pytest.mark.parametrize(
    "change",
    [
        lambda name, xml: (name, xml.decode().encode("utf-16") if name == SHEET else xml),
        lambda name, xml: (name, xml.replace(MAIN.encode(), b"http://purl.oclc.org/ooxml/spreadsheetml/main")),
        lambda name, xml: (name.replace("xl/", "Book/").upper(), xml.replace(b"xl/", b"book/")),
        lambda name, xml: (name, xml.replace(b"</sheets>", b'<sheet name="Module1" sheetId="9" id=""/></sheets>')),
        lambda name, xml: (
            name,
            xml.replace(b"<", b"<x:").replace(b"<x:/", b"</x:").replace(b"xmlns", b"xmlns:x") if name == SHEET else xml,
        ),
    ],
    ids=["UTF-16", "strict", "other names", "macro sheet", "prefixes"],
)
def test_a_package_in_any_form_that_the_standard_allows(change):
    assert is_clean(zipped(dict(change(*part) for part in xlsx("<c><v>3</v></c>").items())))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (zipped(xlsx('<c t="e"><v>#DIV/0!</v></c>')), "#DIV/0!"),
        (zipped(xlsx('<c t="e"/>')), "#N/A"),
        (zipped(xlsx("<c><v>NaN</v></c>")), "#NUM!"),
        (zipped(xlsx('<c t="str"><f>1+2</f></c>')), "=1+2 has no saved result"),
        (zipped(xlsx('<c><f t="shared" si="0"/><v/></c>')), "no saved result"),
        (zipped(xlsx('<c t="b"><f>A2>1</f></c>')), "no saved result"),
        (zipped(xlsx('<c t="d"><v>2024-05-01T00:00:00Z</v></c>')), "date"),
        (ods('<table:table-cell table:formula="of:=1+2"/>'), "=1+2 has no saved result"),
        (
            ods(
                '<table:table-cell table:formula="of:=1/0" office:value-type="float" office:value="1">'
                "<text:p>Err:503</text:p></table:table-cell>"
            ),
            "Err:503",
        ),
        (xls(xlwt.Formula("1+2")), "no saved result"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_cell_with_no_number_is_a_bad_row(content, words):
    assert words in str(read(content).faults[0][0])


def test_an_array_formula_that_was_not_calculated_spoils_all_its_rows():
    row = "".join(f"<c><v>{value}</v></c>" for value in ROW.values())
    assert list(read(zipped(xlsx('<c><f t="array" ref="D2:D3">A2:A3</f></c>', f"<row>{row}</row>"))).faults) == [0, 1]


def test_a_formula_whose_saved_result_is_empty_is_an_empty_cell():
    table = read(zipped(xlsx('<c t="str"><f>""</f><v></v></c>')))
    assert (table.inputs(0), table.faults) == (ROW, {})


@pytest.mark.parametrize("address", ["AZ500000", "XFD1048576", "A900", "G3"])
def test_a_stray_cell_spoils_nothing(address):
    content = zipped(xlsx("<c><v>3</v></c>", f'<row><c r="{address}"><v>1</v></c></row>'))
    assert is_clean(content)
    assert f"first row {address.lstrip('ADFGXZ')}" in str(read(content).notes[0])


def test_another_sheet_may_be_of_any_extent():
    assert is_clean(workbook([NAMES, [*ROW.values(), 3]], [[1] * 2500, {"XFD": 1}]))


@pytest.mark.parametrize(
    ("header", "value", "pattern", "meant"),
    [
        ("pin_diameter", 21, '[<1]0.000" in";0" mm"', 21),
        ("pin_diameter", 0.875, '[<1]0.000" in";0" mm"', 22.225),
        ("clamp_force", 2500, '[>=1000000]0.0,," MN";[Red][>=1000]0.0," kN";0" N"', 2500),
        ("clamp_force", 250, '[>=1000]0.0," kN";0', 250),
        ("clamp_force", 250, '[>=1000]0.0" kN"', 250),
        ("clamp_force", -2, '0" N";(0" kN")', -2000),
        ("clamp_force", 2, '0" N";-0" kN";"none"', 2),
        ("pin_diameter", 1.125, '"in "0.000', 28.575),
        ("pin_diameter", 1.125, "0.000\\ [$in-409]", 28.575),
        ("pin_diameter", 1.125, '"Ø"0.000" in"', 28.575),
        ("pin_diameter", 21, "0.0 mm", 21),
    ],
)
def test_a_formats_section_is_chosen_by_its_condition_or_the_sign(header, value, pattern, meant):
    assert read(formatted(header, value, pattern)).inputs(0)[header] == pytest.approx(meant)


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "xls"])
def test_a_workbook_reads_alike_in_each_form_that_libreoffice_saves(suffix):
    """It has a title, merged cells, formats with units, an error, a comment, a stray cell and a hidden sheet."""
    table = read((SAMPLES / f"pins.{suffix}").read_bytes())
    assert (table.row_numbers, list(table.faults)) == ([4, 5, 6], [2])
    assert "#DIV/0!" in str(table.faults[2][0])
    shared = {"rope_grade": 1770, "pin_yield": 460, "safety_factor": 1.5}
    assert [table.inputs(row) for row in (0, 1)] == [
        pytest.approx({**shared, **own})
        for own in (
            {"rope_diameter": 6.35, "clamp_force": 12500, "thread_friction": 0.125, "torsion_relieved": True},
            {"rope_diameter": 8, "clamp_force": 800, "thread_friction": 0.2, "torsion_relieved": False},
        )
    ]
    parts, dates = table.columns[0], table.columns[-1]
    assert list(map(cell_text, parts.cells)) == ["007", "Палець  Б\nдругий", "C"]
    assert dates.cells[0] == datetime.date(2024, 3, 5)


def test_an_xls_file_from_another_program():
    assert is_clean(xls(3))


def test_an_xls_file_whose_sectors_form_a_circle_is_refused():
    content = (SAMPLES / "pins.xls").read_bytes()
    start = 512 * (1 + int.from_bytes(content[60:64], "little"))  # of the table of short sectors
    with pytest.raises(UserError, match="damaged"):
        read(content[:start] + bytes(4) + content[start + 4 :])


_FILLED = '<table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="{}"/>'


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (ods(_FILLED.format(10**9)), "2000 columns"),
        (
            ods("", f'<table:table-row table:number-rows-repeated="{10**9}">{_FILLED.format(3)}</table:table-row>'),
            "rows",
        ),
        (zipped(xlsx("<c/>" * 20_000)), "2000 columns"),
        (zipped(xlsx("", "<row><c><v>1</v></c></row>" * 1_000_100)), "1000000 rows"),
        (zipped(xlsx("<c>" + "<a>" * 300_000)), "damaged"),
        (zipped(xlsx("<c><v>" + "1" * 5_000_000 + "</v></c>")), "damaged"),
        (zipped({**xlsx(""), SHEET: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_small_file_that_unpacks_past_a_limit_is_refused(content, words):
    with pytest.raises(UserError, match=words):
        read(content)


def test_text_counts_toward_the_memory_limit(monkeypatch):
    monkeypatch.setattr(sheet, "MEMORY_LIMIT", 2**20)
    with pytest.raises(UserError, match="limit of 1 MiB"):
        read(workbook([KEYS, *([6, 1770, 460, f"{row}" * 10_000] for row in range(100))]))
