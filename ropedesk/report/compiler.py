"""Running typst on one of our templates, with no system fonts and with all text passed as data."""

import json
import re
import threading
from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING, Any, Literal

from ropedesk.base.i18n import Text, language
from ropedesk.base.resources import resource

if TYPE_CHECKING:
    import typst

PRINT_COLOURS = {
    "text": "#1b2430",
    "muted": "#5a6572",
    "line": "#cfd5dd",
    "stripe": "#f1f4f8",
    "accent": "#14589f",
    "good": "#1a7638",
    "warn": "#935c00",
    "bad": "#bd2323",
    "good_fill": "#e1f3e6",
    "warn_fill": "#fff1cf",
    "bad_fill": "#fde5e3",
}

# Control characters, halves of surrogate pairs, and the two code points that are no characters.
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
_LINE_END = re.compile("\r\n?|[\x0b\x0c\x85\u2028\u2029]")

_one_at_a_time = threading.Lock()  # the window exports and typesets on different threads


@cache
def _compiler(template: str) -> "typst.Compiler":
    import typst

    fonts = typst.Fonts(include_system_fonts=False, font_paths=[resource("fonts")])
    return typst.Compiler(resource("report", template), resource("report"), fonts, ignore_system_fonts=True)


def compile_pages(template: str, data: Mapping[str, Any], form: Literal["pdf", "svg"]) -> list[bytes]:
    """One PDF, or an SVG for each page. `data` holds JSON's types and `Text`s."""
    content = json.dumps(_printable({"language": language(), **data}), ensure_ascii=False)
    with _one_at_a_time:
        pages = _compiler(template).compile(format=form, sys_inputs={"data": content}, pdf_tags=False)
    assert pages is not None
    return pages if isinstance(pages, list) else [pages]


def _printable(item: Any) -> Any:
    if isinstance(item, str | Text):
        return _UNPRINTABLE.sub("\N{REPLACEMENT CHARACTER}", _LINE_END.sub("\n", str(item))).replace("\t", "    ")
    if isinstance(item, Mapping):
        return {key: _printable(value) for key, value in item.items()}
    return [_printable(value) for value in item] if isinstance(item, list | tuple) else item
