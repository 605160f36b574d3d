"""The kinds of file that RopeDesk writes. What a file holds matches its name, and replaces only its own kind."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Listing, Text

_HEAD = 1 << 16  # bytes that tell a file's kind
# “.docx” names a kind. The ends of “Clutch v1.2”, “Rev.A” and “tmp.Xy12AbCdEf” do not, nor does “.tmp”.
_KIND_SUFFIX = re.compile(r"\.(?!te?mp$|out$|part$)[0-9]?[a-z][a-z0-9_]{1,5}|\.7z")


@dataclass(frozen=True)
class Kind:
    suffixes: tuple[str, ...]  # the first is the usual one
    mark: bytes  # a pattern that the head of such a file holds
    is_text: bool = True
    shared_suffixes: tuple[str, ...] = ()  # true of this kind, but of other files too

    def is_held_by(self, head: bytes) -> bool:
        return re.search(self.mark, head) is not None


PROJECT = Kind(
    (".ropedesk",), rb"(?m)^(\xef\xbb\xbf)?[ \t]*format[ \t]*=[ \t]*[0-9]", shared_suffixes=(".toml", ".txt")
)
PDF = Kind((".pdf",), rb"\A%PDF-", is_text=False)
DXF = Kind((".dxf",), rb"\A(AutoCAD Binary DXF|\s*0\s+SECTION\s)")
STEP = Kind((".step", ".stp"), rb"\AISO-10303-21;")
_KINDS = (
    Kind((".xlsx",), rb"\APK\x03\x04", is_text=False),
    Kind((".xls",), rb"\A\xd0\xcf\x11\xe0", is_text=False),
    Kind((".png",), rb"\A\x89PNG", is_text=False),
    Kind((".jpg", ".jpeg"), rb"\A\xff\xd8\xff", is_text=False),
    *(PDF, DXF, STEP, PROJECT),
)


def refuse_misnamed(output: Path) -> None:
    """Spare a file that is known to be of another kind than its name says, such as a project named `a.csv`."""
    if (held := _kind_of(_head(output))) and output.suffix.casefold() not in held.suffixes and _names_a_kind(output):
        raise _of_another_kind(output)


def require_fitting(kind: Kind, output: Path) -> None:
    """A name that says nothing of its kind is taken as it is, since a script will look for the file under it."""
    suffix, head = output.suffix.casefold(), _head(output)
    if _names_a_kind(output) and suffix not in (*kind.suffixes, *kind.shared_suffixes):
        endings = Listing(list(kind.suffixes))
        raise UserError(
            Text("{path}: the name does not match what is written. End it in {suffix}.", path=output, suffix=endings)
        )
    if head and _kind_of(head) not in ((kind, None) if suffix in kind.suffixes else (kind,)):
        raise _of_another_kind(output)


def _names_a_kind(path: Path) -> bool:
    suffix = path.suffix.casefold()
    return suffix in PROJECT.suffixes or _KIND_SUFFIX.fullmatch(suffix) is not None


def _kind_of(head: bytes) -> Kind | None:
    return next((kind for kind in _KINDS if kind.is_held_by(head)), None)


def _head(path: Path) -> bytes:
    if not os.path.isfile(path):  # reading a pipe would wait for ever
        return b""
    try:
        with path.open("rb") as file:
            return file.read(_HEAD)
    except OSError:
        return b"?"


def _of_another_kind(path: Path) -> UserError:
    return UserError(Text("{path} is a file of another kind, and was left as it is. Choose another name.", path=path))
