"""Carries the planner's edits to the document, and says what each has done."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from foundry_planner._gui.schedule import wording
from foundry_planner._gui.schedule.gantt import Gantt
from foundry_planner._gui.schedule.wording import Line
from foundry_planner._model.days import edits
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._model.spans import as_run, by_machine, overlap
from foundry_planner._text import Message

Operation = Callable[[Problem, Plan], Edit]


class Editor:
    """It makes an edit one step of the document's undo stack, and selects what was put down."""

    def __init__(self, gantt: Gantt, *, read_only: bool) -> None:
        self.gantt, self.document, self.picking = gantt, gantt.document, gantt.picking
        self.read_only = read_only

    @property
    def enabled(self) -> bool:
        return not self.read_only and not self.document.busy

    def apply(self, operation: Operation) -> bool:
        """False, with a note that says why, if it is refused."""
        if not self.enabled:
            return False
        try:
            self.commit(operation(self.document.problem, self.document.plan))
        except Refused as refusal:
            self.gantt.say([Line(str(refusal), "bad")])
            return False
        return True

    def commit(self, edit: Edit, day: int | None = None) -> None:
        """What was put down becomes the selection, with the keyboard's cell on `day`."""
        document, before = self.document, self.document.result
        if (edit.problem, edit.plan) == (before.problem, before.plan):
            return
        cell = self.picking.cell
        document.edit_problem(str(edit.verb), edit.problem, edit.plan)
        if edit.placed:
            on_machine = by_machine(edit.plan.runs)
            runs = [run for part in edit.placed for run in on_machine[part.machine] if overlap(run, part)]
            self.picking.pick(runs, day=day or (cell.day if cell else None))
        if edit.plan != before.plan:
            self.gantt.say(wording.about_edit(edit, before.evaluation, document.result.evaluation))

    def delete(self) -> None:
        self.apply(lambda problem, plan: edits.delete(problem, plan, self.picking.runs))

    def split(self) -> None:
        """At the keyboard's cell, which a click sets too; in half, if that is the run's first day."""
        run, cell = self.picking.runs[-1], self.picking.cell
        first = max(run.first_day, self.document.problem.today)
        day = (
            cell.day if cell and run.first_day < cell.day <= run.last_day else (first + run.last_day + 1) // 2
        )
        self.apply(lambda problem, plan: edits.split(problem, plan, run, day))

    def pin_targets(self) -> Sequence[Run]:
        """The selected runs, or else a pin with no run on it at the keyboard's cell."""
        board, cell = self.gantt.settled_board, self.picking.cell
        if self.picking.runs or not cell or cell.machine not in board.row_of:
            return self.picking.runs
        pin = board.pin_at(board.row_of[cell.machine], cell.day)
        return [as_run(pin)] if pin else []

    def pin(self, runs: Sequence[Run]) -> None:
        if not self.enabled:
            return
        old = self.document.result
        try:
            edit = edits.pin(old.problem, old.plan, runs)
        except Refused as refusal:
            self.gantt.say([Line(str(refusal), "bad")])
            return
        if set(edit.problem.pins) == set(old.problem.pins):
            return
        if any(violation.rule == "pin" for violation in old.evaluation.violations):
            self.commit(edit)  # It may take the place of another pin, and so allow plans that were ruled out.
            return
        # More pins only rule plans out, so what was proven of the month still holds.
        kept = replace(old, problem=edit.problem, remedies=())
        self.document.adopt(str(edit.verb), kept)

    def unpin(self, runs: Sequence[Run]) -> None:
        self.apply(lambda problem, plan: edits.unpin(problem, plan, runs))

    def unpin_all(self) -> None:
        self.apply(lambda problem, plan: Edit(Message("Unpin all runs"), replace(problem, pins=()), plan))
