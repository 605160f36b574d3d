"""What the verdict does not cover: checks that wait for an input, with a link to it, and what is never checked."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QSizePolicy

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input
from ropedesk.mechanisms.solution import Solution
from ropedesk.ui.widgets.theme import theme

_PIXELS = 12


class UncoveredLabel(QLabel):
    """`linkActivated` gives the key of an input."""

    def __init__(self) -> None:
        super().__init__()
        font = self.font()
        font.setPixelSize(_PIXELS)
        self.setFont(font)
        self.setObjectName("unchecked")
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setWordWrap(True)

    def show_solution(self, solution: Solution) -> None:
        waiting: dict[tuple[Input, ...], list[str]] = {}
        for unchecked in solution.unchecked:
            waiting.setdefault(unchecked.inputs, []).append(str(unchecked.check.label))
        never = tr("Never checked: {what}.", what=solution.mechanism.description.never_checked)
        text = f'<span style="color: {theme().muted}">{escape(never)}</span>'
        if waiting:
            items = "; ".join(_item(checks, inputs) for inputs, checks in waiting.items())
            text = f"<b>{escape(tr('Unchecked'))}:</b> {items}.<br>{text}"
        if text != self.text():
            self.setText(text)
            flags = Qt.TextInteractionFlag
            links = flags.LinksAccessibleByMouse | flags.LinksAccessibleByKeyboard
            self.setTextInteractionFlags(links if waiting else flags.NoTextInteraction)
            self.setFocusPolicy(Qt.FocusPolicy.TabFocus if waiting else Qt.FocusPolicy.NoFocus)


def _item(checks: list[str], inputs: tuple[Input, ...]) -> str:
    links = ", ".join(f'<a href="{declared.key}">{escape(str(declared.label))}</a>' for declared in inputs)
    return tr("{checks} (enter {inputs})", checks=escape(", ".join(checks)), inputs=links)
