name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # A Linux build needs the glibc of the machine that made it, so this is an old one.
        os: [ubuntu-22.04, windows-2022]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"

      - name: Install the system libraries
        if: runner.os == 'Linux'
        run: >
          sudo apt-get update && sudo apt-get install -y xvfb libgl1 libegl1 libglib2.0-0 libfontconfig1 libdbus-1-3
          libxkbcommon0 libxkbcommon-x11-0 libxcb-cursor0 libxcb-icccm4 libxcb-keysyms1 libxcb-shape0

      - name: Build
        run: |
          python packaging/dev.py build ${{ runner.os == 'Windows' && '--installer' || '' }}
          python packaging/dev.py build --onefile

      - name: Self-test on Linux
        if: runner.os == 'Linux'
        env:
          QT_QPA_PLATFORM: xcb # or a display that fails would be excused
        run: |
          xvfb-run -a -s "-screen 0 1366x768x24" dist/ropedesk/ropedesk selftest
          xvfb-run -a -s "-screen 0 1366x768x24" dist/ropedesk-*-x86_64 selftest

      - name: Self-test on Windows, as built and as installed
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          function Run($program, $arguments) {
            $process = Start-Process $program $arguments -NoNewWindow -Wait -PassThru
            if ($process.ExitCode) { throw "$program exited with $($process.ExitCode)" }
          }
          Run dist\ropedesk\ropedesk.exe selftest
          Run (Get-Item dist\ropedesk-*-amd64.exe).FullName selftest
          Run (Get-Item dist\*-setup.exe).FullName "/VERYSILENT /SUPPRESSMSGBOXES"
          Run "$env:LOCALAPPDATA\Programs\RopeDesk\ropedesk-gui.exe" selftest

      - uses: actions/upload-artifact@v4
        with:
          name: ropedesk-${{ runner.os }}
          path: |
            dist/ropedesk-*
            dist/THIRD-PARTY-NOTICES.txt
          if-no-files-found: error
          compression-level: 0

      - name: Test
        run: python packaging/dev.py test
