import re
import shutil

import pytest
import typst
from fontTools.ttLib import TTFont

from ropedesk.base import typesetting
from ropedesk.base.resources import resource
from ropedesk.cli.main import main
from ropedesk.project.document import Project
from ropedesk.project.file import write_project
from tests.report.reading import Report, design


@pytest.fixture
def report(tmp_path, monkeypatch, capsys):
    """On a computer whose only font is Roboto renamed, with glyphs for 漢 and for ⁻, which typst's own fonts have."""
    shutil.copytree(resource("fonts"), tmp_path / "fonts")
    font = TTFont(resource("fonts", "Roboto-Regular.ttf"))
    for record in font["name"].names:
        record.string = record.toUnicode().replace("Roboto", "Installed")
    for table in font["cmap"].tables:
        if table.isUnicode():
            table.cmap |= {ord("漢"): table.cmap[ord("¤")], ord("⁻"): table.cmap[ord("¬")]}
    font.save(tmp_path / "fonts" / "installed.ttf")

    def fonts(system_fonts):
        return typst.Fonts(False, font_paths=[tmp_path / "fonts" if system_fonts else resource("fonts")])

    def make(title):
        write_project(Project((design("spring"),), {"title": title}), tmp_path / "a.ropedesk")
        assert main(["report", str(tmp_path / "a.ropedesk"), "--summary", "-o", str(tmp_path / "a.pdf")]) == 0
        made = Report((tmp_path / "a.pdf").read_bytes())
        return made.text, set(re.findall(rb"/FontName ?/\w+\+([A-Za-z]+)", made.content)), capsys.readouterr().err

    monkeypatch.setattr(typesetting, "_fonts", fonts)
    typesetting._compiler.cache_clear()
    yield make
    typesetting._compiler.cache_clear()


def test_the_system_s_font_sets_only_what_ours_lack(report):
    _, ours, warning = report("Шків ⌀20, 10⁻³")
    assert b"Installed" not in ours
    text, fonts, second_warning = report("Шків ⌀20, 10⁻³ 漢")
    assert fonts == {*ours, b"Installed"}
    assert "漢" in text
    assert warning == second_warning == ""


def test_a_character_that_no_font_has_is_named(report):
    _, _, warning = report("漢字")
    assert "字 (U+5B57)" in warning
    assert "漢" not in warning
