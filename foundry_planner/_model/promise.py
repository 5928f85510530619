"""The question "When can we deliver so many more?", and the plans that are offered in answer."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count

from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.names import name_key
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Order, Problem
from foundry_planner._model.replan import Difference, differences
from foundry_planner._model.result import Result


@dataclass(frozen=True)
class Question:
    """A customer asks for more pieces of a product, perhaps by a certain day."""

    problem: Problem = field(repr=False)
    plan: Plan = field(repr=False)
    name: str
    """Of the new order."""
    product: str
    pieces: float
    by: int | None = None

    @cached_property
    def present(self) -> Result:
        """The month as it stands without the new order."""
        return Result(problem=self.problem, plan=self.plan)

    def order(self, due: int, pieces: float | None = None) -> Order:
        """The new order, for all of its pieces unless fewer are given."""
        return Order(self.name, self.product, self.pieces if pieces is None else pieces, due)


@dataclass(frozen=True)
class Offer:
    """A plan for the month with the new order, and what it changes in the present one."""

    before: Result = field(repr=False)
    result: Result = field(repr=False)
    """The last order of its problem is the new one."""

    @property
    def order(self) -> Order:
        return self.result.problem.orders[-1]

    @property
    def delivers(self) -> bool:
        """The plan is legal, and the new order is on time."""
        evaluation = self.result.evaluation
        return evaluation.legal and not evaluation.orders[-1].missing

    @property
    def is_estimate(self) -> bool:
        """The order is due past the end of the plan, which makes only the part that cannot wait."""
        return self.order.due > self.result.problem.days

    @property
    def added_changeovers(self) -> int:
        return self.result.evaluation.changeovers - self.before.evaluation.changeovers

    @cached_property
    def moved(self) -> tuple[Difference, ...]:
        return differences(self.before.plan, self.result.plan)

    @property
    def giving_way(self) -> tuple[Fulfilment, ...]:
        """Orders that are on time now, and would be late."""
        return tuple(new for old, new in self._fates() if new.missing and not old.missing)

    @property
    def delayed(self) -> tuple[Fulfilment, ...]:
        """Orders that are late already, and would be finished later still, or not within the plan."""
        never = self.result.problem.days + 1
        return tuple(
            new
            for old, new in self._fates()
            if old.missing and (new.day_complete or never) > (old.day_complete or never)
        )

    @property
    def days_newly_below_floor(self) -> int:
        missed_before = {miss.day for miss in self.before.evaluation.floor_misses}
        return sum(miss.day not in missed_before for miss in self.result.evaluation.floor_misses)

    def _fates(self) -> Iterator[tuple[Fulfilment, Fulfilment]]:
        """How each present order fares, before and after."""
        return zip(self.before.evaluation.orders, self.result.evaluation.orders[:-1], strict=True)


@dataclass(frozen=True)
class Answer:
    """What has been found so far. Every offer delivers, and only `at_any_cost` makes an order late."""

    question: Question
    earliest: Offer | None = None
    """All of the pieces, on the earliest day that was found."""
    impossible_through: int = 0
    """Every day from today up to this one is proven too early for all of the pieces."""
    below_floor: Offer | None = None
    """All of the pieces on a still earlier day, at the price of the daily floor."""
    by_the_day: Offer | None = None
    """As many of the pieces as were found possible by the day that was asked for."""
    at_any_cost: Offer | None = None
    """All of the pieces by that day, where other orders must give way for it."""
    impossible_at_any_cost: bool = False
    """It is proven that they cannot all be made by that day, even if other products give way."""
    is_final: bool = False
    """The search has ended. Until then, what is missing here may not have been looked for yet."""
    cut_short: bool = False
    """It was ended by a stop."""

    @property
    def earlier_is_impossible(self) -> bool:
        return self.earliest is not None and self.earliest.order.due == self.impossible_through + 1

    @property
    def pieces_by_the_day(self) -> float:
        by = self.question.by
        if by is not None and self.earliest and self.earliest.order.due <= by:
            return self.question.pieces
        return self.by_the_day.order.quantity if self.by_the_day else 0

    @property
    def offers(self) -> tuple[Offer, ...]:
        """The one that answers the question most directly comes first."""
        found = (self.by_the_day, self.earliest, self.below_floor, self.at_any_cost)
        return tuple({offer.order: offer for offer in found if offer}.values())


def with_order(problem: Problem, order: Order) -> Problem:
    return replace(problem, orders=(*problem.orders, order))


def free_order_name(problem: Problem, product: str) -> str:
    """A name such as "P +1" that no order has."""
    taken = {name_key(order.name) for order in problem.orders}
    names = (f"{product} +{number}" for number in count(1))
    return next(name for name in names if name_key(name) not in taken)
