"""`ropedesk tolerance`."""

from pathlib import Path

import click

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text, tr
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
from ropedesk.cli.study_options import naming, print_sections
from ropedesk.studies.tolerance import MOST_SAMPLES, SAMPLES, SEED, check_sampling, study_tolerances
from ropedesk.studies.tolerance_sections import gap_words, tolerance_sections


@click.command("tolerance")
@file_argument
@click.option("--samples", type=int, metavar="N", default=SAMPLES, show_default=True, help=f"At most {MOST_SAMPLES}.")
@click.option("--seed", type=int, metavar="N", default=SEED, show_default=True, help="The same seed, the same answer.")
@design_option
@json_option
@display_options
def command(file: Path, samples: int, seed: int, design_name: str | None, as_json: bool) -> None:
    """Print how the design's tolerances scatter its results, and the share of samples that pass."""
    check_sampling(samples, seed)
    design, solution = read_design(file, design_name)
    with naming(file, design), progress_bar(tr("Sampling")) as progress:
        if not design.tolerances:
            raise UserError(Text("There are no tolerances. State them under [design.tolerances], or in the window."))
        study = study_tolerances(solution, design.tolerances, samples, seed, progress)
    if not as_json:
        print_sections(tolerance_sections(study))
        return
    results = {
        key: {"mean": each.mean, "std": each.std, "p01": each.p01, "p99": each.p99}
        for key, each in study.scatter[solution.method].items()
    }
    print_json({"samples": samples, "pass_rate": study.pass_rate, "results": results})
    for words in gap_words(study):
        warn(words)
