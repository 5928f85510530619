# PyInstaller's recipe: a windowed and a console executable that share one folder. Run by build.py.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_submodules

sys.path.insert(0, SPECPATH)
import contents
import notices

ROOT = Path(SPECPATH).parents[1]
RESOURCES = ROOT / "resources"

analysis = Analysis(
    [str(Path(SPECPATH, "entry.py"))],
    pathex=[str(ROOT)],
    datas=[(str(RESOURCES), "foundry_planner/_data")],
    hiddenimports=collect_submodules("foundry_planner"),
    excludes=contents.EXCLUDED_MODULES,
    # The hour solvers compile their kernels from the source, and tell by it whether they have changed.
    module_collection_mode={"foundry_planner._solvers.hours": "py"},
)
files = contents.needed_files(analysis.binaries, analysis.datas)
notices.write(Path(workpath, "licences"), [Path(source) for _, source, _ in [*analysis.pure, *files]])

archive = PYZ(analysis.pure)
executables = [
    EXE(
        archive,
        analysis.scripts,
        # Names in any language must survive a pipe, whatever the system's code page.
        [("X utf8", None, "OPTION")],
        exclude_binaries=True,
        name=name,
        console=console,
        upx=False,
        **contents.windows_details(name, RESOURCES / "icon.ico"),
    )
    for name, console in ((contents.WINDOWED, False), (contents.CONSOLE, True))
]
COLLECT(*executables, files, name=contents.FOLDER, upx=False)
