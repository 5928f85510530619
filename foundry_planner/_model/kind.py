"""What differs between ways of planning. Evaluation and the views know a plan only through this."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from foundry_planner._model.days.kind import DayPlans
from foundry_planner._model.detail import Detail
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.hours.kind import CheapestHourPlans, HourPlans
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Actuals, Goal, Problem
from foundry_planner._model.timing import Period, TimedRun
from foundry_planner._text import Message


class Timer(Protocol):
    """A timer gives the runs of one plan their times. What lies outside the horizon does not take place."""

    def runs_on(self, row: int) -> Iterator[TimedRun]:
        """Those of the problem's machine with that index, by start."""


class PlanKind(Protocol):
    """A kind of plan says how such a plan is judged, timed and snapped, and what its objective is called."""

    def measure(self, problem: Problem, plan: Plan) -> Detail: ...

    def timer(
        self, problem: Problem, plan: Plan, detail: Detail, late_orders: Sequence[Fulfilment]
    ) -> Timer: ...

    def trimmed(self, problem: Problem, plan: Plan, *, keep_floor: bool) -> Plan:
        """A complete plan less the work that no order needs. The past and the pins stay."""

    def actuals_at(self, problem: Problem, plan: Plan, minute: int) -> Actuals:
        """Where the month stands then if all goes to plan, up to the end of the last day. It has no floor."""

    def even_output(self, problem: Problem) -> tuple[float, ...]:
        """Each day's share of all that the month has to make."""

    def snap(self, minute: float) -> Period:
        """The period of the grid that runs snap to which holds this minute."""

    def objective(self, detail: Detail) -> Message:
        """The figure that a complete plan is first ranked by, with its unit."""

    def is_proven(self, detail: Detail, bound: float) -> bool:
        """Whether a complete plan meets that bound."""

    def verdict(self, detail: Detail, bound: float | None) -> Message:
        """The headline of a complete plan."""


def kind_of(problem: Problem) -> PlanKind:
    if not problem.by_hour:
        return DayPlans()
    return CheapestHourPlans() if problem.goal == Goal.COST else HourPlans()
