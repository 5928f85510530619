"""Asking where a PDF or a picture goes, and writing it there in one step."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from foundry_planner._files.atomic import replacing
from foundry_planner._gui.printing.printout import Contents, PrintError, pdf_of, png_of
from foundry_planner._model.result import Result
from foundry_planner._text import tr

PAPERS = ("A4", "A3")
_PAPER, _FOLDER = "printing/paper", "printing/folder"


def last_paper() -> str:
    paper = str(QSettings().value(_PAPER))
    return paper if paper in PAPERS else PAPERS[0]


def remember_paper(paper: str) -> None:
    QSettings().setValue(_PAPER, paper)


def export_pdf(
    parent: QWidget, result: Result, *, paper: str | None = None, contents: Contents | None = None
) -> Path | None:
    """Unless `paper` is given, the file dialog offers each size as a kind of file."""
    offered = [paper] if paper else sorted(PAPERS, key=lambda size: size != last_paper())
    kinds = {tr("PDF on {paper} paper", paper=size) + " (*.pdf)": size for size in offered}
    path, kind = _ask(parent, tr("Export as PDF"), list(kinds), ".pdf")
    if not path:
        return None
    chosen = kinds.get(kind, offered[0])
    remember_paper(chosen)
    return _write(parent, path, lambda: pdf_of(result, chosen, contents or Contents()))


def export_png(parent: QWidget, result: Result) -> Path | None:
    path, _ = _ask(parent, tr("Export as picture"), [tr("PNG picture") + " (*.png)"], ".png")
    return _write(parent, path, lambda: png_of(result)) if path else None


def warn(parent: QWidget, title: str, text: str) -> None:
    _box(parent, QMessageBox.Icon.Warning, title, text).open()


@contextmanager
def waiting_cursor() -> Iterator[None]:
    QGuiApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QGuiApplication.restoreOverrideCursor()


def _ask(parent: QWidget, title: str, kinds: list[str], suffix: str) -> tuple[Path | None, str]:
    workbook = Path(parent.window().windowFilePath() or tr("Schedule"))
    folder = Path(str(QSettings().value(_FOLDER, str(workbook.parent))))
    name, kind = QFileDialog.getSaveFileName(
        parent, title, str(folder / (workbook.stem + suffix)), ";;".join(kinds)
    )
    if not name:
        return None, kind
    path = Path(name)
    if path.suffix.lower() != suffix:
        # The dialog asked about the name as it was typed, not about this one.
        path = Path(name + suffix)
        if path.exists() and not _may_replace(parent, title, path):
            return None, kind
    QSettings().setValue(_FOLDER, str(path.parent))
    return path, kind


def _may_replace(parent: QWidget, title: str, path: Path) -> bool:
    box = _box(parent, QMessageBox.Icon.Question, title, tr("{name} already exists.", name=path.name))
    replace = box.addButton(tr("Replace"), QMessageBox.ButtonRole.AcceptRole)
    box.setDefaultButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.exec()
    return box.clickedButton() is replace


def _write(parent: QWidget, path: Path, make: Callable[[], bytes]) -> Path | None:
    try:
        with waiting_cursor(), replacing(path) as temporary:
            temporary.write_bytes(make())
    except PrintError as error:
        text = str(error)
    except PermissionError:
        text = tr("{name} is open in another program, or its folder cannot be written to.", name=path.name)
    except OSError as error:
        text = tr("{name} could not be written: {cause}.", name=path.name, cause=error.strerror or error)
    else:
        return path
    warn(parent, tr("Nothing was exported"), text)
    return None


def _box(parent: QWidget, icon: QMessageBox.Icon, title: str, text: str) -> QMessageBox:
    box = QMessageBox(icon, title, text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.finished.connect(box.deleteLater)
    return box
