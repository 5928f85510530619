"""Carries the planner's edits to the document, and says what each has done."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from foundry_planner._gui.schedule import edit_wording
from foundry_planner._gui.schedule.gantt import Gantt
from foundry_planner._gui.schedule.handling import Handling, handling_of
from foundry_planner._gui.schedule.wording import Line
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.hours.edits import close_up
from foundry_planner._model.plan import Run
from foundry_planner._model.spans import by_machine, overlap
from foundry_planner._text import Message


class Editor:
    """It makes an edit one step of the document's undo stack, and selects what was put down."""

    def __init__(self, gantt: Gantt, *, read_only: bool) -> None:
        self.gantt, self.document, self.picking = gantt, gantt.document, gantt.picking
        self.read_only = read_only

    @property
    def enabled(self) -> bool:
        return not self.read_only and not self.document.busy

    @property
    def handling(self) -> Handling:
        return handling_of(self.document.problem, self.document.plan)

    def apply(self, operation: Callable[[], Edit]) -> bool:
        """False, with a note that says why, if it is refused."""
        if not self.enabled:
            return False
        try:
            self.commit(operation())
        except Refused as refusal:
            self.gantt.say([Line(str(refusal), "bad")])
            return False
        return True

    def commit(self, edit: Edit, minute: int | None = None) -> None:
        """What was put down becomes the selection, with the keyboard's cell at `minute`."""
        document, before = self.document, self.document.result
        if (edit.problem, edit.plan) == (before.problem, before.plan):
            return
        cell = self.picking.cell
        document.edit_problem(str(edit.verb), edit.problem, edit.plan)
        if edit.placed:
            on_machine = by_machine(edit.plan.runs)
            runs = [run for part in edit.placed for run in on_machine[part.machine] if overlap(run, part)]
            self.picking.pick(runs, minute=cell.minute if cell and minute is None else minute)
        if edit.plan != before.plan:
            self.gantt.say(edit_wording.about_edit(edit, before, document.result))

    def delete(self) -> None:
        self.apply(lambda: self.handling.delete(self.picking.runs))

    def close_up(self) -> None:
        self.apply(lambda: close_up(self.document.problem, self.document.plan, self.picking.runs))

    def split(self) -> None:
        """At the keyboard's cell, which a click sets too; in half, if it cannot be split there."""
        run, cell = self.picking.runs[-1], self.picking.cell
        self.apply(lambda: self.handling.split(run, cell.minute if cell else None))

    def pin_targets(self) -> Sequence[Run]:
        """The selected runs, or else a pin with no run on it at the keyboard's cell."""
        if self.picking.runs or not (cell := self.gantt.cell):
            return self.picking.runs
        pin = self.gantt.settled_board.pin_at(*cell)
        return [pin] if pin else []

    def pin(self, runs: Sequence[Run]) -> None:
        if not self.enabled:
            return
        old = self.document.result
        try:
            edit = self.handling.pin(runs)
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
        self.apply(lambda: self.handling.unpin(runs))

    def unpin_all(self) -> None:
        problem, plan = self.document.problem, self.document.plan
        self.apply(lambda: Edit(Message("Unpin all runs"), replace(problem, pins=()), plan))
