"""The title of a saved plan."""

from foundry_planner._model.problem import Problem, day_of
from foundry_planner._text import tr


def period_of(problem: Problem) -> str:
    if last := problem.date_of(problem.days):
        first = day_of(problem, 1)
        return tr("Plan for {first} to {last} {year}", first=first, last=last, year=str(last.year))
    return tr("Plan for {n} [day|days]", n=problem.days)
