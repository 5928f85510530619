name: Desktop bundle

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - name: Make sure of Inno Setup
        run: if (-not (Get-Command iscc -ErrorAction SilentlyContinue)) { choco install innosetup --no-progress -y }
      - run: python packaging/start.py bundle
      - name: Install for this user, and smoke-test what was installed
        run: |
          $installer = (Get-Item dist\*-setup.exe).FullName
          $setup = Start-Process $installer -ArgumentList /VERYSILENT, /SUPPRESSMSGBOXES -Wait -PassThru
          if ($setup.ExitCode) { exit $setup.ExitCode }
          .venv\Scripts\python packaging\bundle\smoke.py "$env:LOCALAPPDATA\Programs\Foundry Planner"
      - uses: actions/upload-artifact@v4
        with:
          name: windows-installer
          path: dist/*-setup.exe
          if-no-files-found: error

  linux:
    # A bundle runs on systems as new as the one that built it, or newer.
    runs-on: ubuntu-22.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - run: python packaging/start.py bundle
      - uses: actions/upload-artifact@v4
        with:
          name: linux-bundle
          path: dist/*.tar.gz
          if-no-files-found: error
