"""What a repair or a replan has moved, as a list that leads to each change."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.shell.listing import show_listing
from foundry_planner._model.problem import Problem
from foundry_planner._model.replan import Difference, ends_of, stretches_of
from foundry_planner._text import tr


def show_changes(parent: QWidget, document: Document, changed: Sequence[Difference]) -> None:
    problem, stretches = document.problem, stretches_of(_in_schedule_order(document.problem, changed))
    firsts = [first for first, _ in stretches]
    ends = [ends_of(problem, first, last) for first, last in stretches]
    columns = {
        tr("Machine"): [first.machine for first in firsts],
        tr("From"): [str(start) for start, _ in ends],
        tr("To"): [str(end) for _, end in ends],
        tr("Was"): [first.old or "–" for first in firsts],
        tr("Now"): [first.new or "–" for first in firsts],
    }
    targets = [
        Selection(
            machine=first.machine, day=first.day, minute=first.start_minute if problem.by_hour else None
        )
        for first in firsts
    ]
    show_listing(parent, document, tr("What changed"), columns, targets)


def _in_schedule_order(problem: Problem, changed: Sequence[Difference]) -> list[Difference]:
    rows = {machine.name: row for row, machine in enumerate(problem.machines)}
    return sorted(changed, key=lambda change: (rows.get(change.machine, len(rows)), change.machine))
