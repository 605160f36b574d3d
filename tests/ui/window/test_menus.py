"""Each command is offered where it applies, and reaches its tool."""

import re

import pytest
from PySide6.QtWidgets import QMenu, QPushButton

from ropedesk.project.document import starter_project
from ropedesk.ui.sizing.dialog import SizingDialog
from tests.ui.desk import open_tab, trigger, type_into

SOME = "size_again", "companion", "shop", "step", "open_pin"


@pytest.fixture
def window(launch):
    return launch(project=starter_project)


def click(parent, text):
    next(each for each in parent.findChildren(QPushButton) if each.isVisible() and each.text() == text).click()


def test_a_mechanism_offers_only_its_own_commands(window):
    offered = {}
    for key in ("coupling", "pin", "clutch", "gripper"):
        open_tab(window, key)
        offered[key] = [name for name in SOME if window.menus.named[name].isVisible()]
    assert offered == {
        "coupling": ["size_again", "shop", "step", "open_pin"],
        "pin": ["shop", "step"],
        "clutch": ["companion"],
        "gripper": [],
    }


def test_a_failing_coupling_offers_to_size_again_beside_its_verdict(window):
    page = open_tab(window, "coupling")
    type_into(page, "power", "11")
    click(page.banner, "Size again")
    assert window.findChild(SizingDialog).isVisible()


def test_an_empty_project_offers_to_start_from_a_duty(window):
    trigger(window, "new")
    click(window, "Safety clutch from a duty")
    assert window.findChild(SizingDialog).isVisible()


def test_a_part_opens_on_a_tab_of_its_own(window):
    open_tab(window, "coupling")
    trigger(window, "open_spring")
    assert window.designs.design.mechanism.key == "spring"


@pytest.mark.parametrize("action", ["shop", "step"])
def test_the_workshop_gets_nothing_out_of_date(window, user, action):
    type_into(open_tab(window, "pin"), "rope_diameter", "6x")
    trigger(window, action)
    assert "rope_diameter" in user.told[0]


@pytest.mark.parametrize("language", ["en", "uk"])
def test_no_two_entries_of_a_menu_share_a_letter(launch, language):
    bar = launch(language=language).menus
    for menu in (bar, *bar.findChildren(QMenu)):
        letters = [found.lower() for action in menu.actions() for found in re.findall("&([^&])", action.text())]
        assert len(letters) == len(set(letters)), [action.text() for action in menu.actions()]
