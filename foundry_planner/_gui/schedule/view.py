"""The Schedule tab: the Gantt, the charts on its day axis, and the legend."""

from PySide6.QtCore import QEvent, QObject, QRectF, Qt
from PySide6.QtGui import (
    QAction,
    QFontMetricsF,
    QHelpEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from foundry_planner._gui.document import Document
from foundry_planner._gui.lazy import WhenShown
from foundry_planner._gui.schedule import legend, marks, overlays, wording
from foundry_planner._gui.schedule.actions import PlanActions, make_action
from foundry_planner._gui.schedule.charts import Charts
from foundry_planner._gui.schedule.controls import ViewControls
from foundry_planner._gui.schedule.editor import Editor
from foundry_planner._gui.schedule.gantt import Gantt
from foundry_planner._gui.schedule.invitation import Invitation
from foundry_planner._gui.schedule.keys import Keys
from foundry_planner._gui.schedule.lanes import RowsBy
from foundry_planner._gui.schedule.mouse import Mouse
from foundry_planner._gui.shell import preferences
from foundry_planner._model.plan import Plan
from foundry_planner._model.spans import period_of
from foundry_planner._text import tr


class ScheduleView(QWidget):
    """This widget joins the Gantt, its charts and its legend, and gives them mouse and keys."""

    def __init__(self, document: Document, read_only: bool = False, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.gantt, self.charts = Gantt(document), Charts()
        self._legend = _Legend(self.gantt, hints=not read_only)
        self._following = self._split_by_hand = False
        self._linked: list[ScheduleView] = []
        self._held_time = 1.0
        self._time_axis: tuple[float, ...] = ()

        editor = Editor(self.gantt, read_only=read_only)
        Keys(self.gantt)
        mouse = Mouse(editor)  # After Keys, so that it sees Esc first.
        self.plan_actions = None if read_only else PlanActions(editor)
        self.invitation = None if read_only else Invitation(self.gantt)
        if self.plan_actions:
            mouse.opened.connect(self.plan_actions.open)
        self.controls = ViewControls(self, self.gantt)
        self._show_charts = make_action(self, "show_charts", tr("Show the charts"), self._toggle_charts)
        self._show_charts.setCheckable(True)
        self._show_charts.setChecked(not preferences.recall("layout/charts_hidden", 0))

        self._splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._splitter.addWidget(self.gantt)
        self._splitter.addWidget(self.charts)
        self._splitter.splitterMoved.connect(self._keep_split)
        self.gantt.setMinimumHeight(120)
        self.charts.setHidden(not self._show_charts.isChecked())
        self.charts.setMinimumHeight(110)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self._splitter, 1)
        foot = QHBoxLayout()
        foot.addWidget(self._legend, 1)
        foot.addWidget(self.controls)
        layout.addLayout(foot)
        self.setFocusProxy(self.gantt)

        self.charts.viewport().installEventFilter(self)
        self.gantt.board_changed.connect(WhenShown(self, self._show_board).request)
        self.gantt.axis_changed.connect(self._show_axis)
        document.changed.connect(self._share_height)
        self.controls.rows_chosen.connect(self._show_rows)
        document.revealed.connect(self._reveal)
        self._show_board()

    def menu_actions(self) -> list[QAction]:
        return list(self.plan_actions.all) if self.plan_actions else []

    def view_actions(self) -> list[QAction]:
        return [*self.controls.menu_actions, self._show_charts]

    def run_actions(self) -> list[QAction]:
        """The few that deserve a button beside the selected run."""
        actions = self.plan_actions
        return [actions.pin, actions.unpin, actions.change] if actions else []

    def offer_solve(self, action: QAction) -> None:
        """Gives the empty schedule a button that triggers the action."""
        if self.invitation:
            self.invitation.offer(action)

    def show_differences(self, other: Plan | None) -> None:
        """Mark where the plan differs from `other`."""
        self.gantt.show_differences(other)

    def link_scrolling(self, other: "ScheduleView") -> None:
        """From now on the two scroll and zoom together."""
        self._linked.append(other)
        other._linked.append(self)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_height()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The charts answer the mouse as the day header does."""
        if isinstance(event, QWheelEvent):
            self.gantt.wheelEvent(event)
            return True
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            day = self._day_at(event.x())
            lines = wording.about_day(self.gantt.board, day) if day else []
            overlays.show_tooltip(event, self.charts.viewport(), lines)
            return True
        if isinstance(event, QMouseEvent):
            self._mouse_on_charts(event)
            return True
        return False

    def _mouse_on_charts(self, event: QMouseEvent) -> None:
        x = event.position().x()
        if event.type() == QEvent.Type.MouseButtonPress:
            self._held_time = self.gantt.frame.time_at(x)
            self.gantt.picking.pick_day(self._day_at(x))
        elif event.type() == QEvent.Type.MouseMove and event.buttons():
            self.gantt.scroll_by(self.gantt.frame.x(self._held_time) - x, 0)

    def _day_at(self, x: float) -> int | None:
        frame = self.gantt.frame
        return min(int(frame.time_at(x)), frame.days) if frame.left <= x < frame.width else None

    def _toggle_charts(self) -> None:
        self.charts.setVisible(self._show_charts.isChecked())
        preferences.remember("layout/charts_hidden", int(self.charts.isHidden()))

    def _keep_split(self) -> None:
        self._split_by_hand = True

    def _share_height(self) -> None:
        """The charts give way, down to a readable least, for all machines to be in view."""
        if self._split_by_hand:
            return
        frame, line = self.gantt.frame, self.gantt.look.line
        room = self.height() - self._legend.height() - self._splitter.handleWidth()
        machines = len(self.document.problem.machines)
        least = min(11 * line, room * 0.3)
        beside_low_rows = room - frame.top - machines * (line + 4)
        beside_tall_rows = room - frame.top - machines * (2 * line + 2)
        if beside_low_rows < least:
            wanted = room * 0.24  # The machines must scroll anyway.
        else:
            wanted = max(min(beside_low_rows, room * 0.28), min(beside_tall_rows, room * 0.55))
        charts = round(max(least, wanted))
        self._splitter.setSizes([room - charts, charts])

    def _show_board(self) -> None:
        self.charts.show_board(self.gantt.board, self.gantt.frame, self.gantt.look)
        self._legend.setFixedHeight(self.gantt.look.line + 8)
        self.controls.setFixedHeight(self._legend.height())
        if not self.gantt.trial:
            self._legend.update()

    def _show_rows(self, rows_by: RowsBy) -> None:
        for view in (self, *self._linked):
            view.gantt.show_rows(rows_by)

    def _show_axis(self) -> None:
        frame = self.gantt.frame
        time_axis = (frame.left, frame.width, frame.day_width, frame.scroll_x)
        if time_axis != self._time_axis:
            self._time_axis = time_axis
            self.charts.show_frame(frame)
        if self._following:
            return
        for other in self._linked:
            other._following = True
            zoomed = self.gantt.horizontalScrollBar().maximum() > 0
            other.gantt.set_axis(frame.day_width if zoomed else 0, frame.time_at(frame.left))
            other.gantt.verticalScrollBar().setValue(round(frame.scroll_y))
            other._following = False

    def _reveal(self) -> None:
        selection, board = self.document.selection, self.gantt.board
        runs = self.gantt.picking.runs or [
            run
            for run in board.result.plan.runs
            if run.product == selection.product
            and run.machine in board.row_of
            and (not selection.day or run.first_day <= selection.day <= run.last_day)
        ]
        run = min(runs, key=lambda run: board.row_of.get(run.machine, 0), default=None)
        row = board.row_of.get(selection.machine or "") if board.rows_by is RowsBy.MACHINE else None
        if row is None and run:
            row = next((stretch.row for stretch in board.stretches_of([run])), None)
        due = next((order.due for order in board.evaluation.orders if order.order == selection.order), None)
        if row is not None:
            self.gantt.centre_row(row)
        if run:
            self.gantt.bring_into_view(row, period_of(run))
        if selection.minute is not None:
            self.gantt.scroll_to_minute(row, selection.minute)
        elif not run or not board.problem.by_hour:
            self.gantt.scroll_to(row, selection.day or due)


class _Legend(QWidget):
    """This strip explains the signs that the schedule uses."""

    def __init__(self, gantt: Gantt, *, hints: bool) -> None:
        super().__init__()
        self._gantt, self._hints = gantt, hints
        gantt.picking.changed.connect(self.update)
        gantt.document.busy_changed.connect(self.update)

    def paintEvent(self, event: QPaintEvent) -> None:
        gantt, look = self._gantt, self._gantt.look
        due_days, differences = bool(gantt.focus().due_days), gantt.other is not None
        keys = legend.schedule_keys(gantt.board, look, due_days=due_days, differences=differences)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), look.tint(look.text, 0.045))
            marks.rule(painter, 0, 0, self.width(), 1, look.grid)
            room = QRectF(self.rect()).adjusted(8, 1, -8, 0)
            room.setLeft(legend.paint_keys(painter, room, keys, look))
            hint = tr("Drag a run to move it, or its end to stretch it. Right-click for more.")
            fits = QFontMetricsF(look.small).horizontalAdvance(hint) < room.width() - 2 * look.line
            if self._hints and fits and gantt.document.plan.runs and not gantt.document.busy:
                marks.write(painter, room, hint, look.small, look.muted, marks.RIGHT)
