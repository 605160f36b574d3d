"""Finding room on a sheet for groups of boxes. The boxes of a group move together, as projections must."""

from collections.abc import Sequence

import numpy as np

from ropedesk.figures.drawings.drafting.page import Box

GAP = 12  # points: the least between two groups, or a group and the frame
_STEP = 4  # of the search
_ROUNDS = 3


def pack(groups: Sequence[list[Box]], inside: Box, taken: list[Box]) -> list[complex] | None:
    """The move of each group that puts it as far up and left as it goes, or None if one has no room."""
    moves, others = [], list(taken)
    for group in groups:
        if (move := _best_move(group, inside, others, roomiest=False)) is None:
            return None
        moves.append(move)
        others += [box.shifted(move) for box in group]
    return moves


def spread(groups: Sequence[list[Box]], packed: list[complex], inside: Box, taken: list[Box]) -> list[complex]:
    """Each group in turn goes where it has most room."""
    moves = list(packed)
    for index in [*reversed(range(len(groups)))] * _ROUNDS:
        others = [box.shifted(moves[k]) for k, group in enumerate(groups) if k != index for box in group]
        move = _best_move(groups[index], inside, taken + others, roomiest=True)
        moves[index] = moves[index] if move is None else move
    return moves


def _best_move(group: list[Box], inside: Box, others: list[Box], *, roomiest: bool) -> complex | None:
    lefts, bottoms, rights, tops = zip(*group, strict=True)
    to_left, to_right = inside.left - min(lefts), inside.right - max(rights)
    to_bottom, to_top = inside.bottom - min(bottoms), inside.top - max(tops)
    x = np.arange(to_left + GAP, to_right - GAP, _STEP)[None, :]
    y = np.arange(to_top - GAP, to_bottom + GAP, -_STEP)[:, None]
    gaps = [x - to_left, to_right - x, y - to_bottom, to_top - y]
    for own in group:
        for left, bottom, right, top in others:
            beside = np.maximum(left - own.right - x, own.left + x - right)
            gaps.append(np.maximum(beside, np.maximum(bottom - own.top - y, own.bottom + y - top)))
    free = np.minimum.reduce(np.broadcast_arrays(*gaps)) >= GAP - 1e-6
    if not free.any():
        return None
    # Each neighbour pushes it away, the harder the nearer.
    crowding = sum(1 / np.maximum(gap, 1) for gap in gaps) if roomiest else x - 10 * y
    row, column = np.unravel_index(np.where(free, crowding, np.inf).argmin(), free.shape)
    return complex(x[0, column], y[row, 0])
