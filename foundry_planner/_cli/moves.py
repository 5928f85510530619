"""What a new plan changes in the old one, as lines and as JSON."""

from dataclasses import asdict

from foundry_planner._cli.summary import section, table
from foundry_planner._files.layout import Heading
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.replan import Difference, stretches_of
from foundry_planner._text import tr


def moved_json(moved: tuple[Difference, ...]) -> list[dict[str, object]]:
    return [asdict(difference) for difference in moved]


def move_lines(problem: Problem, moved: tuple[Difference, ...]) -> list[str]:
    if not moved:
        return ["", tr("Nothing moved: the plan stays as it was.")]
    rows = []
    for first, last in stretches_of(moved):
        days = (day_of(problem, first.day), day_of(problem, last.day))
        rows.append((first.machine, *days, first.old or tr("idle"), first.new or tr("idle")))
    headings = (Heading.MACHINE, Heading.FROM, Heading.TO, tr("Was"), tr("Now"))
    title = tr("{n} [machine-day|machine-days] changed", n=len(moved))
    return section(title, table(rows, headings), whole=True)
