"""The real window in Russian."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QAbstractListModel, QLocale, Qt, QTimer
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QDialog,
    QGraphicsTextItem,
    QGraphicsView,
    QLabel,
    QMenu,
    QTabWidget,
    QWidget,
)

from foundry_planner._gui.app import Workspace
from foundry_planner._gui.document import Selection
from foundry_planner._solvers.solve import solve
from tests.gui.conftest import own_folders  # noqa: F401
from tests.russian.latin import english_in

PROPERTIES = (
    *("text", "title", "windowTitle", "toolTip", "statusTip", "placeholderText", "iconText"),
    *("accessibleName", "accessibleDescription", "plainText"),
)
ROLES = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole)


@pytest.fixture
def window(monkeypatch):
    monkeypatch.setenv("FOUNDRY_PLANNER_LANGUAGE", "ru")
    workspace = Workspace()
    yield workspace.window
    workspace.document.undo_stack.setClean()
    workspace.window.close()
    workspace.end()
    QLocale.setDefault(QLocale.system())


@pytest.fixture
def read(monkeypatch):
    """Gives all the text of a widget: what it holds, and what it paints by hand."""
    painted, draw = [], QPainter.drawText

    def record(painter, *arguments):
        painted.extend(arguments)
        return draw(painter, *arguments)

    def read(root):
        painted.clear()
        QApplication.processEvents()
        root.grab()
        return {text for text in (*painted, *held_by(root)) if isinstance(text, str)}

    monkeypatch.setattr(QPainter, "drawText", record)
    return read


def held_by(root):
    for widget in (root, *root.findChildren(QWidget)):
        for part in (widget, *widget.actions()):
            yield from map(part.property, PROPERTIES)
    for tabs in root.findChildren(QTabWidget):
        yield from map(tabs.tabText, range(tabs.count()))
    for view in root.findChildren(QAbstractItemView):
        if view.model():
            yield from cells_of(view.model())
    for chart in root.findChildren(QGraphicsView):
        yield from (item.toPlainText() for item in chart.items() if isinstance(item, QGraphicsTextItem))


def cells_of(model):
    for role in ROLES:
        for column in range(1 if isinstance(model, QAbstractListModel) else model.columnCount()):
            yield model.headerData(column, Qt.Orientation.Horizontal, role)
            yield from (model.index(row, column).data(role) for row in range(model.rowCount()))


def every_page(window, read):
    texts = read(window)
    for index in range(window.tabs.count()):
        window.tabs.turn_to(index)
        texts |= read(window)
        for inner in window.tabs.view(index).findChildren(QTabWidget):
            for page in range(inner.count()):
                inner.setCurrentIndex(page)
                texts |= read(window)
    return texts


def show_solved(window, month):
    result = solve(month, "greedy")
    window.document.open(month)
    window.document.adopt("Расчёт", result)
    window.document.keep_solve(result)
    run = result.plan.runs[0]
    window.document.select(Selection(product=run.product, run=run))
    window.side.problems.refresh()


def test_english_that_bypasses_translation_is_seen(window, read):
    QLabel("Forgotten words", window)
    assert english_in(read(window)) == ["Forgotten words"]


@pytest.mark.parametrize("dated", [True, False])
def test_no_page_shows_english(window, read, month, dated):
    if not dated:
        month = replace(month, start_date=None, calendar=month.calendar[-1:])
    window.document.open(month)
    texts = read(window)
    show_solved(window, month)
    texts |= every_page(window, read)
    assert {"Графика пока нет", "Выпуск по дням, шт.", "Пресс-формы", "Закрепления", "Жадный"} <= texts
    assert english_in(texts) == []


@pytest.mark.parametrize("command", ["replan", "print", "keys", "about"])
def test_no_dialog_shows_english(qtbot, window, read, month, command):
    show_solved(window, month)
    texts = set()

    def read_and_close():
        if dialog := next((dialog for dialog in window.findChildren(QDialog) if dialog.isVisible()), None):
            timer.stop()
            try:
                texts.update(read(dialog))
            finally:
                dialog.reject()

    timer = QTimer(interval=10, timeout=read_and_close)
    timer.start()
    window.menus.actions[command].trigger()
    qtbot.waitUntil(lambda: bool(texts))
    assert english_in(texts) == []


def test_no_two_entries_of_a_menu_share_a_key(window, month):
    show_solved(window, month)
    assert window.tabs.schedule.menu_actions()
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        keys = [
            action.text().partition("&")[2][:1].lower() for action in menu.actions() if "&" in action.text()
        ]
        assert len(keys) == len(set(keys)), ", ".join(action.text() for action in menu.actions())
