"""A schedule on screen, worked as a planner would work it."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QHelpEvent, QKeySequence, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from foundry_planner._gui.document import Document
from foundry_planner._gui.schedule import ScheduleView
from foundry_planner._model.replan import actuals_from_plan
from tests.builders import make_plan, make_problem

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier
CONTROL, SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier

P, Q, R = ("A-1", "P", 2, 5), ("A-2", "Q", 4, 9), ("B-1", "R", 1, 3)
PLAN = make_plan(P, Q, R)


def month(**rules):
    """PLAN meets each order exactly: n days make 30n - 10 pieces. Only R can run in department B."""
    options = {"days": 14, "machines": {"A": 3, "B": 1, "C": 1}, "can": {"P": "AC", "Q": "A", "R": "AB"}}
    return make_problem(("P", 110, 6), ("Q", 170, 12), ("R", 80, 14), **options | rules)


def from_day(today, problem, plan=PLAN):
    return replace(problem, actuals=actuals_from_plan(problem, plan, today))


def spans(items):
    return {(item.machine, item.product, item.first_day, item.last_day) for item in items}


class Desk:
    def __init__(self, problem=None, plan=PLAN, size=(900, 520), **options):
        self.document = Document()
        self.document.open(problem or month(), plan)
        self.view = ScheduleView(self.document, **options)
        self.gantt, self.surface = self.view.gantt, self.view.gantt.viewport()
        self.view.resize(*size)
        self.view.show()
        self.view.activateWindow()
        self.view.setFocus()
        QApplication.processEvents()

    @property
    def runs(self):
        return spans(self.document.plan.runs)

    @property
    def pins(self):
        return spans(self.document.problem.pins)

    @property
    def picked(self):
        return spans(self.gantt.picking.runs)

    @property
    def note(self):
        return "\n".join(
            line.text for line in (self.gantt.trial.lines if self.gantt.trial else self.gantt.note)
        )

    def at(self, machine, day, across=0.5):
        cell = self.gantt.frame.span(self.gantt.board.row_of[machine], day, day)
        return QPoint(int(cell.left() + across * cell.width()), int(cell.center().y()))

    def click(self, *cell, keys=PLAIN):
        QTest.mouseClick(self.surface, LEFT, keys, self.at(*cell))

    def hold(self, start, end, keys=PLAIN):
        """Each is a point or a (machine, day)."""
        start, end = (place if isinstance(place, QPoint) else self.at(*place) for place in (start, end))
        QTest.mousePress(self.surface, LEFT, keys, start)
        QTest.mouseMove(self.surface, end)
        self._held_at = end
        self.rest()

    def rest(self):
        while self.gantt.trial and self.gantt.trial.unjudged:
            QApplication.processEvents()

    def let_go(self, keys=PLAIN):
        QTest.mouseRelease(self.surface, LEFT, keys, self._held_at)

    def drag(self, start, end, keys=PLAIN):
        self.hold(start, end, keys)
        self.let_go(keys)

    def press(self, *keys):
        for key in keys:
            QTest.keySequence(self.gantt, QKeySequence(key))

    def wheel(self, point, notches, keys=PLAIN, on=None):
        point, turn, phase = QPointF(point), QPoint(0, 120 * notches), Qt.ScrollPhase.NoScrollPhase
        event = QWheelEvent(point, point, QPoint(), turn, Qt.MouseButton.NoButton, keys, phase, False)
        QApplication.sendEvent(on or self.surface, event)
        QApplication.processEvents()

    def tip(self, point, on=None):
        widget = on or self.surface
        QApplication.sendEvent(widget, QHelpEvent(QEvent.Type.ToolTip, point, widget.mapToGlobal(point)))
        return QToolTip.text()

    def picture(self, *cell):
        """Of the whole schedule, or of one machine-day."""
        if not cell:
            return self.surface.grab().toImage()
        rect = self.gantt.frame.span(self.gantt.board.row_of[cell[0]], cell[1], cell[1])
        return self.surface.grab(rect.toRect()).toImage()

    def colour(self, point):
        picture = self.picture()
        return picture.pixelColor(point * picture.devicePixelRatio()).name()
