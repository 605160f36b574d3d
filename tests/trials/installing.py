"""What the trials need beyond the locked environment goes under build/, by uv."""

import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def uv(*arguments):
    command = [shutil.which("uv")] if shutil.which("uv") else [sys.executable, "-m", "uv"]
    return subprocess.run(
        [*command, *map(str, arguments)], cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True
    ).stdout
