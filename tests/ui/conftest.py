import pytest

from ropedesk.ui.launch import open_window
from ropedesk.ui.state import prompts
from ropedesk.ui.window import preferences
from tests.cases import worked_project
from tests.ui.desk import Prompts


@pytest.fixture
def user(monkeypatch):
    answers = Prompts()
    monkeypatch.setattr(prompts, "ask", answers.ask)
    monkeypatch.setattr(prompts, "tell", answers.tell)
    monkeypatch.setattr(prompts, "choose_to_open", answers.choose)
    monkeypatch.setattr(prompts, "choose_to_save", answers.choose)
    return answers


@pytest.fixture
def launch(qtbot, user, monkeypatch):
    def start(path=None, project=worked_project, **options):
        """With no path it opens the worked cases, whose numbers stay when the starter's change."""
        monkeypatch.setattr("ropedesk.ui.launch.starter_project", project)
        window = open_window(path, **options)
        qtbot.addWidget(window, before_close_func=lambda closing: closing.document.undo_stack.setClean())
        window.showNormal()
        window.resize(1366, 768)
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        started.append(window)  # qtbot holds only a weak reference
        return window

    started = []
    yield start
    preferences.choose("language", "en")
    preferences.choose("theme", "light")


@pytest.fixture
def window(launch):
    return launch()
