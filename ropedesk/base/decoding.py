"""Bytes to text, in the encodings that Notepad and Excel write."""

import codecs
import re
from dataclasses import dataclass

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text

CYRILLIC, WESTERN = "windows-1251", "windows-1252"

_MARKS = (  # UTF-32's little-endian mark begins with UTF-16's, so it comes first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
_END_OF_FILE = "\x1a"  # old Windows tools append it
_SAMPLE = 20_000  # words that are enough to tell the two code pages apart
_DIFFERING = bytes(
    byte for byte in range(128, 256) if len({bytes([byte]).decode(page, "replace") for page in (CYRILLIC, WESTERN)}) > 1
)
_DIFFERING_RUN = re.compile(b"[%s]+" % _DIFFERING)
_WESTERN_SIGNS = "Øø×÷²³¼½¾€".encode(WESTERN)  # these stand beside numbers
_WESTERN_WORDS = "àÀèÈéÉåÅ".encode(WESTERN)  # whole words in the West; in Windows-1251, letters or words too


class AmbiguousEncodingError(UserError):
    """Text that reads as well in Windows-1251 as in Windows-1252."""


@dataclass(frozen=True)
class Decoded:
    text: str
    code_page: str | None = None  # set if the file names no encoding and this one was inferred from its words


def decode(content: bytes, encoding: str | None = None) -> Decoded:
    """A byte-order mark outranks `encoding`. The errors do not name the file."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    named = marked or encoding or _unmarked_utf16(content)
    if not named and b"\0" in content:
        raise _not_text()
    code_page = None if named or _is_utf8(content) else _code_page(content)
    name = named or code_page or "utf-8"
    try:
        text = content.decode(name).lstrip("\ufeff").rstrip(_END_OF_FILE)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(name, "replace").count("\n") + 1
        raise UserError(Text("Line {line} is damaged, or is not {encoding} text.", line=line, encoding=name)) from None
    except (LookupError, ValueError):
        raise UserError(Text("“{name}” is not a known text encoding.", name=name)) from None
    if _BINARY.search(text):
        raise _not_text()
    return Decoded(text, code_page)


def _not_text() -> UserError:
    return UserError(Text("This is not a text file."))


def _unmarked_utf16(content: bytes) -> str | None:
    # In UTF-16 every other byte of Latin letters, digits and separators is zero.
    even, odd = content[0:4096:2].count(0), content[1:4096:2].count(0)
    if max(even, odd) <= min(len(content), 4096) / 16 or min(even, odd) > max(even, odd) / 10:
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _is_utf8(content: bytes) -> bool:
    """Also true of UTF-8 with a few damaged bytes, which a code page would turn into nonsense unnoticed."""
    text = content.decode("utf-8", "ignore")
    damaged = len(content) - len(text.encode())
    return damaged == 0 or len(text) - len(text.encode("ascii", "ignore")) > 2 * damaged


def _code_page(content: bytes) -> str:
    """Cyrillic fills whole words with high bytes; Western text has them singly, among plain letters."""
    votes = {CYRILLIC: 0, WESTERN: 0}
    first = None
    for _, run in zip(range(_SAMPLE), _DIFFERING_RUN.finditer(content), strict=False):
        first = first or run
        before, after = content[max(run.start() - 1, 0) : run.start()], content[run.end() : run.end() + 1]
        if len(run[0]) > 2:
            votes[CYRILLIC] += len(run[0])
        elif before.isalpha() or after.isalpha():
            votes[WESTERN] += 1
        elif run[0] in _WESTERN_SIGNS:
            votes[WESTERN] += (before + after).strip()[:1].isdigit() or after.isdigit()
        elif run[0] not in _WESTERN_WORDS:
            votes[CYRILLIC] += len(run[0])
    if first is None or votes[WESTERN] > 2 * votes[CYRILLIC]:
        return WESTERN
    if votes[CYRILLIC] > 2 * votes[WESTERN]:
        return CYRILLIC
    raise AmbiguousEncodingError(
        Text(
            "The encoding is unclear: line {line} has “{cyrillic}” in Windows-1251, but “{western}” in Windows-1252.",
            line=content.count(b"\n", 0, first.start()) + 1,
            cyrillic=first[0][:20].decode(CYRILLIC, "replace"),
            western=first[0][:20].decode(WESTERN, "replace"),
        )
    )
