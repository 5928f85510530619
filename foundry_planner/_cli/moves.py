"""What a new plan changes in the old one, as lines and as JSON."""

from foundry_planner._cli.summary import section, table
from foundry_planner._files.layout import Heading
from foundry_planner._model.problem import Problem
from foundry_planner._model.replan import Difference, ends_of, machine_days_in, stretches_of
from foundry_planner._text import tr


def moved_json(problem: Problem, moved: tuple[Difference, ...]) -> list[dict[str, object]]:
    items = []
    for change in moved:
        item = {"machine": change.machine, "day": change.day, "old": change.old, "new": change.new}
        minutes = {"start_minute": change.start_minute, "end_minute": change.end_minute}
        items.append({**item, **minutes} if problem.by_hour else {**item})
    return items


def move_lines(problem: Problem, moved: tuple[Difference, ...]) -> list[str]:
    if not moved:
        return ["", tr("Nothing moved: the plan stays as it was.")]
    rows = []
    for first, last in stretches_of(moved):
        rows.append(
            (first.machine, *ends_of(problem, first, last), first.old or tr("idle"), first.new or tr("idle"))
        )
    headings = (Heading.MACHINE, Heading.FROM, Heading.TO, tr("Was"), tr("Now"))
    title = tr("{n} [machine-day|machine-days] changed", n=machine_days_in(moved))
    return section(title, table(rows, headings), whole=not problem.by_hour)
