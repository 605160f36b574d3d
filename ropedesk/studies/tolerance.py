"""How tolerances scatter the results: each is three standard deviations of an independent normal distribution."""

import math
import zlib
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from statistics import NormalDist

import numpy as np

from ropedesk.base.errors import InputError, UserError
from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress, unwatched
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Role
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import DEG, MM
from ropedesk.mechanisms.advice import Governing
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.judging import failures, judge, refusal
from ropedesk.studies.spans import numeric_inputs, present_value
from ropedesk.studies.statistics import Scatter, Tally
from ropedesk.studies.tolerance_values import read_tolerances
from ropedesk.studies.wording import counted

SAMPLES, MOST_SAMPLES = 100_000, 10_000_000
SEED, LARGEST_SEED = 0, 2**63 - 1
_CHUNK = 50_000
_SIGMAS = 3
_TRIAL_COUNT = 5


@dataclass(frozen=True)
class ToleranceStudy:
    solution: Solution
    widths: Mapping[str, float]
    samples: int
    seed: int
    passed: int
    cautions: int  # samples that only the published method passes
    invalid: int  # samples that are no valid design; they do not pass
    why_invalid: InputError | None  # of the first of them
    failed: Mapping[str, int]  # by check; a sample may fail several
    scatter: Mapping[str, Mapping[str, Scatter]]  # by method and result
    governing: Governing
    headline: Num  # the governing result by the strict method, in the samples that have one
    shares: Mapping[str, float]  # of its variance, by input, the largest first

    @property
    def pass_rate(self) -> float:
        return self.passed / self.samples


def check_sampling(samples: object, seed: object) -> tuple[int, int]:
    if type(samples) is not int or not 1 <= samples <= MOST_SAMPLES:
        reason = Text("Must be a whole number from 1 to the limit of {limit}.", limit=counted(MOST_SAMPLES))
        raise InputError("samples", reason)
    if type(seed) is not int or not 0 <= seed <= LARGEST_SEED:
        raise InputError("seed", Text("Must be a whole number that is not negative, of at most 18 digits."))
    return samples, seed


def study_tolerances(
    solution: Solution,
    tolerances: Mapping[str, object],
    samples: int = SAMPLES,
    seed: int = SEED,
    progress: Progress = unwatched,
) -> ToleranceStudy:
    check_sampling(samples, seed)
    widths = read_tolerances(solution, tolerances)
    if not widths:
        raise UserError(Text("This design states no tolerances."))
    mechanism, governing = solution.mechanism, solution.mechanism.adviser.governing(solution)
    # A stream for each input: its samples depend neither on the chunks nor on which others have a tolerance.
    streams = {key: np.random.default_rng([seed, zlib.crc32(key.encode())]) for key in widths}
    tallies = {method: {result.key: Tally(samples) for result in mechanism.results} for method in mechanism.methods}
    failed: Counter[str] = Counter()
    verdicts = np.zeros(len(Verdict), np.int64)
    why_invalid, headline = None, []
    for start in range(0, samples, _CHUNK):
        progress(start / samples)
        count = min(_CHUNK, samples - start)
        drawn = {key: _scattered(solution, key, widths[key], streams[key].standard_normal(count)) for key in widths}
        solved = solution.vary({**solution.as_built, **drawn}, details=True)
        verdicts += np.bincount(solved.verdict, minlength=len(Verdict))
        if verdicts[Verdict.INVALID] and not why_invalid:
            first = solved.valid.argmin()
            why_invalid = refusal(solution, {**solution.as_built, **{k: float(v[first]) for k, v in drawn.items()}})
        failed.update({key: int(where.sum()) for key, where in failures(solved).items()})
        for method, answers in solved.methods.items():
            for key, values in answers.results.items():
                tallies[method][key].add(values)
        values = solved.methods[mechanism.strict_method].results[governing.result]
        headline.append(values[np.isfinite(values)])
    scatter = {method: {key: tally.scatter() for key, tally in own.items()} for method, own in tallies.items()}
    passed, cautions, invalid = verdicts[[Verdict.PASS, Verdict.CAUTION, Verdict.INVALID]].tolist()
    return ToleranceStudy(
        solution, widths, samples, seed, passed, cautions, invalid, why_invalid, dict((+failed).most_common()),
        scatter, governing, np.concatenate(headline), _shares(solution, widths, governing.result),
    )  # fmt: skip


def _scattered(solution: Solution, key: str, width: float, normal: Num) -> Num:
    return solution.number(key) + width / _SIGMAS * normal


@cache
def _normal_quantiles() -> Num:
    count = 500
    return np.array([NormalDist().inv_cdf((index + 0.5) / count) for index in range(count)])


def _shares(solution: Solution, widths: Mapping[str, float], result: str) -> dict[str, float]:
    """The variance that each input causes alone, as a share of the sum. Even quantiles leave no sampling noise."""
    strict, variances = solution.mechanism.strict_method, {}
    for key, width in widths.items():
        changes = {**solution.as_built, key: _scattered(solution, key, width, _normal_quantiles())}
        values = judge(solution, changes, (result,)).methods[strict].results[result]
        values = values[np.isfinite(values)]
        varies = values.size and np.ptp(values) > 1e-10 * abs(values).max()
        variances[key] = float(values.var()) if varies else 0.0
    total = sum(variances.values()) or math.inf
    return {key: variances[key] / total for key in sorted(variances, key=lambda key: -variances[key])}


def trial_tolerances(solution: Solution) -> dict[str, str]:
    """Something to start from: usual figures on the inputs that move the headline most, or can fail a check."""
    usual = {}
    for declared in numeric_inputs(solution.mechanism):
        key, value = declared.key, present_value(solution, declared.key)
        is_margin = declared.role is Role.ASSUMPTION and declared.range.low == 1
        if not value or declared.range.whole or is_margin or (declared.auto and key not in solution.as_built):
            continue
        # Any tolerance at all fails half the samples of a value that stands on a limit, and would hide the rest.
        if not _crosses_a_limit(solution, key, 1e-6 * value):
            usual[key] = {MM: "0.5 %", DEG: "0.5 deg"}.get(declared.unit, "5 %")
    widths = read_tolerances(solution, usual)
    ranked = _shares(solution, widths, solution.mechanism.adviser.governing(solution).result)
    return {
        key: usual[key]
        for place, key in enumerate(ranked)
        if place < _TRIAL_COUNT or _crosses_a_limit(solution, key, widths[key])
    }


def _crosses_a_limit(solution: Solution, key: str, width: float) -> bool:
    ends = judge(solution, {**solution.as_built, key: solution.number(key) + np.array([-width, width])})
    return not ends.valid.all() or any(failed[0] != failed[1] for failed in failures(ends).values())
