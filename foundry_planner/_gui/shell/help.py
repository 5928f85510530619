"""The Help menu's dialogs."""

import html
import platform

from PySide6.QtCore import QUrl, qVersion
from PySide6.QtGui import QAction, QDesktopServices, QFontDatabase, QKeySequence, QTextCursor
from PySide6.QtWidgets import (
    QMainWindow,
    QMenu,
    QMessageBox,
    QPlainTextEdit,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from foundry_planner._gui.shell.errors import log_path
from foundry_planner._gui.shell.questions import APPLICATION, show_in_dialog
from foundry_planner._text import tr
from foundry_planner._version import __version__


def show_about(parent: QWidget) -> None:
    paragraphs = (
        tr("Machine schedules for a foundry, with the fewest die changeovers and a proof."),
        tr("Free software under the MIT licence. It solves with HiGHS, and uses Qt under the LGPL."),
        f"Python {platform.python_version()}, Qt {qVersion()}",
    )
    text = "".join(f"<p>{html.escape(paragraph)}</p>" for paragraph in paragraphs)
    QMessageBox.about(parent, tr("About Foundry Planner"), f"<h3>{APPLICATION} {__version__}</h3>{text}")


def show_log(parent: QWidget) -> None:
    try:
        text = log_path().read_text(encoding="utf-8", errors="replace")
    except OSError:
        text = tr("Nothing has been logged yet.")
    view = QPlainTextEdit(readOnly=True, plainText=text)
    view.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
    view.moveCursor(QTextCursor.MoveOperation.End)
    folder = QPushButton(tr("Open its folder"))
    show_in_dialog(parent, str(log_path()), view, folder)
    folder.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(log_path().parent)))


def show_keys(window: QMainWindow, table_actions: list[QAction]) -> None:
    """Read from the menus, so that the list cannot fall out of date."""
    view = QTreeWidget(columnCount=2)
    view.setHeaderHidden(True)
    # In some releases of PySide, a menu that `QAction.menu` has returned is deleted soon after.
    menus = {menu.menuAction(): menu for menu in window.findChildren(QMenu)}
    _list_keys(view.invisibleRootItem(), window.menuBar().actions(), menus)
    _list_keys(QTreeWidgetItem(view, [tr("In a table")]), table_actions, menus)
    view.expandAll()
    view.resizeColumnToContents(0)
    show_in_dialog(window, tr("Keyboard shortcuts"), view)


def _list_keys(parent: QTreeWidgetItem, actions: list[QAction], menus: dict[QAction, QMenu]) -> None:
    for action in actions:
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        item = QTreeWidgetItem([action.text().replace("&", ""), keys])
        if action in menus:
            _list_keys(item, menus[action].actions(), menus)
        if keys or item.childCount():
            parent.addChild(item)
