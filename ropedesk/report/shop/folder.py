"""Putting a pack into its folder: wholly or not at all, in place of an earlier pack and of nothing else.

A list in the folder names the files that the last pack wrote, each with its checksum. A file that is not on the list,
or has been edited since, is the user's.
"""

import hashlib
import json
import os
import re
import secrets
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from ropedesk.base.errors import UserError
from ropedesk.base.files import MIB, explain, read_limited, refuse_reserved_name
from ropedesk.base.i18n import Listing, Text

LIST = ".ropedesk-pack"
ALWAYS = "drawings.pdf", "parts.csv", "parts.xlsx", "assembly.step"
_PART_DRAWING = re.compile(r"[0-9]{2}-[a-z-]+\.dxf")


def require_free(folder: Path, names: Iterable[str] = ALWAYS) -> list[str]:
    """Refuse a folder in which the pack would replace a file of the user's. Gives the earlier pack's files."""
    if folder.name != "..":
        refuse_reserved_name(folder)
    try:
        if os.path.lexists(folder) and not folder.is_dir():
            raise UserError(Text("{path} is a file. The pack needs a folder.", path=folder))
        earlier = _earlier_pack(folder)
        # An edited drawing of a part that is gone may neither be deleted nor stay.
        there = [name for name in dict.fromkeys((*names, *earlier)) if os.path.lexists(folder / name)]
        foreign = [name for name in there if not _is_unchanged(folder / name, earlier.get(name))]
    except OSError as error:
        raise _unwritable(folder, error) from error
    if foreign:
        text = Text(
            "{path} holds files that are not from an earlier pack, or have been edited since: {names}. Nothing was "
            "changed. Move them away, or choose another folder.",
            path=folder,
            names=Listing(foreign),
        )
        raise UserError(text)
    return there


def write_pack(files: Mapping[str, bytes], folder: Path) -> None:
    old = require_free(folder, files)
    sums = {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    new = {**files, LIST: json.dumps(sums, indent=1).encode()}
    made = [each for each in (folder, *folder.parents) if not os.path.lexists(each)]
    scratch = folder / f".ropedesk-{secrets.token_hex(4)}.tmp"
    try:
        scratch.mkdir(parents=True)
        for name, content in new.items():
            with (scratch / name).open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        leaving = [*old, *[LIST] * (folder / LIST).exists()]
        moves = [(folder / name, scratch / f"{name}.old") for name in leaving]
        _move_all([*moves, *((scratch / name, folder / name) for name in new)], scratch)
    except _StrandedError:
        raise
    except BaseException as error:
        shutil.rmtree(scratch, ignore_errors=True)
        for each in made:
            with suppress(OSError):
                each.rmdir()
        if isinstance(error, OSError):
            raise _unwritable(folder, error) from error
        raise
    shutil.rmtree(scratch, ignore_errors=True)


class _StrandedError(UserError):
    """The old files could not be put back."""


def _move_all(moves: list[tuple[Path, Path]], scratch: Path) -> None:
    done = []
    try:
        for source, target in moves:
            if not source.stat().st_mode & 0o200:  # a rename would pass over a read-only file
                raise PermissionError
            done.append((source, target))
            os.replace(source, target)
    except BaseException:
        try:
            for source, target in reversed(done):
                if not source.exists():
                    os.replace(target, source)
        except OSError as error:
            text = Text(
                "Cannot write {path}: {reason}. What it held is kept as {spare}.",
                path=scratch.parent,
                reason=explain(error),
                spare=scratch,
            )
            raise _StrandedError(text) from error
        raise


def _earlier_pack(folder: Path) -> dict[str, object]:
    if not os.path.lexists(folder / LIST):
        return {}
    try:
        listed = json.loads(read_limited(folder / LIST, MIB))
    except (ValueError, RecursionError):
        listed = None
    if not isinstance(listed, dict):
        raise UserError(Text("{path} is damaged. Choose another folder for the pack.", path=folder / LIST))
    return {name: value for name, value in listed.items() if name in ALWAYS or _PART_DRAWING.fullmatch(name)}


def _is_unchanged(path: Path, checksum: object) -> bool:
    if checksum is None or path.is_symlink() or not path.is_file():
        return False
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest() == checksum


def _unwritable(folder: Path, error: OSError) -> UserError:
    return UserError(Text("Cannot write {path}: {reason}. Nothing was changed.", path=folder, reason=explain(error)))
