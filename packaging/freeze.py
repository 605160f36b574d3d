"""Build the executable into dist/: a folder and its archive, or a single file. See docs/building.md."""

import argparse
import hashlib
import lzma
import os
import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

from bundle import BUILD, DIST, ICONS, NOTICES, RELEASE, ROOT, WINDOWS_RELEASE
from floors import least_glibc
from tools import CACHE, fresh, from_conda_forge, install_locked_packages, locked_packages

from ropedesk import __version__

HERE = Path(__file__).resolve().parent
FOLDER = DIST / "ropedesk"
ICON = ROOT / "resources" / "icons" / "app.svg"
LARGEST_ARCHIVE_MIB = 160


def make_icons() -> None:
    """Each size is drawn from the SVG, which is sharper than shrinking one picture."""
    from PIL import Image
    from PySide6.QtGui import QImage, QPainter
    from PySide6.QtSvg import QSvgRenderer

    ICONS.mkdir(parents=True, exist_ok=True)
    pictures = []
    for size in (256, 128, 64, 48, 32, 24, 16):
        image = QImage(size, size, QImage.Format.Format_RGBA8888)
        image.fill(0)
        with QPainter(image) as painter:
            QSvgRenderer(str(ICON)).render(painter)
        pictures.append(Image.frombytes("RGBA", (size, size), bytes(image.constBits())))
    pictures[0].save(ICONS / "ropedesk.png")
    pictures[0].save(ICONS / "ropedesk.ico", sizes=[each.size for each in pictures], append_images=pictures[1:])


def portable_python() -> tuple[Path, dict[str, str]]:
    """conda-forge's, whose libraries are built for old systems, and the environment in which they are found first."""
    folder, packages = CACHE / "portable", ("python=3.11", "libstdcxx", "libgcc", "libexpat")
    python = folder / "bin" / "python"
    with fresh(folder, packages, locked_packages()) as needed:
        if needed:
            from_conda_forge(folder, *packages)
            install_locked_packages("--python", python)
    return python, {**os.environ, "LD_LIBRARY_PATH": str(folder / "lib"), "PYTHONPATH": str(ROOT)}


def run_pyinstaller(one_file: bool, portable: bool) -> None:
    python, environment = portable_python() if portable else (Path(sys.executable), None)
    folders = "--distpath", DIST, "--workpath", BUILD / ("pyinstaller-portable" if portable else "pyinstaller")
    flags = [flag for flag, given in (("--onefile", one_file), ("--portable", portable)) if given]
    command = python, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", *folders, HERE / "ropedesk.spec"
    if subprocess.call([*command, "--", *flags], env=environment):
        sys.exit("PyInstaller failed.")


def furnish_folder() -> None:
    shutil.copy(NOTICES, FOLDER)
    if os.name == "nt":
        needs = "64-bit Windows 10 or later"
    else:
        needs = f"Linux with glibc {least_glibc(FOLDER.rglob('*'))} or later"
        shutil.copytree(HERE / "linux", FOLDER / "desktop")
        shutil.copy(ICON, FOLDER / "desktop" / "ropedesk.svg")
        shutil.copy(ICONS / "ropedesk.png", FOLDER / "desktop")
    readme = (HERE / "README.txt").read_text(encoding="utf-8").format(version=__version__, needs=needs)
    (FOLDER / "README.txt").write_text(readme, encoding="utf-8")
    print(f"{FOLDER} needs {needs}.")


def _unowned(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    return member


def pack_folder() -> Path:
    print("Packing the folder ...")
    if os.name == "nt":
        with zipfile.ZipFile(DIST / f"{RELEASE}.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=9) as zipped:
            for file in sorted(FOLDER.rglob("*")):
                zipped.write(file, file.relative_to(DIST))
        return DIST / f"{RELEASE}.zip"
    path = DIST / f"{RELEASE}.tar.xz"
    # The two programs hold the same modules, and a window that spans both stores them once.
    filters = [{"id": lzma.FILTER_X86}, {"id": lzma.FILTER_LZMA2, "preset": 2, "dict_size": 32 * 2**20}]
    with lzma.open(path, "wb", filters=filters) as packed, tarfile.open(fileobj=packed, mode="w") as archive:
        archive.add(FOLDER, FOLDER.name, filter=_unowned)
    return path


def nsis_compiler() -> str:
    compiler = shutil.which("makensis") or shutil.which("makensis", path=r"C:\Program Files (x86)\NSIS")
    if os.name != "nt" or not compiler:
        sys.exit("The installer needs Windows and NSIS 3. On Linux, `dev.py windows` builds it under Wine.")
    return compiler


def nsis_arguments() -> list[str]:
    """For makensis of either system, run from the checkout."""
    names = f"-DVERSION={__version__}", f"-DNAME={WINDOWS_RELEASE}-setup.exe"
    return ["-V2", "-WX", "-INPUTCHARSET", "UTF8", *names, "packaging/windows/ropedesk.nsi"]


def make_installer(compiler: str) -> Path:
    if subprocess.call([compiler, *nsis_arguments()], cwd=ROOT):
        sys.exit("NSIS failed.")
    return DIST / f"{WINDOWS_RELEASE}-setup.exe"


def write_checksum(path: Path) -> None:
    """In the form that `sha256sum -c` reads."""
    with path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
    Path(f"{path}.sha256").write_text(f"{digest}  {path.name}\n", encoding="utf-8", newline="\n")
    print(f"{path}: {path.stat().st_size / 2**20:.1f} MiB")


def main() -> None:
    parser = argparse.ArgumentParser(prog="dev.py build", description=__doc__)
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--onefile", action="store_true", help="a single file, which starts more slowly")
    form.add_argument("--no-archive", action="store_true", help="the folder only")
    form.add_argument("--installer", action="store_true", help="the Windows installer too")
    parser.add_argument("--portable", action="store_true", help="for any Linux with glibc 2.34; needs micromamba")
    options = parser.parse_args()
    if options.portable and sys.platform != "linux":
        parser.error("--portable is for Linux")
    compiler = nsis_compiler() if options.installer else None  # known before the minutes that a build takes
    make_icons()
    run_pyinstaller(options.onefile, options.portable)
    if options.onefile:
        shutil.copy(NOTICES, DIST)
        write_checksum(DIST / (f"{RELEASE}.exe" if os.name == "nt" else RELEASE))
        return
    furnish_folder()
    if compiler:
        write_checksum(make_installer(compiler))
    if not options.no_archive:
        archive = pack_folder()
        write_checksum(archive)
        if archive.stat().st_size > LARGEST_ARCHIVE_MIB * 2**20:
            sys.exit(f"The archive is larger than {LARGEST_ARCHIVE_MIB} MiB. Look for a library that crept in.")


if __name__ == "__main__":
    main()
