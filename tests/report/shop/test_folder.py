"""A pack replaces an earlier pack, wholly or not at all, and nothing else."""

import json
import os

import pytest

from ropedesk.base.errors import UserError
from ropedesk.report.shop.folder import LIST, write_pack

OLD = {"drawings.pdf": b"old", "01-driving-half.dxf": b"old half", "02-bush.dxf": b"old bush"}
NEW = {"drawings.pdf": b"new", "parts.csv": b"new list", "01-pin.dxf": b"new pin"}


def held(folder):
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_an_earlier_pack_goes_and_the_users_files_stay(tmp_path):
    theirs = {"notes.txt": b"mine", "07-bracket.dxf": b"mine too", "02-bush copy.dxf": b"old bush"}
    write_pack(OLD, tmp_path)
    for name, content in theirs.items():
        (tmp_path / name).write_bytes(content)
    write_pack(NEW, tmp_path)
    assert {name: content for name, content in held(tmp_path).items() if name != LIST} == NEW | theirs


@pytest.mark.parametrize("name", ["drawings.pdf", "02-bush.dxf", "parts.csv", "01-pin.dxf"])
def test_an_edited_or_foreign_file_in_the_way_is_named_and_nothing_changes(tmp_path, name):
    write_pack(OLD, tmp_path)
    (tmp_path / name).write_bytes(b"a day's work")
    before = held(tmp_path)
    with pytest.raises(UserError, match=name):
        write_pack(NEW, tmp_path)
    assert held(tmp_path) == before


@pytest.mark.parametrize("error", [OSError(28, "full"), KeyboardInterrupt()])
@pytest.mark.parametrize(("call", "after"), [("fsync", 2), *(("replace", count) for count in range(8))])
def test_a_failure_at_any_step_leaves_the_folder_as_it_was(tmp_path, monkeypatch, call, after, error):
    write_pack(OLD, tmp_path)
    before, real, calls = held(tmp_path), getattr(os, call), []

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) == after + 1:
            raise error
        return real(*arguments)

    monkeypatch.setattr(os, call, failing)
    with pytest.raises(UserError if isinstance(error, OSError) else KeyboardInterrupt):
        write_pack(NEW, tmp_path)
    assert held(tmp_path) == before


def test_a_failure_leaves_no_new_folder(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "full")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(UserError, match="disk is full"):
        write_pack(NEW, tmp_path / "a" / "b")
    assert held(tmp_path) == {}


def test_the_list_cannot_claim_a_file_that_no_pack_writes(tmp_path):
    folder = tmp_path / "pack"
    write_pack(OLD, folder)
    checksum = json.loads((folder / LIST).read_text())["drawings.pdf"]
    for name in ("../outside.dxf", "inside.txt"):
        (folder / name).write_bytes(b"old")
    (folder / LIST).write_text(json.dumps(dict.fromkeys(("../outside.dxf", "inside.txt", "drawings.pdf"), checksum)))
    write_pack(NEW, folder)
    assert (tmp_path / "outside.dxf").exists() and (folder / "inside.txt").exists()


def test_a_read_only_file_or_a_file_for_a_folder_is_refused(tmp_path):
    write_pack(OLD, tmp_path)
    (tmp_path / "02-bush.dxf").chmod(0o444)
    before = held(tmp_path)
    with pytest.raises(UserError, match="read-only"):
        write_pack(NEW, tmp_path)
    with pytest.raises(UserError, match="is a file"):
        write_pack(NEW, tmp_path / "drawings.pdf")
    assert held(tmp_path) == before
