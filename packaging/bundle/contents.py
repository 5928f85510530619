"""What goes into the desktop bundle, and what stays out."""

import sys
from fnmatch import fnmatchcase
from pathlib import Path

from foundry_planner._version import __version__

FOLDER = "FoundryPlanner"
WINDOWED = "FoundryPlanner"
CONSOLE = "foundry-planner"

QT_MODULES = {"Core", "Gui", "Widgets", "PrintSupport", "Svg"}
QT_PLATFORM_LIBRARIES = {"DBus", "XcbQpa", "WaylandClient", "WlShellIntegration"}
QT_PLUGINS = (
    "iconengines/*svg*",
    "imageformats/*qsvg*",
    "platforminputcontexts/*compose*",
    "platforminputcontexts/*ibus*",
    "platforms/*qcocoa*",
    "platforms/*qoffscreen*",
    "platforms/*qwayland*",
    "platforms/*qwindows*",
    "platforms/*qxcb*",
    "platformthemes/*xdgdesktopportal*",
    "printsupport/*",
    "styles/*",
    "wayland-decoration-client/*",
    "wayland-shell-integration/*xdg-shell*",
)

SYSTEM_LIBRARIES = (
    "libpython*",
    "libbz2.*",
    "libexpat.*",
    "libffi.*",
    "liblzma.*",
    "libxcb-cursor.*",
    "libxcb-icccm.*",
    "libxcb-image.*",
    "libxcb-keysyms.*",
    "libxcb-render-util.*",
    "libxcb-shape.*",
    "libxcb-util.*",
    "libxcb-xkb.*",
    "libxkbcommon*",
)
"""Those that a Linux desktop may lack. The rest must be its own, to match its fonts and drivers."""

UNUSED_FILES = (
    "*.ts",
    "*.pyi",
    "*/opengl32sw.dll",
    "pyqtgraph/icons/peegee/*",
    "pandas/io/formats/templates/*",
)
EXCLUDED_MODULES = [
    *("PySide6.QtNetwork", "PySide6.QtTest", "PySide6.QtUiTools", "pyqtgraph.examples", "pyqtgraph.opengl"),
    *("PySide6.QtOpenGL", "PySide6.QtOpenGLWidgets"),  # entry.py stands in for these.
    *("_hashlib", "_ssl", "ssl", "curses", "readline", "sqlite3", "tkinter"),
    # Development tools, which optional imports of the libraries would pull in.
    *("hypothesis", "mypy", "pygments", "pytest", "rich", "setuptools", "pkg_resources"),
]

Entry = tuple[str, str, str]
"""As PyInstaller lists a file: its place in the bundle, its source, and its kind."""


def needed_files(binaries: list[Entry], datas: list[Entry]) -> list[Entry]:
    entries = [*binaries, *datas]
    kept = [entry for entry in entries if entry[2] != "SYMLINK" and is_needed(entry[0], entry[1])]
    places = {Path(place) for place, _, _ in kept}
    links = [e for e in entries if e[2] == "SYMLINK" and (_is_framework(e[0]) or Path(e[1]) in places)]
    return kept + [link for link in links if is_needed(link[0], link[1])]


def is_needed(place: str, source: str) -> bool:
    place = Path(place).as_posix()
    name = place.rpartition("/")[2]
    if _matches(place, UNUSED_FILES):
        return False
    if place.startswith("PySide6/"):
        if "/plugins/" in place:
            return _matches(place.partition("/plugins/")[2], QT_PLUGINS)
        if "/translations/" in place:
            return name == "qtbase_ru.qm"
        return qt_module(place) in {None, *QT_MODULES, *QT_PLATFORM_LIBRARIES}
    if sys.platform == "linux" and name == place and source.startswith(("/lib", "/usr/lib")):
        return not name.startswith("lib") or _matches(name, SYSTEM_LIBRARIES)
    return True


def qt_module(place: str) -> str | None:
    """Gives Gui for libQt6Gui.so.6, Qt6Gui.dll, QtGui.abi3.so and whatever is in QtGui.framework."""
    for part in place.split("/"):
        stem = part.partition(".")[0].removeprefix("lib")
        if stem.startswith("Qt") and "." in part:
            return stem.removeprefix("Qt").removeprefix("6")
    return None


def windows_details(name: str, icon: Path) -> dict[str, object]:
    """The icon and version that Explorer shows."""
    if sys.platform != "win32":
        return {}
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, __version__.split(".")[:3]), 0)
    fields = {
        "FileDescription": "Foundry Planner",
        "FileVersion": __version__,
        "LegalCopyright": "The Foundry Planner authors",
        "OriginalFilename": f"{name}.exe",
        "ProductName": "Foundry Planner",
        "ProductVersion": __version__,
    }
    table = info.StringTable("040904B0", [info.StringStruct(*field) for field in fields.items()])
    language = info.VarStruct("Translation", [0x0409, 0x04B0])
    version = info.VSVersionInfo(
        info.FixedFileInfo(filevers=numbers, prodvers=numbers),
        [info.StringFileInfo([table]), info.VarFileInfo([language])],
    )
    return {"icon": str(icon), "version": version}


def _is_framework(place: str) -> bool:
    """macOS frameworks link to folders within themselves."""
    return ".framework" in place


def _matches(text: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(text, pattern) for pattern in patterns)
