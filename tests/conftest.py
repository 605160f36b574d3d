import os

import pytest
from hypothesis import settings

from ropedesk.calc.display import displaying

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def private_settings(tmp_path_factory, monkeypatch):
    """Every test starts in English and SI, and never touches the user's own settings."""
    monkeypatch.setenv("ROPEDESK_HOME", str(tmp_path_factory.mktemp("home")))
    monkeypatch.setenv("LANGUAGE", "en")
    with displaying("en", "si"):
        yield
