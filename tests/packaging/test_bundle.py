import os
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from PySide6 import QtCore

PACKAGING = Path(__file__).parents[2] / "packaging"


@pytest.mark.parametrize(
    ("place", "needed"),
    [
        ("PySide6/Qt/lib/libQt6Widgets.so.6", True),
        ("PySide6/Qt/lib/libQt6Quick.so.6", False),
        ("PySide6/Qt/lib/libicuuc.so.73", True),
        ("PySide6/Qt/lib/QtGui.framework/Versions/A/QtGui", True),
        ("PySide6/Qt/lib/QtQml.framework/Versions/A/QtQml", False),
        ("PySide6/Qt6PrintSupport.dll", True),
        ("PySide6/Qt6Network.dll", False),
        ("PySide6/QtCore.pyd", True),
        ("PySide6/pyside6.abi3.dll", True),
        ("PySide6/opengl32sw.dll", False),
        ("PySide6/plugins/platforms/qwindows.dll", True),
        ("PySide6/plugins/styles/qmodernwindowsstyle.dll", True),
        ("PySide6/Qt/plugins/platforms/libqvnc.so", False),
        ("PySide6/translations/qtbase_ru.qm", True),
        ("PySide6/translations/qtbase_de.qm", False),
        ("foundry_planner/_data/translations/foundry_planner_ru.qm", True),
    ],
)
def test_only_the_qt_that_is_used_is_bundled_on_any_platform(script, place, needed):
    assert script("contents").is_needed(place, f"site-packages/{place}") is needed


def test_licences_are_gathered_for_what_is_bundled_and_nothing_else(script, tmp_path):
    script("notices").write(tmp_path / "licences", [Path(openpyxl.__file__), Path(QtCore.__file__)])

    readme = (tmp_path / "licences" / "README.txt").read_text(encoding="utf-8")
    assert f"openpyxl {openpyxl.__version__}" in readme
    assert "pytest" not in readme
    assert list(tmp_path.glob("licences/openpyxl-*/LICEN*"))
    assert list(tmp_path.glob("licences/[Pp]y[Ss]ide6*/LGPL-3.0.txt"))


@pytest.mark.skipif(sys.platform != "linux", reason="desktop entries are Linux's")
def test_the_linux_installer_installs_upgrades_and_removes(tmp_path):
    bundle, home = tmp_path / "unpacked", tmp_path / "a home"
    shutil.copytree(PACKAGING / "linux", bundle)
    for name in ("FoundryPlanner", "foundry-planner", "old", "_internal/foundry_planner/_data/icon.svg"):
        (bundle / name).parent.mkdir(parents=True, exist_ok=True)
        (bundle / name).touch(0o755)
    program = home / ".local/share/foundry-planner/program"

    def install(folder, *options):
        environment = {"HOME": str(home), "PATH": os.environ["PATH"]}
        subprocess.run(["sh", folder / "install.sh", *options], env=environment, check=True)

    install(bundle)
    (bundle / "old").unlink()
    install(bundle)

    entry = (home / ".local/share/applications/foundry-planner.desktop").read_text(encoding="utf-8")
    assert [line for line in entry.splitlines() if "Exec" in line] == [f'Exec="{program}/FoundryPlanner" %F']
    assert (home / ".local/bin/foundry-planner").samefile(program / "foundry-planner")
    assert not (program / "old").exists()

    install(program, "--remove")

    assert [path for path in home.rglob("*") if not path.is_dir()] == []
