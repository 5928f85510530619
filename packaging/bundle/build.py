"""Builds the desktop bundle in dist/, smoke-tests it and packs it. Run by `packaging/start.py bundle`."""

import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

from contents import CONSOLE, FOLDER, WINDOWED

from foundry_planner._version import __version__

PACKAGING = Path(__file__).resolve().parents[1]
ROOT = PACKAGING.parent
WORK = ROOT / "build"
DIST = ROOT / "dist"
BUNDLE = DIST / FOLDER


def freeze() -> None:
    print("Building the bundle. This takes a few minutes.", flush=True)
    options = ["--noconfirm", "--clean", "--log-level=WARN", "--workpath", WORK, "--distpath", DIST]
    subprocess.run(
        [sys.executable, "-m", "PyInstaller", *options, PACKAGING / "bundle" / "app.spec"], check=True
    )
    shutil.copytree(WORK / "app" / "licences", BUNDLE / "licences")
    shutil.copy(ROOT / "LICENSE", BUNDLE / "LICENSE.txt")
    if sys.platform == "linux":
        shutil.copytree(PACKAGING / "linux", BUNDLE, dirs_exist_ok=True)
        slim_down()


def slim_down() -> None:
    """On Linux the two programs are the same, and some libraries come with symbols for debugging."""
    (BUNDLE / CONSOLE).unlink()
    (BUNDLE / CONSOLE).symlink_to(WINDOWED)
    # Only these: strip spoils some of the libraries that wheels have relinked, such as numpy's.
    patterns = ("libpython*", "python*/lib-dynload/*.so", "llvmlite/binding/*.so")
    libraries = [path for pattern in patterns for path in (BUNDLE / "_internal").glob(pattern)]
    subprocess.run(["strip", *libraries], check=True)


def smoke_test() -> None:
    command = [sys.executable, PACKAGING / "bundle" / "smoke.py", BUNDLE]
    if sys.platform == "linux":
        # A real X server, as Qt's offscreen mode would leave the platform's plug-in untried.
        command[:0] = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1920x1080x24"]
    if subprocess.call(command) != 0:
        sys.exit(1)


def pack() -> Path:
    """An installer where Inno Setup is at hand, else an archive."""
    name = f"{FOLDER}-{__version__}-{platform.system().lower()}-{platform.machine().lower()}"
    if compiler := _inno_setup():
        recipe = PACKAGING / "windows" / "installer.iss"
        subprocess.run([compiler, "/Q", f"/DVersion={__version__}", f"/F{name}-setup", recipe], check=True)
        return DIST / f"{name}-setup.exe"
    # Only tar keeps the bundle's symbolic links.
    kind = "zip" if sys.platform == "win32" else "gztar"
    return Path(shutil.make_archive(str(DIST / name), kind, DIST, FOLDER))


def _inno_setup() -> str | Path | None:
    if sys.platform != "win32":
        return None
    folders = filter(None, map(os.environ.get, ("ProgramFiles(x86)", "ProgramFiles")))
    installed = (path for folder in folders for path in Path(folder).glob("Inno Setup */ISCC.exe"))
    return shutil.which("iscc") or next(installed, None)


if __name__ == "__main__":
    freeze()
    smoke_test()
    print(f"Ready: {pack().relative_to(ROOT)}")  # The code page may not hold the whole path.
