import pytest
from PySide6.QtWidgets import QFileDialog

from ropedesk.base.errors import UserError
from ropedesk.ui.state import prompts
from ropedesk.ui.window.files.exports import write_picture

PICTURES = {"png": "PNG", "svg": "SVG"}


@pytest.fixture
def save(qapp, tmp_path, monkeypatch):
    """Each answer is a filter and a name, as a system's dialog returns them. After the last, the user cancels."""

    def choose(kinds, *answers):
        left = list(answers)

        def answer(dialog):
            if not left:
                return False
            kind, name = left.pop(0)
            monkeypatch.setattr(QFileDialog, "selectedNameFilter", lambda _: f"{kinds[kind]} (*.{kind})")
            monkeypatch.setattr(QFileDialog, "selectedFiles", lambda _: [str(tmp_path / name)])
            return True

        monkeypatch.setattr(QFileDialog, "exec", answer)
        path = prompts.choose_to_save(None, "Save", tmp_path / "Plot", kinds)
        return path and path.name

    return choose


@pytest.mark.parametrize(
    ("kind", "typed", "saved"),
    [
        ("png", "Clutch v1.2", "Clutch v1.2.png"),
        ("svg", "Clutch v1.2", "Clutch v1.2.svg"),
        ("png", "Clutch.", "Clutch.png"),
        ("png", "Clutch.jpg", "Clutch.jpg.png"),
        ("svg", "Plot.png", "Plot.svg"),
        ("png", "Clutch.SVG", "Clutch.SVG"),
    ],
)
def test_a_saved_name_ends_in_its_kind(save, kind, typed, saved):
    assert save(PICTURES, (kind, typed)) == saved


@pytest.mark.parametrize(("answer", "saved"), [("replace", "v1.2.ropedesk"), (None, "v1.3.ropedesk")])
def test_the_file_that_is_really_replaced_is_asked_about(save, tmp_path, monkeypatch, answer, saved):
    (tmp_path / "v1.2.ropedesk").touch()
    asked = []
    monkeypatch.setattr(prompts, "ask", lambda _, text, answers: asked.append(text) or answer)
    assert save({"ropedesk": "Projects"}, ("ropedesk", "v1.2"), ("ropedesk", "v1.3")) == saved
    assert ["v1.2.ropedesk" in text for text in asked] == [True]


def test_cancelling_gives_no_name(save):
    assert save(PICTURES) is None


def test_a_picture_is_never_written_under_another_kind_s_name(tmp_path):
    with pytest.raises(UserError, match=r"\.png or \.svg"):
        write_picture("<svg/>", (10, 10), tmp_path / "plot.jpg")
    assert list(tmp_path.iterdir()) == []
