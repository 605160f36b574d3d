"""Reading with a size limit, and writing that leaves the old file whole if it fails."""

import errno
import os
import secrets
import shutil
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.base.kinds import PROJECT, refuse_misnamed

PROJECT_SUFFIX = PROJECT.suffixes[0]
MIB = 1 << 20
_WINDOWS_DEVICES = {
    *("CON", "CONIN$", "CONOUT$", "PRN", "AUX", "NUL"),
    *(f"{port}{digit}" for port in ("COM", "LPT") for digit in "123456789¹²³"),
}
_WINDOWS_FORBIDDEN = '<>:"/\\|?*'
_WINDOWS_SHARING_VIOLATION = 32


def explain(error: OSError) -> Text:
    if getattr(error, "winerror", None) == _WINDOWS_SHARING_VIOLATION:
        return Text("it is open in another program; close it there and try again")
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return Text("the file or its folder is read-only or closed to you, or another program holds the file open")
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return Text("the file or its folder does not exist")
    if isinstance(error, IsADirectoryError):
        return Text("it is a folder")
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return Text("the disk is full")
    return Text("the system reports: {reason}", reason=error.strerror or error)


def read_limited(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            too_large = os.fstat(file.fileno()).st_size > limit
            content = b"" if too_large else file.read(limit + 1)
    except OSError as error:
        raise UserError(Text("Cannot read {path}: {reason}.", path=path, reason=explain(error))) from error
    if too_large or len(content) > limit:
        raise UserError(Text("{path} is larger than the limit of {limit} MiB.", path=path, limit=limit // MIB))
    return content


def is_reserved_on_windows(name: str) -> bool:
    device = name.partition(".")[0].rstrip().upper() in _WINDOWS_DEVICES
    return device or name.endswith((".", " ")) or any(map(_is_forbidden, name))


def refuse_reserved_name(path: Path) -> None:
    if sys.platform == "win32" and is_reserved_on_windows(path.name):
        raise UserError(Text("Windows does not allow the file name “{name}”.", name=path.name))


def _is_forbidden(mark: str) -> bool:
    return mark in _WINDOWS_FORBIDDEN or mark < " "


def safe_file_name(title: str) -> str:
    """A file name, valid on every platform, suggested by a user's title."""
    name = "".join("_" if _is_forbidden(mark) else mark for mark in title)
    name = name[:80].strip(" .") or "ropedesk"
    return f"_{name}" if is_reserved_on_windows(name) else name


def refuse_overwriting(source: Path | None, output: Path) -> None:
    """An export never takes the place of its source, of any project, or of a file known to be of another kind."""
    if source and os.path.exists(source) and os.path.exists(output) and source.samefile(output):
        raise UserError(Text("{path} is the file being read. Choose another name for the output.", path=output))
    if output.suffix.casefold() == PROJECT_SUFFIX:
        raise UserError(Text("{path} is the name of a project. Choose another name for the output.", path=output))
    refuse_misnamed(output)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a temporary file beside `path`, which takes its place only once it is whole on the disk."""
    refuse_reserved_name(path)
    target = Path(os.path.realpath(path))  # write through a link, not over it
    temporary = target.parent / f".ropedesk-{secrets.token_hex(4)}.tmp"
    try:
        _require_replaceable(target)
        temporary.touch(exist_ok=False)
        yield temporary
        with temporary.open("rb+") as file:
            os.fsync(file.fileno())
        if _takes_after(target, temporary):
            os.replace(temporary, target)
        else:
            _copy_into(target, temporary)
    except OSError as error:
        reason = explain(error)
        raise UserError(
            Text("Cannot write {path}: {reason}. Nothing was changed.", path=path, reason=reason)
        ) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def _require_replaceable(target: Path) -> None:
    # A rename would succeed over a read-only file or a device, which an ordinary write respects.
    if target.is_dir():
        raise IsADirectoryError
    if target.exists() and not (target.is_file() and target.stat().st_mode & stat.S_IWUSR):
        raise PermissionError
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError


def _takes_after(target: Path, temporary: Path) -> bool:
    """Give the new file the old one's owner, group and permissions. False if a rename would lose these, or a link."""
    if not target.exists():
        return True
    old, new = target.stat(), temporary.stat()
    if old.st_nlink > 1:
        return False
    if sys.platform != "win32" and (old.st_uid, old.st_gid) != (new.st_uid, new.st_gid):
        try:
            os.chown(temporary, old.st_uid, old.st_gid)
        except OSError:
            return False
    with suppress(OSError):  # FAT sticks keep no modes
        shutil.copystat(target, temporary)  # with the access lists and the other extended attributes
    with suppress(OSError):
        os.utime(temporary)
    return True


def _copy_into(target: Path, temporary: Path) -> None:
    """Rewrite the old file itself. Its content waits beside it meanwhile, and is put back if this fails."""
    spare = temporary.with_name(f"{target.name[:100]}{temporary.stem}.old")
    whole = True
    try:
        spare.touch(mode=0o600, exist_ok=False)
        _pour(target, spare)
        with target.open("rb+"):  # if another program holds it, say so before there is anything to put back
            whole = False
        try:
            _pour(temporary, target)
            whole = True
        finally:
            if not whole:
                _put_back(spare, target)
                whole = True
    finally:
        if whole:
            with suppress(OSError):
                spare.unlink()


def _put_back(spare: Path, target: Path) -> None:
    try:
        _pour(spare, target)
    except OSError as error:
        text = Text(
            "Cannot write {path}: {reason}. What it held is kept as {spare}.",
            path=target,
            reason=explain(error),
            spare=spare,
        )
        raise UserError(text) from error


def _pour(source: Path, target: Path) -> None:
    # Cut only at the end, so that the blocks that held the old content are still its own if the disk fills.
    with source.open("rb") as reader, target.open("rb+") as writer:
        shutil.copyfileobj(reader, writer)
        writer.truncate()
        writer.flush()
        os.fsync(writer.fileno())


def write_atomically(path: Path, content: bytes) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(content)
