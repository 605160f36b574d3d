"""Test, build, install and use RopeDesk on Windows' Python: under Wine on Linux, or on Windows itself."""

import argparse
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator

import answers
from bundle import DIST, ROOT, WINDOWS_RELEASE
from freeze import make_installer, nsis_arguments, nsis_compiler, write_checksum

if sys.platform == "win32":

    def python(*arguments: str) -> int:
        return subprocess.call([sys.executable, *arguments], cwd=ROOT)

    def prepare() -> None:
        """Windows needs no setting up."""

    def compile_installer() -> int:
        write_checksum(make_installer(nsis_compiler()))
        return 0

    def fetch_linux_answers() -> None:
        if not answers.FROM_LINUX.exists():
            sys.exit(f"Copy {answers.FROM_LINUX} from a Linux checkout, where `dev.py linux` writes it.")

    def each_scaling() -> Iterator[None]:
        """Only the user can change it."""
        yield

    def hand_over() -> None:
        """All is in place."""

else:
    import wine
    from wine import each_scaling, prepare

    def python(*arguments: str) -> int:
        return wine.run(*wine.PYTHON, *arguments)

    def compile_installer() -> int:
        if not (status := wine.run("makensis", *nsis_arguments())):
            write_checksum(wine.CHECKOUT / "dist" / f"{WINDOWS_RELEASE}-setup.exe")
        return status

    def fetch_linux_answers() -> None:
        answers.keep_for_windows(sys.executable, "-m", "ropedesk")
        shutil.copy(answers.FROM_LINUX, wine.CHECKOUT / "build")

    def hand_over() -> None:
        for pattern, folder in (f"dist/{WINDOWS_RELEASE}*", DIST), ("build/screens/*", ROOT / "build" / "screens"):
            folder.mkdir(parents=True, exist_ok=True)
            for path in wine.CHECKOUT.glob(pattern):
                shutil.copy(path, folder)


def pytest(*arguments: str) -> int:
    return python("-m", "pytest", "--tb=short", "-rfEs", *arguments)


def trial(name: str, options: list[str]) -> int:
    return pytest("--verbose", "--capture=tee-sys", f"tests/trials/windows/{name}.py", *options)


def tests(options: list[str]) -> int:
    return pytest("--quiet", "-n", "auto", "--maxprocesses", "4", *options)


def build(options: list[str]) -> int:
    return python("packaging/freeze.py") or python("packaging/freeze.py", "--onefile") or trial("built", options)


def installer(options: list[str]) -> int:
    return compile_installer() or trial("installed", options)


def numbers(options: list[str]) -> int:
    fetch_linux_answers()
    return trial("same_numbers", options)


def use(options: list[str]) -> int:
    return trial("used", options)


def window(options: list[str]) -> int:
    return max(abs(trial("seen", options)) for _ in each_scaling())


STEPS = {step.__name__: step for step in (tests, build, installer, numbers, use, window)}


def main() -> int:
    parser = argparse.ArgumentParser(prog="dev.py windows", description=__doc__, epilog="The rest goes to pytest.")
    parser.add_argument("--step", action="append", choices=STEPS, help="only this; those after `build` need it")
    options, for_pytest = parser.parse_known_args()
    prepare()
    outcomes = []
    for name in options.step or STEPS:
        print(f"== {name}", flush=True)
        start = time.monotonic()
        outcomes.append((name, STEPS[name](for_pytest), time.monotonic() - start))
    hand_over()
    for name, status, seconds in outcomes:
        print(f"{'FAULT' if status else 'ok':5}  {name:10} {seconds:5.0f} s")
    return int(any(status for _, status, _ in outcomes))


if __name__ == "__main__":
    sys.exit(main())
