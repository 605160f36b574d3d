"""Opening and saving a project file."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from ropedesk.base.decoding import AmbiguousEncodingError, decode
from ropedesk.base.errors import UserError
from ropedesk.base.files import MIB, read_limited, write_atomically
from ropedesk.base.i18n import Text
from ropedesk.project.document import Design, Project
from ropedesk.project.faults import Faults
from ropedesk.project.reading import baseline_design, design_place, project_from_text

SIZE_LIMIT = 4 * MIB


def read_project(path: Path, *, lenient: bool = False) -> Project:
    return parse_project(read_limited(path, SIZE_LIMIT), str(path), lenient=lenient)


def parse_project(content: bytes, name: str, *, lenient: bool = False) -> Project:
    """With `lenient`, a design with bad values is kept as it is written, and has `errors`."""
    project, faults = _parse(content, name)
    if not lenient:
        _check(project.designs, name, faults, baselines=True)
    faults.refuse(only_vital=lenient)
    return project


def open_project(path: Path) -> tuple[Project, Text | None]:
    """For the window: read leniently, with a line for each thing that is not used and that no field shows."""
    project, faults = _parse(read_limited(path, SIZE_LIMIT), path.name)
    for design in project.designs:
        with faults.within(path.name), faults.within(design_place(design.name)):
            baseline_inputs = design.baseline.inputs if design.baseline else {}
            for table, keys in (("tolerances", design.tolerances), ("baseline", baseline_inputs)):
                for key in keys:
                    with faults.noting(), faults.within(table):
                        design.mechanism.input(key)
            _check_studies(design, faults)
    faults.refuse(only_vital=True)
    return project, faults.text


def _parse(content: bytes, name: str) -> tuple[Project, Faults]:
    faults = Faults()
    try:
        with faults.within(name):
            text = _decoded(content)
            project = project_from_text(text.replace("\r\n", "\n").replace("\r", "\n"), faults)
    except UserError as error:
        faults.add(error.text)
        raise UserError(faults.text or error.text) from error
    # The source carries the file's line ends to the next save.
    return replace(project, source=project.source.replace("\n", "\r\n")) if "\r\n" in text else project, faults


def _decoded(content: bytes) -> str:
    try:
        return decode(content).text
    except AmbiguousEncodingError as error:
        raise UserError(Text("{problem} Save the file as UTF-8.", problem=error.text)) from error


def dump_project(project: Project) -> str:
    from ropedesk.project.writing import project_text  # tomlkit is slow to import

    return project_text(project)


def write_project(project: Project, path: Path) -> None:
    content = dump_project(project).encode()
    if len(content) > SIZE_LIMIT:
        limit = SIZE_LIMIT // MIB
        raise UserError(Text("The project is larger than the limit of {limit} MiB. Split it in two.", limit=limit))
    write_atomically(path, content)


def require_valid(designs: Iterable[Design], where: str) -> None:
    """Raise one error with a line for each bad input, tolerance and kept study. `where` names the file."""
    faults = Faults()
    _check(designs, where, faults, baselines=False)
    faults.refuse()


def _check(designs: Iterable[Design], where: str, faults: Faults, baselines: bool) -> None:
    for design in designs:
        with faults.within(where), faults.within(design_place(design.name)):
            for error in design.errors:
                faults.add(error.text)
            if baselines and design.baseline:
                with faults.within("baseline"):
                    for error in baseline_design(design, design.baseline).errors:
                        faults.add(error.text)
            _check_tolerances(design, faults)
            _check_studies(design, faults)


def _check_tolerances(design: Design, faults: Faults) -> None:
    for key, written in design.tolerances.items():
        from ropedesk.studies.tolerance_values import read_tolerance

        with faults.noting(), faults.within("tolerances"):
            design.mechanism.input(key)
            if design.solution:
                read_tolerance(design.solution, key, written)


def _check_studies(design: Design, faults: Faults) -> None:
    for kind, settings in design.studies.items():
        from ropedesk.studies.kept import check_kept

        with faults.noting(), faults.within(f"studies.{kind}"):
            check_kept(design.mechanism, kind, settings)
