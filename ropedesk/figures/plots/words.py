"""The words of a plot: axis titles, values with their units, and text fitted to the room it has."""

import math
from functools import lru_cache

from ropedesk.base.i18n import tr
from ropedesk.calc.display import Quantity, shown_unit, told_apart
from ropedesk.calc.numeric import at_most
from ropedesk.calc.units import RAD_PER_S, RPM, Unit
from ropedesk.figures.plots.data import Axis, Name, Plot
from ropedesk.figures.plots.marks import Caption
from ropedesk.figures.text import Label, Span, label_width, symbol, words

TEXT_SIZE = 11  # pixels
LINE = 14
_MIDDLE_TO_BASELINE = 0.35 * TEXT_SIZE


def as_label(name: Name) -> Label:
    if isinstance(name, tuple):
        return name
    text = str(name)
    return words(text) if text else ()


@lru_cache(maxsize=2048)
def width_of(label: Label) -> float:
    return label_width(label, TEXT_SIZE)


def second_unit(unit: Unit) -> Unit | None:
    return RAD_PER_S if unit is RPM else None


def amount(value: float, unit: Unit, digits: int = 4) -> str:
    """A value in the display units; a speed of rotation in both of its units."""
    text = str(Quantity(value, unit, digits))
    other = second_unit(unit)
    return f"{text} ({Quantity(unit.convert(value, other), other, digits)})" if other and math.isfinite(value) else text


def ranked_amount(plot: Plot, value: float) -> str:
    """A bar's figure, with digits enough to see that it is past a limit. An endless bar has failed with no figure."""
    if value == math.inf:
        return tr("fails")
    shown = Quantity(value, plot.x.unit, 3)
    for limit in plot.limits:
        if limit.axis == "x" and not at_most(value, limit.value):
            shown = told_apart(shown, Quantity(limit.value, plot.x.unit, 3))[0]
    return amount(value, plot.x.unit, shown.digits)


def axis_title(axis: Axis) -> Label:
    name = (*words(f"{axis.name} "), *symbol(axis.symbol)) if axis.symbol else as_label(axis.name)
    unit = shown_unit(axis.unit).label
    return (*name, Span(f" [{unit}]")) if unit else name


def caption(x: float, y: float, label: Label, colour: str, align: float = 0, *, turned: bool = False) -> Caption:
    """Text whose middle line passes through the point; `align` is the share of it that comes before the point."""
    before = align * width_of(label)
    if turned:
        return Caption(round(x + _MIDDLE_TO_BASELINE), y + before, label, colour, turned=True)
    return Caption(x - before, round(y + _MIDDLE_TO_BASELINE), label, colour)


@lru_cache(maxsize=256)
def wrapped(label: Label, width: float, most: int = 3) -> tuple[Label, ...]:
    """Broken at spaces into at most so many lines. What still does not fit ends in an ellipsis."""
    if width_of(label) <= width:
        return (label,) if label else ()
    lines: list[Label] = []
    for word in _words_of(label):
        longer = joined(*lines[-1], Span(" "), *word) if lines else word
        if lines and (width_of(longer) <= width or len(lines) == most):
            lines[-1] = longer
        else:
            lines.append(word)
    return tuple(_elided(line, width) for line in lines)


def _words_of(label: Label) -> list[Label]:
    found: list[Label] = [()]
    for span in label:
        first, *rest = (Span(text, span.style) for text in span.text.split(" "))
        found[-1] = joined(*found[-1], first)
        found += [joined(each) for each in rest]
    return [word for word in found if word]


def joined(*spans: Span) -> Label:
    """With neighbouring spans of one style made one."""
    merged: list[Span] = []
    for span in spans:
        if merged and merged[-1].style == span.style:
            merged[-1] = Span(merged[-1].text + span.text, span.style)
        elif span.text:
            merged.append(span)
    return tuple(merged)


def _elided(line: Label, width: float) -> Label:
    shortened = line
    while line and label_width(shortened, TEXT_SIZE) > width:
        line = joined(*line[:-1], Span(line[-1].text[:-1], line[-1].style))
        shortened = joined(*line, Span("…"))
    return shortened
