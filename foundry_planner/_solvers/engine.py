"""The one way to the solvers of a kind of plan. What an engine knows holds for its own kind only."""

from typing import Protocol

from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason, Result
from foundry_planner._solvers.days.engine import DayEngine
from foundry_planner._solvers.hours.engine import HourEngine
from foundry_planner._solvers.method import Method
from foundry_planner._solvers.request import Request


class Search(Protocol):
    """One search, from its first plan to its remedies, under one clock."""

    def run(self, method: Method) -> Result:
        """The best plan that the method finds or repairs, with what it has proven. It has no reasons yet."""

    def find_complete(self) -> Result:
        """A short try for any complete plan, or for a proof that there is none."""

    def weigh_floor(self, result: Result) -> Result:
        """That optimal result with a `leaner_plan`, if a short look finds one."""

    def try_remedies(self, result: Result) -> Result:
        """That result with remedies, or a complete one if a remedy's plan turns out not to need it."""


class Engine(Protocol):
    """Everything that is solved, counted or explained for one kind of plan. Problems have no faults."""

    def check_pins(self, problem: Problem) -> None:
        """Raises InputError, naming the pins, if no legal plan can hold them. It may run a solver."""

    def impossibilities(self, problem: Problem) -> tuple[Reason, ...]:
        """Counts that each rule out a complete plan. An empty answer proves nothing."""

    def least_late(self, problem: Problem) -> int:
        """How many orders every plan has late, as far as counting shows."""

    def counted_bound(self, problem: Problem, plan: Plan) -> float:
        """No complete plan with the same past as this one has a lower objective. It takes a moment."""

    def reasons(self, result: Result) -> tuple[Reason, ...]:
        """Why the plan misses what it misses. Nothing is solved."""

    def search(self, request: Request) -> Search:
        """Raises InputError as `check_pins` does."""


def engine_for(problem: Problem) -> Engine:
    return HourEngine() if problem.by_hour else DayEngine()
