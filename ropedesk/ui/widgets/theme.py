"""The light and dark colours. Views read them when they are built; a change of theme builds them again."""

from dataclasses import dataclass

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from ropedesk.base.i18n import Text
from ropedesk.calc.arrays import Verdict


@dataclass(frozen=True)
class Theme:
    is_dark: bool
    window: str
    base: str  # behind fields, tables, plots and drawings
    stripe: str
    line: str
    text: str
    muted: str
    accent: str
    good: str
    warn: str
    bad: str
    good_fill: str
    warn_fill: str
    bad_fill: str

    def verdict(self, verdict: Verdict) -> tuple[str, str]:
        """The colours of a verdict's mark and of its background."""
        return {
            Verdict.PASS: (self.good, self.good_fill),
            Verdict.CAUTION: (self.warn, self.warn_fill),
            Verdict.FAIL: (self.bad, self.bad_fill),
            Verdict.INVALID: (self.muted, self.stripe),
        }[verdict]


LIGHT = Theme(
    False, window="#f1f3f6", base="#ffffff", stripe="#f5f7fa", line="#cfd5dd", text="#1b2430", muted="#626d7a",
    accent="#1663b8", good="#1a7638", warn="#935c00", bad="#bd2323",
    good_fill="#e1f3e6", warn_fill="#fff1cf", bad_fill="#fde5e3",
)  # fmt: skip
DARK = Theme(
    True, window="#24282e", base="#1a1d22", stripe="#22262c", line="#434a54", text="#e5e9ee", muted="#9ca6b3",
    accent="#69aefc", good="#5fcf85", warn="#f0b840", bad="#ff8179",
    good_fill="#1c3626", warn_fill="#3f3316", bad_fill="#452222",
)  # fmt: skip
THEME_NAMES = {"light": Text("Light"), "dark": Text("Dark")}

_current = LIGHT


def theme() -> Theme:
    return _current


def apply_theme(name: str) -> None:
    global _current
    colours = _current = DARK if name == "dark" else LIGHT
    role = QPalette.ColorRole
    palette = QPalette(QColor("#30353d" if colours.is_dark else "#fafbfc"), QColor(colours.window))
    for roles, colour in (
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), colours.text),
        ((role.Base, role.ToolTipBase, role.HighlightedText), colours.base),
        ((role.AlternateBase,), colours.stripe),
        ((role.PlaceholderText,), colours.muted),
        ((role.Highlight, role.Link, role.Accent), colours.accent),
        ((role.Mid,), colours.line),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(colours.muted))
    QApplication.setPalette(palette)
    if colours.is_dark:
        # The style outlines a box in a darker shade of the window's colour, which on a dark window cannot be seen.
        outlined = QPalette(palette)
        outlined.setColor(role.Window, QColor(colours.muted).darker(125))
        for name in ("QCheckBox", "QRadioButton", "QLineEdit", "QTableView"):
            QApplication.setPalette(outlined, name)  # type: ignore[arg-type]  # it takes a str, whatever its stub says
        for name in ("QHeaderView", "QScrollBar", "QPushButton", "QMenu"):
            QApplication.setPalette(palette, name)  # type: ignore[arg-type]
