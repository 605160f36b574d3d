"""A workbook's number formats, where they change what a person reads in a cell (ECMA-376, part 1, 18.8.31)."""

import datetime
import math
import operator
import re
from collections.abc import Callable
from functools import lru_cache

from ropedesk.exchange.tables.cells import Cell, Formatted, cell_text

_LONGEST = 1000  # a spreadsheet allows 255 characters
_BUILT_IN = {
    9: "0%",
    10: "0.00%",
    **dict.fromkeys((*range(14, 18), 22, *range(27, 37), *range(50, 59)), "yyyy-mm-dd"),
    **dict.fromkeys((*range(18, 22), 45, 47), "hh:mm:ss"),
    46: "[h]:mm:ss",
}
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|[eE][+-]|.', re.DOTALL | re.IGNORECASE)
_NUMERIC = re.compile(r"General|[eE][+-]|[0-9#?.,/@]", re.IGNORECASE)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?[0-9]*\.?[0-9]+(?:[eE][+-]?[0-9]+)?)\]")
_SIGN = re.compile(r"\[\$([^-\]]*).*")  # a currency's, or any other word
_ELAPSED = re.compile(r"\[[hms]+\]", re.IGNORECASE)
_PADDED = re.compile("00+")
_THOUSANDS = re.compile(r"(?<=[0#?.]),+(?![,0#?])")
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}


class _Section:
    def __init__(self, tokens: list[str]) -> None:
        self.condition = next(((m[1], float(m[2])) for token in tokens if (m := _CONDITION.fullmatch(token))), None)
        self.scale = 100 if "%" in tokens else 1  # a % in quotes is only a word
        numeric = [place for place, token in enumerate(tokens) if _NUMERIC.fullmatch(token)]
        number = "".join(tokens[place] for place in numeric)
        self.digits = len(number) if _PADDED.fullmatch(number) else 0
        # A comma with no digit after it shows the number in thousands.
        self.divisor = 1000.0 ** min(sum(map(len, _THOUSANDS.findall(number))), 9)
        self.before = _words(tokens[: numeric[0]]).lstrip() if numeric else ""
        self.after = _words(tokens[numeric[-1] + 1 :]).rstrip() if numeric else ""
        if self.before.startswith("(") and self.after.endswith(")"):  # an accountant's minus
            self.before, self.after = self.before[1:], self.after[:-1]
        self.before = self.before.lstrip("-− ")
        self.matters = bool(self.digits or self.before or self.after or self.divisor > 1)
        self.is_elapsed = any(map(_ELAPSED.fullmatch, tokens))
        letters = "".join(token for token in tokens if len(token) == 1).lower()
        self.is_date = self.is_elapsed or bool(re.search("[dmyhs]", letters) and not re.match(r"\W*[0#?]", letters))


def _words(tokens: list[str]) -> str:
    def word(token: str) -> str:
        if len(token) > 1 and token[0] in "_*[":
            return sign[1] if (sign := _SIGN.fullmatch(token)) else ""
        return token[1:-1] if token[0] == '"' else token[-1]

    return "".join(map(word, tokens))


class NumberFormat:
    def __init__(self, pattern: str, from_1904: bool) -> None:
        self._pattern, self._from_1904 = pattern, from_1904
        parts: list[list[str]] = [[]]
        for token in _TOKEN.findall(pattern):
            if token == ";":
                parts.append([])
            else:
                parts[-1].append(token)
        self._sections = [_Section(part) for place, part in enumerate(parts[:3]) if not place or "@" not in part]
        self.matters = any(section.matters or section.is_date for section in self._sections)

    def _section(self, value: float) -> _Section | None:
        """By its condition, or else by the sign: positive, negative, zero. The last takes what is left."""
        count = len(self._sections)
        implied = [(">=" if count == 2 else ">", 0.0), ("<", 0.0)][: count - 1]
        for place, section in enumerate(self._sections):
            condition = section.condition or (implied[place] if place < count - 1 else None)
            if condition is None or _COMPARISONS[condition[0]](value, condition[1]):
                return section
        return None

    def apply(self, value: float) -> Cell:
        section = self._section(value)
        if section and section.is_date:
            return _moment(value, section.is_elapsed, self._from_1904)
        if not (section and section.matters):
            return value
        cell = Formatted(value)
        cell.pattern, cell.shown = self._pattern, value * section.scale / section.divisor
        cell.unit_text = f"{section.before} {section.after}".strip()
        cell.text = section.before + cell_text(cell.shown).zfill(section.digits) + section.after
        return cell


def _moment(days: float, elapsed: bool, from_1904: bool) -> Cell:
    # Spreadsheets count a 29 February 1900, which never was.
    start = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30 if days >= 60 else 31)
    try:
        span = datetime.timedelta(milliseconds=round(days * 86_400_000))
        moment = start + span
    except OverflowError:
        return "#####"
    return span if elapsed else moment.time() if 0 <= days < 1 else plain_date(moment)


def plain_date(moment: datetime.datetime) -> Cell:
    return moment.date() if moment.time() == datetime.time() else moment.replace(tzinfo=None)


@lru_cache(1000)
def number_format(pattern: str | None, code: int = 0, from_1904: bool = False) -> NumberFormat | None:
    """With no `pattern`, the built-in format of that `code`. None if it only rounds."""
    found = NumberFormat((_BUILT_IN.get(code, "") if pattern is None else pattern)[:_LONGEST], from_1904)
    return found if found.matters else None


def number_cell(value: float, shown: NumberFormat | None) -> Cell:
    if not math.isfinite(value):
        return "#NUM!"
    return shown.apply(value) if shown else value
