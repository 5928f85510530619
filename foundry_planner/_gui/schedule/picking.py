"""The selected runs and the keyboard's cell, kept in step with the document's selection."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from foundry_planner._gui.document import Document, Selection
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.spans import overlap


class PickedCell(NamedTuple):
    """This is the machine-day that the keyboard is on. It names its machine, as rows come and go."""

    machine: str
    day: int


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
        if selection.machine and selection.day:
            return PickedCell(selection.machine, selection.day)
        return PickedCell(self.runs[-1].machine, self.runs[-1].first_day) if self.runs else None

    def pick(
        self,
        runs: Iterable[Run],
        machine: str | None = None,
        day: int | None = None,
        *,
        keep_cell: bool = False,
    ) -> None:
        """The last run is the one that the rest of the window is told of. The cell moves onto it."""
        self.runs = self._on_chart(runs)
        selection = Selection(machine=machine, day=day)
        if self.runs:
            run = self.runs[-1]
            if not keep_cell:
                machine, day = run.machine, max(run.first_day, min(day or 0, run.last_day))
            selection = Selection(product=run.product, run=run, machine=machine, day=day)
        self._tell(selection)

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
            self.pick(self.runs, selection.machine, selection.day)


def _is_meant(run: Run, selection: Selection) -> bool:
    if selection.run:
        return run == selection.run
    here = run.machine == selection.machine and run.first_day <= (selection.day or 0) <= run.last_day
    return here and selection.product in (None, run.product)


def _successors(runs: Iterable[Run], before: Plan, after: Plan) -> list[Run]:
    old, present = set(before.runs), set(after.runs)
    fresh = [run for run in after.runs if run not in old]
    found = []
    for run in runs:
        kin = [run] if run in present else [new for new in fresh if new.product == run.product]
        if kin:
            found.append(max(kin, key=lambda new: (overlap(new, run), new not in found)))
    return found
