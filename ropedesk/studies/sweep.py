"""Every combination of some inputs' values, a chunk at a time."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ropedesk.base.errors import InputError, UserError
from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress, unwatched
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.lockstep import Designs
from ropedesk.studies.spans import Span
from ropedesk.studies.wording import counted

MOST_DESIGNS = 10_000_000
_CHUNK = 16_384


class Grid:
    """The last input changes fastest."""

    def __init__(self, axes: Sequence[tuple[Span, int]]) -> None:
        for span, count in axes:
            if count < 1:
                raise InputError(span.key, Text("The number of values must be at least 1."))
        if math.prod(count for _, count in axes) > MOST_DESIGNS:
            raise UserError(Text("This grid is past the limit of {limit} designs.", limit=counted(MOST_DESIGNS)))
        self.values = {span.key: span.spaced(count) for span, count in axes}
        self._shape = tuple(values.size for values in self.values.values())
        self.size = math.prod(self._shape)

    def designs(self, solution: Solution, progress: Progress = unwatched) -> Iterator[Designs]:
        mechanism = solution.mechanism
        picks = {key: pick for key, pick in solution.picks.items() if key not in self.values}
        for start in range(0, self.size, _CHUNK):
            progress(start / self.size)
            places = np.unravel_index(np.arange(start, min(start + _CHUNK, self.size)), self._shape)
            changes = {key: values[place] for (key, values), place in zip(self.values.items(), places, strict=True)}
            yield Designs(mechanism, solution.method, mechanism.merged(solution.given, changes), picks)
