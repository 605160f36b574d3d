"""Text in plots and drawings: plain words and symbols with subscripts, measured without Qt."""

import json
from functools import cache, lru_cache
from html import escape
from typing import Literal, NamedTuple, TypeAlias

from ropedesk.base.resources import resource
from ropedesk.calc.symbols import symbol_parts

FONT_FAMILY = "Roboto"  # shipped in resources/fonts, so that every screen and PDF has the same metrics
SUBSCRIPT_SIZE, SUBSCRIPT_DROP = 0.75, 0.2  # as shares of the text's size
_UNKNOWN_WIDTH = 0.8


class Span(NamedTuple):
    text: str
    style: Literal["plain", "symbol", "subscript"] = "plain"


Label: TypeAlias = tuple[Span, ...]


def words(text: object) -> Label:
    return (Span(str(text)),)


@cache
def symbol(name: str) -> Label:
    """A symbol as formulas name it, such as `sigma_r`."""
    letter, subscript = symbol_parts(name)
    return (Span(letter, "symbol"), Span(subscript, "subscript")) if subscript else (Span(letter, "symbol"),)


def plain_text(label: Label) -> str:
    return "".join(f"_{span.text}" if span.style == "subscript" else span.text for span in label)


def label_html(label: Label) -> str:
    forms = {"plain": "{}", "symbol": "<i>{}</i>", "subscript": "<sub>{}</sub>"}
    return "".join(forms[span.style].format(escape(span.text)) for span in label)


@cache
def _widths() -> dict[str, float]:
    # The font's advance widths, in hundredths of its size, each with the characters that have it.
    table = json.loads(resource("fonts", "widths.json").read_text(encoding="utf-8"))
    return {character: int(width) / 100 for width, characters in table.items() for character in characters}


@lru_cache(maxsize=1024)
def span_width(span: Span, size: float) -> float:
    widths = _widths()
    scale = size * SUBSCRIPT_SIZE if span.style == "subscript" else size
    return scale * sum(widths.get(character, _UNKNOWN_WIDTH) for character in span.text)


def label_width(label: Label, size: float) -> float:
    return sum([span_width(span, size) for span in label])
