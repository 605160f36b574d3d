"""How long work tells its caller how far it is."""

from collections.abc import Callable

# Called between chunks with the share done, from 0 to 1. To cancel the work, raise from it.
Progress = Callable[[float], None]


def unwatched(share: float) -> None:
    """The progress of work that nobody watches."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    return lambda share: progress(start + share * (end - start))
