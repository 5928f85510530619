"""The search for the earliest day on which all of the pieces can be ready."""

import math
from collections.abc import Callable
from itertools import pairwise

from foundry_planner._model import limits
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.making import (
    usual_rates,
)
from foundry_planner._model.problem import SHIFTS_PER_DAY
from foundry_planner._model.promise import Offer, Question
from foundry_planner._solvers.promising.ladder import Ladder
from foundry_planner._solvers.promising.trials import Clock, Trials


def stretches_of_days(question: Question) -> list[range]:
    """The days of the plan, cut so that within each stretch an earlier day is never easier.

    Pieces go to the order that is due first. So a new order that is due before a late one of its
    product need not wait for it, and may be possible where a later day is not.
    """
    cuts = {question.problem.today, question.problem.days + 1}
    for late in question.present.evaluation.shortfalls:
        if late.product == question.product:
            cuts |= {late.due, late.due + 1}
    return [range(first, end) for first, end in pairwise(sorted(cuts))]


class EarliestDay:
    """Looks through the days of the plan, one stretch after another."""

    def __init__(self, trials: Trials) -> None:
        self.trials = trials
        self._ladders = [_ladder_of_days(trials, days) for days in stretches_of_days(trials.question)]

    @property
    def offer(self) -> Offer | None:
        return next((ladder.offer for ladder in self._ladders if ladder.offer), None)

    @property
    def impossible_through(self) -> int:
        day = self.trials.question.problem.today - 1
        for ladder in self._ladders:
            day += ladder.rungs - ladder.first_impossible
            if ladder.first_impossible > 0:
                break
        return day

    def search_briefly(self, clock: Clock, on_offer: Callable[[], None] = lambda: None) -> None:
        for ladder in self._ladders:
            ladder.climb(clock, on_offer)
            if ladder.offer:
                return

    def search_fully(self, clock: Clock, on_offer: Callable[[], None]) -> None:
        for ladder in self._ladders:
            ladder.settle(clock, on_offer)
            if ladder.offer:
                return


def estimate(trials: Trials, clock: Clock, on_offer: Callable[[Offer], None]) -> None:
    """Offers days past the end. The plan makes only what one machine could not make afterwards."""
    question, last_day = trials.question, trials.question.problem.days
    rate = usual_rates(question.problem)[question.product]
    shifts = question.pieces / rate + 1  # With its changeover.
    with_nothing_planned = min(last_day + math.ceil(shifts / SHIFTS_PER_DAY), limits.FARTHEST_DAY)
    ladder = _ladder_of_days(trials, range(last_day + 1, with_nothing_planned + 1))

    def pass_on() -> None:
        assert ladder.offer
        days_of_waiting = math.ceil(_unmade_ahead_of(ladder.offer) / rate / SHIFTS_PER_DAY)
        due = ladder.offer.order.due + days_of_waiting
        offer = trials.offer(question.order(due), ladder.offer.result.plan)
        if offer and due <= limits.FARTHEST_DAY:
            on_offer(offer)

    ladder.climb(clock, pass_on)


def _ladder_of_days(trials: Trials, days: range) -> Ladder:
    return Ladder(trials, len(days), lambda rung: trials.question.order(days[-1 - rung]))


def _unmade_ahead_of(offer: Offer) -> float:
    """Pieces of the product that orders due no later than the new one still lack when the plan ends."""
    new_order, evaluation = offer.order, offer.result.evaluation
    ahead = sum(
        order.quantity
        for order in offer.before.problem.orders
        if order.product == new_order.product and order.due <= new_order.due
    )
    planned_for_it = evaluation.orders[-1].quantity
    made = float(detail_of(evaluation).made_of(new_order.product)[-1])
    return max(0.0, round(ahead + planned_for_it - made, 6))
