"""The open month. Every view reads it, and every edit goes through its undo stack."""

from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QMetaMethod, QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack
from shiboken6 import isValid

from foundry_planner._gui.checks import is_planned
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result
from foundry_planner._solvers.judge import judge


@dataclass(frozen=True)
class Selection:
    """What the planner has picked. Each view shows the parts that it knows of."""

    product: str | None = None
    order: str | None = None
    run: Run | None = None
    machine: str | None = None
    day: int | None = None
    minute: int | None = None
    """Of the plan, where an hour plan is picked more closely than by its day."""


@dataclass(frozen=True)
class Origin:
    """Where the open month came from, and where Save puts it."""

    name: str = ""
    path: Path | None = None
    """Only a workbook that this product wrote; any other month is saved under a new name."""
    written: float | None = None
    """When `path` last changed, as far as this document knows."""


class Document(QObject):
    """Holds one immutable Result: the problem, the plan (empty before a solve) and what is proven."""

    opened = Signal()
    """Another month was opened: views start afresh. `changed` follows."""
    changed = Signal()
    """`result` is new: views redraw, and keep their scroll position and selection."""
    selection_changed = Signal()
    revealed = Signal()
    """The planner asked to go to the selection."""
    place_revealed = Signal(object)
    """The planner asked to go to a `Place` in the data."""
    solves_changed = Signal()
    busy_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.origin = Origin()
        self.is_open = False
        self.selection = Selection()
        self.solves: tuple[Result, ...] = ()
        self.busy = False
        """A search is running, so views offer no edits."""
        self._result = Result(problem=Problem(days=31), plan=Plan())
        self._preview: Result | None = None

    def __del__(self) -> None:
        """Qt must free the steps first. In PySide6 6.8 the collector frees them, and then the stack again."""
        if isValid(self.undo_stack):
            self.undo_stack.blockSignals(True)
            self.undo_stack.clear()

    @property
    def result(self) -> Result:
        return self._preview or self._result

    @property
    def problem(self) -> Problem:
        return self.result.problem

    @property
    def plan(self) -> Plan:
        return self.result.plan

    @property
    def has_plan(self) -> bool:
        return is_planned(self.result)

    @property
    def kept(self) -> Result:
        """`result` without a running search's preview."""
        return self._result

    @property
    def unsaved(self) -> bool:
        return not self.undo_stack.isClean()

    def open(self, problem: Problem, plan: Plan | None = None, origin: Origin | None = None) -> None:
        self.origin, self.is_open = origin or Origin(), True
        self._result, self._preview = judge(problem, plan or Plan()), None
        self.selection, self.solves = Selection(), ()
        self.undo_stack.clear()
        self.undo_stack.setClean()  # Clearing an empty stack leaves it unsaved, as after a recovery.
        self.opened.emit()
        self.changed.emit()
        self.selection_changed.emit()
        self.solves_changed.emit()

    def edit_problem(self, verb: str, problem: Problem, plan: Plan | None = None) -> None:
        """One undoable step, unless nothing differs. The plan stays if none is given."""
        plan = self.plan if plan is None else plan
        if (problem, plan) != (self.problem, self.plan):
            self.adopt(verb, judge(problem, plan, known=self.result))

    def edit_plan(self, verb: str, plan: Plan) -> None:
        self.edit_problem(verb, self.problem, plan)

    def adopt(self, verb: str, result: Result) -> None:
        """One undoable step to that result."""
        self.undo_stack.push(_Change(self, verb, self._result, result))

    def keep_solve(self, result: Result) -> None:
        self.solves += (result,)
        self.solves_changed.emit()

    def preview(self, result: Result | None) -> None:
        """Show a running search's best plan without an undo step; None goes back."""
        self._preview = result
        self.changed.emit()

    def set_busy(self, busy: bool) -> None:
        self.busy = busy
        self.busy_changed.emit()

    def select(self, selection: Selection, *, reveal: bool = False) -> None:
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()
        if reveal:
            self.revealed.emit()

    def forget_views(self) -> None:
        """Before the window is replaced, so that nothing calls into the old one."""
        for name, declared in vars(Document).items():
            if isinstance(declared, Signal):
                signal = getattr(self, name)
                if self.isSignalConnected(QMetaMethod.fromSignal(signal)):
                    signal.disconnect()

    def _show(self, result: Result) -> None:
        self._result, self._preview = result, None
        self.changed.emit()


class _Change(QUndoCommand):
    """Results are immutable and share their parts, so a step is just the two of them."""

    def __init__(self, document: Document, verb: str, before: Result, after: Result) -> None:
        super().__init__(verb)
        self._document, self._before, self._after = document, before, after

    def redo(self) -> None:
        self._document._show(self._after)

    def undo(self) -> None:
        self._document._show(self._before)
