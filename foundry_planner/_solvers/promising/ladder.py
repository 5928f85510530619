"""A row of ever harder orders, and the search for the hardest that can be promised."""

from bisect import bisect_left
from collections.abc import Callable
from functools import partial

from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Order
from foundry_planner._model.promise import Offer
from foundry_planner._solvers.promising.trials import Clock, Outcome, Trials

_MOST_FAILURES = 3
"""A short search that settles nothing is the slow kind."""


class Ladder:
    """Each rung asks for more pieces or an earlier day, so one that is impossible rules out those above."""

    def __init__(self, trials: Trials, rungs: int, order_at: Callable[[int], Order]) -> None:
        self._trials, self._order_at = trials, order_at
        self.rungs = rungs
        self.offer: Offer | None = None
        """For the highest rung that was reached."""
        self._reached = -1
        self.first_impossible = rungs
        """This rung and all above it are proven impossible."""

    @property
    def is_settled(self) -> bool:
        return self._reached + 1 >= self.first_impossible

    def climb(self, clock: Clock, on_offer: Callable[[], None] = lambda: None) -> None:
        """By short searches. The easiest rung comes first, since a search that succeeds is quick."""
        self.first_impossible = bisect_left(
            range(self.rungs), True, key=lambda rung: self._trials.is_ruled_out(self._order_at(rung))
        )
        if self._stretch(self._trials.question.plan):
            on_offer()
        too_high, failures = self.first_impossible, 0
        while self._reached + 1 < too_high and failures < _MOST_FAILURES and not clock.is_up():
            rung = (self._reached + too_high) // 2 if self.offer else 0
            outcome = self._trials.search_briefly(self._order_at(rung), clock)
            if self._learn(rung, outcome):
                on_offer()
            else:
                too_high = rung
                failures += not outcome.impossible

    def settle(self, clock: Clock, on_offer: Callable[[], None]) -> None:
        """By full searches, a rung at a time, until the next is proven impossible or time is up."""
        while not self.is_settled and not clock.is_up():
            rung = self._reached + 1
            if not self._learn(rung, self._trials.search_fully(self._order_at(rung), clock)):
                return
            on_offer()

    def _learn(self, rung: int, outcome: Outcome) -> bool:
        """Whether the rung was reached."""
        if outcome.offer:
            self._reached, self.offer = rung, outcome.offer
            self._stretch(outcome.offer.result.plan)
        elif outcome.impossible:
            self.first_impossible = rung
        return outcome.offer is not None

    def _stretch(self, plan: Plan) -> bool:
        """A plan often does more than was asked of it. Whether it reaches a higher rung as it is."""
        higher = range(self._reached + 1, self.first_impossible)
        served = bisect_left(higher, True, key=partial(self._falls_short, plan))
        if served:
            self._reached += served
            self.offer = self._trials.offer(self._order_at(self._reached), plan)
        return served > 0

    def _falls_short(self, plan: Plan, rung: int) -> bool:
        return self._trials.offer(self._order_at(rung), plan) is None
