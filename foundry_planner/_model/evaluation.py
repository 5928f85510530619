"""The one evaluation of a plan. Every figure and verdict that is shown comes from here."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from foundry_planner._model.detail import Cost, Detail, Violation
from foundry_planner._model.frozen import HoldsTuples
from foundry_planner._model.fulfilment import Fulfilment, Outcome, fulfilments
from foundry_planner._model.kind import Timer, kind_of
from foundry_planner._model.melt import Pouring, pourings
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._model.timing import TimedRun


@dataclass(frozen=True)
class FloorMiss:
    """On this day the plant makes so many pieces less than the floor."""

    day: int
    pieces: float


@dataclass(frozen=True)
class Evaluation(HoldsTuples):
    """This is what a plan achieves, and what it misses or breaks."""

    objective: float
    """Changeovers for a day plan. For an hour plan, changeover hours or cost, by its goal."""
    changeovers: int
    changeover_hours: float
    die_changes: int
    running_hours: float
    cost: Cost | None
    """None for a day plan, and for a month that gives no costs."""
    machine_days: int
    surplus: float
    unevenness: float
    piece_days_late: float
    lateness: float
    """Piece-days late, in shifts and weighted by priority."""
    orders: tuple[Fulfilment, ...]
    floor_misses: tuple[FloorMiss, ...]
    violations: tuple[Violation, ...]
    _problem: Problem = field(compare=False, repr=False)
    _plan: Plan = field(compare=False, repr=False)
    _detail: Detail = field(compare=False, repr=False)
    _timed: dict[str, tuple[TimedRun, ...]] = field(default_factory=dict, compare=False, repr=False)

    @cached_property
    def runs(self) -> tuple[TimedRun, ...]:
        """By machine, in the problem's order, and then by start."""
        return tuple(run for machine in self._rows for run in self.runs_on(machine))

    def runs_on(self, machine: str) -> tuple[TimedRun, ...]:
        """By start. They are timed when first asked for, as a view shows few machines of a large plant."""
        if machine in self._rows and machine not in self._timed:
            self._timed[machine] = tuple(self._timer.runs_on(self._rows[machine]))
        return self._timed.get(machine, ())

    @cached_property
    def _rows(self) -> dict[str, int]:
        return {machine.name: row for row, machine in enumerate(self._problem.machines)}

    @cached_property
    def _timer(self) -> Timer:
        return kind_of(self._problem).timer(self._problem, self._plan, self._detail, self.shortfalls)

    @cached_property
    def shortfalls(self) -> tuple[Fulfilment, ...]:
        return tuple(order for order in self.orders if order.missing)

    @cached_property
    def melt(self) -> tuple[Pouring, ...]:
        """Nothing, for a month with no weights and no limits."""
        return pourings(self._problem, self._detail.products, self._detail.output)

    @cached_property
    def at_risk(self) -> tuple[Fulfilment, ...]:
        """Orders that are on time, with too little slack."""
        return tuple(order for order in self.orders if order.at_risk)

    @property
    def legal(self) -> bool:
        """It breaks no rule, though it may miss due days and floors."""
        return not self.violations

    @property
    def complete(self) -> bool:
        """It meets every rule. Under the goal of cost, an order whose lateness has a price may be late."""
        is_late = bool(self._detail.missing[~self._detail.may_be_late].any())
        return self.legal and not self.floor_misses and not is_late


def evaluate(problem: Problem, plan: Plan) -> Evaluation:
    """Judge a plan. In mid-month, the past counts only toward the work that was done."""
    return _evaluate(problem, plan)


@lru_cache(maxsize=2)
def _evaluate(problem: Problem, plan: Plan) -> Evaluation:
    """Remembered, because an edit is judged once while it is tried and again when it is made."""
    detail = kind_of(problem).measure(problem, plan)
    below_floor = enumerate(detail.below_floor.tolist(), 1)
    return Evaluation(
        objective=detail.objective,
        changeovers=int(detail.starts.sum()),
        changeover_hours=detail.changeover_hours,
        die_changes=detail.die_changes,
        running_hours=detail.running_hours,
        cost=detail.cost,
        machine_days=detail.machine_days,
        surplus=detail.surplus,
        unevenness=detail.unevenness,
        piece_days_late=detail.piece_days_late,
        lateness=detail.lateness,
        orders=fulfilments(problem, detail),
        floor_misses=tuple(FloorMiss(day, pieces) for day, pieces in below_floor if pieces),
        violations=detail.violations,
        _problem=problem,
        _plan=plan,
        _detail=detail,
    )


def orders_in_good_time(evaluation: Evaluation) -> set[str]:
    """The names of those that are neither late nor at risk."""
    return {order.order for order in evaluation.orders if not order.missing and not order.at_risk}


def detail_of(evaluation: Evaluation) -> Detail:
    return evaluation._detail


def count_orders(evaluation: Evaluation, outcome: Outcome) -> int:
    return sum(order.outcome is outcome for order in evaluation.orders)


def timed_parts(evaluation: Evaluation) -> dict[Run, list[TimedRun]]:
    """The timed runs of each run of the plan that takes place."""
    parts = defaultdict(list)
    for timed in evaluation.runs:
        parts[timed.run].append(timed)
    return dict(parts)
