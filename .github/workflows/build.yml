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
  linux:
    runs-on: ubuntu-24.04
    container:
      # The bundled X11 and font libraries come from this system, and the runner's own ask for too new a glibc.
      image: debian:12
      options: --privileged # the trial on glibc 2.34 mounts a root of its own
    timeout-minutes: 45
    steps:
      - name: Install the system's tools
        run: >
          apt-get update && apt-get install -y --no-install-recommends
          binutils bzip2 ca-certificates git libglib2.0-bin python3 python3-venv
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0 # the promises are proved against an earlier commit
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none

      - run: python3 packaging/dev.py lint
      - run: python3 packaging/dev.py test
      - run: python3 packaging/dev.py promises
      - run: python3 packaging/dev.py build --portable
      - run: python3 packaging/dev.py build --portable --onefile
      - run: python3 packaging/dev.py linux

      - uses: actions/upload-artifact@v5
        with:
          name: ropedesk-linux
          path: |
            dist/ropedesk-*
            dist/THIRD-PARTY-NOTICES.txt
          if-no-files-found: error
          compression-level: 0
      - uses: actions/upload-artifact@v5
        with:
          name: linux-answers
          path: build/linux-answers.json
          if-no-files-found: error

  windows:
    needs: linux
    runs-on: windows-2025
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: choco install nsis --no-progress --yes
      - uses: actions/download-artifact@v6
        with:
          name: linux-answers
          path: build

      - run: python packaging/dev.py windows

      - uses: actions/upload-artifact@v5
        with:
          name: ropedesk-windows
          path: |
            dist/ropedesk-*
            dist/THIRD-PARTY-NOTICES.txt
          if-no-files-found: error
          compression-level: 0
      - uses: actions/upload-artifact@v5
        if: ${{ !cancelled() }}
        with:
          name: screens
          path: build/screens
