"""Finding each label a place: inside the page, never on another label, and on as few lines as can be."""

import cmath
import math
from collections.abc import Iterable, Iterator
from functools import cache
from heapq import merge
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ropedesk.figures.drawings.drafting.geometry import circle_crosses, crosses, intersect, polar
from ropedesk.figures.drawings.drafting.page import LINE_HEIGHT, Box, Disc, Polyline, Segment, Segments, Stroke
from ropedesk.figures.drawings.pens import CENTRE, PHANTOM

_CELL = 2  # points; the page is a grid of these, each inked or clear
# Costs are counted in inked cells under a label.
_CROSSING_COST = 80  # of a leader or an arrow through a label
_TANGLE_COST = 4  # of a leader across another, or across an arrow
_TOUCH_COST = 2  # of covering any line at all; a centre line, which may be broken for text, costs only this
_LEADER_COST = 5  # of needing a leader at all
_LENGTH_COST = 0.11  # of a point of leader
_TURN_COST = 2.5  # of a radian away from the wanted direction
_LAST_RESORT_COST = 500
_LEADER_LENGTHS = (14, 24, 36, 52, 72, 100, 135)
_LEADER_ANGLES = tuple(math.radians(quarter + angle) for quarter in range(0, 360, 90) for angle in (20, 45, 70))


class Spot(NamedTuple):
    cost: float
    centre: complex
    upward: bool = False
    leader: tuple[complex, ...] = ()


def beside(point: complex, toward: complex, width: float, cost: float = 0, gap: float = 2.5) -> Spot:
    """The spot that just clears `point` in a direction."""
    reach = min(width / 2 / max(abs(toward.real), 1e-9), LINE_HEIGHT / 2 / max(abs(toward.imag), 1e-9))
    support = abs(toward.real) * width / 2 + abs(toward.imag) * LINE_HEIGHT / 2
    return Spot(cost, point + toward * (gap + min(support, reach + 4)))


def led(point: complex, toward: complex, width: float, radius: float = 0, *, shelf: bool = True) -> Iterator[Spot]:
    """Spots at the end of a leader from a point, or from a circle about it, the cheapest first."""
    for cost, heading, length in _fan(round(math.degrees(cmath.phase(toward)) / 5) * 5):
        start = point + heading * radius
        if shelf:
            yield _on_shelf(cost, start, start + heading * length, width)
        else:
            end = start + heading * length
            yield Spot(cost, end, False, (start, end - heading * width * 0.4))


def cheapest_first(near: list[Spot], far: Iterator[Spot]) -> Iterator[Spot]:
    return merge(sorted(near, key=_cost), far, key=_cost)


def _cost(spot: Spot) -> float:
    return spot.cost


def _on_shelf(cost: float, start: complex, knee: complex, width: float) -> Spot:
    run = math.copysign(width, (knee - start).real)
    return Spot(cost, knee + complex(run, LINE_HEIGHT + 1) / 2, False, (start, knee, knee + run))


@cache
def _fan(degrees: int) -> list[tuple[float, complex, float]]:
    turns = [(angle, abs(math.remainder(angle - math.radians(degrees), math.tau))) for angle in _LEADER_ANGLES]
    fan = [
        (_LEADER_COST + _TURN_COST * turn + _LENGTH_COST * length, polar(1, angle), float(length))
        for angle, turn in turns
        for length in _LEADER_LENGTHS
    ]
    return sorted(fan, key=lambda choice: choice[0])


