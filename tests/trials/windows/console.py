"""Run in a console of its own, as CODE_PAGE OUTPUT COMMAND...: keeps what the command leaves on that console."""

import ctypes
import msvcrt
import os
import subprocess
import sys
from ctypes import wintypes
from pathlib import Path

COLUMNS, LINES = 120, 500

if __name__ == "__main__":
    code_page, output, *command = sys.argv[1:]
    kernel = ctypes.windll.kernel32
    assert kernel.SetConsoleOutputCP(int(code_page))
    screen = os.open("CONOUT$", os.O_RDWR)
    handle = wintypes.HANDLE(msvcrt.get_osfhandle(screen))
    assert kernel.SetConsoleScreenBufferSize(handle, wintypes._COORD(COLUMNS, LINES))
    status = subprocess.call(command, stdout=screen, stderr=screen)
    text, count = ctypes.create_unicode_buffer(COLUMNS * LINES), wintypes.DWORD()
    kernel.ReadConsoleOutputCharacterW(handle, text, len(text), wintypes._COORD(0, 0), ctypes.byref(count))
    Path(output).write_text(text[: count.value], encoding="utf-8")
    sys.exit(status)
