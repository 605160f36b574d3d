"""The Ukrainian catalogue is whole, and no English reaches a person around it."""

import gettext
import re
import string
from collections import Counter
from dataclasses import replace
from pathlib import Path

import pypdfium2
import pytest
from babel.messages.pofile import read_po
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QPainter, QTextDocumentFragment
from PySide6.QtWidgets import QAbstractItemView, QApplication, QComboBox, QMenu, QTabBar, QWidget

from ropedesk.base.i18n import LANGUAGES, system_language, translate
from ropedesk.calc.display import displaying
from ropedesk.calc.values import read_choice
from ropedesk.cli.main import main
from ropedesk.exchange.tables.reading.headers import name_input
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Project, new_design, starter_project
from ropedesk.project.examples import examples
from ropedesk.project.file import dump_project
from ropedesk.report.pdf import render_report
from ropedesk.ui.tables.window import TableWindow
from tests.packaging import conftest as packaging_fixtures
from tests.ui import conftest as ui_fixtures
from tests.ui.desk import open_tab, trigger, type_into

script, launch, user = packaging_fixtures.script, ui_fixtures.launch, ui_fixtures.user

ROOT = Path(__file__).parents[2]
PO = ROOT / "resources" / "translations" / "uk.po"
LONG = 60_000  # ms; only a fault waits this long

LATIN = {
    *("RopeDesk", "English", "Protsenko", "Zavirokhin", "Qt", "PySide", "LGPL", "Excel", "Windows", "Letter"),
    *("PDF", "STEP", "ODS", "XLS", "DXF", "CSV", "XLSX", "PNG", "SVG", "UTF", "OK", "Ctrl", "Shift"),
    *(
        "ISO",
        "DIN",
        "IEC",
        "MoS",
        "EN",
        "GOST",
        "AISI",
        "SM",
        "SH",
        "FC",
        "IWRC",
        "WSC",
        "QT",
        "JR",
        "Cr",
        "CrMo",
        "CrNiMo",
    ),
    *("lbf", "in", "ft", "psi", "ksi", "hp"),
    *("sin", "cos", "tan", "arcsin", "arccos", "arctan", "min", "max", "II", "yc"),
}
# A symbol's subscript is read alone where it is painted, and joined to its letter elsewhere.
_SYMBOLS = {each.symbol for m in MECHANISMS.values() for each in (*m.inputs, *m.variables) if "_" in each.symbol}
_PARTS = [symbol.split("_") for symbol in _SYMBOLS]
LATIN |= {word for parts in _PARTS for word in ("".join(parts), "".join(parts[:2]), *parts[1:])} - {"prime"}
each_mechanism = pytest.mark.parametrize("mechanism", MECHANISMS.values(), ids=MECHANISMS)


def english_in(texts):
    """Each Latin word that is no name, unit, symbol or standard, with a line that holds it."""
    lines = (line for text in texts for line in text.splitlines())
    return {word: line for line in lines for word in re.findall("[A-Za-z]{2,}", line) if word not in LATIN}


@pytest.fixture
def tool(script):
    return script("translations")


@pytest.fixture(scope="module")
def catalogue():
    with PO.open("rb") as file:
        return read_po(file, abort_invalid=True)


@pytest.fixture(scope="module")
def pairs(catalogue):
    return {message.id: "" if message.fuzzy else message.string for message in catalogue if message.id}


def test_every_string_is_translated_and_none_is_obsolete(tool, catalogue, pairs):
    """`python3 packaging/dev.py translate` adds the new strings and drops the old."""
    source = tool.source_messages()
    assert [english for english in source if not pairs.get(english)] == []
    assert [english for english in (*pairs, *catalogue.obsolete) if english not in source] == []


def test_no_translation_is_a_copy_of_the_english(pairs):
    words = [re.sub(r"{\w+}", "", text) for text in pairs.values() if not re.search("[а-яіїєґ]", text, re.IGNORECASE)]
    assert english_in(words) == {}


def test_translations_keep_fields_and_marks(pairs):
    def shape(text):
        fields = Counter(part[1:] for part in string.Formatter().parse(text) if part[1] is not None)
        return fields, text.count("&"), text.count("\n"), text.endswith("…"), re.findall(r"</?\w+>|--\w+", text)

    assert [english for english, text in pairs.items() if text and shape(text) != shape(english)] == []


def test_no_word_mixes_alphabets_or_has_a_russian_letter(pairs):
    wrong = re.compile("[a-z][а-яіїєґ]|[а-яіїєґ][a-z]|[ыэъё]", re.IGNORECASE)
    assert [text for text in pairs.values() if wrong.search(text)] == []


