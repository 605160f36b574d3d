"""`ropedesk shop`: all that a workshop and a buyer need."""

from pathlib import Path

import click

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.calc.arrays import Verdict
from ropedesk.cli.common import design_option, display_options, file_argument, pick_design, progress_bar, solution_of
from ropedesk.cli.output import STANDARD_OUTPUT, output_option
from ropedesk.cli.streams import printable, warn
from ropedesk.mechanisms.parts import require_parts
from ropedesk.project.file import read_project
from ropedesk.report.shop.folder import require_free, write_pack
from ropedesk.report.shop.pack import make_pack, refusal
from ropedesk.report.shop.sheets import stamp


@click.command("shop")
@file_argument
@output_option("FOLDER", required=True, help="The folder to write; it is made if need be.")
@click.option("--force", is_flag=True, help="Write the pack of a design that fails, with every sheet stamped so.")
@design_option
@display_options
def command(file: Path, output: str, force: bool, design_name: str | None) -> None:
    """Write a design's workshop pack: part drawings as PDF and DXF, the parts list, and the solids as STEP."""
    if output in (STANDARD_OUTPUT, ""):
        raise UserError(Text("The pack is several files. Give -o the name of a folder."))
    project, folder = read_project(file), Path(output)
    design = pick_design(project, design_name, file)
    solution = solution_of(design)
    require_parts(solution.mechanism)
    if solution.verdict is Verdict.FAIL and not force:
        reason = refusal(design.name, solution)
        raise UserError(Text("{reason} --force writes it all the same, with every sheet stamped.", reason=reason))
    require_free(folder)
    with progress_bar(tr("Making the workshop pack…")) as progress:
        files = make_pack(design.name, solution, project.title_block, progress, insist=force, warn=warn)
    write_pack(files, folder)
    if stamped := stamp(solution):
        warn(tr("Every sheet is stamped “{warning}”. {reason}", warning=stamped[0], reason=stamped[1]))
    for name in sorted(files):
        print(printable(tr("Wrote {path}.", path=folder / name)))
