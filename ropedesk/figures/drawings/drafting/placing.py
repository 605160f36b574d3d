"""Finding each label a place: inside the page, never on another label, and off the parts and every line.

Only where a page has no such place does a label stand on lines, or last of all on a part, with paper behind it.
"""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, reduce
from heapq import merge
from itertools import chain, pairwise
from operator import attrgetter, or_
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ropedesk.figures.drawings.drafting.geometry import bounds, crosses, encloses, intersections, polar
from ropedesk.figures.drawings.drafting.page import LINE_HEIGHT, Box, Disc, Polyline, Segment, Stroke
from ropedesk.figures.drawings.drafting.tags import Tag

_CELL = 2  # points; the page is a grid of these, each inked or clear
# A label takes its cheapest place.
_CROSSING_COST = 120  # of a leader or an arrow through a label
_PART_COST = 60  # of standing on a part
_TOUCH_COST = 60  # of covering any line at all: more than the longest leader
_ALONG_COST = 30  # of a label's shelf that runs along another line, and so seems to belong to it
_TANGLE_COST = 4  # of a leader across another, an arrow or a dimension line
_LEADER_COST = 5  # of needing a leader at all
_LENGTH_COST = 0.11  # of a point of leader
_TURN_COST = 2.5  # of a radian away from the wanted direction
_LAST_RESORT_COST = 500
_LEADER_LENGTHS = (14, 24, 36, 50, 66, 84, 105, 130, 160, 200, 250, 320)
_LEADER_ANGLES = tuple(math.radians(quarter + angle) for quarter in range(0, 360, 90) for angle in (20, 45, 70))
_cost = attrgetter("cost")


class Spot(NamedTuple):
    cost: float
    centre: complex
    upward: bool = False
    leader: tuple[complex, ...] = ()
    shelf: Segment | None = None  # a dimension line drawn on, to carry the label


def beside(point: complex, toward: complex, tag: Tag, cost: float = 0, gap: float = 2.5) -> Spot:
    """The spot that just clears `point` in a direction."""
    x, y, dx, dy = abs(toward.real), abs(toward.imag), tag.width / 2, tag.height / 2
    reach = min(dx / max(x, 1e-9), dy / max(y, 1e-9))
    return Spot(cost, point + toward * (gap + min(x * dx + y * dy, reach + 4)))


def led(
    point: complex, toward: complex, tag: Tag, radius: float = 0, *, shelf: bool = True, shun: Sequence[Disc] = ()
) -> Iterator[Spot]:
    """Spots at the end of a leader from a point, or from a circle about it, the cheapest first.

    It starts on none of the discs to `shun`, which it would seem to name.
    """
    width, rise = tag.width, (tag.height + 1) / 2 - tag.drop
    angles = _LEADER_ANGLES
    if shun:
        starts = ((angle, point + polar(radius, angle)) for angle in angles)
        angles = tuple(a for a, start in starts if all(abs(start - each.centre) > each.radius + 1 for each in shun))
    for cost, heading, length in _fan(
        round(math.degrees(cmath.phase(toward)) / 5) * 5, angles or (cmath.phase(toward),)
    ):
        start = point + heading * radius
        knee = start + heading * length
        if shelf:
            run = width if heading.real > 0 else -width
            yield Spot(cost, knee + complex(run / 2, rise), False, (start, knee, knee + run))
        else:
            yield Spot(cost, knee, False, (start, knee - heading * width * 0.4))


def cheapest_first(near: list[Spot], far: Iterator[Spot]) -> Iterator[Spot]:
    return merge(sorted(near, key=_cost), far, key=_cost)


@lru_cache(maxsize=256)
def _fan(degrees: int, angles: tuple[float, ...]) -> list[tuple[float, complex, float]]:
    turns = [(angle, abs(math.remainder(angle - math.radians(degrees), math.tau))) for angle in angles]
    fan = [
        (_LEADER_COST + _TURN_COST * turn + _LENGTH_COST * length, polar(1, angle), float(length))
        for angle, turn in turns
        for length in _LEADER_LENGTHS
    ]
    return sorted(fan, key=lambda choice: choice[0])


