"""`ropedesk fix`."""

from pathlib import Path

import click

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Verdict
from ropedesk.cli.common import (
    design_option,
    display_options,
    file_argument,
    json_option,
    print_json,
    progress_bar,
    read_design,
)
from ropedesk.cli.streams import warn
from ropedesk.cli.study_options import print_sections, round_in_listed_units
from ropedesk.studies.fixes import Fix, find_fixes
from ropedesk.studies.sections import fix_section


@click.command("fix")
@file_argument
@design_option
@json_option
@display_options
def command(file: Path, design_name: str | None, as_json: bool) -> int:
    """Print the changes that make a design pass. Exits with status 1 if there is none."""
    _, solution = read_design(file, design_name)
    with progress_bar(tr("Looking for fixes")) as progress, round_in_listed_units(as_json):
        fixes = find_fixes(solution, progress)
    section = fix_section(solution, fixes)
    hopeless = not fixes and solution.verdict is not Verdict.PASS
    if as_json:
        print_json({"fixes": [_fix_json(fix) for fix in fixes]})
        if hopeless:  # the JSON cannot say why
            warn(section.paragraphs[0])
    else:
        print_sections([section])
    return int(hopeless)


def _fix_json(fix: Fix) -> dict[str, object]:
    changes = *fix.changes, *fix.following
    return {
        "changes": {c.input.key: int(c.value) if c.input.range.whole else c.value for c in changes},
        "names": {c.input.key: c.pick.name for c in changes if c.pick},
        "kind": fix.role.value,
    }
