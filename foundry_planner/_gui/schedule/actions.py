"""The Plan menu, which is also the schedule's context menu and its editing keys."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QAction, QContextMenuEvent, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from foundry_planner._gui.schedule.editor import Editor
from foundry_planner._gui.schedule.nudging import Nudger
from foundry_planner._gui.schedule.run_dialog import RunDialog
from foundry_planner._model.spans import ahead_part, inside, length, outside, pinned_runs
from foundry_planner._text import tr


def make_action(owner: QWidget, name: str, text: str, slot: Callable[[], object], *keys: str) -> QAction:
    """Its keys work only while the focus is within `owner`, so they never reach past a table."""
    action = QAction(text, owner)
    action.setObjectName(name)
    action.setShortcuts([QKeySequence(key) for key in keys])
    action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
    action.triggered.connect(lambda: slot())
    owner.addAction(action)
    return action


class PlanActions(QObject):
    """It owns the actions that edit runs, and enables those that suit the selection."""

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor.gantt)
        self._editor, self._gantt = editor, editor.gantt
        action, nudge = partial(make_action, editor.gantt), Nudger(editor).nudge
        self.add = action("add_run", tr("Add a run…"), self._add, "Insert", "N")
        self.change = action("change_run", tr("Change the run…"), self.open, "Return", "Enter", "F2")
        self.split = action("split_run", tr("Split the run"), editor.split, "S")
        self.close_up = action("close_gaps", tr("Close the gap before it"), editor.close_up, "G")
        self.delete = action("delete_runs", tr("Delete"), editor.delete, "Delete", "Backspace")
        self.pin = action("pin_runs", tr("Pin"), lambda: editor.pin(editor.picking.runs), "P")
        self.unpin = action("unpin_runs", tr("Unpin"), lambda: editor.unpin(editor.pin_targets()), "U")
        self.pin_all = action("pin_all", tr("Pin all runs"), self._pin_all, "Shift+P")
        self.unpin_all = action("unpin_all", tr("Unpin all runs"), editor.unpin_all, "Shift+U")
        self.select_all = action("select_all_runs", tr("Select all runs"), self._select_all, "Ctrl+A")
        self.select_product = action(
            "select_product_runs", tr("Select all runs of the product"), self._select_product, "Ctrl+Shift+A"
        )
        self._moves = [
            action("move_earlier", tr("Earlier"), partial(nudge, start=-1, end=-1), "Ctrl+Left"),
            action("move_later", tr("Later"), partial(nudge, start=1, end=1), "Ctrl+Right"),
            action("move_up", tr("To a machine above"), partial(nudge, rows=-1), "Ctrl+Up"),
            action("move_down", tr("To a machine below"), partial(nudge, rows=1), "Ctrl+Down"),
        ]
        self._stretches = [
            action("end_earlier", tr("End earlier"), partial(nudge, end=-1), "Shift+Left"),
            action("end_later", tr("End later"), partial(nudge, end=1), "Shift+Right"),
            action("start_earlier", tr("Start earlier"), partial(nudge, start=-1), "Ctrl+Shift+Left"),
            action("start_later", tr("Start later"), partial(nudge, start=1), "Ctrl+Shift+Right"),
        ]
        self._move_menu, self._stretch_menu = (
            QMenu(tr("Move"), self._gantt),
            QMenu(tr("Stretch"), self._gantt),
        )
        self._move_menu.addActions(self._moves)
        self._stretch_menu.addActions(self._stretches)
        self.all = [
            *(self.add, self.change, self._move_menu.menuAction(), self._stretch_menu.menuAction()),
            *(self.split, self.close_up, self.delete, self._separator()),
            *(self.pin, self.unpin, self.pin_all, self.unpin_all, self._separator()),
            *(self.select_product, self.select_all),
        ]
        self.menu = QMenu(self._gantt)
        self.menu.addActions(self.all)

        for signal in (editor.document.changed, editor.document.busy_changed, editor.picking.changed):
            signal.connect(self._enable)
        self._gantt.installEventFilter(self)
        self._gantt.viewport().installEventFilter(self)
        self._enable()

    def open(self) -> None:
        """Change the run at the selected cell, or add one if it is free."""
        runs = self._editor.picking.runs
        if self.change.isEnabled():
            RunDialog(self._editor, runs[-1]).open()
        elif not runs and self.add.isEnabled():
            self._add()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QContextMenuEvent):
            return False
        gantt, picking, at = self._gantt, self._editor.picking, event.globalPos()
        if event.reason() == QContextMenuEvent.Reason.Keyboard:
            if cell := gantt.cell:
                at = gantt.viewport().mapToGlobal(gantt.cell_rect(cell).bottomLeft().toPoint())
        elif clicked := gantt.frame.cell_at(QPointF(gantt.viewport().mapFromGlobal(at))):
            bar = gantt.bar_near(clicked)
            kept = [run for run in picking.runs if run != bar.run] if bar and bar.run in picking.runs else []
            gantt.pick_at(clicked, [*kept, bar.run] if bar else [])
        self.menu.popup(at)
        return True

    def _add(self) -> None:
        RunDialog(self._editor, None).open()

    def _pin_all(self) -> None:
        self._editor.pin(self._editor.document.plan.runs)

    def _select_all(self) -> None:
        self._select(None)

    def _select_product(self) -> None:
        self._select(self._editor.document.selection.product)

    def _select(self, product: str | None) -> None:
        runs = self._editor.document.plan.runs
        self._editor.picking.pick(run for run in runs if product in (None, run.product))

    def _separator(self) -> QAction:
        action = QAction(self)
        action.setSeparator(True)
        return action

    def _enable(self) -> None:
        editor, problem, plan = self._editor, self._editor.document.problem, self._editor.document.plan
        free, picked = editor.enabled, editor.picking.runs
        runs = [run for run in picked if free and run.end_minute > problem.now]
        one = len(picked) == 1 and bool(runs)
        self.add.setEnabled(free and bool(problem.machines and problem.orders))
        self.split.setEnabled(one and (problem.by_hour or length(runs[0]) > 1))
        self.close_up.setVisible(problem.by_hour)
        self.close_up.setEnabled(problem.by_hour and bool(runs))
        for action in (self.change, self._stretch_menu.menuAction(), *self._stretches):
            action.setEnabled(one)
        for action in (self.delete, self._move_menu.menuAction(), *self._moves):
            action.setEnabled(bool(runs))
        pins = pinned_runs(problem)
        self.pin.setEnabled(any(ahead_part(problem, part) for part in outside(runs, pins)))
        self.unpin.setEnabled(free and bool(inside(pins, editor.pin_targets())))
        self.pin_all.setEnabled(free and bool(plan.runs))
        self.unpin_all.setEnabled(free and bool(problem.pins))
        self.select_all.setEnabled(bool(plan.runs))
        self.select_product.setEnabled(bool(plan.runs and editor.document.selection.product))
