from PySide6.QtCore import Qt

from ropedesk.calc.display import displaying
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.ui.window.application import prepare_look
from ropedesk.ui.window.help_dialog import HelpDialog
from tests.cases import each_mechanism


def _open(qtbot, mechanism):
    prepare_look()
    dialog = HelpDialog(mechanism, None)
    qtbot.addWidget(dialog)
    dialog.show()
    return dialog, " ".join(dialog.page.toPlainText().split())


@each_mechanism
def test_help_covers_the_methods_limits_checks_and_inputs(qtbot, mechanism):
    dialog, text = _open(qtbot, mechanism)
    description = mechanism.description
    assert tuple(description.methods) == mechanism.methods
    assert description.limits
    for wanted in (
        *(description.how_it_works, description.source, *description.methods.values(), *description.limits),
        *(check.failure for check in mechanism.checks),
        *(declared.help for declared in mechanism.inputs),
        "No method has been compared with a physical test.",
    ):
        assert str(wanted)
        assert str(wanted) in text
    assert ("Caution" in text) == (len(mechanism.methods) > 1)
    assert "href" not in dialog.page.toHtml()
    assert dialog.page.horizontalScrollBar().maximum() == 0


def test_the_input_table_follows_the_unit_system(qtbot):
    with displaying(units="us"):
        _, text = _open(qtbot, MECHANISMS["pin"])
    assert "in required from 0.01969 in to 2.362 in" in text


def test_the_keyboard_reaches_a_topic_and_closes_the_help(qtbot):
    dialog, _ = _open(qtbot, MECHANISMS["clutch"])
    qtbot.keyClick(dialog.contents, Qt.Key.Key_End)
    assert dialog.page.verticalScrollBar().value() == dialog.page.verticalScrollBar().maximum() > 0
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    assert not dialog.isVisible()
