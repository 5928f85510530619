"""What Linux must provide beyond pip's packages. Installed with apt on Debian and Ubuntu."""

import ctypes
import importlib.util
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

QT = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libzstd.so.1": "libzstd1",
}
"""Libraries that Qt needs even with no screen, and the Debian package of each."""

SCREEN = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libwayland-client.so.0": "libwayland-client0",
    "libwayland-cursor.so.0": "libwayland-cursor0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}

LRELEASE = {"libbrotlidec.so.1": "libbrotli1", "libgssapi_krb5.so.2": "libgssapi-krb5-2"}
"""For the compiler of translations, which the tests run."""

VIRTUAL_SCREEN = {"xauth": "xauth", "xvfb-run": "xvfb"}
BUNDLE_TOOLS = {"objdump": "binutils"} | VIRTUAL_SCREEN
WINE = {"wine": "wine"} | VIRTUAL_SCREEN


def missing(libraries: dict[str, str], programs: dict[str, str]) -> list[str]:
    """The Debian packages of whatever is not here."""
    packages = [package for name, package in libraries.items() if not _loads(name)]
    packages += [package for name, package in programs.items() if not shutil.which(name)]
    if libraries and not any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]")):
        packages.append("fonts-dejavu-core")
    if not importlib.util.find_spec("ensurepip"):
        packages.append(f"python3.{sys.version_info.minor}-venv")
    return packages


def install(packages: list[str]) -> None:
    """Exits with the command to run if this user may not install."""
    if not shutil.which("apt-get"):
        print(f"If the next steps fail, install what Debian calls: {' '.join(packages)}", flush=True)
        return
    print(f"These system packages are missing: {' '.join(_current_names(packages))}", flush=True)
    as_root = _way_to_root()
    if as_root is not None:
        print("Installing them with apt.", flush=True)
        apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        apt += ["-o", "DPkg::Lock::Timeout=120"]
        # One unreachable source fails the update, though the packages may come from another.
        subprocess.run([*apt, "update"], check=False)
        command = [*apt, "install", "-y", "--no-install-recommends", *_current_names(packages)]
        if subprocess.run(command, check=False, stdout=subprocess.DEVNULL).returncode == 0:
            return
    cause = (
        "Installing them takes an administrator's rights"
        if as_root is None
        else "They could not be installed"
    )
    sys.exit(
        f"{cause}. Have this run, then start again:\n\n"
        f"    sudo apt-get update && sudo apt-get install -y {shlex.join(_current_names(packages))}\n"
    )


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _current_names(packages: list[str]) -> list[str]:
    """Ubuntu 24.04 and Debian 13 added "t64" to some names."""
    renamed = [f"{package}t64" for package in packages]
    query = ["apt-cache", "search", "--names-only", f"^({'|'.join(renamed)})$"]
    known = subprocess.run(query, capture_output=True, text=True, check=False).stdout.split()
    return [new if new in known else old for old, new in zip(packages, renamed, strict=True)]


def _way_to_root() -> list[str] | None:
    if os.geteuid() == 0:
        return []
    if not shutil.which("sudo"):
        return None
    # A password is asked for only where someone can type it.
    probe = ["sudo", "true"] if sys.stdin and sys.stdin.isatty() else ["sudo", "-n", "true"]
    return ["sudo"] if subprocess.run(probe, check=False).returncode == 0 else None
