"""The licence notices of whatever a build really holds, traced from each bundled file to its owner."""

import json
import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path

HERE = Path(__file__).resolve().parent
_LICENCE_FILE = re.compile(r"LICEN[CS]E|COPYING|NOTICE", re.IGNORECASE)
_COMMON_LICENCE = re.compile(r"/usr/share/common-licenses/[\w.-]*\w")

Notice = tuple[str, str]  # a heading and its text


def notices(sources: Iterable[str]) -> str:
    files = {Path(os.path.abspath(source)) for source in sources if os.path.isfile(source)}
    sections = [
        ("Qt, fonts and other embedded parts", _read(HERE / "licences" / "embedded.txt")),
        (f"Python {platform.python_version()}", _python_licence()),
        *_python_packages(files),
        *_conda_packages(files),
        *_system_libraries(files),
        ("Apache License 2.0", _read(HERE.parent / "resources" / "fonts" / "LICENSE.txt")),
        *((path.stem, _read(path)) for path in sorted((HERE / "licences").iterdir()) if path.stem != "embedded"),
    ]
    rule = "=" * 100
    contents = "".join(f"  {heading}\n" for heading, _ in sections)
    body = "".join(f"\n{rule}\n{heading}\n{rule}\n\n{text.strip()}\n" for heading, text in sections)
    return f"RopeDesk is distributed with the following works of others.\n\n{contents}{body}"


def _read(path: object) -> str:
    return Path(str(path)).read_text(encoding="utf-8", errors="replace")


def _python_licence() -> str:
    folder = Path(sys.base_prefix if os.name == "nt" else sysconfig.get_path("stdlib"))
    return _read(min(folder.glob("LICENSE*.txt")))  # conda-forge's for Windows is LICENSE_PYTHON.txt


def _python_packages(files: set[Path]) -> Iterator[Notice]:
    for package in sorted(metadata.distributions(), key=lambda each: each.name.lower()):
        own = [Path(os.path.abspath(str(file.locate()))) for file in package.files or ()]
        # PyInstaller's launcher is part of each program.
        if package.name != "ropedesk" and (package.name.lower() == "pyinstaller" or files.intersection(own)):
            fields = package.metadata.json
            named = str(fields.get("license_expression") or fields.get("license") or "")
            texts = [_read(path) for path in own if _LICENCE_FILE.match(path.name) and ".py" not in path.suffix]
            crates = [_crates(path) for path in own if path.name.endswith(".cyclonedx.json")]
            yield f"{package.name} {package.version}", "\n\n".join([*(dict.fromkeys(texts) or [named]), *crates])


def _crates(bill: Path) -> str:
    """The Rust crates compiled into a package, from its bill of materials."""
    lines = ["Compiled in, each with its licence text at https://crates.io/crates/NAME:"]
    for crate in json.loads(_read(bill))["components"]:
        licences = ", ".join(each.get("expression", "") for each in crate.get("licenses", ()))
        author = f" ({crate['author']})" if crate.get("author") else ""
        lines.append(f"  {crate['name']} {crate['version']}: {licences}{author}")
    return "\n".join(lines)


def _conda_packages(files: set[Path]) -> Iterator[Notice]:
    """The libraries that came with this Python, if it is conda-forge's."""
    for record in sorted(Path(sys.base_prefix, "conda-meta").glob("*.json")):
        package = json.loads(_read(record))
        libraries = (Path(sys.base_prefix, name) for name in package["files"] if "site-packages" not in name)
        if "python" not in package["name"] and files.intersection(libraries):
            texts = [_read(path) for path in sorted(Path(sys.base_prefix, "licences", package["name"]).glob("*"))]
            yield f"{package['name']} {package['version']}", "\n\n".join([package["license"], *texts])


def _system_libraries(files: set[Path]) -> Iterator[Notice]:
    """Those of the Linux that the build was made on."""
    packages, common = set(), set()
    for library in sorted(file for file in files if file.as_posix().startswith(("/lib", "/usr/lib"))):
        if ".so" not in library.suffixes:
            continue
        if owner := _debian_package(library):
            packages.add(owner)
        else:
            print(f"warning: add the licence of {library} to the notices by hand", file=sys.stderr)
            yield library.name, "From the system that this build was made on."
    for package in sorted(packages):
        text = _read(f"/usr/share/doc/{package}/copyright")
        common |= {Path(path).resolve() for path in _COMMON_LICENCE.findall(text)}
        yield package, text
    yield from (
        (f"{path.name}, as the system libraries cite it", _read(path)) for path in sorted(common) if path.is_file()
    )


def _debian_package(library: Path) -> str | None:
    if not shutil.which("dpkg-query"):
        return None
    # dpkg knows a file under /lib or under /usr/lib, and the one links to the other.
    path = str(library.resolve())
    found = subprocess.run(["dpkg-query", "-S", path, path.removeprefix("/usr")], capture_output=True, text=True)
    return found.stdout.partition(":")[0] or None
