"""The real window at the screen's scaling. The pictures in build/screens are for a person to look at."""

import os
from pathlib import Path

import pytest

from tests.trials.windows import desktop
from tests.trials.windows.programs import starter

FRAME = 5  # pixels; with no window manager, Wine shifts any maximized window by its frame


@pytest.mark.parametrize("language", ["en", "uk"])
def test_every_tab_fits_the_screen(language):
    project = starter()
    with desktop.started(project, "--lang", language):
        window = desktop.window(f"{project.name} — RopeDesk")
        name = f"{round(desktop.user32.GetDpiForWindow(window) / 0.96)}-{language}"
        pictures = []
        for tab in range(project.read_bytes().count(b"[[design]]")):
            pictures.append(desktop.photograph(f"{name}-tab-{tab + 1}", window))
            left, top, right, bottom = desktop.outline(window)
            over = FRAME if desktop.user32.IsZoomed(window) else 0
            assert 0 <= left < right <= pictures[-1].width + over and 0 <= top < bottom <= pictures[-1].height + over
            desktop.press(window, "Ctrl+PgDown")
        assert len({picture.tobytes() for picture in pictures}) == len(pictures), "a tab did not show"
        for view in (2, 3):
            desktop.press(window, "F6")
            desktop.photograph(f"{name}-view-{view}", window)
        desktop.close(window)
    assert not Path(os.environ["ROPEDESK_HOME"], "errors.log").exists()
