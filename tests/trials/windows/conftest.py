"""Trials of what `dev.py windows` built. They run on Windows' Python, and only when named."""

import os

import pytest


@pytest.fixture(autouse=True)
def as_on_a_users_computer(private_settings, monkeypatch, tmp_path):
    """With no Python to fall back on, the real screen, and a folder that no Western code page can name."""
    for name in ("PYTHONPATH", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("PATH", os.path.join(os.environ["SYSTEMROOT"], "System32"))
    (tmp_path / "Мої проєкти σ").mkdir()
    monkeypatch.chdir(tmp_path / "Мої проєкти σ")
