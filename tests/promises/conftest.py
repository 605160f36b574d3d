import shutil

import pytest

from tests.promises.released import LEFT
from tests.ui.conftest import launch, user  # noqa: F401


@pytest.fixture(autouse=True)
def in_a_copy(tmp_path, monkeypatch):
    shutil.copytree(LEFT, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.jsonl"))
    monkeypatch.chdir(tmp_path)
