"""Choosing the schedule's rows and its zoom, from the View menu or from buttons under the chart."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QWidget

from foundry_planner._gui.schedule import marks
from foundry_planner._gui.schedule.actions import make_action
from foundry_planner._gui.schedule.gantt import ZOOM_STEP, Gantt
from foundry_planner._gui.schedule.lanes import RowsBy
from foundry_planner._model.timing import MINUTES_PER_DAY, shift_edges
from foundry_planner._text import tr


class ViewControls(QWidget):
    """It owns the actions that change what is in view. Its buttons show where a plan has use for them."""

    rows_chosen = Signal(object)
    """A RowsBy."""

    def __init__(self, view: QWidget, gantt: Gantt) -> None:
        super().__init__()
        self._gantt = gantt
        action, group = partial(make_action, view), QActionGroup(self)
        self.rows: dict[RowsBy, QAction] = {}
        for rows_by, key in zip(RowsBy, ("M", "D", "T"), strict=True):
            choose = partial(self.rows_chosen.emit, rows_by)
            self.rows[rows_by] = action(f"rows_by_{rows_by.name.lower()}", str(rows_by.value), choose, key)
            self.rows[rows_by].setCheckable(True)
            group.addAction(self.rows[rows_by])
        zoom_in = action("zoom_in", tr("Zoom in"), partial(gantt.zoom, ZOOM_STEP), "Ctrl++", "Ctrl+=")
        zoom_out = action("zoom_out", tr("Zoom out"), partial(gantt.zoom, 1 / ZOOM_STEP), "Ctrl+-")
        self.whole = action("zoom_to_fit", tr("Fit all days"), gantt.fit, "Ctrl+0", "0")
        self.week = action("zoom_to_week", tr("Fit a week"), partial(gantt.zoom_to, 7 * MINUTES_PER_DAY), "7")
        self.day = action("zoom_to_day", tr("Fit a day"), partial(gantt.zoom_to, MINUTES_PER_DAY), "1")
        self.shift = action("zoom_to_shift", tr("Fit a shift"), self._fit_shift, "8")
        spans = {
            self.whole: tr("All days"),
            self.week: tr("Week"),
            self.day: tr("Day"),
            self.shift: tr("Shift"),
        }
        for span, caption in spans.items():
            span.setIconText(caption)
            span.setToolTip(span.text())
        self.menu_actions = [
            *self.rows.values(),
            self._separator(),
            zoom_in,
            zoom_out,
            *spans,
            self._separator(),
        ]

        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 1, 6, 0)
        layout.setSpacing(0)
        self._row_buttons = self._add_buttons(layout, list(self.rows.values()))
        self._zoom_buttons = self._add_buttons(layout, list(spans))
        gantt.board_changed.connect(self._refresh)
        self._refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        look = self._gantt.look
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), look.tint(look.text, 0.045))
            marks.rule(painter, 0, 0, self.width(), 1, look.grid)

    def _fit_shift(self) -> None:
        self._gantt.zoom_to(shift_edges(self._gantt.board.problem)[1])

    def _separator(self) -> QAction:
        action = QAction(self)
        action.setSeparator(True)
        return action

    def _add_buttons(self, layout: QHBoxLayout, actions: Sequence[QAction]) -> QWidget:
        box = QWidget()
        row = QHBoxLayout(box)
        row.setContentsMargins(14, 0, 0, 0)
        row.setSpacing(0)
        for action in actions:
            button = QToolButton(autoRaise=True)
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.setDefaultAction(action)
            row.addWidget(button)
        layout.addWidget(box)
        return box

    def _refresh(self) -> None:
        if self._gantt.trial:
            return
        board, problem = self._gantt.board, self._gantt.board.problem
        self.rows[board.rows_by].setChecked(True)
        for action in (self.week, self.day, self.shift):
            action.setVisible(problem.by_hour)
        has_limits = bool(problem.changeovers_per_day) or any(product.dies for product in problem.products)
        self._row_buttons.setVisible(problem.by_hour or has_limits or board.rows_by is not RowsBy.MACHINE)
        self._zoom_buttons.setVisible(problem.by_hour)
