"""A tolerance study, put into words and plots."""

import numpy as np

from ropedesk.base.i18n import Listing, Text, tr
from ropedesk.calc.declarations import Variable
from ropedesk.calc.display import Quantity
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.calc.units import PERCENT, RAD_PER_S, RPM
from ropedesk.figures.plots.data import Axis, Band, Histogram, Limit, Plot, Ranking, fitted_axis
from ropedesk.studies.tolerance import ToleranceStudy
from ropedesk.studies.wording import Section, Table, counted, explained, percent, result_name

_BINS = 60


def _headline(study: ToleranceStudy) -> tuple[Variable, Text]:
    mechanism = study.solution.mechanism
    result = mechanism.result_by_key[study.governing.result]
    return result, result_name(mechanism, result, mechanism.strict_method)


def pass_rate_words(study: ToleranceStudy) -> str:
    return tr("{share} of {samples} samples pass.", share=percent(study.pass_rate, 4), samples=counted(study.samples))


def shortfall_words(study: ToleranceStudy) -> list[str]:
    """Why the other samples do not pass."""
    mechanism = study.solution.mechanism
    words = [
        tr("“{check}” fails in {share}.", check=mechanism.check_by_key[key].label, share=percent(count / study.samples))
        for key, count in study.failed.items()
    ]
    if study.cautions:
        share = percent(study.cautions / study.samples)
        words.append(tr("{share} have a caution, which counts as not passing.", share=share))
    return [*words, *gap_words(study)]


def gap_words(study: ToleranceStudy) -> list[str]:
    """The samples that the figures leave out."""
    mechanism, words = study.solution.mechanism, []
    if study.invalid:
        why = explained(mechanism, study.why_invalid) if study.why_invalid else ""
        share = percent(study.invalid / study.samples)
        words.append(tr("{share} are no valid design, and count as not passing. {reason}", share=share, reason=why))
    valid, headline = study.samples - study.invalid, (mechanism.strict_method, study.governing.result)
    lacking: dict[int, list[Text]] = {}  # by the number of samples that have no value
    for method in dict.fromkeys((study.solution.method, mechanism.strict_method)):
        for key, scatter in study.scatter[method].items():
            if scatter.count < valid and (scatter.count or (method, key) == headline):
                name = result_name(mechanism, mechanism.result_by_key[key], method)
                lacking.setdefault(valid - scatter.count, []).append(Text("“{name}”", name=name))
    for count, names in lacking.items():
        share = percent(count / study.samples)
        words.append(
            tr("The statistics leave out {share} with no value of: {results}.", share=share, results=Listing(names))
        )
    return words


def histogram_plot(study: ToleranceStudy) -> Plot:
    (result, name), governing, values = _headline(study), study.governing, study.headline
    share = Text("Share of samples")
    if not values.size:
        return Plot(Axis(name, result.unit), Axis(share, PERCENT), remark=Text("No sample has a value to show."))
    low, high = float(values.min()), float(values.max())
    if high - low <= 1e-9 * abs(high):
        low, high = (low + side * (0.01 * abs(low) or 1) for side in (-1, 1))
    counts, edges = np.histogram(values, _BINS, (low, high))
    heights = PERCENT.from_si(counts / study.samples)
    limit = np.nan if governing.limit is None else governing.limit
    x = fitted_axis(name, result.unit, edges, limit, symbol=result.symbol, zero=False)
    limits, bands = [], []
    if governing.limit is not None:
        limits.append(Limit(governing.limit_label, limit, "x"))
        bands.append(Band("", limit, x.high) if governing.is_upper_limit else Band("", x.low, limit))
    y = fitted_axis(share, PERCENT, heights)
    return Plot(x, y, histogram=Histogram("", edges, heights), limits=tuple(limits), bands=tuple(bands))


def ranking_plot(study: ToleranceStudy) -> Plot:
    names = tuple(study.solution.mechanism.input(key).label for key in study.shares)
    shares = PERCENT.from_si(np.array(list(study.shares.values())))
    axis = fitted_axis(Text("Share of the scatter"), PERCENT, shares)
    return Plot(axis, ranking=Ranking(names, shares))


def scatter_table(study: ToleranceStudy, method: str) -> Table:
    rows: list[tuple[str, ...]] = [
        (tr("Result"), tr("Nominal"), tr("Mean"), tr("Standard deviation"), tr("1 % are below"), tr("1 % are above"))
    ]
    for result in study.solution.mechanism.results:
        scatter = study.scatter[method][result.key]
        figures = (
            study.solution.outcomes[method].results[result.key],
            scatter.mean,
            scatter.std,
            scatter.p01,
            scatter.p99,
        )
        for unit in (RPM, RAD_PER_S) if result.unit is RPM else (result.unit,):
            cells = (Quantity(None if f is None else result.unit.convert(f, unit), unit) for f in figures)
            rows.append((str(result.label) if unit is result.unit else "", *map(str, cells)))
    return tuple(rows)


def tolerance_sections(study: ToleranceStudy) -> list[Section]:
    mechanism = study.solution.mechanism
    how = tr(
        "Each tolerance is three standard deviations of a normal distribution. Auto sizes are held at their nominal "
        "values. The seed is {seed}.",
        seed=study.seed,
    )
    rows = [(tr("Input"), tr("Nominal"), tr("Tolerance"), tr("Share of the scatter"))]
    for key, share in study.shares.items():
        declared = mechanism.input(key)
        nominal, width = (Quantity(value, declared.unit) for value in (study.solution.number(key), study.widths[key]))
        rows.append((str(declared.label), str(nominal), f"±{width}", percent(round(share, 3))))
    ranking = ranking_plot(study) if len(study.shares) > 1 else None
    sections = [
        Section(
            tr("Tolerances"),
            (" ".join([pass_rate_words(study), *shortfall_words(study)]), how),
            None,
            histogram_plot(study),
        ),
        Section(tr("What scatters “{result}”", result=_headline(study)[1]), (), tuple(rows), ranking),
    ]
    for method in dict.fromkeys((study.solution.method, mechanism.strict_method)):
        title = tr("Scatter of the results ({method})", method=METHOD_LABELS[method])
        sections.append(Section(title, (), scatter_table(study, method)))
    return sections
