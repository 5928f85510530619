"""The one evaluation of a plan. Every figure and verdict that is shown comes from here."""

from dataclasses import dataclass, field

import numpy as np

from foundry_planner._model.days.measure import Measures, Rank, measure
from foundry_planner._model.days.month import Bools, Floats, Month, month_of, whole_month_of
from foundry_planner._model.days.violations import Violation, find_violations
from foundry_planner._model.demand import demands_of
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem


@dataclass(frozen=True)
class Fulfilment:
    """How an order fares. `quantity` and `due` are as planned, with backlog and the like settled."""

    order: str
    product: str
    quantity: float
    due: int
    missing: float
    """Pieces missing at the end of the due day."""
    day_complete: int | None
    """None if it is not complete within the horizon, or if nothing of it is planned."""

    @property
    def made_by_due(self) -> float:
        return self.quantity - self.missing


@dataclass(frozen=True)
class FloorMiss:
    day: int
    pieces: float


@dataclass(frozen=True, eq=False)
class Detail:
    """Arrays for charts and reports. Column 0 is day 1; rows follow `month_of(problem)`."""

    starts: Bools
    """[machine, day]; a changeover."""
    pieces: Floats
    """[machine, day]"""
    made: Floats
    """[product, day]; cumulative."""
    by_department: Floats
    """[department, day]"""
    floor: Floats
    """[day]"""
    rank: Rank
    """Smaller is better."""


@dataclass(frozen=True)
class Evaluation:
    changeovers: int
    machine_days: int
    surplus: float
    unevenness: float
    piece_days_late: float
    lateness: float
    """Piece-days late, in shifts and weighted by priority."""
    orders: tuple[Fulfilment, ...]
    floor_misses: tuple[FloorMiss, ...]
    violations: tuple[Violation, ...]
    _detail: Detail = field(compare=False, repr=False)

    @property
    def shortfalls(self) -> tuple[Fulfilment, ...]:
        return tuple(order for order in self.orders if order.missing)

    @property
    def legal(self) -> bool:
        """It breaks no rule, though it may miss due days and floors."""
        return not self.violations

    @property
    def complete(self) -> bool:
        """It meets every rule."""
        return self.legal and not self.floor_misses and not self.shortfalls


def detail_of(evaluation: Evaluation) -> Detail:
    return evaluation._detail


def evaluate(problem: Problem, plan: Plan) -> Evaluation:
    """Judge a plan. In mid-month, past days count toward changeovers and machine-days only."""
    month = month_of(problem)
    grid = month.grid_of(plan)
    ahead = measure(month, grid)
    violations = find_violations(problem, plan, month, grid, ahead)

    gone = month.first_day - 1
    planned = tuple(sorted({run.product for run in plan.runs if run.first_day <= gone}))
    whole = whole_month_of(problem, planned) if gone else month
    past_grid = whole.grid_of(plan) if gone else grid
    past = measure(whole, past_grid) if gone else ahead
    starts = np.hstack([past.starts[:, :gone], ahead.starts])
    pieces = np.hstack([past.pieces[:, :gone], ahead.pieces])
    stock = dict(problem.actuals.made) if problem.actuals else {}
    made_before = np.array([stock.get(name, 0.0) for name in month.products]).reshape(-1, 1)
    made = np.hstack(
        [np.minimum(past.made[: len(month.products), :gone], made_before), ahead.made + made_before]
    )
    by_department = np.zeros((len(month.departments), problem.days))
    np.add.at(by_department, month.department, pieces)
    kept = (problem.actuals.even_output + (0.0,) * gone)[:gone] if problem.actuals else ()
    floor = np.concatenate([problem.alpha * np.array(kept), month.floor])
    rank: Rank = (2, *ahead.rank[1:]) if violations else ahead.rank

    orders = _fulfilments(problem, month, ahead, past)
    ordered = np.bincount(month.order_product, [order.quantity for order in orders], len(month.products))
    return Evaluation(
        changeovers=int(starts.sum()),
        machine_days=ahead.machine_days + int(((past_grid >= 0) & (whole.shifts > 0))[:, :gone].sum()),
        surplus=float(np.maximum(0.0, made[:, -1] - ordered).sum()),
        unevenness=ahead.unevenness,
        piece_days_late=ahead.piece_days_late,
        lateness=ahead.lateness,
        orders=orders,
        floor_misses=tuple(
            FloorMiss(day + month.first_day, short)
            for day, short in enumerate(ahead.floor_missing.tolist())
            if short
        ),
        violations=violations,
        _detail=Detail(starts, pieces, made, by_department, floor, rank),
    )


def _fulfilments(problem: Problem, month: Month, ahead: Measures, past: Measures) -> tuple[Fulfilment, ...]:
    # Missing pieces only ever fall, so counting the days with some gives the first day with none.
    day_complete = (ahead.missing > 0).sum(axis=1) + month.first_day
    if month.first_day > 1:
        as_planned = np.minimum((past.missing > 0).sum(axis=1) + 1, month.first_day - 1)
        day_complete = np.where(month.order_quantity > 0, day_complete, as_planned)
    return tuple(
        Fulfilment(
            order=order.name,
            product=order.product,
            quantity=demand.quantity,
            due=demand.due,
            missing=missing,
            day_complete=day if demand.quantity and day <= problem.days else None,
        )
        for order, demand, missing, day in zip(
            problem.orders, demands_of(problem), ahead.shortfall.tolist(), day_complete.tolist(), strict=True
        )
    )
