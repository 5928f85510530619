"""The real window, and stand-ins for the planner's answers to its dialogs."""

import pytest
from PySide6.QtCore import QLocale, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

from foundry_planner._gui.app import Workspace
from tests.builders import make_problem


@pytest.fixture
def start(qtbot):
    """Starts the application once more, as a second double click would."""
    started = []

    def start():
        started.append(Workspace())
        started[-1].window.activateWindow()
        qtbot.waitUntil(started[-1].window.isActiveWindow)
        return started[-1]

    yield start
    for workspace in started:
        workspace.window.planning.solver.stop_and_wait()
        workspace.document.undo_stack.setClean()
        workspace.window.close()
        workspace.end()
    QLocale.setDefault(QLocale.system())


@pytest.fixture
def window(start):
    return start().window


@pytest.fixture
def month():
    """Each order takes a run of its own, and two machines have room for all three: 3 changeovers."""
    return make_problem(("P", 100, 5), ("Q", 80, 10), ("R", 200, 10))


@pytest.fixture
def solve(qtbot):
    def solve(window):
        with qtbot.waitSignal(window.planning.solver.finished, timeout=60_000):
            window.toolbar.solve.click()
        window.side.problems.refresh()
        return window.document.result

    return solve


class Planner:
    """Presses the buttons named in `answers`, and picks the files in `files`, in turn."""

    def __init__(self):
        self.answers, self.files, self.asked, self.unexpected = [], [], [], []

    def look(self):
        box = QApplication.activeModalWidget()
        if isinstance(box, QMessageBox) and box.isVisible():
            self.asked.append(box.text())
            wanted = self.answers.pop(0) if self.answers else None
            button = next((button for button in box.buttons() if button.text() == wanted), None)
            if button is None:
                self.unexpected.append(box.text())
            (button or box.escapeButton() or box.buttons()[0]).click()


@pytest.fixture(autouse=True)
def planner(qapp, monkeypatch):
    planner, timer = Planner(), QTimer(interval=5)
    timer.timeout.connect(planner.look)
    timer.start()
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(planner.files.pop(0)), ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(planner.files.pop(0))], ""))
    yield planner
    timer.stop()
    assert (planner.unexpected, planner.answers, planner.files) == ([], [], [])
