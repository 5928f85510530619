"""Where both executables of the bundle start."""

import os
import sys
from pathlib import Path
from types import ModuleType

from foundry_planner.__main__ import _main


def _hide_bundled_libraries() -> None:
    """Programs that we start, such as the viewer of the log, must load the system's libraries."""
    os.environ.pop("LD_LIBRARY_PATH", None)
    if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
        os.environ["LD_LIBRARY_PATH"] = original
    # Workers then find the bundled ones again by themselves.
    os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"


def _stand_in_for_opengl() -> None:
    """Qt's modules for it take 10 MB. pyqtgraph imports them and extends one class, which no chart uses."""
    opengl, widgets = ModuleType("PySide6.QtOpenGL"), ModuleType("PySide6.QtOpenGLWidgets")
    widgets.QOpenGLWidget = type("QOpenGLWidget", (), {})
    sys.modules.update({opengl.__name__: opengl, widgets.__name__: widgets})


_stand_in_for_opengl()
if sys.platform == "linux":
    _hide_bundled_libraries()

# A windowed program on Windows has no standard streams.
for stream in ("stdout", "stderr"):
    if getattr(sys, stream) is None:
        setattr(sys, stream, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115

if report := os.environ.pop("FOUNDRY_PLANNER_SMOKE_REPORT", None):
    import probe

    probe.attach(Path(report))

sys.exit(_main())