def test_the_compiled_catalogue_is_the_written_one(tool, pairs):
    with PO.with_suffix(".mo").open("rb") as file:
        compiled = gettext.GNUTranslations(file)
    assert [english for english, text in pairs.items() if text and compiled.gettext(english) != text] == []
    assert PO.with_suffix(".mo").read_bytes() == tool.mo_bytes(tool.merged(PO, tool.source_messages()))


def test_merging_keeps_translations_drops_the_rest_and_repeats_exactly(tool, tmp_path):
    path, header = tmp_path / "uk.po", PO.read_text(encoding="utf-8").partition("\n\n")[0]
    entries = ['msgid "4 % of"\nmsgstr "4 % від"', '#, fuzzy\nmsgid "Pin"\nmsgstr "Пін"', 'msgid "Old"\nmsgstr "Я"']
    path.write_text("\n\n".join([header, *entries]), encoding="utf-8")
    messages = {"4 % of": ["a.py"], "Pin": ["a.py"], "New": ["b.py"]}
    merged = tool.merged(path, messages)
    assert {message.id: message.string for message in merged if message.id} == {
        "4 % of": "4 % від",
        "Pin": "",
        "New": "",
    }
    path.write_bytes(tool.po_bytes(merged))
    assert tool.po_bytes(tool.merged(path, messages)) == path.read_bytes()
    assert not re.search(rb"Date|@|python-format", path.read_bytes())


def test_only_literals_are_marked(tool):
    sample = 'tr("a" "b", c=f"{d}")\nText(f"{a}")\ni18n.tr("a" if b else "c")\nstr(a)'
    assert tool.marked_calls(sample) == [(1, "ab"), (2, None), (3, None)]
    computed = [
        path.relative_to(ROOT).as_posix()
        for path in ROOT.glob("ropedesk/**/*.py")
        for _, literal in tool.marked_calls(path.read_text(encoding="utf-8"))
        if literal is None
    ]
    # `Text` itself, and the examples' titles, which are extracted from their files.
    assert sorted(computed) == ["ropedesk/base/i18n.py", "ropedesk/base/i18n.py", "ropedesk/project/examples.py"]


@each_mechanism
@pytest.mark.parametrize("code", LANGUAGES)
def test_each_label_names_one_input_and_one_choice(mechanism, code):
    for declared in mechanism.inputs:
        named = name_input(translate(declared.label.english, code), mechanism)
        assert (named.declared.key, named.unit_text) == (declared.key, "")
        for key, label in (declared.choices or {}).items():
            assert read_choice(declared.key, translate(label.english, code), dict(declared.choices)) == key
    for group in (mechanism.results, mechanism.checks):
        assert len({translate(each.label.english, code) for each in group}) == len(group)


@pytest.mark.parametrize(
    ("environment", "expected"),
    [
        ({"LANG": "uk_UA.UTF-8"}, "uk"),
        ({"LANG": "de_DE.UTF-8"}, "en"),
        ({"LANG": "uk_UA.UTF-8", "LC_ALL": "C"}, "en"),
        ({"LANG": "en_GB.UTF-8", "LANGUAGE": "uk:en"}, "uk"),
    ],
)
def test_the_system_language_is_followed(monkeypatch, environment, expected):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, environment.get(name, ""))
    assert system_language() == expected


def studied(mechanism):
    """A design with every study kept."""
    design = new_design(mechanism)
    x, y = [d.key for d in mechanism.inputs if d.is_number and not d.range.whole and d.key in design.inputs][:2]
    x_span, y_span = ([0.9 * design.solution.number(key), 1.1 * design.solution.number(key)] for key in (x, y))
    studies = {
        "range": {},
        "fix": {},
        "map": {"x": x, "x_bounds": x_span, "y": y, "y_bounds": y_span},
        "optimize": {"vary": {x: x_span}, "minimize": x},
        "tolerance": {"samples": 1000},
    }
    return replace(design, tolerances={x: "1 %"}, studies=studies)


def everything():
    designs = [studied(mechanism) for mechanism in MECHANISMS.values()]
    designs += [design for example in examples() for design in example.load().designs]
    return Project(tuple(replace(design, name=f"{n} {design.name}") for n, design in enumerate(designs)))


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_report_has_no_english(units):
    with displaying("uk", units), pypdfium2.PdfDocument(render_report(everything())) as pdf:
        pages = [page.get_textpage().get_text_range() for page in pdf]
    assert "Діаметр каната" in "".join(pages)
    assert english_in(pages) == {}


def test_the_command_line_results_have_no_english(tmp_path, capsys):
    with displaying("uk"):
        (tmp_path / "all.ropedesk").write_text(dump_project(everything()), encoding="utf-8")
    main(["solve", str(tmp_path / "all.ropedesk"), "--lang", "uk"])
    printed = capsys.readouterr()
    assert "Гранична частота" in printed.out
    assert english_in(printed) == {}


