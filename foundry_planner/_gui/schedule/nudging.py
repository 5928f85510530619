"""Moving and stretching runs from the keyboard."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from foundry_planner._gui.schedule.editor import Editor
from foundry_planner._gui.schedule.handling import Handling, handling_of
from foundry_planner._gui.schedule.wording import Line
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.plan import Run
from foundry_planner._model.result import Result
from foundry_planner._model.timing import MINUTES_PER_DAY


@dataclass(frozen=True)
class _Journey:
    """These are the key presses in a row, added up: either all moves or all stretches."""

    origin: Result
    runs: tuple[Run, ...]
    is_stretch: bool
    rows: int = 0
    start: int = 0
    """The minutes by which the start has moved, as `end` is for the end."""
    end: int = 0

    @property
    def _handling(self) -> Handling:
        return handling_of(self.origin.problem, self.origin.plan)

    @property
    def _start_ahead(self) -> int:
        return max(self.runs[-1].start_minute, self.origin.problem.now)

    def edit(self) -> Edit:
        run = self.runs[-1]
        if self.is_stretch:
            return self._handling.stretch(run, self._start_ahead + self.start, run.end_minute + self.end)
        return self._handling.move(self.runs, self.rows, self.start)

    def stepped(self, machine: str, start: int, end: int) -> "_Journey":
        """With its start and its end so many minutes on."""
        journey, step = self, self._handling.stepped
        if start:
            was = self._start_ahead
            journey = replace(journey, start=step(machine, was + self.start, start) - was)
        if end:
            was = self.runs[-1].end_minute
            journey = replace(journey, end=step(machine, was + self.end, end) - was)
        return journey


class Nudger:
    """Each press is made on the plan as it was before the first, so what a run passes over comes back."""

    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self._journey: _Journey | None = None
        self._left_at: tuple[Result, tuple[Run, ...]] | None = None

    def nudge(self, *, rows: int = 0, start: int = 0, end: int = 0) -> None:
        """By one step of the time axis, or to the next machine that can take it. Each is -1, 0 or 1."""
        editor, document = self._editor, self._editor.document
        if not editor.enabled or not editor.picking.runs:
            return
        refusals = []
        for journey in self._tries(self._journey_so_far(is_stretch=start != end), rows, start, end):
            try:
                edit = journey.edit()
            except Refused as refusal:
                refusals.append(refusal)
                if not rows:
                    break
            else:
                if (edit.problem, edit.plan) != (document.problem, document.plan):
                    self._make(journey, edit, shows_end=bool(end and not start))
                    return
        if refusals:
            editor.gantt.say([Line(str(refusals[0]), "bad")])

    def _journey_so_far(self, *, is_stretch: bool) -> _Journey:
        result, runs, journey = self._editor.document.result, self._editor.picking.runs, self._journey
        goes_on = self._left_at is not None and self._left_at[0] is result and self._left_at[1] == runs
        if not journey or not goes_on or journey.is_stretch != is_stretch:
            return _Journey(result, runs, is_stretch)
        # A run that has joined another on the way is stretched as the one run that they now are.
        if is_stretch and journey.edit().placed != runs:
            return _Journey(result, runs, is_stretch)
        return journey

    def _tries(self, journey: _Journey, rows: int, start: int, end: int) -> Iterator[_Journey]:
        problem = journey.origin.problem
        if rows:
            for distance in range(1, len(problem.machines) + 1):
                yield replace(journey, rows=journey.rows + distance * rows)
            return
        machine, step = self._editor.picking.runs[-1].machine, self._editor.gantt.step
        yield journey.stepped(machine, start * step, end * step)
        # Against its neighbour a short step leaves a run where it is, so it goes on until they change places.
        while problem.by_hour and not journey.is_stretch and step < problem.days * MINUTES_PER_DAY:
            step *= 2
            yield journey.stepped(machine, start * step, end * step)

    def _make(self, journey: _Journey, edit: Edit, *, shows_end: bool) -> None:
        editor, cell, run = self._editor, self._editor.picking.cell, edit.placed[-1]
        moved_by = 0 if journey.is_stretch else run.start_minute - editor.picking.runs[-1].start_minute
        editor.commit(edit, cell.minute + moved_by if cell else None)
        self._journey, self._left_at = journey, (editor.document.result, editor.picking.runs)
        minute = run.end_minute - 1 if shows_end else run.start_minute
        for stretch in editor.gantt.board.stretches_of([run])[:1]:
            editor.gantt.scroll_to_minute(stretch.row, minute)
