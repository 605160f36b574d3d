"""An OpenDocument sheet's styles, with each number style put as the format that XLSX would have."""

import re
from collections import defaultdict

from ropedesk.exchange.tables.reading.workbooks.formats import NumberFormat, number_format
from ropedesk.exchange.tables.reading.workbooks.package import Attributes, LocalNames, Reader
from ropedesk.exchange.tables.reading.workbooks.sheet import Memory

_NUMBER_STYLES = ("number-style", "percentage-style", "currency-style", "text-style")
_CONDITION = re.compile(r"value\(\) *([<>=!]+ *\S+)")
_ELEMENT_BYTES = 400


class Styles(Reader):
    def __init__(self, memory: Memory) -> None:
        super().__init__()
        self.hidden: set[str] = set()  # the styles of hidden sheets
        self._memory, self._local = memory, LocalNames()
        self._sections: dict[str, str] = {}  # by number style
        self._conditions: dict[str, list[tuple[str, str]]] = defaultdict(list)  # each with the style that then applies
        self._styles: dict[str, tuple[str | None, str]] = {}  # a style's number style, and its parent
        self._formats: dict[str, NumberFormat | None] = {}
        self._name = self._kind = ""
        self._at_body = False

    def is_done(self) -> bool:
        return self._at_body

    def start(self, name: str, attributes: Attributes) -> None:
        self.text.clear()
        tag = self._local[name]
        self._at_body = tag == "body" or (self._at_body and not tag.startswith("document"))
        if self._at_body:
            return
        self._memory.take(_ELEMENT_BYTES)
        found = {self._local[key]: value for key, value in attributes.items()}
        if tag in _NUMBER_STYLES:
            self._name, self._kind = found["name"], tag
            self._sections[self._name] = ""
        elif tag == "style":
            self._name = found.get("name", "")
            self._styles[self._name] = found.get("data-style-name"), found.get("parent-style-name", "")
        elif tag == "table-properties" and found.get("display") == "false":
            self.hidden.add(self._name)
        elif self._kind and tag in ("number", "scientific-number", "fraction"):
            digits = min(int(found.get("min-integer-digits", 1)), 30)
            padded = digits > 1 and found.get("decimal-places", "0") == "0"
            thousands = "," * (f"{float(found.get('display-factor', 1)):.0f}".count("0") // 3)
            self._sections[self._name] += "0" * digits if padded else f"0.0##{thousands}"
        elif self._kind and tag == "map" and (condition := _CONDITION.fullmatch(found["condition"])):
            self._conditions[self._name].append((condition[1].replace("!=", "<>"), found["apply-style-name"]))

    def end(self, name: str) -> None:
        tag = self._local[name]
        if tag in _NUMBER_STYLES:
            self._kind = ""
        elif self._kind and tag in ("text", "currency-symbol"):
            bare = "%" if self._kind == "percentage-style" else ""
            marks = "".join(self.text)[:100]
            self._sections[self._name] += "".join(mark if mark == bare else f"\\{mark}" for mark in marks)

    def format(self, style: str) -> NumberFormat | None:
        if style not in self._formats:
            name, parent = None, style
            for _ in range(20):  # parents may form a circle
                if name is None:
                    name, parent = self._styles.get(parent, ("", ""))
            cases = [f"[{when}]{self._sections.get(then, '')}" for when, then in self._conditions[name or ""][:3]]
            self._memory.take(_ELEMENT_BYTES)
            self._formats[style] = number_format(";".join([*cases, self._sections.get(name or "", "")]))
        return self._formats[style]
