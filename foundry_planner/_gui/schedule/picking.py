"""The selected runs and the keyboard's cell, kept in step with the document's selection."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from foundry_planner._gui.document import Document, Selection
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.spans import overlap
from foundry_planner._model.timing import day_at, whole_days


class PickedCell(NamedTuple):
    """This is the place that the keyboard is on. It names its machine, as rows come and go."""

    machine: str | None
    """None in an empty part of the row of a die or a setter."""
    minute: int


class Picking(QObject):
    """The document knows of one selected run; the schedule can hold many."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._plan = document.plan
        self._told: Selection | None = None
        self.runs: tuple[Run, ...] = ()
        self._follow_selection()
        document.selection_changed.connect(self._follow_selection)
        document.changed.connect(self._follow_plan)

    @property
    def cell(self) -> PickedCell | None:
        selection = self._document.selection
        if selection.minute is not None:
            return PickedCell(selection.machine, selection.minute)
        if selection.machine and selection.day:
            minute = whole_days(selection.day, selection.day).start_minute
            return PickedCell(selection.machine, max(minute, self._start_within(selection.day)))
        return PickedCell(self.runs[-1].machine, self.runs[-1].start_minute) if self.runs else None

    def pick(
        self,
        runs: Iterable[Run],
        machine: str | None = None,
        minute: int | None = None,
        *,
        keep_cell: bool = False,
    ) -> None:
        """The last run is the one that the rest of the window is told of. The cell moves onto it."""
        self.runs = self._on_chart(runs)
        run = self.runs[-1] if self.runs else None
        if run and not keep_cell:
            machine, minute = run.machine, max(run.start_minute, min(minute or 0, run.end_minute - 1))
        selection = Selection(product=run.product if run else None, run=run, machine=machine)
        if minute is not None:
            # In a day plan a machine and a day say it all.
            is_needed = self._document.problem.by_hour or machine is None
            selection = replace(selection, day=day_at(minute), minute=minute if is_needed else None)
        self._tell(selection)

    def pick_day(self, day: int | None) -> None:
        self.runs = ()
        self._tell(Selection(day=day))

    def _start_within(self, day: int) -> int:
        """That of the selected run, if it starts on that day."""
        return self.runs[-1].start_minute if self.runs and self.runs[-1].first_day == day else 0

    def _on_chart(self, runs: Iterable[Run]) -> tuple[Run, ...]:
        """A plan can outlive one of its machines, or its last days."""
        problem = self._document.problem
        machines = {machine.name for machine in problem.machines}
        return tuple(
            run for run in dict.fromkeys(runs) if run.machine in machines and run.first_day <= problem.days
        )

    def _tell(self, selection: Selection) -> None:
        self._told = selection
        self._document.select(selection)
        self.changed.emit()

    def _follow_selection(self) -> None:
        selection = self._document.selection
        if selection == self._told:
            return
        self._told = None
        self.runs = self._on_chart(run for run in self._document.plan.runs if _is_meant(run, selection))[:1]
        self.changed.emit()

    def _follow_plan(self) -> None:
        """After an edit, an undo or a solve, each selected run is followed to what it has become."""
        before, self._plan = self._plan, self._document.plan
        selection = self._document.selection
        if not self.runs:
            return
        if selection == Selection():  # Another month was opened.
            self.runs = ()
            return
        self.runs = self._on_chart(_successors(self.runs, before, self._plan))
        if not self.runs:
            self._tell(replace(selection, run=None))
        elif selection.run and selection.run not in self.runs:
            self.pick(self.runs, minute=self.cell.minute if self.cell else None)


def _is_meant(run: Run, selection: Selection) -> bool:
    if selection.run:
        return run == selection.run
    if run.machine != selection.machine or selection.product not in (None, run.product):
        return False
    if selection.minute is not None:
        return run.start_minute <= selection.minute < run.end_minute
    return run.first_day <= (selection.day or 0) <= run.last_day


def _successors(runs: Iterable[Run], before: Plan, after: Plan) -> list[Run]:
    old, present = set(before.runs), set(after.runs)
    fresh = [run for run in after.runs if run not in old]
    found = []
    for run in runs:
        kin = [run] if run in present else [new for new in fresh if new.product == run.product]
        if kin:
            found.append(
                max(
                    kin,
                    key=lambda new: (
                        overlap(new, run),
                        new not in found,
                        -abs(new.start_minute - run.start_minute),
                    ),
                )
            )
    return found
