import json
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_a_wheel_holds_the_resources_and_runs_outside_the_checkout(tmp_path):
    subprocess.check_call([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        resources = [path.relative_to(ROOT) for path in (ROOT / "resources").rglob("*") if path.is_file()]
        assert {f"ropedesk/{path.as_posix()}" for path in resources} <= set(wheel.namelist())
        wheel.extractall(tmp_path)

    def python(*arguments):
        return subprocess.check_output([sys.executable, *arguments], cwd=tmp_path, encoding="utf-8")

    found = python("-Xutf8", "-c", "from ropedesk.base.resources import resource; print(resource('data'))")
    assert Path(found.strip()).samefile(tmp_path / "ropedesk" / "resources" / "data")
    python("-m", "ropedesk", "new", "a.ropedesk")
    assert json.loads(python("-m", "ropedesk", "solve", "a.ropedesk", "--json"))["designs"]
