"""The window's small dialogs: a question, a statement, or something to read."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QMessageBox,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from foundry_planner._gui.shell import preferences
from foundry_planner._text import tr

APPLICATION = "Foundry Planner"
_PATTERNS = "*.xlsx *.xlsm *.xls *.xlsb *.ods *.csv *.tsv *.txt"


def ask(
    parent: QWidget,
    question: str,
    detail: str,
    answers: Mapping[str, str],
    *,
    cancel: str | None = None,
    risky: bool = False,
) -> str | None:
    """The key of the answer, or None. Enter gives the first answer; if that is `risky`, it cancels."""
    box = _box(parent, QMessageBox.Icon.Question, question, detail)
    buttons = {key: box.addButton(text, QMessageBox.ButtonRole.AcceptRole) for key, text in answers.items()}
    way_back = box.addButton(cancel or tr("Cancel"), QMessageBox.ButtonRole.RejectRole)
    box.setEscapeButton(way_back)
    box.setDefaultButton(way_back if risky else next(iter(buttons.values())))
    box.exec()
    box.deleteLater()
    return next((key for key, button in buttons.items() if button is box.clickedButton()), None)


def ask_to_replace(parent: QWidget, cause: str) -> str | None:
    return ask(parent, cause, "", {"rename": tr("Choose another name…"), "replace": tr("Replace it")})


def ask_where(parent: QWidget, title: str, suggestion: Path, kinds: Sequence[str]) -> tuple[Path | None, str]:
    """A file to write, with the suffix of `suggestion`, and which of the `kinds` was chosen."""
    name, kind = QFileDialog.getSaveFileName(parent, title, str(suggestion), ";;".join(kinds))
    if not name:
        return None, kind
    if name.lower().endswith(suggestion.suffix.lower()):
        return Path(name), kind
    # The dialog has checked only the name as it was typed.
    path = Path(name + suggestion.suffix)
    if not os.path.exists(path):  # noqa: PTH110  Path.exists raises on a name that is too long.
        return path, kind
    answer = ask_to_replace(parent, tr("{file} already exists.", file=path.name))
    if answer == "rename":
        return ask_where(parent, title, path, kinds)
    return (path if answer == "replace" else None), kind


def ask_for_tables(parent: QWidget, title: str) -> list[Path]:
    """Files to read, or none if the planner gives up."""
    kinds = f"{tr('Workbooks and tables')} ({_PATTERNS});;{tr('All files')} (*)"
    names, _ = QFileDialog.getOpenFileNames(parent, title, str(preferences.last_folder()), kinds)
    return [Path(name) for name in names]


def tell(parent: QWidget, statement: str, detail: str = "") -> None:
    box = _box(parent, QMessageBox.Icon.Warning, statement, detail)
    box.exec()
    box.deleteLater()


def buttons_for(dialog: QDialog, refusal: str, *others: QPushButton) -> QDialogButtonBox:
    """Plain ones: on some desktops Qt's standard buttons bear icons, which no other button here has."""
    buttons = QDialogButtonBox()
    for button in others:
        buttons.addButton(button, QDialogButtonBox.ButtonRole.ActionRole)
    buttons.addButton(refusal, QDialogButtonBox.ButtonRole.RejectRole)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons


def show_in_dialog(parent: QWidget, title: str, view: QWidget, *buttons: QPushButton) -> QDialog:
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    dialog.finished.connect(dialog.deleteLater)
    view.setAccessibleName(title)
    layout = QVBoxLayout(dialog)
    layout.addWidget(view)
    layout.addWidget(buttons_for(dialog, tr("Close"), *buttons))
    dialog.resize(720, 520)
    dialog.show()
    return dialog


def _box(parent: QWidget, icon: QMessageBox.Icon, first: str, detail: str) -> QMessageBox:
    box = QMessageBox(icon, APPLICATION, "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{first}\n\n{detail}".strip())
    return box
