"""What a repair or a replan has moved, as a list that leads to each change."""

from collections.abc import Sequence

from PySide6.QtWidgets import QWidget

from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.shell.listing import show_listing
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.replan import Difference, differences, ends_of, stretches_of
from foundry_planner._model.run_changes import run_changes
from foundry_planner._text import tr

_Listed = tuple[dict[str, list[str]], list[Selection]]
"""The texts under each heading, and where each row leads."""


def show_changes(parent: QWidget, document: Document, old_plan: Plan) -> None:
    listed = _changed_runs if document.problem.by_hour else _changed_days
    columns, targets = listed(document.problem, old_plan, document.plan)
    show_listing(parent, document, tr("What changed"), columns, targets)


def _changed_runs(problem: Problem, old_plan: Plan, plan: Plan) -> _Listed:
    changes = run_changes(problem, old_plan, plan)
    runs = [change.run for change in changes]
    columns = {
        tr("Machine"): [run.machine for run in runs],
        tr("Product"): [run.product for run in runs],
        tr("Time"): [str(change.time(problem)) for change in changes],
        tr("What changed"): [str(change.what) for change in changes],
    }
    targets = [Selection(machine=run.machine, day=run.first_day, minute=run.start_minute) for run in runs]
    return columns, targets


def _changed_days(problem: Problem, old_plan: Plan, plan: Plan) -> _Listed:
    stretches = stretches_of(_in_schedule_order(problem, differences(old_plan, plan)))
    firsts = [first for first, _ in stretches]
    ends = [ends_of(problem, first, last) for first, last in stretches]
    columns = {
        tr("Machine"): [first.machine for first in firsts],
        tr("From"): [str(start) for start, _ in ends],
        tr("To"): [str(end) for _, end in ends],
        tr("Was"): [first.old or "–" for first in firsts],
        tr("Now"): [first.new or "–" for first in firsts],
    }
    return columns, [Selection(machine=first.machine, day=first.day) for first in firsts]


def _in_schedule_order(problem: Problem, changed: Sequence[Difference]) -> list[Difference]:
    rows = {machine.name: row for row, machine in enumerate(problem.machines)}
    return sorted(changed, key=lambda change: (rows.get(change.machine, len(rows)), change.machine))
