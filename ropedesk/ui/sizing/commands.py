"""What the menus call. The dialog and the search are imported on first use."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from ropedesk.base.i18n import tr
from ropedesk.mechanisms.component import Component, components
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Design
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.state.document import Document

__all__ = ["can_size", "components", "new_from_duty", "open_component", "size_again"]


def can_size(mechanism: Mechanism) -> bool:
    return mechanism.provides("duty")


def new_from_duty(document: Document, window: QWidget) -> None:
    _open(document, Design("", next(filter(can_size, MECHANISMS.values())), {}), window)


def size_again(state: DesignState, window: QWidget) -> None:
    _open(state.document, state.design, window)


def _open(document: Document, design: Design, window: QWidget) -> None:
    from ropedesk.ui.sizing.dialog import SizingDialog

    dialog = SizingDialog(document, design, window)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.open()


def open_component(document: Document, design: Design, component: Component) -> None:
    if (whole := design.solution) is None:
        return
    project, mechanism, inputs = document.project, component.mechanism, component.inputs(whole)
    name = project.free_name(tr("{part} of {name}", part=component.name, name=design.name))
    notes = tr(
        "{remark} Copied from “{name}”; a change here does not reach it.", remark=component.remark, name=design.name
    )
    picks = {
        key: pick
        for key, pick in whole.picks.items()
        if key in inputs and mechanism.input(key).catalogue is whole.mechanism.input(key).catalogue
    }
    part = Design(name, mechanism, inputs, mechanism.strict_method, notes, picks)
    document.edit(project.with_design(part), str(component.label), design=part.identity)
