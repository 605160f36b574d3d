"""What the study commands share: reading `--vary`, and printing a study for a person."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from ropedesk.base.errors import InputError, UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input
from ropedesk.calc.display import displaying
from ropedesk.calc.values import read_typed
from ropedesk.cli.common import console
from ropedesk.cli.streams import printable
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.project.document import Design
from ropedesk.project.reading import design_place, located
from ropedesk.studies.spans import Span, numeric_input, read_span
from ropedesk.studies.wording import Section


@contextmanager
def naming(file: Path, design: Design) -> Iterator[None]:
    """An error inside says which design it is about."""
    with located(str(file)), located(design_place(design.name)):
        yield


def round_in_listed_units(as_json: bool) -> AbstractContextManager[None]:
    """Sizes are round in the units shown, but JSON is the same whatever those are."""
    return displaying(units="si" if as_json else None)


def read_varied(mechanism: Mechanism, options: Sequence[str], form: str) -> list[tuple[Span, list[str]]]:
    """Each `--vary` of this `form`: its bounds, and the fields that follow them."""
    varied: dict[str, tuple[Span, list[str]]] = {}
    for option in options:
        key, _, rest = option.partition("=")
        fields = rest.split(":")
        if len(fields) != form.count(":") + 1:
            raise UserError(Text("Write --vary as {form}, not “{text}”.", form=form, text=option))
        declared = numeric_input(mechanism, key.strip())
        if declared.key in varied:
            raise InputError(declared.key, Text("This input is varied twice."))
        _require_both_units(declared, fields[:2])
        varied[declared.key] = read_span(declared, *fields[:2]), fields[2:]
    return list(varied.values())


def _require_both_units(declared: Input, bounds: list[str]) -> None:
    """In `40:60 rad/s` the first bound would silently be in rpm."""
    try:
        readings = [read_typed(declared, bound) for bound in bounds]
    except UserError as error:
        raise InputError(declared.key, error.text) from error
    bare = any(reading.unit is None and reading.number for reading in readings)
    if bare and any(reading.unit not in (None, declared.unit) for reading in readings):
        raise InputError(declared.key, Text("Only one bound has a unit. Write it after both."))


def print_sections(sections: Iterable[Section]) -> None:
    from rich import box
    from rich.table import Table

    out = console()
    for section in sections:
        out.print(printable(section.title), style="bold")
        for paragraph in section.paragraphs:
            out.print(printable(paragraph))
        if section.table:
            table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
            for place, heading in enumerate(section.table[0]):
                table.add_column(heading, justify="right" if place else "left", overflow="fold")
            for row in section.table[1:]:
                table.add_row(*row)
            out.print()
            out.print(table)
        out.print()
