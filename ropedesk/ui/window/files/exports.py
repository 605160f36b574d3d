"""What leaves the window: the report, pictures, the DXF and the clipboard."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QGuiApplication, QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QWidget

from ropedesk.base.errors import UserError
from ropedesk.base.files import refuse_overwriting, write_atomically
from ropedesk.base.i18n import Text, tr
from ropedesk.mechanisms.mechanism import PlotSpec
from ropedesk.mechanisms.solution import Solution
from ropedesk.project.document import Design
from ropedesk.project.file import require_valid
from ropedesk.ui.state import prompts, settings
from ropedesk.ui.state.document import Document
from ropedesk.ui.state.jobs import CancelledError
from ropedesk.ui.state.viewer import offer_to_open
from ropedesk.ui.state.waiting import wait_for
from ropedesk.ui.window.files.project import ProjectFile

PAPERS = {"a4": Text("A4"), "letter": Text("Letter")}
_PLOT_POINTS, _DRAWING_POINTS, _PNG_SCALE = (560, 340), (640, 440), 3


def chosen_paper() -> str:
    return settings.recall_choice("paper", PAPERS, "a4")


def write_picture(svg: str, size: tuple[int, int], path: Path) -> None:
    if path.suffix.lower() == ".svg":
        write_atomically(path, svg.encode())
        return
    if path.suffix.lower() != ".png":
        raise UserError(Text("{path}: a picture's name must end in .png or .svg.", path=path))
    image = QImage(size[0] * _PNG_SCALE, size[1] * _PNG_SCALE, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        QSvgRenderer(svg.encode()).render(painter)
    png = QBuffer()
    QImageWriter(png, b"png").write(image)
    write_atomically(path, bytes(png.data().data()))


class Exports:
    def __init__(self, document: Document, file: ProjectFile, window: QWidget) -> None:
        self._document, self._file, self._window = document, file, window

    def report(self, summary: bool = False) -> None:
        from ropedesk.report.pdf import render_report

        project = self._document.project
        warnings: list[Text] = []
        render = partial(render_report, project, summary=summary, paper=chosen_paper(), warn=warnings.append)

        def write(path: Path) -> None:
            write_atomically(path, wait_for(self._window, tr("Making the report…"), render))

        if self._valid(*project.designs):
            self._export(tr("Export the report"), None, {"pdf": tr("PDF documents")}, write, warnings)

    def dxf(self, design: Design) -> None:
        from ropedesk.exchange.cad.dxf import write_dxf

        if self._valid(design) and (solution := design.solution):
            kinds = {"dxf": tr("DXF drawings")}
            self._export(tr("Export the drawing"), design.name, kinds, lambda to: write_dxf(solution, to, design.name))

    def plot(self, spec: PlotSpec, design: Design) -> None:
        from ropedesk.figures.plots.svg import plot_svg

        def draw(solution: Solution) -> str:
            baseline = design.solve_baseline()
            return plot_svg(spec.build(solution), *_PLOT_POINTS, baseline=spec.build(baseline) if baseline else None)

        self._picture(design, f"{design.name} - {spec.title}", draw, _PLOT_POINTS)

    def drawing(self, design: Design) -> None:
        from ropedesk.figures.drawings.svg import drawing_svg

        def draw(solution: Solution) -> str:
            return drawing_svg(design.mechanism.drawing.build(solution, None), *_DRAWING_POINTS)

        self._picture(design, design.name, draw, _DRAWING_POINTS)

    def copy_results(self, design: Design) -> bool:
        from ropedesk.ui.window.files.clipboard import results_text

        if self._valid(design) and design.solution:
            QGuiApplication.clipboard().setText(results_text(design.name, design.solution))
            return True
        return False

    def _picture(self, design: Design, name: str, draw: Callable[[Solution], str], size: tuple[int, int]) -> None:
        if self._valid(design) and design.solution:
            kinds = {"png": tr("PNG pictures"), "svg": tr("SVG pictures")}
            self._export(tr("Save a picture"), name, kinds, partial(write_picture, draw(design.solution), size))

    def _valid(self, *designs: Design) -> bool:
        try:
            require_valid(designs, self._file.name)
        except UserError as error:
            prompts.tell(self._window, tr("Mend this first: {error}", error=error))
            return False
        return True

    def _export(
        self,
        title: str,
        name: str | None,
        kinds: Mapping[str, str],
        write: Callable[[Path], None],
        warnings: Sequence[Text] = (),
    ) -> None:
        """`warnings` are those that `write` leaves there."""
        path = prompts.choose_to_save(self._window, title, self._file.suggested_path(name), kinds)
        if path is None:
            return
        try:
            refuse_overwriting(self._file.path, path)
            QGuiApplication.setOverrideCursor(Qt.CursorShape.BusyCursor)
            try:
                write(path)
            finally:
                QGuiApplication.restoreOverrideCursor()
            for warning in warnings:
                prompts.tell(self._window, warning)
            offer_to_open(self._window, path)
        except CancelledError:
            pass
        except UserError as error:
            prompts.tell(self._window, error)
