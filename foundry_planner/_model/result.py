"""A plan with what is known about it."""

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING

from foundry_planner._model.evaluation import Evaluation, detail_of, evaluate
from foundry_planner._model.frozen import HoldsTuples
from foundry_planner._model.kind import kind_of
from foundry_planner._model.order_changes import OrderChange
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message

if TYPE_CHECKING:
    from pandas import DataFrame


class Status(StrEnum):
    OPTIMAL = "optimal"
    FEASIBLE = "feasible"
    INFEASIBLE = "infeasible"
    NOT_FOUND = "not_found"


@dataclass(frozen=True)
class Reason(HoldsTuples):
    """One bottleneck behind missed due days or floors. `str` gives the sentence."""

    kind: str
    message: Message
    orders: tuple[str, ...] = ()
    day: int | None = None
    proven: bool = False
    """This alone rules out a complete plan."""
    _of_single_orders: tuple["Reason", ...] = field(default=(), repr=False)
    """For some of its orders, a reason with that order's own numbers."""

    def __str__(self) -> str:
        return str(self.message)


@dataclass(frozen=True)
class Remedy:
    """A changed problem, and the complete plan that shows the change is enough."""

    kind: str
    message: Message
    problem: Problem = field(repr=False)
    plan: Plan = field(repr=False)
    orders: tuple[OrderChange, ...] = field(default=(), repr=False)
    """Those that it moves, cuts or leaves out."""

    def __str__(self) -> str:
        return str(self.message)


@dataclass(frozen=True)
class Milestone:
    """A moment at which the best plan or the bound moved."""

    seconds: float
    changeovers: int
    complete: bool
    lower_bound: int | None
    objective: float
    bound: float | None


@dataclass(frozen=True, kw_only=True)
class Result(HoldsTuples):
    problem: Problem = field(repr=False)
    plan: Plan = field(repr=False)
    algorithm: str | None = None
    """None for a plan that was judged, not searched for."""
    parameters: tuple[tuple[str, float], ...] = ()
    seed: int | None = None
    lower_bound: int | None = None
    """No complete plan has fewer changeovers. None for an hour plan."""
    bound: float | None = None
    """No complete plan has a lower objective. For a day plan it is always `lower_bound`."""
    proven_infeasible: bool = False
    least_late: int = 0
    """No plan has fewer orders late."""
    seconds: float = 0.0
    seconds_to_proof: float | None = None
    evaluations: int | None = None
    cut_short: bool = False
    """A stop or the time limit ended the search."""
    stopped: bool = False
    """It was cut short by a stop."""
    reasons: tuple[Reason, ...] = ()
    remedies: tuple[Remedy, ...] = ()
    leaner_plan: Plan | None = field(default=None, repr=False)
    """It meets every order with fewer changeovers than `plan`, but only under a lower alpha."""
    history: tuple[Milestone, ...] = field(default=(), repr=False)
    _margins: frozenset[str] = field(default=frozenset(), repr=False)
    """The bound holds for the plans that give these orders their safety days."""

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.problem.by_hour:
            object.__setattr__(self, "bound", self.lower_bound)

    @cached_property
    def evaluation(self) -> Evaluation:
        return evaluate(self.problem, self.plan)

    @property
    def status(self) -> Status:
        if not self.evaluation.complete:
            return Status.INFEASIBLE if self.proven_infeasible else Status.NOT_FOUND
        if self.bound is not None and kind_of(self.problem).is_proven(detail_of(self.evaluation), self.bound):
            return Status.OPTIMAL
        return Status.FEASIBLE

    @property
    def bound_needs_safety(self) -> bool:
        """Whether the bound speaks only of plans that keep the safety days that this one keeps."""
        return bool(self._margins)

    def reason_for(self, order: str) -> Reason | None:
        """The first that names the order, in the order's own numbers where it has them."""
        return self._reason_by_order.get(order)

    @cached_property
    def _reason_by_order(self) -> dict[str, Reason]:
        own = [single for reason in self.reasons for single in reason._of_single_orders]
        return {order: reason for reason in reversed([*own, *self.reasons]) for order in reason.orders}

    # pandas takes long to import, so it is left until a frame is asked for.

    def runs_frame(self) -> "DataFrame":
        """A row for each of the evaluation's timed runs."""
        from foundry_planner._model.frames import runs_frame

        return runs_frame(self.evaluation)

    def orders_frame(self) -> "DataFrame":
        """A row for each order, with how it fares."""
        from foundry_planner._model.frames import orders_frame

        return orders_frame(self.evaluation)

    def daily_frame(self) -> "DataFrame":
        """A row for each day, with its output, floor and changeovers."""
        from foundry_planner._model.frames import daily_frame

        return daily_frame(self.problem, self.evaluation)


@dataclass(frozen=True)
class Progress:
    """A report from a running search."""

    seconds: float
    phase: Message
    fraction: float | None
    """Of the whole search, where that can be known."""
    best: Result | None
    """The best so far. The same object is reported until the plan or the bound moves."""
