import errno
import os
import stat
import sys

import pytest

from ropedesk.base import files
from ropedesk.base.errors import UserError
from ropedesk.base.files import is_reserved_on_windows, safe_file_name, write_atomically

on_posix = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no groups or modes")


@pytest.fixture
def old(tmp_path):
    (tmp_path / "a.ropedesk").write_bytes(b"the old content")
    return tmp_path / "a.ropedesk"


@pytest.fixture
def link(old):
    os.link(old, old.with_name("b.ropedesk"))
    return old.with_name("b.ropedesk")


@pytest.fixture
def other_group(old):
    groups = [4242] if os.getuid() == 0 else sorted(set(os.getgroups()) - {old.stat().st_gid})
    if not groups:
        pytest.skip("this user is in one group only")
    os.chown(old, -1, groups[0])
    return groups[0]


@pytest.mark.parametrize("content", [b"short", b"a content that is longer than the old one"])
def test_a_save_keeps_hard_links(old, link, content):
    write_atomically(old, content)
    assert link.samefile(old)
    assert {path.name: path.read_bytes() for path in old.parent.iterdir()} == {old.name: content, link.name: content}


@on_posix
@pytest.mark.parametrize("may_give_away", [True, False])
def test_a_save_keeps_the_group_and_the_mode(old, other_group, monkeypatch, may_give_away):
    def refuse(*_):
        raise PermissionError

    old.chmod(0o660)
    os.utime(old, (1, 1))
    if not may_give_away:
        monkeypatch.setattr(os, "chown", refuse)
    write_atomically(old, b"new")
    after = old.stat()
    assert (after.st_gid, stat.S_IMODE(after.st_mode), old.read_bytes()) == (other_group, 0o660, b"new")
    assert after.st_mtime > 1
    assert list(old.parent.iterdir()) == [old]


@pytest.mark.skipif(not hasattr(os, "setxattr"), reason="only Linux has these calls")
def test_a_save_keeps_extended_attributes(old):
    try:
        os.setxattr(old, "user.project", b"42")
    except OSError:
        pytest.skip("this file system has none")
    write_atomically(old, b"new")
    assert os.getxattr(old, "user.project") == b"42"


@pytest.mark.parametrize("failures", [1, 2])
def test_a_failed_save_into_a_linked_file_loses_nothing(old, link, monkeypatch, failures):
    pour, left = files._pour, iter(range(failures))

    def half(source, target):
        if target.samefile(old) and next(left, None) is not None:
            target.write_bytes(b"ha")
            raise OSError(errno.ENOSPC, "full")
        pour(source, target)

    monkeypatch.setattr(files, "_pour", half)
    with pytest.raises(UserError, match="disk is full") as refusal:
        write_atomically(old, b"new")
    whole = [path for path in old.parent.iterdir() if path.read_bytes() == b"the old content"]
    if failures == 1:
        assert sorted(whole) == sorted(old.parent.iterdir()) == [old, link]
    else:
        assert [f"kept as {path}" in str(refusal.value) for path in whole] == [True]


@pytest.mark.parametrize("name", ["CONIN$", "conout$.pdf", "COM¹", "lpt³.csv", "com² .dxf", "nul.tar.gz", "a\x07b"])
def test_windows_reserves_these(name):
    assert is_reserved_on_windows(name)
    assert not is_reserved_on_windows(safe_file_name(name))


@pytest.mark.parametrize("name", ["CONIN", "COM10", "COM⁴", "console.pdf"])
def test_windows_allows_these(name):
    assert not is_reserved_on_windows(name)
