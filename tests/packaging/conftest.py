from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def script(monkeypatch):
    """Import one of the scripts in packaging/, which is no package."""
    monkeypatch.syspath_prepend(ROOT / "packaging")
    return __import__
