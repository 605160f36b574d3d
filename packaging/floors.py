"""The oldest Linux that a build runs on, from the versions of glibc and libstdc++ that its binaries ask for."""

import re
import subprocess
from collections.abc import Iterable, Iterator
from pathlib import Path

Version = tuple[int, ...]
Need = tuple[str, Version]  # a library, and the least version of it

# Qt's own, and those of RHEL 9.
PORTABLE: dict[str, Version] = {"GLIBC": (2, 34), "GLIBCXX": (3, 4, 29), "CXXABI": (1, 3, 13)}
_ASKED = re.compile(r" (GLIBC|GLIBCXX|CXXABI)_(\d[\d.]*|ABI_\w+)$", re.MULTILINE)
_FEATURES = {"ABI_DT_RELR": "2.36"}  # asked for by name. Any other is newer than this list
_UNKNOWN_FEATURE = "2.99"


def needs_of(headers: str) -> Iterator[Need]:
    """From the output of `objdump -p`. The versions that a library defines come before, and are no needs."""
    for library, asked in _ASKED.findall(headers.partition("Version References:")[2]):
        number = asked if asked[0].isdigit() else _FEATURES.get(asked, _UNKNOWN_FEATURE)
        yield library, tuple(map(int, number.split(".")))


def _needs(files: Iterable[Path]) -> Iterator[tuple[Need, Path]]:
    for path in files:
        if path.is_file() and not path.is_symlink() and _is_binary(path):
            headers = subprocess.check_output(["env", "LC_ALL=C", "objdump", "-p", path], errors="replace")
            yield from ((need, path) for need in needs_of(headers))


def _is_binary(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) == b"\x7fELF"


def dotted(version: Version) -> str:
    return ".".join(map(str, version))


def least_glibc(files: Iterable[Path]) -> str:
    return dotted(max(version for (library, version), _ in _needs(files) if library == "GLIBC"))


def too_new(files: Iterable[Path], allowed: dict[str, Version]) -> list[str]:
    return [
        f"{path} asks for {library}_{dotted(version)}, past {dotted(allowed[library])}"
        for (library, version), path in _needs(files)
        if version > allowed[library]
    ]