class Placer:
    def __init__(self, area: Box, strokes: Iterable[Stroke], arrows: list[Segment]) -> None:
        self._area = area
        solid: list[Stroke] = []
        self._centre_lines: list[Segment] = []
        self._centre_circles: list[Disc] = []
        for stroke in strokes:
            if stroke.pen not in (CENTRE, PHANTOM) or isinstance(stroke, Segments):
                solid.append(stroke)
            elif isinstance(stroke, Disc):
                self._centre_circles.append(stroke)
            else:
                self._centre_lines += pairwise(stroke.points)
        self._rows = _inked_rows(area, solid)
        self._labels: list[Box] = []
        self.has_crossings = False  # whether a leader may have had to pass through a label
        self._leaders = list(arrows)

    def place(self, width: float, spots: Iterable[Spot], point: complex | None) -> tuple[Spot, Box, bool]:
        """Take the best spot, or else any free one with a leader to `point`. Says whether lines run under it."""
        best: tuple[Spot, Box, bool] | None = None
        least = math.inf
        left, bottom, right, top = self._area
        for spot in chain(spots, self._anywhere(width, point)):
            if spot.cost >= least:
                break
            x, y = spot.centre.real, spot.centre.imag
            dx, dy = (LINE_HEIGHT / 2, width / 2) if spot.upward else (width / 2, LINE_HEIGHT / 2)
            if x - dx < left or x + dx > right or y - dy < bottom or y + dy > top:
                continue
            box = Box(x - dx, y - dy, x + dx, y + dy)
            ink = self._ink(box)
            if spot.cost + ink + _TOUCH_COST * (ink > 0) < least and self._is_free(box):
                touches = ink > 0 or self._covers_centre_line(box)
                cost = spot.cost + ink + _TOUCH_COST * touches + self._crossing_cost(spot, box)
                if cost < least:
                    least, best = cost, (spot, box, touches)
        # Only a page too small for its labels has no free spot.
        best = best or (Spot(0, self._area.centre), Box(left, bottom, left + width, bottom + LINE_HEIGHT), True)
        if least >= _CROSSING_COST:
            self.has_crossings = True
        self._labels.append(best[1])
        self._leaders += pairwise(best[0].leader)
        return best

    def _anywhere(self, width: float, point: complex | None) -> Iterator[Spot]:
        yield Spot(_LAST_RESORT_COST, complex(-math.inf, 0))  # ends the search early if any spot was found
        left, bottom, right, top = self._area
        for y in range(int(top) - LINE_HEIGHT - 1, int(bottom), -LINE_HEIGHT // 2):
            for x in range(int(left) + 1, int(right - width), 20):
                ends = complex(x, y), complex(x + width, y)
                leader = () if point is None else (point, *(ends if point.real < x else ends[::-1]))
                centre = complex(x + width / 2, y + (LINE_HEIGHT + 1) / 2)
                yield Spot(_LAST_RESORT_COST, centre, False, leader)

    def _ink(self, box: Box) -> int:
        first, last = int(box.left + 1) // _CELL, int(box.right - 1) // _CELL
        mask = ((2 << (last - first)) - 1) << first
        rows = self._rows[int(box.bottom + 1.5) // _CELL : int(box.top - 1.5) // _CELL + 1]
        return sum([(row & mask).bit_count() for row in rows])

    def _is_free(self, box: Box) -> bool:
        left, bottom, right, top = box
        return not any(left < r + 2 and l - 2 < right and bottom < t + 1 and b - 1 < top for l, b, r, t in self._labels)

    def _covers_centre_line(self, box: Box) -> bool:
        return any(crosses(start, end, box) for start, end in self._centre_lines) or any(
            circle_crosses(circle.centre, circle.radius, box) for circle in self._centre_circles
        )

    def _crossing_cost(self, spot: Spot, box: Box) -> float:
        cost = _CROSSING_COST * sum([crosses(start, end, box) for start, end in self._leaders])
        if spot.leader:
            start, knee = spot.leader[:2]
            cost += _CROSSING_COST * sum([crosses(start, knee, label) for label in self._labels])
            # It may well start on the arrow that it names.
            clear = start + (knee - start) * 0.1, knee
            cost += _TANGLE_COST * sum([intersect(clear, other) for other in self._leaders])
        return cost


def _inked_rows(area: Box, strokes: Iterable[Stroke]) -> list[int]:
    """The grid's rows, each as the bits of one integer, so that a box is tested in a few operations."""
    starts: list[complex] = []
    ends: list[complex] = []
    discs = []
    for stroke in strokes:
        if isinstance(stroke, Disc):
            discs.append((stroke.centre, stroke.radius))
        elif isinstance(stroke, Polyline):
            starts += stroke.points if stroke.closed else stroke.points[:-1]
            ends += stroke.points[1:] + stroke.points[: stroke.closed]
        else:
            starts += [start for start, _ in stroke.segments]
            ends += [end for _, end in stroke.segments]
    first = np.array(starts, complex)
    run = np.array(ends, complex) - first
    line, along = _samples(np.abs(run))
    centres, radii = np.array(discs, complex).reshape(-1, 2).T
    disc, around = _samples(math.tau * radii.real)
    points = np.concatenate(
        [first[line] + run[line] * along, centres[disc] + radii[disc] * np.exp(1j * math.tau * around)]
    )
    height, width = int(area.top) // _CELL + 2, int(area.right) // _CELL + 2
    grid = np.zeros((height, width), bool)
    cells = points / _CELL
    grid[cells.imag.astype(int).clip(0, height - 1), cells.real.astype(int).clip(0, width - 1)] = True
    packed = np.packbits(grid, axis=1, bitorder="little")
    content, size = packed.tobytes(), packed.shape[1]
    return [int.from_bytes(content[at : at + size], "little") for at in range(0, len(content), size)]


def _samples(lengths: NDArray[np.float64]) -> tuple[NDArray[np.intp], NDArray[np.float64]]:
    """A point in every cell along each of some lines: which line it is on, and its share of the way."""
    counts = (lengths / _CELL).astype(int) + 1
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, (np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]) / counts[owner]
