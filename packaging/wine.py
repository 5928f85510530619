"""The Windows build on Linux: Windows' own Python and wheels in .wine/, run by Wine."""

import hashlib
import os
import shutil
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
HOME = ROOT / ".wine"
PREFIX = HOME / "prefix"
PYTHON_FOLDER = HOME / "python"
PYTHON = PYTHON_FOLDER / "python.exe"
PACKAGES = PYTHON_FOLDER / "Lib" / "site-packages"

PYTHON_VERSION = "3.11"
QT_FOR_WINE = "PySide6-Essentials==6.8.3"
"""Recent releases need icuuc.dll, which Windows has and Wine 8 lacks."""
WINDOWS_ONLY = ("colorama", "pefile", "pywin32-ctypes", "tzdata")
"""pip takes the wheels for Windows, but still the dependencies for Linux."""

RUN = (
    "import runpy; from PySide6.QtGui import QGuiApplication; "
    "QGuiApplication.setDesktopSettingsAware(False); "
    "runpy.run_module('foundry_planner', run_name='__main__')"
)
"""Starts the program without the system's colours: Wine 8 aborts when Qt asks for them."""

NO_MICROMAMBA = """\
The Windows build needs micromamba, which fetches Windows' Python from conda-forge, and it is not on the PATH.
Install it (it is a single file), and run the same command again."""


def require_micromamba() -> None:
    if not PYTHON.exists() and not shutil.which("micromamba"):
        sys.exit(NO_MICROMAMBA)


def provide() -> None:
    """Sets up whatever is not yet there. Each step is marked as done only once it has ended well."""
    steps = (
        ("python", PYTHON_VERSION, _install_python),
        ("packages", " ".join([PYTHON_VERSION, *_requirements()]), _install_packages),
        ("prefix", "win10 ucrtbase", _create_prefix),
    )
    HOME.mkdir(exist_ok=True)
    for name, recipe, step in steps:
        stamp = HOME / f"installed-{name}"
        wanted = hashlib.sha256(recipe.encode()).hexdigest()
        if stamp.exists() and stamp.read_text() == wanted:
            continue
        try:
            step()
        except subprocess.CalledProcessError:
            sys.exit("The Windows build could not be set up. The lines above say why.")
        stamp.write_text(wanted)


def run_python(*arguments: object, folder: Path | None = None) -> int:
    """Runs Windows' Python, on a virtual screen if there is no other, and gives its exit code."""
    command = ["wine", PYTHON, *arguments]
    if not os.environ.get("DISPLAY"):
        command[:0] = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1920x1080x24"]
    # Wine 8 gives Python no usable streams if they are files, so all of them are pipes.
    with subprocess.Popen(
        command,
        cwd=folder,
        env=_environment(),
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    ) as process:
        process.stdin.close()
        while output := process.stdout.read1():
            sys.stdout.buffer.write(output)
            sys.stdout.buffer.flush()
    return process.returncode


def _environment() -> dict[str, str]:
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    return inherited | {
        # Wine spells the names of files as the locale does.
        "LC_ALL": "C.UTF-8",
        "WINEPREFIX": str(PREFIX),
        # Where conda keeps the libraries of Python's own modules, which PyInstaller must find.
        "WINEPATH": "Z:" + str(PYTHON_FOLDER / "Library" / "bin").replace("/", "\\"),
        "WINEDEBUG": "-all",
        # Wine would fetch Mono and Gecko, add to the desktop's menus, and wait in a debugger after a crash.
        # Its own C library crashes numpy.
        "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=;ucrtbase=n,b",
    }


def _requirements() -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = project["optional-dependencies"]
    return [*project["dependencies"], *extras["test"], *extras["bundle"], *WINDOWS_ONLY, QT_FOR_WINE]


def _install_python() -> None:
    print(f"Fetching Python {PYTHON_VERSION} for Windows.", flush=True)
    shutil.rmtree(PYTHON_FOLDER, ignore_errors=True)
    (HOME / "installed-packages").unlink(missing_ok=True)
    options = ["--yes", "--quiet", "--platform", "win-64", "--channel", "conda-forge"]
    command = ["micromamba", "create", *options, "--prefix", PYTHON_FOLDER, f"python={PYTHON_VERSION}"]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    # pip lands in Linux's folder, whose name Windows cannot tell from that of its own "Lib".
    shutil.rmtree(PYTHON_FOLDER / "lib", ignore_errors=True)


def _install_packages() -> None:
    print("Installing Python packages for Windows.", flush=True)
    shutil.rmtree(PACKAGES, ignore_errors=True)
    venv.create(HOME / "pip", with_pip=True, symlinks=True, clear=True)
    pip = [HOME / "pip" / "bin" / "python", "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    target = ["--target", PACKAGES, "--platform", "win_amd64", "--python-version", PYTHON_VERSION]
    options = ["--only-binary=:all:", "--no-compile", "--no-warn-conflicts", "--root-user-action=ignore"]
    subprocess.run([*pip, *target, *options, *_requirements()], check=True)
    (PACKAGES / "foundry_planner.pth").write_text(os.path.relpath(ROOT, PACKAGES) + "\n")


def _create_prefix() -> None:
    print("Setting up Wine.", flush=True)
    for command in (["wine", "wineboot", "--init"], ["wine", "winecfg", "-v", "win10"]):
        subprocess.run(command, check=True, env=_environment() | {"DISPLAY": ""})
    # A bundle's programs have no C library beside them, and take the system's.
    shutil.copy(PYTHON_FOLDER / "ucrtbase.dll", PREFIX / "drive_c" / "windows" / "system32")
    # Without a screen Qt looks for fonts in this folder alone, which Wine leaves empty.
    fonts = PREFIX / "drive_c" / "windows" / "Fonts"
    for font in Path("/usr/share/fonts").rglob("DejaVuSans*.ttf"):
        shutil.copyfile(font, fonts / font.name)
