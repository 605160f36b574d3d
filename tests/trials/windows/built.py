"""The folder and the single file work, and hold what they should."""

import os
import re
import zipfile
from pathlib import Path

import pefile
import pytest
from PIL import Image
from PyInstaller.archive.readers import CArchiveReader

from ropedesk import __version__
from tests.trials.windows.programs import CONSOLE, FOLDER, ROOT, SINGLE, WINDOWED, run

VISUAL_CPP = re.compile(r"(msvcp|vcruntime|vcomp|concrt)\d")


@pytest.mark.parametrize("program", [CONSOLE, SINGLE], ids=["folder", "single file"])
def test_the_selftest_passes(program):
    printed = run("selftest", program=program)
    print(printed.encode("ascii", "replace").decode())
    assert "Every part works." in printed and "off screen" not in printed


@pytest.mark.parametrize("program", [CONSOLE, WINDOWED, SINGLE], ids=lambda path: path.name)
def test_a_program_carries_its_version_and_icon(program):
    with pefile.PE(program) as binary:
        (table,) = next(entry.StringTable for entry in binary.FileInfo[0] if entry.Key == b"StringFileInfo")
        assert (table.entries[b"ProductName"], table.entries[b"FileVersion"]) == (b"RopeDesk", __version__.encode())
        kinds = {kind.id: kind.directory.entries for kind in binary.DIRECTORY_ENTRY_RESOURCE.entries}
        places = [icon.directory.entries[0].data.struct for icon in kinds[pefile.RESOURCE_TYPE["RT_ICON"]]]
        icons = [binary.get_data(place.OffsetToData, place.Size) for place in places]
    ours = ROOT / "build" / "icons" / "ropedesk.ico"
    with Image.open(ours) as picture:
        assert len(icons) == len(picture.info["sizes"])
    assert all(icon in ours.read_bytes() for icon in icons)


@pytest.fixture(scope="module")
def libraries():
    return [path for path in FOLDER.rglob("*") if path.suffix.lower() in (".dll", ".pyd", ".exe")]


def test_microsofts_runtime_is_bundled(libraries):
    wanted = set()
    for path in libraries:
        with pefile.PE(path, fast_load=True) as binary:
            binary.parse_data_directories(
                [pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_IMPORT"]], import_dllnames_only=True
            )
            wanted |= {entry.dll.decode().lower() for entry in getattr(binary, "DIRECTORY_ENTRY_IMPORT", ())}
    runtime = set(filter(VISUAL_CPP.match, wanted))
    assert {"vcruntime140.dll", "msvcp140.dll"} <= runtime <= {path.name.lower() for path in libraries}


def test_nothing_of_the_system_is_bundled(libraries):
    """Under Wine the system's folder holds Wine's libraries, and the stand-ins made for it."""
    system = {path.name.lower() for path in Path(os.environ["SYSTEMROOT"], "System32").glob("*.dll")}
    shared = {path.name.lower() for path in libraries} & system
    assert not [name for name in shared if not VISUAL_CPP.match(name)]
    assert not [path for path in libraries if re.search(rb"Wine (builtin|placeholder) DLL", path.read_bytes()[:128])]


def test_the_single_file_and_the_archive_hold_the_folders_libraries(libraries):
    inner = {path.relative_to(FOLDER / "_internal"): path for path in libraries if path.parent != FOLDER}
    single = CArchiveReader(str(SINGLE))
    assert {Path(name) for name in single.toc if name.lower().endswith((".dll", ".pyd"))} == inner.keys()
    assert all(single.extract(str(place)) == path.read_bytes() for place, path in inner.items())
    with zipfile.ZipFile(SINGLE.with_suffix(".zip")) as archive:
        assert {path.relative_to(FOLDER.parent).as_posix() for path in libraries} <= set(archive.namelist())


def test_the_notices_name_what_is_bundled():
    notices = (FOLDER / "THIRD-PARTY-NOTICES.txt").read_text(encoding="utf-8")
    assert all(name in notices for name in ("OpenCASCADE", "cadquery-ocp-novtk", "PySide6", "Visual C++ runtime"))
