"""Finding windows, typing into them and photographing them, through Windows' own calls."""

import ctypes
import re
import subprocess
import time
from contextlib import contextmanager
from ctypes import wintypes

import psutil
from PIL import ImageGrab

from tests.trials.windows.programs import ROOT, WINDOWED

user32 = ctypes.windll.user32
user32.SetProcessDPIAware()
_KEYS = {"Ctrl": 0x11, "Shift": 0x10, "Enter": 0x0D, "Esc": 0x1B, "Tab": 0x09, "PgDown": 0x22, "F1": 0x70, "F6": 0x75}
_WM_CLOSE, _KEY_UP = 0x10, 2


def until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            photograph("timed-out")
            raise TimeoutError(f"The windows are {list(titles().values())}.")
        time.sleep(0.2)
    return result


def titles():
    found = {}

    @ctypes.WINFUNCTYPE(wintypes.BOOL, wintypes.HWND, wintypes.LPARAM)
    def note(window, _):
        title = ctypes.create_unicode_buffer(500)
        if user32.IsWindowVisible(window) and user32.InternalGetWindowText(window, title, len(title)):
            found[window] = title.value
        return True

    user32.EnumWindows(note, 0)
    return found


def window(title):
    """Once one with this title, a pattern, has come and is at rest."""
    found = until(lambda: next((each for each, text in titles().items() if re.fullmatch(title, text)), None))
    _let_rest(found)
    return found


def process(window):
    number = wintypes.DWORD()
    user32.GetWindowThreadProcessId(window, ctypes.byref(number))
    return psutil.Process(number.value)


def _let_rest(window):
    owner = process(window)
    until(lambda: owner.cpu_percent(0.7) < 3)


def press(window, *chords):
    for chord in chords:
        user32.SetForegroundWindow(window)
        keys = [_KEYS.get(name) or ord(name) for name in chord.split("+")]
        for key in keys:
            user32.keybd_event(key, user32.MapVirtualKeyW(key, 0), 0, 0)
        for key in reversed(keys):
            user32.keybd_event(key, user32.MapVirtualKeyW(key, 0), _KEY_UP, 0)
        time.sleep(0.3)


def close(window):
    owner = process(window)
    user32.PostMessageW(window, _WM_CLOSE, 0, 0)
    assert owner.wait(60) == 0


def outline(window):
    """Of what is inside its frame, in the screen's pixels."""
    box = wintypes.RECT()
    user32.GetClientRect(window, ctypes.byref(box))
    user32.MapWindowPoints(window, None, ctypes.byref(box), 2)
    return box.left, box.top, box.right, box.bottom


def photograph(name, window=None):
    if window:
        _let_rest(window)
    (ROOT / "build" / "screens").mkdir(exist_ok=True)
    picture = ImageGrab.grab()
    picture.save(ROOT / "build" / "screens" / f"{name}.png")
    return picture


@contextmanager
def started(*words):
    """The windowed program, as a double click starts it. It is killed if it still runs at the end."""
    with subprocess.Popen([WINDOWED, *words], creationflags=subprocess.DETACHED_PROCESS) as program:
        try:
            yield program
        finally:
            program.kill()
