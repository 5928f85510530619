"""A plan with what is known about it."""

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from foundry_planner._model.evaluation import Evaluation, evaluate
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message


class Status(StrEnum):
    OPTIMAL = "optimal"
    FEASIBLE = "feasible"
    INFEASIBLE = "infeasible"
    NOT_FOUND = "not_found"


@dataclass(frozen=True)
class Reason:
    """One bottleneck behind missed due days or floors. `str` gives the sentence."""

    kind: str
    message: Message
    orders: tuple[str, ...] = ()
    day: int | None = None
    proven: bool = False
    """This alone rules out a complete plan."""

    def __str__(self) -> str:
        return str(self.message)


@dataclass(frozen=True)
class Remedy:
    """A changed problem, and the complete plan that shows the change is enough."""

    kind: str
    message: Message
    problem: Problem = field(repr=False)
    plan: Plan = field(repr=False)

    def __str__(self) -> str:
        return str(self.message)


@dataclass(frozen=True)
class Milestone:
    """A moment at which the best plan or the bound moved."""

    seconds: float
    changeovers: int
    complete: bool
    lower_bound: int | None


@dataclass(frozen=True, kw_only=True)
class Result:
    problem: Problem = field(repr=False)
    plan: Plan = field(repr=False)
    algorithm: str | None = None
    """None for a plan that was judged, not searched for."""
    parameters: tuple[tuple[str, float], ...] = ()
    seed: int | None = None
    lower_bound: int | None = None
    """No complete plan has fewer changeovers."""
    proven_infeasible: bool = False
    seconds: float = 0.0
    seconds_to_proof: float | None = None
    evaluations: int | None = None
    cut_short: bool = False
    """A stop or the time limit ended the search."""
    stopped: bool = False
    """It was cut short by a stop."""
    reasons: tuple[Reason, ...] = ()
    remedies: tuple[Remedy, ...] = ()
    history: tuple[Milestone, ...] = field(default=(), repr=False)

    @cached_property
    def evaluation(self) -> Evaluation:
        return evaluate(self.problem, self.plan)

    @property
    def status(self) -> Status:
        if self.evaluation.complete:
            return Status.OPTIMAL if self.lower_bound == self.evaluation.changeovers else Status.FEASIBLE
        return Status.INFEASIBLE if self.proven_infeasible else Status.NOT_FOUND

    def reason_for(self, order: str) -> Reason | None:
        return next((reason for reason in self.reasons if order in reason.orders), None)


@dataclass(frozen=True)
class Progress:
    """A report from a running search."""

    seconds: float
    phase: Message
    fraction: float | None
    """Of the whole search, where that can be known."""
    best: Result | None
    """The best so far. The same object is reported until the plan or the bound moves."""
