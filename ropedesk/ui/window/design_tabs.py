"""A tab for each design, kept in step with the document."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QPushButton, QStackedWidget, QTabWidget, QVBoxLayout, QWidget

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Verdict
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Design
from ropedesk.ui.page.columns import DesignPage
from ropedesk.ui.state.document import Document
from ropedesk.ui.widgets.icons import icon, verdict_icon
from ropedesk.ui.widgets.labels import menu_text, plain_label, tooltip
from ropedesk.ui.widgets.lazy import LazyPage

_LONGEST_NAME = 36


class DesignTabs(QStackedWidget):
    current_changed = Signal()
    design_wanted = Signal(object)  # a mechanism
    duty_wanted = Signal()

    def __init__(self, document: Document, current: int | None = None) -> None:
        super().__init__()
        self._document = document
        self._pages: dict[int, LazyPage[DesignPage]] = {}  # by identity
        self._titles: dict[int, tuple[str, str, Verdict]] = {}
        self._following = False
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.setMovable(True)
        self.tabs.tabBar().setExpanding(False)
        self.tabs.tabBar().tabMoved.connect(self._reorder)
        self.tabs.currentChanged.connect(self._open_current)
        self.addWidget(self.tabs)
        self.addWidget(self._empty_page())
        document.changed.connect(self._follow)
        self._show_project(current)

    def _empty_page(self) -> QWidget:
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setAlignment(Qt.AlignmentFlag.AlignCenter)
        layout.setSpacing(8)
        title = plain_label(tr("What would you like to design?"), wrap=False, bold=True)
        font = title.font()
        font.setPixelSize(18)
        title.setFont(font)
        layout.addWidget(title)
        offers: list[tuple[object, Callable[[], None]]] = [
            (tr("Safety clutch from a duty"), partial(self.duty_wanted.emit))
        ]
        offers += [(each.title, partial(self.design_wanted.emit, each)) for each in MECHANISMS.values()]
        for text, choose in offers:
            button = QPushButton(icon("add"), menu_text(text))
            button.setMinimumSize(320, 38)
            button.clicked.connect(choose)
            layout.addWidget(button)
        return page

    @property
    def design(self) -> Design | None:
        """The design whose tab is open."""
        order = self._order()
        return self._document.project.find(order[self.tabs.currentIndex()]) if order else None

    @property
    def page(self) -> DesignPage | None:
        design = self.design
        return self._pages[design.identity].content() if design else None

    def show_design(self, identity: int) -> None:
        self.tabs.setCurrentWidget(self._pages[identity])

    def step_design(self, places: int) -> None:
        _step(self.tabs, places)

    def step_view(self, places: int) -> None:
        if page := self.page:
            _step(page.views, places)

    def _order(self) -> list[int]:
        return sorted(self._pages, key=lambda identity: self.tabs.indexOf(self._pages[identity]))

    def _follow(self) -> None:
        self._show_project(self._document.touched)

    def _show_project(self, current: int | None) -> None:
        designs = self._document.project.designs
        self._following = True
        if [design.identity for design in designs] != self._order():
            self._arrange(designs)
        for position, design in enumerate(designs):
            self._title(position, design)
        if current in self._pages:
            self.show_design(current)
        self._following = False
        self.setCurrentIndex(0 if designs else 1)
        self._open_current()

    def _arrange(self, designs: tuple[Design, ...]) -> None:
        for identity in set(self._pages) - {design.identity for design in designs}:
            page = self._pages.pop(identity)
            del self._titles[identity]
            self.tabs.removeTab(self.tabs.indexOf(page))
            page.deleteLater()
        for position, design in enumerate(designs):
            if design.identity not in self._pages:
                self._pages[design.identity] = LazyPage(partial(self._build_page, design.identity))
                self.tabs.insertTab(position, self._pages[design.identity], "")
            elif (now := self.tabs.indexOf(self._pages[design.identity])) != position:
                self.tabs.tabBar().moveTab(now, position)

    def _build_page(self, identity: int) -> DesignPage:
        design = self._document.project.find(identity)
        assert design
        return DesignPage(self._document, design)

    def _title(self, position: int, design: Design) -> None:
        verdict = design.solution.verdict if design.solution else Verdict.INVALID
        if self._titles.get(design.identity) != (design.name, design.notes, verdict):
            self._titles[design.identity] = design.name, design.notes, verdict
            name = design.name if len(design.name) <= _LONGEST_NAME else f"{design.name[:_LONGEST_NAME]}…"
            if self.tabs.tabText(position) != menu_text(name):
                self.tabs.setTabText(position, menu_text(name))
            # On the bar itself: through the tab widget, a new icon repaints the whole window.
            self.tabs.tabBar().setTabIcon(position, verdict_icon(verdict))
            lines = design.name, f"{design.mechanism.title}: {verdict.label}", design.notes[:500]
            self.tabs.setTabToolTip(position, tooltip("\n".join(filter(None, lines))))

    def _open_current(self) -> None:
        if not self._following:
            if design := self.design:
                self._pages[design.identity].content()
            self.current_changed.emit()

    def _reorder(self) -> None:
        if not self._following:
            project = self._document.project
            designs = [design for identity in self._order() if (design := project.find(identity))]
            self._document.edit(project.with_designs(designs), tr("Reorder designs"), gesture="order")


def _step(tabs: QTabWidget, places: int) -> None:
    if count := tabs.count():
        tabs.setCurrentIndex((tabs.currentIndex() + places) % count)
