"""What the menus open or do around the open design. Each tool is imported on first use."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from ropedesk.base.i18n import tr
from ropedesk.base.version import __version__
from ropedesk.mechanisms.component import Component
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Design
from ropedesk.ui.sizing import commands as sizing
from ropedesk.ui.state import prompts, settings
from ropedesk.ui.state.document import Document
from ropedesk.ui.window.design_commands import DesignCommands
from ropedesk.ui.window.design_tabs import DesignTabs
from ropedesk.ui.window.files.project import ProjectFile


class Tools:
    def __init__(
        self, window: QWidget, document: Document, file: ProjectFile, designs: DesignTabs, commands: DesignCommands
    ) -> None:
        self._window, self._document, self._file = window, document, file
        self._designs, self._commands = designs, commands

    def new_from_duty(self) -> None:
        sizing.new_from_duty(self._document, self._window)

    def size_again(self) -> None:
        if page := self._designs.page:
            sizing.size_again(page.state, self._window)

    def open_component(self, component: Component, design: Design) -> None:
        sizing.open_component(self._document, design, component)

    def export_pack(self, design: Design) -> None:
        from ropedesk.ui.shop.exports import export_pack

        export_pack(self._window, self._document.project, design, self._file.suggested_path(design.name))

    def export_step(self, design: Design) -> None:
        from ropedesk.ui.shop.exports import export_step

        export_step(self._window, design, self._file.suggested_path(design.name))

    def open_table(self) -> None:
        from ropedesk.ui.tables.window import open_table_window

        design = self._designs.design
        open_table_window(self._window, self._commands.add, design.mechanism if design else None)

    def save_template(self, mechanism: Mechanism) -> None:
        from ropedesk.ui.tables.window import save_template

        save_template(self._window, mechanism)

    def open_companion(self) -> None:
        from ropedesk.ui.studies.companion_dialog import open_companion

        if page := self._designs.page:
            open_companion(page.state, self._window)

    def show_help(self) -> None:
        from ropedesk.ui.window.help_dialog import HelpDialog

        design = self._designs.design
        for old in self._window.findChildren(HelpDialog):
            old.close()
        dialog = HelpDialog(design.mechanism if design else next(iter(MECHANISMS.values())), self._window)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.show()

    def show_about(self) -> None:
        text = tr(
            "RopeDesk {version}\n\nSizes rope-clamp pins, rope safety clutches, prism grippers, friction-screw "
            "drives and their springs. No method has been compared with a physical test.\n\nBuilt with Qt and "
            "PySide6, under the LGPL. Settings, recovery files and the error log are in {folder}.",
            version=__version__,
            folder=settings.home(),
        )
        prompts.tell(self._window, text, problem=False)
