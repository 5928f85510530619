"""The figures of a result, listed once for the headline, the terminal, JSON, the workbook and Compare."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, Flag, auto

from foundry_planner._model.evaluation import count_orders
from foundry_planner._model.fulfilment import Outcome
from foundry_planner._model.problem import Goal, Problem
from foundry_planner._model.result import Result
from foundry_planner._text import Message, current_language


class Unit(Enum):
    """A figure's unit decides how it is written."""

    COUNT = auto()
    PIECES = auto()
    SHARE = auto()
    """A part of 1, which people read as a percentage."""
    SECONDS = auto()
    AMOUNT = auto()
    """Hours or money."""

    @property
    def decimals(self) -> int:
        """As people read it."""
        return {Unit.SHARE: 1, Unit.SECONDS: 2, Unit.AMOUNT: 2}.get(self, 0)

    @property
    def scale(self) -> int:
        return 100 if self is Unit.SHARE else 1

    def text(self, value: float) -> str:
        if self is Unit.AMOUNT:
            return current_language().number(value)
        number = current_language().number(self.scale * value, self.decimals)
        return f"{number}%" if self is Unit.SHARE else number


class Outlet(Flag):
    """These are the places that choose among the figures. JSON has them all."""

    NONE = 0
    HEADLINE = auto()
    TERMINAL = auto()
    WORKBOOK = auto()
    COMPARE = auto()
    EVERYWHERE = HEADLINE | TERMINAL | WORKBOOK | COMPARE


@dataclass(frozen=True)
class PlanFigure:
    """This is one number that is told of a result."""

    name: str
    """Its key in JSON."""
    label: Message
    meaning: Message | None
    unit: Unit
    value: Callable[[Result], float | None]
    outlets: Outlet
    quiet_at_zero: bool = False
    """A summary of one plan leaves it out while there is nothing to tell."""
    is_for: Callable[[Problem], bool] = lambda _: True
    """Whether people are shown it for such a month."""

    def text(self, result: Result) -> str:
        value = self.value(result)
        return "" if value is None else self.unit.text(value)


def _by_day(problem: Problem) -> bool:
    return not problem.by_hour


def _by_hour(problem: Problem) -> bool:
    return problem.by_hour


def _by_cost(problem: Problem) -> bool:
    return problem.by_hour and problem.goal == Goal.COST


def _cost_figure(part: str, label: Message, meaning: Message | None = None) -> PlanFigure:
    def value(result: Result) -> float | None:
        cost = result.evaluation.cost
        return float(getattr(cost, part)) if cost else None

    outlets = Outlet.TERMINAL | Outlet.WORKBOOK | Outlet.COMPARE
    return PlanFigure(part, label, meaning, Unit.AMOUNT, value, outlets, quiet_at_zero=True, is_for=_by_cost)


COST_FIGURES = (
    _cost_figure("total", Message("Total cost")),
    _cost_figure("changeovers", Message("Cost of changeovers")),
    _cost_figure("making", Message("Cost of making")),
    _cost_figure("holding", Message("Cost of holding"), Message("For the pieces in stock at each count.")),
    _cost_figure("lateness", Message("Cost of lateness"), Message("For the pieces overdue at each count.")),
)
"""JSON has these together, under one key."""

SECONDS = PlanFigure("seconds", Message("Seconds"), None, Unit.SECONDS, lambda r: r.seconds, Outlet.COMPARE)
"""Summaries give it beside the method, and only after a search."""

