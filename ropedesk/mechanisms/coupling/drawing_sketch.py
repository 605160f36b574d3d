"""What the assembly's two views share: the design's sizes in millimetres, and marks on the parts at fault."""

from collections.abc import Iterable
from dataclasses import replace

from ropedesk.calc.declarations import Check
from ropedesk.calc.formula import Relation
from ropedesk.calc.numeric import at_most, num
from ropedesk.calc.units import MM
from ropedesk.figures.drawings.data import Annotation, Flag, Shape
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling.catalogues import Key, key_for
from ropedesk.mechanisms.coupling.halves import Half
from ropedesk.mechanisms.drawing_aids import fault, fault_pen

BUSH, RING = 2, 6  # from the spigot to the outside of each
_MOST_SENTENCES = 4  # with more faults than this the foot only names them, or it would crowd the views out


class Sketch:
    def __init__(self, solution: Calculation) -> None:
        self.solution = solution
        self.shapes: list[Shape] = []
        self.annotations: list[Annotation] = []

    def __getitem__(self, key: str) -> float:
        """An input or a variable, in its listed unit."""
        return self.solution.value(key) if key in self.solution.chosen.values else self.solution.number(key)

    def of(self, half: Half, key: str) -> float:
        return self[f"{half.name}_{key}"]

    def key(self, half: Half) -> Key:
        """The row of the half's key, in millimetres."""
        return Key(*map(MM.from_si, key_for(MM.to_si(num(self.of(half, "shaft"))))))

    def fails(self, check: Check) -> bool:
        return not self.solution.chosen.checks.get(check.key, True)

    def breaks(self, limit: Relation[...], *keys: str) -> bool:
        """Whether this one part of a check fails, given the keys of its arguments."""
        mechanism = self.solution.mechanism
        units = ((mechanism.variable_by_key.get(key) or mechanism.input(key)).unit for key in keys)
        return not at_most(*limit(*(unit.to_si(num(self[key])) for unit, key in zip(units, keys, strict=True))))

    def mark(self, check: Check, shapes: Iterable[Shape], point: complex, toward: complex = 1 + 1j) -> None:
        """If the check fails, outline these shapes and flag the point."""
        if found := fault(self.solution, check):
            self.shapes += [replace(shape, pen=fault_pen(found), fill=None) for shape in shapes]
            if len(self.solution.failed_checks()) > _MOST_SENTENCES:
                found = replace(found, text=str(check.label))
            if all(each.fault != found for each in self.annotations if isinstance(each, Flag)):
                self.annotations.append(Flag(point, found, toward))
