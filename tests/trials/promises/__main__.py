"""Both promises, against release 1.0.0 itself: `dev.py promises`. It needs the repository's history.

The release leaves its files and answers in a folder, and tests/promises holds today's program to them.
With --keep it writes the small samples that the tests use in their place.
"""

import io
import os
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

RELEASE = "0f31704"
HERE = Path(__file__).parent
ROOT = HERE.parents[2]
TESTS = ROOT / "tests" / "promises"


def ask_the_release(scratch, folder, *options):
    with tarfile.open(fileobj=io.BytesIO(subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT))) as archive:
        archive.extractall(scratch / "release", filter="data")
    folder.mkdir(parents=True)
    environment = {**os.environ, "PYTHONPATH": f"{scratch / 'release'}{os.pathsep}{TESTS}", "LANGUAGE": "en"}
    subprocess.check_call([sys.executable, HERE / "as_released.py", *options], cwd=folder, env=environment)


def main(options):
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        if options == ["--keep"]:
            return ask_the_release(scratch, TESTS / "samples" / "1.0.0")
        ask_the_release(scratch, scratch / "left", "--many")
        environment = {**os.environ, "ROPEDESK_RELEASED": str(scratch / "left")}
        return subprocess.call([sys.executable, "-m", "pytest", "--quiet", TESTS, *options], cwd=ROOT, env=environment)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