class Placer:
    def __init__(self, area: Box, lines: Iterable[Stroke], parts: Iterable[Stroke], arrows: list[Segment]) -> None:
        """`parts` are closed outlines, which are among the `lines` too. Leaders would best not cross `arrows`."""
        self._area = area
        self._rows = _inked_rows(area, lines)
        self._discs: list[Disc] = []
        self._polygons: list[tuple[Box, list[complex]]] = []
        # A label on a smaller part covers its outline.
        for part in parts:
            if isinstance(part, Disc) and part.radius > LINE_HEIGHT / 3:
                self._discs.append(part)
            elif isinstance(part, Polyline) and min((box := bounds(part.points)).width, box.height) > LINE_HEIGHT / 2:
                self._polygons.append((box, part.points))
        self._labels: list[Box] = []
        self.has_crossings = False  # whether a leader may have had to pass through a label
        self._leaders: list[Segment] = []
        self._inked = arrows  # a label keeps off these as off any line

    def place(self, tag: Tag, spots: Iterable[Spot], point: complex | None) -> tuple[Spot, Box, bool]:
        """Take the best spot, or else any free one with a leader to `point`. Says whether anything lies under it."""
        best: tuple[Spot, Box, bool] | None = None
        least = math.inf
        left, bottom, right, top = self._area
        half = tag.width / 2, tag.height / 2
        inset = 0, 1.1  # along the text and across it, where its own dimension line runs close by
        for spot in chain(spots, self._anywhere(tag, point)):
            if spot.cost >= least:
                break
            x, y = spot.centre.real, spot.centre.imag
            dx, dy = half[::-1] if spot.upward else half
            if x - dx < left or x + dx > right or y - dy < bottom or y + dy > top:
                continue
            covered = _TOUCH_COST * self._is_inked(x, y, dx - inset[spot.upward], dy - inset[not spot.upward])
            if spot.cost + covered >= least:
                continue
            if not covered and self._shelf_is_on_a_line(spot):
                covered = _ALONG_COST
            if self._is_on_part(spot.centre):
                covered = _TOUCH_COST + _PART_COST
            box = Box(x - dx, y - dy, x + dx, y + dy)
            if spot.cost + covered < least and self._is_free(box):
                cost = spot.cost + covered + self._crossing_cost(spot, box)
                if cost < least:
                    least, best = cost, (spot, box, covered >= _TOUCH_COST)
        if best is None:  # only a page too small for its labels has no free spot
            box = Box(left, bottom, left + tag.width, bottom + tag.height)
            best = Spot(0, box.centre), box, True
        self.has_crossings |= least >= _CROSSING_COST
        self.keep_clear(best[1], pairwise(best[0].shelf or best[0].leader))
        return best

    def keep_clear(self, label: Box, leaders: Iterable[Segment]) -> None:
        self._labels.append(label)
        self._leaders += leaders

    def _anywhere(self, tag: Tag, point: complex | None) -> Iterator[Spot]:
        yield Spot(_LAST_RESORT_COST, complex(-math.inf, 0))  # ends the search early if any spot was found
        left, bottom, right, top = self._area
        for y in range(int(top) - LINE_HEIGHT - 1, int(bottom), -LINE_HEIGHT // 2):
            for x in range(int(left) + 1, int(right - tag.width), 20):
                ends = complex(x, y), complex(x + tag.width, y)
                leader = () if point is None else (point, *(ends if point.real < x else ends[::-1]))
                centre = complex(x + tag.width / 2, y + (tag.height + 1) / 2 - tag.drop)
                yield Spot(_LAST_RESORT_COST, centre, False, leader)

    def _is_inked(self, x: float, y: float, dx: float, dy: float) -> bool:
        first, last = int(x - dx) // _CELL, int(x + dx) // _CELL
        rows = reduce(or_, self._rows[int(y - dy) // _CELL : int(y + dy) // _CELL + 1])
        return bool(rows >> first & (2 << (last - first)) - 1)

    def _shelf_is_on_a_line(self, spot: Spot) -> bool:
        if len(spot.leader) < 3:
            return False
        knee, end = spot.leader[1:]
        return self._is_inked((knee.real + end.real) / 2, knee.imag - 1, abs(end.real - knee.real) / 2, 1)

    def _is_on_part(self, point: complex) -> bool:
        for disc in self._discs:
            if abs(point - disc.centre) < disc.radius:
                return True
        x, y = point.real, point.imag
        for (left, bottom, right, top), points in self._polygons:
            if left < x < right and bottom < y < top and encloses(points, point):
                return True
        return False

    def _is_free(self, box: Box) -> bool:
        left, bottom, right, top = box
        left, bottom, right, top = left - 2, bottom - 1, right + 2, top + 1
        return not [l for l, b, r, t in self._labels if left < r and l < right and bottom < t and b < top]

    def _crossing_cost(self, spot: Spot, box: Box) -> float:
        cost = _CROSSING_COST * sum([crosses(start, end, box) for start, end in self._leaders])
        if own := spot.shelf or spot.leader:
            start, knee = own[:2]
            cost += _CROSSING_COST * sum([crosses(start, knee, label) for label in self._labels])
            # It may well start on the arrow that it names.
            cost += _TANGLE_COST * intersections((start + (knee - start) * 0.1, knee), self._leaders + self._inked)
        if spot.shelf:
            # Beyond the next dimension of a chain, a label would seem to be that one's.
            start, end = spot.shelf
            middles = ((a + b) / 2 for a, b in self._inked)
            cost += _ALONG_COST * any(abs(start - at) + abs(at - end) < abs(end - start) + 0.01 for at in middles)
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
        [first[line] + run[line] * along, first + run, centres[disc] + radii[disc] * np.exp(1j * math.tau * around)]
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
