"""What a solver of hour plans needs of whoever runs it."""

from typing import Protocol

from foundry_planner._model.hours.shop import Shop, ShopPlan


class Overseer(Protocol):
    """An overseer judges the plans of one search and keeps the best. Only one thread ever calls it."""

    @property
    def shop(self) -> Shop: ...

    @property
    def seed(self) -> int: ...

    @property
    def seconds_left(self) -> float:
        """Infinite if there is no time limit."""

    @property
    def plan(self) -> ShopPlan:
        """The best legal plan so far, whoever found it. At first it holds the pins and little else."""

    @property
    def proven(self) -> bool:
        """The best plan is complete and meets the bound, so its objective cannot be improved."""

    @property
    def infeasible(self) -> bool:
        """It is proven that no plan is complete."""

    def should_stop(self) -> bool:
        """Solvers ask at least ten times a second, which also keeps progress reports flowing."""

    def offer(self, plan: ShopPlan) -> object:
        """Judges the plan, and keeps it if it is legal and the best so far."""
