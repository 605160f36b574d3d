"""The studies kept with a design: only their settings are saved, and each report runs them afresh."""

from collections.abc import Callable, Iterator, Mapping

from ropedesk.base.errors import UserError, unknown_name
from ropedesk.base.i18n import tr
from ropedesk.base.progress import Progress, part_of, unwatched
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.design_map import map_plot
from ropedesk.studies.fixes import find_fixes
from ropedesk.studies.optimizer import optimize
from ropedesk.studies.ranges import all_ranges
from ropedesk.studies.sections import fix_section, map_section, optimum_section, range_section
from ropedesk.studies.settings import Settings, read_map, read_nothing, read_problem, read_sampling
from ropedesk.studies.tolerance import study_tolerances
from ropedesk.studies.tolerance_sections import tolerance_sections
from ropedesk.studies.wording import Section

_READERS: dict[str, Callable[[Mechanism, Settings], object]] = {
    "range": read_nothing,
    "fix": read_nothing,
    "map": read_map,
    "optimize": read_problem,
    "tolerance": read_sampling,
}


def check_kept(mechanism: Mechanism, kind: str, settings: Settings) -> None:
    """Raises `UserError`."""
    if kind not in _READERS:
        raise UserError(unknown_name(kind, _READERS))
    _READERS[kind](mechanism, settings)


def kept_sections(
    solution: Solution,
    tolerances: Mapping[str, object],
    studies: Mapping[str, Settings],
    progress: Progress = unwatched,
) -> list[Section]:
    for kind, settings in studies.items():
        check_kept(solution.mechanism, kind, settings)
    return list(_sections(solution, tolerances, studies, progress))


def _sections(
    solution: Solution, tolerances: Mapping[str, object], studies: Mapping[str, Settings], progress: Progress
) -> Iterator[Section]:
    mechanism = solution.mechanism
    if "range" in studies:
        yield range_section(solution, all_ranges(solution))
    if "fix" in studies:
        yield fix_section(solution, find_fixes(solution))
    if "map" in studies:
        view = read_map(mechanism, studies["map"])
        yield map_section(view, map_plot(solution, view))
    if "optimize" in studies:
        problem = read_problem(mechanism, studies["optimize"])
        yield optimum_section(solution, optimize(solution, problem, part_of(progress, 0, 0.5)))
    if "tolerance" in studies and not tolerances:
        yield Section(tr("Tolerances"), (tr("This design states no tolerances."),))
    elif "tolerance" in studies:
        samples, seed = read_sampling(mechanism, studies["tolerance"])
        yield from tolerance_sections(study_tolerances(solution, tolerances, samples, seed, part_of(progress, 0.5, 1)))
