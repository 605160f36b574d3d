"""The static checks: ruff on all code, strict mypy for both platforms, and the import rules."""

import subprocess
import sys
from pathlib import Path

CHECKS = (
    ("ruff", "check", "."),
    ("ruff", "format", "--check", "."),
    ("mypy",),
    ("mypy", "--platform", "win32", "--cache-dir", ".mypy_cache/win32"),
    ("lint-imports",),
)

if __name__ == "__main__":
    programs = Path(sys.executable).parent
    sys.exit(max(abs(subprocess.call([programs / name, *options])) for name, *options in CHECKS))
