"""The tutorial, followed in the real window. Each figure that it sets in bold must be what the window shows."""

import re
from pathlib import Path

from PySide6.QtWidgets import QLabel, QPushButton, QTableView

from ropedesk.ui.studies.companion_dialog import CompanionDialog
from tests.report.reading import Report
from tests.ui.desk import leave, open_tab, trigger, type_into

TUTORIAL = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text(encoding="utf-8")
LONG = 30_000  # ms; only a fault waits this long


def on_screen(widget):
    texts = [each.text() for kind in (QLabel, QPushButton) for each in widget.findChildren(kind) if each.isVisible()]
    for model in (view.model() for view in widget.findChildren(QTableView) if view.isVisible()):
        for row in range(model.rowCount()):
            texts.append(" ".join(model.index(row, column).data() or "" for column in range(model.columnCount())))
    return " ".join(" ".join(texts).split())


def test_the_tutorial_shows_what_it_says(window, user, qtbot, tmp_path):
    promised = re.findall(r"\*\*(.+?)\*\*", TUTORIAL)

    def see(widget, count):
        shown = on_screen(widget)
        for _ in range(count):
            assert promised.pop(0) in shown

    def study(page, key):
        panel = page.views.show_view(key)
        qtbot.waitUntil(lambda: panel.is_current, timeout=LONG)
        return panel

    clutch = open_tab(window, "clutch")
    type_into(clutch, "speed", "550")
    type_into(clutch, "nominal_torque", "60")
    see(clutch, 2)
    fixes = study(clutch, "fix")
    see(fixes, 1)
    next(button for button in fixes.buttons if "Spring rate" in button.accessibleName()).click()
    see(clutch, 4)

    pin = open_tab(window, "pin")
    type_into(pin, "clamp_force", "840")
    type_into(pin, "safety_factor", "2")
    see(pin, 3)
    pin.banner.remedy.click()

    open_tab(window, "clutch")
    trigger(window, "companion")
    springs = window.findChild(CompanionDialog)
    springs.fields["rod_diameter"].selectAll()
    qtbot.keyClicks(springs.fields["rod_diameter"], "14")
    leave(springs.fields["rod_diameter"])
    first = [cell.text for cell in springs.table.cells.rows[0]]
    assert (" ".join(first[0].split()), first[-1]) == (promised.pop(0), "Pass")
    springs.add_button.click()
    assert " ".join(first[4].split()) == promised.pop(0)
    see(clutch, 1)
    type_into(open_tab(window, "pin"), "clamp_force", "857")
    assert (pin.banner.title.text(), pin.state.solution.inputs["pin_diameter"]) == ("Pass", 14)

    tolerances = study(open_tab(window, "clutch"), "tolerances")
    see(tolerances, 1)
    assert "Trip torque" in tolerances.words.text()
    tolerances.adopt_button.click()
    tolerances.keep.click()

    for mechanism in ("gripper", "screw_drive"):
        open_tab(window, mechanism)
        trigger(window, "delete")
    user.paths, user.answers = [tmp_path / "clutch.pdf"], [None]
    trigger(window, "report")
    report = Report((tmp_path / "clutch.pdf").read_bytes())
    assert report.pages[0].count(" Pass ") >= 3 and "What scatters" in report.text
    assert not promised
