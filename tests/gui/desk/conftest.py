import datetime as dt

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QLineEdit, QPushButton

from foundry_planner._gui.document import Document
from foundry_planner._gui.solving import Solver
from foundry_planner._model.problem import CalendarEntry, Pin
from tests.builders import make_plan, make_problem


@pytest.fixture
def document(qapp):
    """P and R are on time. Q's two days give 50 of its 80."""
    document = Document()
    problem = make_problem(
        ("P", 100, 5),
        ("Q", 80, 4),
        ("R", 20, 10),
        machines={"A": 2, "B": 1},
        can={"R": ("B",)},
        mounted={"A-1": "P"},
        start_date=dt.date(2027, 3, 1),
        calendar=(CalendarEntry(9, 9, 0, "A-1"), CalendarEntry(8, 8, 2, "A")),
        pins=(Pin("A-1", "P", 1, 2),),
    )
    document.open(problem, make_plan(("A-1", "P", 1, 4), ("A-2", "Q", 1, 2), ("B-1", "R", 3, 3)))
    return document


@pytest.fixture
def solver(document, monkeypatch):
    """Searches in the thread itself, which spares the start of a process."""
    from foundry_planner._solvers import background, solve

    monkeypatch.setattr(background, "solve_in_process", solve.solve)
    solver = Solver(document)
    yield solver
    solver.stop_and_wait()


@pytest.fixture
def shown(qtbot):
    def show(widget):
        qtbot.addWidget(widget)
        widget.resize(1100, 500)
        widget.show()
        return widget

    return show


@pytest.fixture
def hands(qtbot):
    return Hands(qtbot)


class Hands:
    """Mouse and keyboard on a table. Cells go by the line on screen and the heading."""

    def __init__(self, qtbot):
        self.qtbot = qtbot

    def index(self, editor, line, heading):
        return editor.cells.index(line, [column.heading for column in editor.cells.columns].index(heading))

    def click(self, editor, line, heading, modifier=Qt.NoModifier):
        index = self.index(editor, line, heading)
        editor.grid.scrollTo(index)
        centre = editor.grid.visualRect(index).center()
        self.qtbot.mouseClick(editor.grid.viewport(), Qt.LeftButton, modifier, centre)

    def press(self, editor, key, modifier=Qt.NoModifier):
        self.qtbot.keyClick(self.box(editor) or editor.grid, key, modifier)
        QApplication.processEvents()

    def box(self, editor):
        return next((box for box in editor.grid.findChildren(QLineEdit) if box.isVisible()), None)

    def type(self, editor, line, heading, text, key=Qt.Key_Return):
        editor.grid.setCurrentIndex(self.index(editor, line, heading))
        if not self.box(editor):
            self.press(editor, Qt.Key_F2)
        self.write(editor, text, key)

    def write(self, editor, text, key=Qt.Key_Tab):
        box = self.box(editor)
        box.selectAll()
        box.insert(text)
        if box.completer():
            box.completer().popup().hide()
        self.press(editor, key)

    def paste(self, editor, text, line=None, heading=None):
        if heading:
            editor.grid.setCurrentIndex(self.index(editor, line, heading))
        QApplication.clipboard().setText(text)
        self.press(editor, Qt.Key_V, Qt.ControlModifier)

    def column(self, editor, heading):
        return [self.index(editor, line, heading).data() for line in range(editor.cells.rowCount())]


@pytest.fixture
def answer(qapp):
    """`answer(a, b)` calls a on the next dialog to open, and b on the one after it."""
    steps, errors, timer = [], [], QTimer(interval=5)

    def look():
        dialog = QApplication.activeModalWidget()
        if not dialog:
            return
        try:
            assert steps, f"unexpected {dialog}"
            steps.pop(0)(dialog)
        except Exception as error:
            errors.append(error)
            dialog.done(0)
        timer.start()  # Afresh, so that what a slow step has queued comes before the next look.

    timer.timeout.connect(look)
    timer.start()
    yield lambda *more: steps.extend(more)
    timer.stop()
    if errors:
        raise errors[0]
    assert not steps, "a dialog did not open"


@pytest.fixture
def press():
    """A step for `answer`: clicks the button with that text."""
    return lambda text: (
        lambda dialog: next(b for b in dialog.findChildren(QPushButton) if b.text() == text).click()
    )
