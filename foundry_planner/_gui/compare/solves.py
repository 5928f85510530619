"""The solves as a table."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from foundry_planner._gui.document import Document
from foundry_planner._gui.tables.kinds import Figure, Kind
from foundry_planner._gui.tables.table import Table, TableColumn, Tone
from foundry_planner._model.figures import Outlet, PlanFigure, Unit, figures_in
from foundry_planner._model.problem import Goal, Problem
from foundry_planner._model.result import Result, Status
from foundry_planner._solvers.registry import METHODS
from foundry_planner._text import Names, tr

# Of middling lightness, so that they stand out on light and dark alike.
_COLOURS = ("#3b82d6", "#e07b24", "#2fa05a", "#b569d1", "#d6536d", "#1fa5b0", "#a8902a", "#8a8f99")


def heading_of(figure: PlanFigure) -> str:
    return f"{figure.label}, %" if figure.unit is Unit.SHARE else str(figure.label)


def cell_kind_of(figure: PlanFigure) -> Figure:
    return Figure(decimals=figure.unit.decimals)


def shown_value(figure: PlanFigure, solve: Result) -> float | None:
    """In the unit that its heading names."""
    value = figure.value(solve)
    return None if value is None else figure.unit.scale * value


def colour_of(number: int) -> str:
    """Solves are numbered from 1."""
    return _COLOURS[(number - 1) % len(_COLOURS)]


def same_but_alpha(solve: Result, problem: Problem) -> bool:
    return replace(solve.problem, alpha=problem.alpha) == problem


def same_but_goal(solve: Result, problem: Problem) -> bool:
    return replace(solve.problem, goal=problem.goal) == problem


def same_data(solve: Result, problem: Problem) -> bool:
    """Alpha and the goal are what solves are compared by, so they may differ."""
    return same_but_alpha(solve, replace(problem, goal=solve.problem.goal))


def is_by_cost(problem: Problem) -> bool:
    return problem.by_hour and problem.goal == Goal.COST


def goal_of(solve: Result) -> str | None:
    if solve.algorithm is None:
        return None
    return tr("Lowest cost") if is_by_cost(solve.problem) else tr("Fewest changeovers")


def method_of(solve: Result) -> str:
    if solve.algorithm is None:
        return tr("Your own plan")
    return str(METHODS[solve.algorithm].label) if solve.algorithm in METHODS else solve.algorithm


def parameters_of(solve: Result) -> str:
    method = METHODS.get(solve.algorithm or "")
    symbols = {parameter.name: parameter.symbol for parameter in method.parameters} if method else {}
    shown = [
        tr("{symbol} = {value}", symbol=symbols.get(name, name), value=value)
        for name, value in solve.parameters
    ]
    if solve.seed:
        shown.append(tr("seed {seed}", seed=str(solve.seed)))
    return str(Names(tuple(shown)))


def outcome_of(solve: Result) -> str:
    outcome = {
        Status.OPTIMAL: tr("Proven cheapest") if is_by_cost(solve.problem) else tr("Proven fewest"),
        Status.FEASIBLE: tr("Complete"),
        Status.INFEASIBLE: tr("Does not fit"),
        Status.NOT_FOUND: tr("Not complete"),
    }[solve.status]
    if solve.cut_short and solve.status is not Status.OPTIMAL:
        return tr("{outcome}, cut short", outcome=outcome)
    return outcome


class Solves(Table):
    """This table has a row for each solve of the open month."""

    def __init__(self, document: Document) -> None:
        self.title, self._document = tr("Solves"), document
        self.about = tr("Select one solve to show it, or two to see them side by side.")
        self.when_empty = tr("Every solve of this month will be kept here.")

    def keys(self, problem: Problem) -> Sequence[int]:
        return range(len(self._document.solves))

    def columns(self, result: Result) -> Sequence[TableColumn]:
        solves = self._document.solves
        stale = [not same_data(solve, result.problem) for solve in solves]

        def column(
            heading: str, kind: Kind, get: Callable[[Result], Any], *, warns: bool = False
        ) -> TableColumn:
            def tone(row: int) -> Tone | None:
                if stale[row]:
                    return "faint"
                return "late" if warns and not solves[row].evaluation.complete else None

            return TableColumn(heading, heading, kind, lambda _, row: get(solves[row]), tone=tone)

        def note(problem: Problem, row: int) -> str | None:
            if stale[row]:
                return tr("Data changed")
            if solves[row].problem.alpha != problem.alpha:
                return tr("Alpha {alpha}", alpha=solves[row].problem.alpha)
            return tr("Shown now") if solves[row].plan == result.plan else None

        number = TableColumn(
            "solve", tr("Solve"), Figure(), lambda _, row: row + 1, colour=lambda _, n: colour_of(n)
        )
        return [
            number,
            column(tr("Method"), Kind(), method_of),
            *([column(tr("Goal"), Kind(), goal_of)] if result.evaluation.cost else []),
            TableColumn("note", tr("Note"), Kind(), note, tone=lambda row: "faint" if stale[row] else None),
            column(tr("Outcome"), Kind(), outcome_of, warns=True),
            *(
                column(heading_of(figure), cell_kind_of(figure), partial(shown_value, figure))
                for figure in figures_in(Outlet.COMPARE, result.problem, *(solve.problem for solve in solves))
            ),
            column(tr("Alpha"), Figure(decimals=2), lambda solve: solve.problem.alpha),
            column(tr("Parameters"), Kind(), parameters_of),
        ]
