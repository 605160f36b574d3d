"""The studies' tabs. Each is imported when it is first opened, which keeps start-up short."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from ropedesk.base.i18n import Text
from ropedesk.ui.state.design import DesignState


def _fix(state: DesignState) -> QWidget:
    from ropedesk.ui.studies.fix_panel import FixPanel

    return FixPanel(state)


def _map(state: DesignState) -> QWidget:
    from ropedesk.ui.studies.map_panel import MapPanel

    return MapPanel(state)


def _optimize(state: DesignState) -> QWidget:
    from ropedesk.ui.studies.optimize_panel import OptimizePanel

    return OptimizePanel(state)


def _tolerances(state: DesignState) -> QWidget:
    from ropedesk.ui.studies.tolerance_panel import TolerancePanel

    return TolerancePanel(state)


PANELS: tuple[tuple[str, Text, Callable[[DesignState], QWidget]], ...] = (
    ("fix", Text("Fix it"), _fix),
    ("map", Text("Map"), _map),
    ("optimize", Text("Optimize"), _optimize),
    ("tolerances", Text("Tolerances"), _tolerances),
)
