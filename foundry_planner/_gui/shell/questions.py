"""Short questions to the planner, with a button for each answer."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from foundry_planner._text import tr

APPLICATION = "Foundry Planner"


def ask(
    parent: QWidget, question: str, detail: str, answers: Mapping[str, str], *, cancel: str | None = None
) -> str | None:
    """The key of the answer, or None. The first answer is the default, so it should be the safe one."""
    box = _box(parent, QMessageBox.Icon.Question, question, detail)
    buttons = {key: box.addButton(text, QMessageBox.ButtonRole.AcceptRole) for key, text in answers.items()}
    box.setDefaultButton(next(iter(buttons.values())))
    box.setEscapeButton(box.addButton(cancel or tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.exec()
    box.deleteLater()
    return next((key for key, button in buttons.items() if button is box.clickedButton()), None)


def tell(parent: QWidget, statement: str, detail: str = "") -> None:
    box = _box(parent, QMessageBox.Icon.Warning, statement, detail)
    box.exec()
    box.deleteLater()


def _box(parent: QWidget, icon: QMessageBox.Icon, first: str, detail: str) -> QMessageBox:
    box = QMessageBox(icon, APPLICATION, "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{first}\n\n{detail}".strip())
    return box