FIGURES = (
    PlanFigure(
        "objective", Message("Objective"), None, Unit.AMOUNT, lambda r: r.evaluation.objective, Outlet.NONE
    ),
    PlanFigure(
        "changeover_hours",
        Message("Changeover hours"),
        Message("Open time that machines spend being changed over."),
        Unit.AMOUNT,
        lambda result: result.evaluation.changeover_hours,
        Outlet.WORKBOOK | Outlet.COMPARE,
        is_for=_by_hour,
    ),
    PlanFigure(
        "bound",
        Message("Lower bound"),
        Message("No complete plan does better on the goal."),
        Unit.AMOUNT,
        lambda result: result.bound,
        Outlet.WORKBOOK | Outlet.COMPARE,
        is_for=_by_hour,
    ),
    PlanFigure(
        "changeovers",
        Message("Changeovers"),
        Message("Changes of product on a machine."),
        Unit.COUNT,
        lambda result: result.evaluation.changeovers,
        Outlet.WORKBOOK | Outlet.COMPARE,
    ),
    PlanFigure(
        "lower_bound",
        Message("Lower bound"),
        Message("No complete plan has fewer changeovers."),
        Unit.COUNT,
        lambda result: result.lower_bound,
        Outlet.WORKBOOK | Outlet.COMPARE,
        is_for=_by_day,
    ),
    PlanFigure(
        "die_changes",
        Message("Die changes"),
        Message("The changeovers that put on another die."),
        Unit.COUNT,
        lambda result: result.evaluation.die_changes,
        Outlet.WORKBOOK | Outlet.COMPARE,
        is_for=_by_hour,
    ),
    PlanFigure(
        "running_hours",
        Message("Running hours"),
        Message("Open time in which machines make pieces."),
        Unit.COUNT,
        lambda result: result.evaluation.running_hours,
        Outlet.EVERYWHERE,
        is_for=_by_hour,
    ),
    PlanFigure(
        "machine_days",
        Message("Machine-days"),
        Message("Open days on which a machine is at work."),
        Unit.COUNT,
        lambda result: result.evaluation.machine_days,
        Outlet.EVERYWHERE,
        is_for=_by_day,
    ),
    PlanFigure(
        "surplus",
        Message("Surplus"),
        Message("Pieces made beyond the orders."),
        Unit.PIECES,
        lambda result: result.evaluation.surplus,
        Outlet.EVERYWHERE,
    ),
    PlanFigure(
        "unevenness",
        Message("Unevenness"),
        Message("How far daily output strays from an even share. Lower is steadier."),
        Unit.SHARE,
        lambda result: result.evaluation.unevenness,
        Outlet.EVERYWHERE,
    ),
    PlanFigure(
        "orders_on_time",
        Message("Orders on time"),
        None,
        Unit.COUNT,
        lambda result: count_orders(result.evaluation, Outcome.ON_TIME),
        Outlet.NONE,
    ),
    PlanFigure(
        "orders_late",
        Message("Late orders"),
        None,
        Unit.COUNT,
        lambda result: count_orders(result.evaluation, Outcome.LATE),
        Outlet.COMPARE,
    ),
    PlanFigure(
        "orders_for_later",
        Message("Left for later months"),
        Message("Orders due after the last day. Only what cannot wait is planned now."),
        Unit.COUNT,
        lambda result: count_orders(result.evaluation, Outcome.LATER),
        Outlet.WORKBOOK,
        quiet_at_zero=True,
    ),
    PlanFigure(
        "orders_at_risk",
        Message("At risk"),
        Message("Orders that are on time, but have no working day to spare."),
        Unit.COUNT,
        lambda result: len(result.evaluation.at_risk),
        Outlet.EVERYWHERE,
        quiet_at_zero=True,
    ),
    PlanFigure(
        "piece_days_late",
        Message("Piece-days late"),
        Message("Pieces missing, added up over each day that they are late."),
        Unit.PIECES,
        lambda result: result.evaluation.piece_days_late,
        Outlet.WORKBOOK | Outlet.COMPARE,
        quiet_at_zero=True,
    ),
    SECONDS,
)


def figures_in(outlet: Outlet, *problems: Problem) -> list[PlanFigure]:
    """Those for any of the months, if some are given."""
    figures = [figure for figure in (*COST_FIGURES, *FIGURES) if outlet in figure.outlets]
    return [figure for figure in figures if not problems or any(map(figure.is_for, problems))]


def summary_figures(result: Result, outlet: Outlet) -> list[PlanFigure]:
    """Those that have something to tell of this result."""
    figures = figures_in(outlet, result.problem)
    return [figure for figure in figures if figure.value(result) or not figure.quiet_at_zero]
