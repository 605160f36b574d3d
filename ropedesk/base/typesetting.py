"""Running typst on one of our templates, with all text passed as data.

The shipped fonts set everything that they can, so that a page looks the same on every computer.
"""

import json
import re
import threading
from collections.abc import Callable, Mapping
from functools import cache
from typing import TYPE_CHECKING, Any, Literal

from ropedesk.base.i18n import Listing, Text, language
from ropedesk.base.resources import resource

if TYPE_CHECKING:
    import typst

Warn = Callable[[Text], None]

# Ours, and then those inside typst. A template that sets this list takes a system font only for what they all lack.
FONTS = ("Roboto", "Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono")

# Control characters, halves of surrogate pairs, and the two code points that are no characters.
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_LINE_END = re.compile("\r\n?|[\x0b\x0c\x85\u2028\u2029]")
_PERHAPS_LACKING = re.compile("[^\x00-\u017f\u0391-\u03a1\u03a3-\u03c9\u0400-\u0491]")  # not Latin, Greek, Cyrillic
_IN_NO_FONT = "\U0010fffd"
_MOST_NAMED = 8

_one_at_a_time = threading.Lock()  # the window exports and typesets on different threads


def unheard(warning: Text) -> None:
    """For a caller that has nobody to warn."""


def compile_pdf(template: str, data: Mapping[str, Any], warn: Warn = unheard) -> bytes:
    """`template` is a path under resources/. `data` holds JSON's types and `Text`s, and may hold a user's text."""
    content = _content(data)
    lacking = _lacking(sorted(set(_PERHAPS_LACKING.findall(content))), system_fonts=False)
    if boxes := _lacking(lacking, system_fonts=True):
        named = [f"{each} (U+{ord(each):04X})" for each in boxes[:_MOST_NAMED]] + ["…"] * (len(boxes) > _MOST_NAMED)
        warn(
            Text(
                "No font on this computer has these characters, so they print as boxes: {characters}. Install a font "
                "that has them, and start RopeDesk again.",
                characters=Listing(named),
            )
        )
    return _compile(template, content, "pdf", system_fonts=lacking != boxes)[0]


def compile_svg(template: str, data: Mapping[str, Any]) -> list[bytes]:
    """An SVG for each page, in the shipped fonts alone."""
    return _compile(template, _content(data), "svg", system_fonts=False)


def _content(data: Mapping[str, Any]) -> str:
    return json.dumps(_printable({"language": language(), "fonts": FONTS, **data}), ensure_ascii=False)


def _printable(item: Any) -> Any:
    if isinstance(item, str | Text):
        return _UNPRINTABLE.sub("\N{REPLACEMENT CHARACTER}", _LINE_END.sub("\n", str(item))).replace("\t", "    ")
    if isinstance(item, Mapping):
        return {key: _printable(value) for key, value in item.items()}
    return [_printable(value) for value in item] if isinstance(item, list | tuple) else item


def _lacking(characters: list[str], system_fonts: bool) -> list[str]:
    """Typst does not say what it could not set. Each is set on a page of its own, and compared with the box."""
    if not characters:
        return []
    box, *pages = _compile("fonts/probe.typ", _IN_NO_FONT + "".join(characters), "svg", system_fonts)
    return [character for character, page in zip(characters, pages, strict=True) if page == box]


def _compile(template: str, content: str, form: Literal["pdf", "svg"], system_fonts: bool) -> list[bytes]:
    with _one_at_a_time:
        pages = _compiler(template, system_fonts).compile(format=form, sys_inputs={"data": content}, pdf_tags=False)
    assert pages is not None
    return pages if isinstance(pages, list) else [pages]


@cache
def _compiler(template: str, system_fonts: bool) -> "typst.Compiler":
    import typst

    return typst.Compiler(resource(template), resource(template).parent, _fonts(system_fonts), not system_fonts)


@cache
def _fonts(system_fonts: bool) -> "typst.Fonts":
    import typst

    return typst.Fonts(include_system_fonts=system_fonts, font_paths=[resource("fonts")])