@each_mechanism
def test_the_pickers_have_no_english(mechanism):
    with displaying("uk"):
        groups = [group for d in mechanism.inputs if d.catalogue for group in d.catalogue.groups().items()]
        texts = [text for title, picks in groups for text in (title, *(pick.name for pick in picks))]
    assert english_in(texts) == {}


def _model_texts(model):
    roles = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole, Qt.ItemDataRole.AccessibleTextRole)
    for row in range(model.rowCount()):
        cell = model.index(row, 0)
        while cell.isValid():  # a list model hides its column count
            yield from (cell.data(role) for role in roles)
            yield from (model.headerData(cell.column(), Qt.Orientation.Horizontal, role) for role in roles)
            cell = cell.siblingAtColumn(cell.column() + 1)


def _widget_texts(widget):
    names = ("text", "plainText", "title", "windowTitle", "toolTip", "accessibleName", "accessibleDescription")
    yield from map(widget.property, names)
    if not (isinstance(widget, QComboBox) and widget.currentIndex() >= 0):
        yield widget.property("placeholderText")
    if isinstance(widget, QAbstractItemView | QComboBox) and widget.model():
        yield from _model_texts(widget.model())
    if isinstance(widget, QTabBar):
        yield from (read(n) for n in range(widget.count()) for read in (widget.tabText, widget.tabToolTip))


def texts_of(window):
    for menu in window.findChildren(QMenu):
        menu.aboutToShow.emit()
    window.grab()
    widgets = [window, *window.findChildren(QWidget)]
    actions = [action for widget in widgets for action in widget.actions()]
    texts = (text for each in (*widgets, *actions) for text in _widget_texts(each))
    return {
        QTextDocumentFragment.fromHtml(text).toPlainText() if "</" in text else text
        for text in texts
        if isinstance(text, str)
    }


@pytest.fixture
def painted(monkeypatch):
    """What plots, drawings and cells paint for themselves."""
    texts, draw = set(), QPainter.drawText

    def record(painter, *arguments):
        texts.update(each for each in arguments if isinstance(each, str))
        return draw(painter, *arguments)

    monkeypatch.setattr(QPainter, "drawText", record)
    return texts


def dialog_texts(window, action):
    texts = set()

    def read():
        dialog = QApplication.activeModalWidget() or window
        try:
            texts.update(texts_of(dialog))
        finally:
            if dialog is not window:
                dialog.close()

    QTimer.singleShot(0, read)
    trigger(window, action)
    QApplication.processEvents()
    return texts


@each_mechanism
def test_no_view_of_a_design_has_english(launch, qtbot, painted, mechanism):
    window = launch(project=starter_project, language="uk")
    trigger(window, "add_spring")
    page = open_tab(window, mechanism.key)
    for fold in page.inputs.folds:
        fold.setChecked(True)
    trigger(window, "baseline")
    texts = set()
    for key in page.views.keys:
        view = page.views.show_view(key)
        qtbot.waitUntil(lambda view=view: getattr(view, "is_current", True), timeout=LONG)
        texts |= texts_of(window)
    if mechanism.companion:
        texts |= dialog_texts(window, "companion")
    type_into(page, next(d.key for d in mechanism.inputs if d.is_number), "?")
    trigger(window, "help")
    texts |= texts_of(window)
    assert {"&Файл", "Застаріло", "Як це працює"} <= texts and any("Розміри" in t or "Довжини" in t for t in painted)
    assert english_in(texts | painted) == {}


def test_the_dialogs_and_the_empty_window_have_no_english(launch, qtbot, user, tmp_path):
    window = launch(project=starter_project, language="uk")
    texts = dialog_texts(window, "describe") | dialog_texts(window, "from_duty")
    texts |= dialog_texts(window, "title_block")
    trigger(window, "table")
    table = window.findChild(TableWindow)
    texts |= texts_of(table)
    path = tmp_path / "пальці.csv"
    path.write_text(
        "Деталь;Діаметр каната, мм;Маркувальна група;Границя текучості\nА;6;1770;460\nБ;?;1770;460", "cp1251"
    )
    table.load(path)
    qtbot.waitUntil(lambda: table.model is not None, timeout=LONG)
    texts |= texts_of(table)
    table.close()
    trigger(window, "new")
    texts |= texts_of(window)
    assert {"Організація", "Некоректна", "Що ви хочете спроєктувати?"} <= texts
    assert english_in(text.replace(path.name, "") for text in texts) == {}


@pytest.mark.parametrize("code", LANGUAGES)
def test_no_menu_repeats_a_mnemonic(launch, code):
    bar = launch(language=code).menus
    for menu in (bar, *bar.findChildren(QMenu)):
        labels = [action.text().replace("&&", "") for action in menu.actions()]
        letters = [label.partition("&")[2][0].casefold() for label in labels if "&" in label]
        assert len(set(letters)) == len(letters), labels
