import csv
import io
from pathlib import Path

import pytest

from ropedesk.cli.main import main


@pytest.fixture
def batch(tmp_path, monkeypatch, capsys):
    """Runs the command on a table; gives the status, the printed rows and standard error."""
    monkeypatch.chdir(tmp_path)

    def batch(content, *flags, mechanism="pin"):
        Path("in.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        status = main(["batch", mechanism, "in.csv", *flags])
        out, error = capsys.readouterr()
        return status, list(csv.DictReader(io.StringIO(out, newline=""))), error

    return batch
