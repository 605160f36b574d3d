"""The language, the units and the theme: putting them in force, and remembering them."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, Qt, QTranslator
from PySide6.QtGui import QGuiApplication

from ropedesk.base.i18n import LANGUAGES, Text, set_language, system_language
from ropedesk.calc.display import set_unit_system
from ropedesk.ui.state import settings
from ropedesk.ui.widgets.theme import THEME_NAMES, apply_theme
from ropedesk.ui.window.application import prepare_look

UNIT_NAMES = {"si": Text("SI units"), "us": Text("US customary units")}


@cache
def _qt_ukrainian() -> QTranslator:
    """For Qt's own buttons and dialogs."""
    translator = QTranslator()
    translator.load("qtbase_uk", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    return translator


def _use_language(code: str) -> None:
    set_language(code)
    QLocale.setDefault(QLocale(code))
    (QCoreApplication.installTranslator if code == "uk" else QCoreApplication.removeTranslator)(_qt_ukrainian())


def apply_preferences(language: str | None = None, units: str | None = None) -> None:
    """What is given here holds for this run; the rest is as remembered, or follows the system."""
    prepare_look()
    _use_language(language or settings.recall_choice("language", LANGUAGES, system_language()))
    set_unit_system(units or settings.recall_choice("units", UNIT_NAMES, "si"))
    dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    apply_theme(settings.recall_choice("theme", THEME_NAMES, "dark" if dark else "light"))


def choose(preference: str, value: str) -> None:
    settings.remember(preference, value)
    {"language": _use_language, "units": set_unit_system, "theme": apply_theme}[preference](value)
