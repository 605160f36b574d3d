"""`ropedesk range`."""

from pathlib import Path

import click

from ropedesk.cli.common import design_option, display_options, file_argument, json_option, print_json, read_design
from ropedesk.cli.streams import warn
from ropedesk.cli.study_options import naming, print_sections
from ropedesk.studies.judging import refusal
from ropedesk.studies.ranges import passing_intervals
from ropedesk.studies.sections import range_section
from ropedesk.studies.spans import present_value, span_around


@click.command("range")
@file_argument
@click.option("--input", "key", metavar="KEY", required=True, help="The input to vary, with the others held.")
@design_option
@json_option
@display_options
def command(file: Path, key: str, design_name: str | None, as_json: bool) -> None:
    """Print the values of one input at which the design passes."""
    design, solution = read_design(file, design_name)
    with naming(file, design):
        intervals = passing_intervals(solution, key)
    declared = design.mechanism.input(key)
    if not intervals:
        tried = present_value(solution, key) or span_around(solution, declared).high
        if error := refusal(solution, {key: tried}):
            warn(error)
    if as_json:
        pairs = [[interval.low, interval.high] for interval in intervals]
        print_json({"input": key, "unit": declared.unit.key, "intervals": pairs})
    else:
        print_sections([range_section(solution, {key: intervals})])
