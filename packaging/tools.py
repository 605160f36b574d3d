"""Fetching the programs that the portable build and the trials need. They are kept outside the checkout."""

import hashlib
import json
import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from dev import DEV_LOCK, ROOT, set_up

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "ropedesk-dev")


@contextmanager
def fresh(folder: Path, *recipe: object) -> Iterator[bool]:
    """Whether `folder` must be made: it is removed first, unless it was once made to the end by this recipe."""
    stamp = folder / f"made-{hashlib.sha256(repr(recipe).encode()).hexdigest()[:16]}"
    if stamp.exists():
        yield False
        return
    print(f"Setting up {folder} ...", file=sys.stderr)
    if folder.exists():
        shutil.rmtree(folder)
    folder.parent.mkdir(parents=True, exist_ok=True)
    yield True
    stamp.touch()


def locked_packages() -> bytes:
    return (ROOT / DEV_LOCK).read_bytes()


def install_locked_packages(*where: str | Path) -> None:
    set_up(sys.executable, "-m", "uv", "pip", "install", "--quiet", "--require-hashes", "-r", DEV_LOCK, *where)


def from_conda_forge(folder: Path, *packages: str, platform: str = "linux-64") -> None:
    if not shutil.which("micromamba"):
        sys.exit("This needs micromamba on the PATH: see https://mamba.readthedocs.io/")
    source = "--override-channels", "--channel", "conda-forge", "--platform", platform
    set_up("micromamba", "create", "--quiet", "--yes", "--always-copy", "--prefix", folder, *source, *packages)
    # The licences stay behind in micromamba's cache, which may be emptied before a build wants them.
    for record in (folder / "conda-meta").glob("*.json"):
        package = json.loads(record.read_bytes())
        kept = folder / "licences" / package["name"]
        kept.mkdir(parents=True)
        for text in Path(package["extracted_package_dir"], "info", "licenses").rglob("*"):
            if text.is_file() and text.suffix.lower() not in (".docx", ".rtf"):
                shutil.copy(text, kept)
