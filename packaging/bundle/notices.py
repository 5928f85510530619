"""Gathers the licence of everything that is in the bundle, going by where each file came from."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from importlib import metadata
from pathlib import Path

HERE = Path(__file__).resolve().parent
QT_PACKAGES = {"pyside6_essentials", "shiboken6"}
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|authors|\.spdx$", re.IGNORECASE)


def write(folder: Path, sources: list[Path]) -> None:
    """One sub-folder a component, and a README that lists them. Fails if one has no licence text."""
    shutil.rmtree(folder, ignore_errors=True)
    components = {f"Python {sys.version.split()[0]}": _python_licence()}
    components |= _python_packages(sources) | _debian_packages(sources)
    for component, texts in components.items():
        if not texts:
            raise FileNotFoundError(f"no licence text was found for {component}")
        for name, text in texts.items():
            target = folder / component.replace(" ", "-") / name
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(text, target)
    shutil.copytree(HERE / "licences", folder, dirs_exist_ok=True)
    readme = folder / "README.txt"
    listed = "\n".join(f"  {component}" for component in sorted(components, key=str.lower))
    text = readme.read_text(encoding="utf-8").format(qt=metadata.version("PySide6_Essentials"), listed=listed)
    readme.write_text(text, encoding="utf-8")


def _python_licence() -> dict[str, Path]:
    debian = Path(f"/usr/share/doc/python3.{sys.version_info.minor}/copyright")
    conda = Path(sys.base_prefix, "LICENSE_PYTHON.txt")
    usual = [Path(folder, "LICENSE.txt") for folder in (sys.base_prefix, sysconfig.get_path("stdlib"))]
    places = [*usual, debian, conda]
    return next(({"LICENSE.txt": path} for path in places if path.exists()), {})


def _python_packages(sources: list[Path]) -> dict[str, dict[str, Path]]:
    bundled = {os.path.normcase(source) for source in sources}
    found = {}
    for package in metadata.distributions():
        files = package.files or []
        name = package.name.lower().replace("-", "_")
        # PyInstaller's own part is the executables.
        used = name == "pyinstaller" or any(os.path.normcase(file.locate()) in bundled for file in files)
        if used and name != "foundry_planner":
            texts = {
                "/".join(file.parts[1:]).removeprefix("licenses/"): Path(file.locate())
                for file in files
                if file.parts[0].endswith(".dist-info") and _LICENCE_FILE.search("/".join(file.parts[1:]))
            }
            if name in QT_PACKAGES:
                texts["LGPL-3.0.txt"] = HERE / "licences" / "LGPL-3.0.txt"
            found[f"{package.name} {package.version}"] = texts
    return found


def _debian_packages(sources: list[Path]) -> dict[str, dict[str, Path]]:
    """Libraries taken from the building system."""
    libraries = [s for s in sources if s.parent.name.endswith("-linux-gnu") and s.name.startswith("lib")]
    if not libraries:
        return {}
    query = ["dpkg-query", "--search", *(f"*/{path.parent.name}/{path.name}" for path in libraries)]
    lines = subprocess.run(query, capture_output=True, text=True, check=True).stdout.splitlines()
    packages = {line.partition(":")[0] for line in lines}
    return {package: {"copyright": Path("/usr/share/doc", package, "copyright")} for package in packages}
