import json
import os

import pytest
from PySide6.QtCore import QSysInfo

from ropedesk.project.file import dump_project
from ropedesk.ui.state import settings
from tests.cases import worked_project

HERE = QSysInfo.machineHostName()


@pytest.mark.parametrize(
    ("lock", "words"),
    [
        ("", "RopeDesk stopped"),
        ("\0\0\0\0", "RopeDesk stopped"),
        ("4242\nropedesk\nshop-pc\n0123abcd\n4567\n", "from the computer shop-pc"),
        (f"{os.getpid()}\npython\n{HERE}\n0123abcd\n4567\n", "RopeDesk stopped"),
    ],
    ids=["empty", "garbled", "another computer's", "another computer's of the same name"],
)
def test_work_is_offered_whatever_its_lock_holds(window, user, lock, words):
    folder = settings.home() / "recovery"
    folder.mkdir()
    kept = {"name": "Hoist", "path": "", "fingerprint": None, "text": dump_project(worked_project("spring"))}
    (folder / "lost.json").write_text(json.dumps(kept))
    (folder / "lost.lock").write_text(lock)
    user.answers = [None, "recover"]
    assert [window.recovery.offer(), window.recovery.offer()] == [True, True]
    assert all("Hoist" in question and words in question for question in user.asked)
    assert window.document.project == worked_project("spring")
    assert list(folder.glob("lost.*")) == []
    assert len(list(folder.glob("*.json"))) == 1
