"""The setters' work: every changeover still to be done, by day and department."""

from dataclasses import dataclass

from foundry_planner._gui.schedule.board import Board


@dataclass(frozen=True)
class Changeover:
    day: int
    department: str
    machine: str
    before: str | None
    """What the machine last made, if anything."""
    product: str
    last_day: int


def changeovers_of(board: Board) -> list[Changeover]:
    problem, found = board.problem, []
    mounted = dict(problem.actuals.mounted) if problem.actuals else {}
    for row, machine in enumerate(board.machines):
        past = [bar.run.product for bar in board.bars(row) if bar.first_day < problem.today]
        before = mounted.get(machine.name) or (past[-1] if past else machine.mounted)
        for bar in board.bars(row):
            if bar.last_day >= problem.today:
                found += [
                    Changeover(day, machine.department, machine.name, before, bar.run.product, bar.last_day)
                    for day in bar.changeovers
                    if day >= problem.today
                ]
                before = bar.run.product
    return sorted(found, key=lambda change: (change.day, board.month.departments.index(change.department)))
