"""Both exports are made in the background, and written only once they are whole: Cancel leaves no trace."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from ropedesk.base.errors import UserError
from ropedesk.base.files import refuse_overwriting, write_atomically
from ropedesk.base.i18n import Text, tr
from ropedesk.base.kinds import STEP, require_fitting
from ropedesk.calc.arrays import Verdict
from ropedesk.mechanisms.parts import assembly_of
from ropedesk.mechanisms.solution import Solution
from ropedesk.project.document import Design, Project
from ropedesk.report.shop.folder import LIST, require_free, write_pack
from ropedesk.report.shop.pack import make_pack, make_step
from ropedesk.report.shop.sheets import stamp
from ropedesk.ui.state import prompts, settings
from ropedesk.ui.state.jobs import CancelledError
from ropedesk.ui.state.prompts import Role
from ropedesk.ui.state.viewer import offer_to_open, open_in_viewer
from ropedesk.ui.state.waiting import wait_for


def export_pack(parent: QWidget, project: Project, design: Design, suggested: Path) -> None:
    """`suggested` is a name for the pack's folder, beside the project's file if there is one."""
    with _explained(parent):
        solution = _with_parts(design)
        if not (_wanted(parent, design.name, solution) and (chosen := choose_folder(parent, suggested))):
            return
        folder, warnings = _own_folder(chosen, suggested.name), list[Text]()
        require_free(folder)
        make = partial(make_pack, design.name, solution, project.title_block, insist=True, warn=warnings.append)
        write_pack(wait_for(parent, tr("Making the workshop pack…"), make), folder)
        for warning in warnings:
            prompts.tell(parent, warning)
        answers = {
            "drawings.pdf": (tr("Open the drawings"), Role.AcceptRole),
            ".": (tr("Open the folder"), Role.ActionRole),
            "close": (tr("Close"), Role.RejectRole),
        }
        if name := prompts.ask(parent, tr("The workshop pack is in {path}.", path=folder), answers, problem=False):
            open_in_viewer(folder / name)


def export_step(parent: QWidget, design: Design, suggested: Path) -> None:
    with _explained(parent):
        solution = _with_parts(design)
        if path := prompts.choose_to_save(parent, tr("Export the solids"), suggested, {"step": tr("STEP solids")}):
            refuse_overwriting(None, path)
            require_fitting(STEP, path)
            write_atomically(
                path, wait_for(parent, tr("Making the solids…"), partial(make_step, design.name, solution))
            )
            if stamped := stamp(solution):
                prompts.tell(parent, ". ".join(stamped))
            offer_to_open(parent, path)


def choose_folder(parent: QWidget, suggested: Path) -> Path | None:
    start = str(suggested.parent) if suggested.is_absolute() else settings.recall("folder")
    chosen = QFileDialog.getExistingDirectory(parent, tr("Choose where to put the workshop pack"), start)
    return Path(chosen) if chosen else None


@contextmanager
def _explained(parent: QWidget) -> Iterator[None]:
    try:
        with suppress(CancelledError):
            yield
    except UserError as error:
        prompts.tell(parent, error)


def _with_parts(design: Design) -> Solution:
    """Say what stands in the way before asking anything."""
    if design.solution is None:
        raise UserError(Text("Mend this first: {error}", error=design.errors[0]))
    assembly_of(design.solution)
    return design.solution


def _wanted(parent: QWidget, name: str, solution: Solution) -> bool:
    if solution.verdict is not Verdict.FAIL:
        return True
    question = tr(
        "“{name}” fails. {reason}\n\nParts made to it would not work. Write its pack all the same, with every sheet "
        "stamped so?",
        name=name,
        reason=solution.reason,
    )
    answers = {"no": (tr("Cancel"), Role.RejectRole), "insist": (tr("Write it stamped"), Role.DestructiveRole)}
    return prompts.ask(parent, question, answers) is not None


def _own_folder(chosen: Path, name: str) -> Path:
    """An empty folder, or an earlier pack's, takes the files itself. Any other gets a folder for them."""
    with suppress(OSError):
        if (chosen / LIST).exists() or not any(chosen.iterdir()):
            return chosen
    return chosen / name
