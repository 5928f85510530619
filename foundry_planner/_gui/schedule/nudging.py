"""Moving and stretching runs from the keyboard."""

from dataclasses import dataclass, replace

from foundry_planner._gui.schedule.editor import Editor
from foundry_planner._gui.schedule.wording import Line
from foundry_planner._model.days import edits
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.plan import Run
from foundry_planner._model.result import Result


@dataclass(frozen=True)
class _Journey:
    """These are the key presses in a row, added up."""

    origin: Result
    runs: tuple[Run, ...]
    rows: int = 0
    start: int = 0
    end: int = 0

    def edit(self) -> Edit:
        problem, plan = self.origin.problem, self.origin.plan
        if self.start == self.end:
            return edits.move(problem, plan, self.runs, self.rows, self.start)
        old = edits.open_part(problem, self.runs[0])
        row = [machine.name for machine in problem.machines].index(old.machine) + self.rows
        if not 0 <= row < len(problem.machines):
            return edits.move(problem, plan, self.runs, self.rows, 0)
        new = Run(
            problem.machines[row].name, old.product, old.first_day + self.start, old.last_day + self.end
        )
        return edits.change(problem, plan, old, new)


class Nudger:
    """Each press is made on the plan as it was before the first, so what a run passes over comes back."""

    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self._journey: _Journey | None = None
        self._left_at: tuple[Result, tuple[Run, ...]] | None = None

    def nudge(self, *, rows: int = 0, start: int = 0, end: int = 0) -> None:
        """Up or down it goes on to the next machine that can take it."""
        editor, document = self._editor, self._editor.document
        runs, cell = editor.picking.runs, editor.picking.cell
        if not editor.enabled or not runs:
            return
        left_at, journey = self._left_at, self._journey
        going_on = left_at is not None and left_at[0] is document.result and left_at[1] == runs
        # A run that has joined another on the way is stretched as the one run that they now are.
        if not journey or not going_on or (start != end and journey.edit().placed != runs):
            journey = _Journey(document.result, runs)
        journey = replace(journey, start=journey.start + start, end=journey.end + end)
        refusals = []
        for _ in document.problem.machines if rows else [None]:
            journey = replace(journey, rows=journey.rows + rows)
            try:
                edit = journey.edit()
            except Refused as refusal:
                refusals.append(refusal)
                continue
            if (edit.problem, edit.plan) == (document.problem, document.plan):
                return
            editor.commit(edit, cell.day + start if cell and start == end else None)
            self._journey, self._left_at = journey, (document.result, editor.picking.runs)
            run = edit.placed[-1]
            first = run.last_day if start == 0 and end else run.first_day
            editor.gantt.scroll_to(editor.gantt.board.row_of[run.machine], None if rows else first)
            return
        editor.gantt.say([Line(str(refusals[0]), "bad")])
