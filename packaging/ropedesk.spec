# PyInstaller's recipe, for Linux and Windows. Run it through freeze.py, which makes the icon first.
import sys
from pathlib import Path

sys.path.insert(0, SPECPATH)
import bundle
import notices

HERE = Path(SPECPATH)
ONE_FILE = "--onefile" in sys.argv

analysis = Analysis(
    [str(HERE / "start_console.py"), str(HERE / "start_windowed.py")],
    pathex=[str(bundle.ROOT)],
    binaries=bundle.system_libraries(),
    datas=[(str(bundle.ROOT / "resources"), "ropedesk/resources")],
    hiddenimports=bundle.own_modules(),
    excludes=bundle.EXCLUDED_MODULES,
)
binaries, datas = bundle.trimmed(analysis.binaries, analysis.datas)
if "--portable" in sys.argv:
    bundle.require_portable(binaries)
sources = [source for _, source, kind in (*analysis.pure, *binaries, *datas) if kind != "SYMLINK"]
bundle.NOTICES.write_text(notices.notices(sources), encoding="utf-8")
binaries = [bundle.stripped(entry) for entry in binaries]
modules = PYZ(analysis.pure)


def program(name, start, *contents, **options):
    scripts = [script for script in analysis.scripts if script[0] == start or not script[0].startswith("start_")]
    if sys.platform == "win32":
        options.update(icon=str(bundle.ICONS / "ropedesk.ico"), version=bundle.windows_version(name))
    return EXE(modules, scripts, *contents, name=name, upx=False, **options)


if ONE_FILE:
    # One program serves both uses: on Windows a double click hides the console that it opens.
    console = {"hide_console": "hide-early"} if sys.platform == "win32" else {}
    licences = [(bundle.NOTICES.name, str(bundle.NOTICES), "DATA")]
    program(bundle.RELEASE, "start_console", binaries, datas, licences, **console)
else:
    COLLECT(
        program("ropedesk", "start_console", exclude_binaries=True),
        program("ropedesk-gui", "start_windowed", exclude_binaries=True, console=False),
        binaries,
        datas,
        name="ropedesk",
        upx=False,
    )
