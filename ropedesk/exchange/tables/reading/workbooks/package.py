"""The XML parts of a zipped workbook, read as streams."""

import io
import zipfile
from collections.abc import Callable, Iterator
from xml.parsers import expat

from ropedesk.base.errors import UserError
from ropedesk.base.files import MIB
from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress, unwatched

UNPACKED_LIMIT = 500 * MIB
_BLOCK = MIB // 4
_LONGEST_TEXT = 4 * MIB  # between two tags; a cell holds 32,767 characters
_DEEPEST, _MOST_NAMES = 100_000, 10_000

Attributes = dict[str, str]


class Reader:
    """Takes a part's elements as they come. A name is its namespace, a space and its local name."""

    def __init__(self) -> None:
        self.text: list[str] = []  # all that was met since the reader last cleared it

    def start(self, name: str, attributes: Attributes) -> None:
        pass

    def end(self, name: str) -> None:
        pass

    def is_done(self) -> bool:
        return False


class LocalNames(dict[str, str]):
    """Names without their namespaces, which differ between strict and transitional XLSX."""

    def __missing__(self, name: str) -> str:
        return self.setdefault(name, name.rpartition(" ")[2])


class Package:
    def __init__(self, content: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        self._entries = {_folded(entry.filename): entry for entry in self._archive.infolist()}
        if sum(entry.file_size for entry in self._entries.values()) > UNPACKED_LIMIT:
            limit = UNPACKED_LIMIT // MIB
            raise UserError(Text("The workbook unpacks to more than the limit of {limit} MiB.", limit=limit))

    def __contains__(self, part: str) -> bool:
        return _folded(part) in self._entries

    def blocks(self, part: str, progress: Progress = unwatched) -> Iterator[bytes]:
        entry = self._entries[_folded(part)]
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # others unpack without bound
            raise ValueError("unknown compression")
        with self._archive.open(entry) as stream:
            while block := stream.read(_BLOCK):
                progress(stream.tell() / entry.file_size)
                yield block

    def read(self, part: str, reader: Reader, progress: Progress = unwatched) -> None:
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
        parser.CharacterDataHandler = reader.text.append
        parser.StartDoctypeDeclHandler = _refuse_entities
        depth = fed = 0
        for block in self.blocks(part, progress):
            parser.Parse(block)
            if reader.is_done():
                return
            # The parser itself would hold a text, a tag or a nest of any size.
            tags = block.replace(b"\0", b"")
            depth += tags.count(b"<") - 2 * tags.count(b"</") - tags.count(b"/>")
            fed += len(block)
            pending = fed - parser.CurrentByteIndex + sum(map(len, reader.text))
            if depth > _DEEPEST or pending > _LONGEST_TEXT or len(parser.intern) > _MOST_NAMES:
                raise ValueError("no workbook's XML")
        parser.Parse(b"", True)

    def visit(self, part: str, visitor: Callable[[str, Attributes], None]) -> None:
        """Call `visitor` with each element's local name and attributes."""
        self.read(part, _Visit(visitor))


class _Visit(Reader):
    def __init__(self, visitor: Callable[[str, Attributes], None]) -> None:
        super().__init__()
        self._visitor, self._local = visitor, LocalNames()

    def start(self, name: str, attributes: Attributes) -> None:
        self.text.clear()
        self._visitor(self._local[name], {self._local[key]: value for key, value in attributes.items()})


def _folded(part: str) -> str:
    return part.replace("\\", "/").lstrip("/").casefold()


def _refuse_entities(*_: object) -> None:
    raise ValueError("a workbook has no document type")
