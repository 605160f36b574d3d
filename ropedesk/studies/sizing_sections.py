"""The answer of sizing, put into words."""

from collections.abc import Collection

from ropedesk.base.i18n import Listing, tr
from ropedesk.calc.display import Quantity
from ropedesk.calc.units import PERCENT
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.sizing import Sizing, margin, sizer_of
from ropedesk.studies.wording import Section, check_names


def sizing_section(mechanism: Mechanism, sizing: Sizing, pinned: Collection[str] = ()) -> Section:
    """A column for each design."""
    sizer = sizer_of(mechanism)
    paragraphs = []
    if pinned:
        paragraphs.append(tr("Held as given: {sizes}.", sizes=Listing([mechanism.input(key).label for key in pinned])))
    if not sizing.designs:
        paragraphs.append(tr("It is blocked by: {checks}.", checks=check_names(mechanism, sizing.blocking)))
        return Section(tr("No design passes"), (*paragraphs, *map(str, sizing.advice)))
    best = sizing.designs[0]
    paragraphs.append(
        tr("Each passes every check that can be made. Its margin is what is left after the safety factor.")
    )
    for each in best.unchecked:
        inputs = Listing([declared.label for declared in each.inputs])
        paragraphs.append(
            tr("Not checked: “{check}”, which waits for: {inputs}.", check=each.check.label, inputs=inputs)
        )
    headings = ("", *(str(heading) for heading, _ in sizer.summary(best)), tr("Margin"))
    columns = [_column(place, design) for place, design in enumerate(sizing.designs, 1)]
    goal = mechanism.result_by_key[sizer.goals[sizing.goal]].label
    title = tr("The best designs, by “{goal}”", goal=goal)
    return Section(title, tuple(paragraphs), tuple(zip(headings, *columns, strict=True)))


def _column(place: int, design: Solution) -> tuple[str, ...]:
    cells = (str(cell) for _, cell in sizer_of(design.mechanism).summary(design))
    left = Quantity(int(1000 * margin(design)) / 10, PERCENT)
    return str(place), *cells, str(left)
