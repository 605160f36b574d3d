"""What a sizing dialog asks, and how it sums up an answer. A folder's `duty` module declares `DUTY`."""

from collections.abc import Callable
from dataclasses import dataclass

from ropedesk.base.i18n import Text
from ropedesk.mechanisms.calculation import Calculation


@dataclass(frozen=True)
class Duty:
    title: Text
    asked: tuple[tuple[str, ...], ...]  # rows of inputs' keys, those that must be known first
    hint: Text
    size: Callable[[Calculation], Text]  # a design's mass and overall size
    parts: Callable[[Calculation], Text]  # what sets it apart from the others
