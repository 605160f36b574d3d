"""Opening and saving a project file."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from ropedesk.base.decoding import AmbiguousEncodingError, decode
from ropedesk.base.errors import UserError
from ropedesk.base.files import MIB, read_limited, write_atomically
from ropedesk.base.i18n import Listing, Text
from ropedesk.project.document import Design, Project
from ropedesk.project.reading import design_place, located, project_from_text

SIZE_LIMIT = 4 * MIB
_MOST_ERRORS = 20


def read_project(path: Path, *, lenient: bool = False) -> Project:
    return parse_project(read_limited(path, SIZE_LIMIT), str(path), lenient=lenient)


def parse_project(content: bytes, name: str, *, lenient: bool = False) -> Project:
    """With `lenient`, a design with bad values is kept as it is written, and has `errors`."""
    with located(name):
        try:
            text = decode(content).text
        except AmbiguousEncodingError as error:
            raise UserError(Text("{problem} Save the file as UTF-8.", problem=error.text)) from error
        project = project_from_text(text.replace("\r\n", "\n").replace("\r", "\n"), lenient)
    if not lenient:
        _raise_for(project.designs, name, baselines=True)
    # The source carries the file's line ends to the next save.
    return replace(project, source=project.source.replace("\n", "\r\n")) if "\r\n" in text else project


def passed_over(project: Project, name: str) -> UserError | None:
    """The first thing in a leniently read project's text that was not read, and that no field shows."""
    try:
        with located(name):
            project_from_text(project.source.replace("\r\n", "\n"), lenient=False)
    except UserError as error:
        return error
    return None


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
    _raise_for(designs, where, baselines=False)


def _raise_for(designs: Iterable[Design], where: str, baselines: bool) -> None:
    lines = [
        Text("{file}: {design}: {problem}", file=where, design=design_place(design.name), problem=problem)
        for design in designs
        for problem in _problems(design, baselines)
    ]
    if len(lines) > _MOST_ERRORS:
        lines[_MOST_ERRORS:] = [Text("More errors follow: {count}.", count=len(lines) - _MOST_ERRORS)]
    if lines:
        raise UserError(Text("{errors}", errors=Listing(lines, "\n")))


def _problems(design: Design, baselines: bool) -> Iterator[Text]:
    yield from (error.text for error in design.errors)
    if baselines and design.baseline:
        earlier = Design(design.name, design.mechanism, design.baseline.inputs, design.baseline.method)
        yield from (_within("baseline", error) for error in earlier.errors)
    if design.tolerances and design.solution:
        from ropedesk.studies.tolerance_values import read_tolerances

        try:
            read_tolerances(design.solution, design.tolerances)
        except UserError as error:
            yield _within("tolerances", error)
    for kind, settings in design.studies.items():
        from ropedesk.studies.kept import check_kept

        try:
            check_kept(design.mechanism, kind, settings)
        except UserError as error:
            yield _within(f"studies.{kind}", error)


def _within(table: str, error: UserError) -> Text:
    return Text("{place}: {problem}", place=table, problem=error.text)
