"""How a long study tells its caller how far it is."""

from collections.abc import Callable

# Called between chunks with the share done, from 0 to 1. To cancel the study, raise from it.
Progress = Callable[[float], None]


def unwatched(share: float) -> None:
    """The progress of a study that nobody watches."""


def part_of(progress: Progress, index: int, count: int) -> Progress:
    """The progress of one of `count` equal parts."""
    return lambda share: progress((index + share) / count)
