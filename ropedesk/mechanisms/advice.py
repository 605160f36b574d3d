"""What a mechanism says about a solved design: headline answers, the cause of a caution, and remedies."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Value
from ropedesk.calc.display import Quantity
from ropedesk.mechanisms.calculation import Calculation


@dataclass(frozen=True)
class Figure:
    main: Quantity | Text
    detail: Quantity | Text | None = None


@dataclass(frozen=True)
class Headline:
    label: Text
    figures: Mapping[str, Figure]  # by method: a published figure never stands alone


@dataclass(frozen=True)
class Remedy:
    label: Text  # for a button: "Use M30"
    cure: Text  # the end of a sentence: "an M30 pin would pass"
    changes: Mapping[str, Value]


@dataclass(frozen=True)
class Governing:
    """The result whose scatter matters most, with its limit in the result's listed unit."""

    result: str
    limit: float | None
    limit_label: Text
    is_upper_limit: bool


def plain_headline(solution: Calculation, key: str, label: Text | None = None) -> Headline:
    figures = {method: Figure(solution.quantity(key, method)) for method in solution.outcomes}
    return Headline(label or solution.mechanism.result_by_key[key].label, figures)


class Adviser(ABC):
    @abstractmethod
    def headlines(self, solution: Calculation) -> list[Headline]: ...

    @abstractmethod
    def governing(self, solution: Calculation) -> Governing: ...

    def omission(self, solution: Calculation) -> Text:
        """What the paper leaves out that the refined method finds, as the start of a sentence."""
        return Text("The paper's formulas pass this design, but the refined method does not")

    def remedies(self, solution: Calculation) -> Iterator[Remedy]:
        """Candidates, best first. Only one that passes when solved again is offered."""
        return iter(())

    def sizing(self, solution: Calculation) -> Text | None:
        """The verdict's reason for a design that has nothing to check."""
        return None
