"""The steps of an answer, in order: the earliest day, the day that was asked for, and the gentlest plans."""

import math
import time
from collections.abc import Callable
from dataclasses import replace

from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.making import (
    makings_of,
)
from foundry_planner._model.problem import day_of
from foundry_planner._model.promise import Answer, Offer, Question, with_order
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.engine import engine_for
from foundry_planner._solvers.judge import judge
from foundry_planner._solvers.promising.earliest_day import EarliestDay, estimate, stretches_of_days
from foundry_planner._solvers.promising.ladder import Ladder
from foundry_planner._solvers.promising.trials import Clock, Trials
from foundry_planner._solvers.registry import DEFAULT_METHOD
from foundry_planner._text import Message

DEFAULT_TIME_LIMIT = 15.0
"""Seconds. Most of them are used only where an earlier day is hard to prove impossible."""
_HASTY_SHARE = 0.03


def answer_question(
    question: Question,
    *,
    seed: int = 0,
    time_limit: float | None = None,
    stop: Callable[[], bool] | None = None,
    on_answer: Callable[[Answer], None] | None = None,
) -> Answer:
    """`on_answer` hears of each better answer on the way. Raises InputError for an unsound question."""
    require_sound(question)
    engine_for(question.problem).check_pins(question.problem)
    clock = Clock(time.perf_counter() + (time_limit or DEFAULT_TIME_LIMIT), stop or (lambda: False))
    return _Answering(question, seed, on_answer).run(clock)


def require_sound(question: Question) -> None:
    """Raises InputError if the month has faults, or the question makes no sense in it."""
    problem = question.problem
    due = problem.days if question.by is None else question.by
    if faults := find_faults(with_order(problem, question.order(due))):
        raise InputError(replace(fault, places=()) for fault in faults)
    if due < problem.today:
        message = Message(
            "{day} is past: the plan can change from {today} on.",
            day=day_of(problem, due),
            today=day_of(problem, problem.today),
        )
        raise InputError([Fault(message)])
    product = next(product for product in problem.products if product.name == question.product)
    if not any(making.rate for making in makings_of(problem)[product.name].values()):
        raise InputError([Fault(Message("No machine can make {product}.", product=product.name))])


class _Answering:
    """The search for one answer, which it improves step by step."""

    def __init__(self, question: Question, seed: int, on_answer: Callable[[Answer], None] | None) -> None:
        self._question, self._seed, self._on_answer = question, seed, on_answer
        self._began = time.perf_counter()
        self._answer = Answer(question, impossible_through=question.problem.today - 1)
        # A floor that holds now is kept, like an order that is on time.
        holds_floor = question.problem.alpha > 0 and not question.present.evaluation.floor_misses
        self._trials = Trials(question, seed, keep_floor=holds_floor)
        self._days = EarliestDay(self._trials)
        self._stand_ins: dict[Offer, Offer] = {}
        """For an offer that has not been repaired yet, one that was repaired in haste."""

    def run(self, clock: Clock) -> Answer:
        by = self._question.by
        self._days.search_briefly(clock.share(0.5), self._take_earliest)
        self._take_earliest()
        if self._answer.earliest is None:
            estimate(self._trials, clock.share(0.3), self._take_estimate)
        self._show_stand_in(clock.share(_HASTY_SHARE))
        self._days.search_fully(clock.share(0.5 if by is None else 0.3), self._take_earliest)
        self._take_earliest()
        if self._trials.floor_was_in_the_way:
            self._try_without_floor(clock.share(0.3))
        if by is not None:
            self._answer_for_the_day(by, clock.share(0.7))
        earliest = self._answer.earliest
        if earliest and earliest is not self._answer.by_the_day:
            self._answer = replace(self._answer, earliest=self._trials.gentlest(earliest, clock))
        return self._judged(replace(self._answer, is_final=True, cut_short=clock.stop()))

    def _take_earliest(self) -> None:
        earliest = self._days.offer or self._answer.earliest
        self._improve(
            replace(self._answer, earliest=earliest, impossible_through=self._days.impossible_through)
        )

    def _take_estimate(self, offer: Offer) -> None:
        earliest = self._answer.earliest
        if earliest is None or offer.order.due < earliest.order.due:
            self._improve(replace(self._answer, earliest=offer))

    def _show_stand_in(self, clock: Clock) -> None:
        """The first plan that is found moves far more than it must, and the planner may not wait for more.

        What a hasty repair finds depends on the clock, so the rest of the search does not build on it.
        """
        if rough := self._answer.earliest:
            self._stand_ins[rough] = self._trials.gentlest(rough, clock)
            self._report()

    def _try_without_floor(self, clock: Clock) -> None:
        days = EarliestDay(Trials(self._question, self._seed, keep_floor=False))
        days.search_briefly(clock.share(0.5))
        earliest = self._answer.earliest
        if days.offer is None or (earliest and earliest.order.due <= days.offer.order.due):
            return
        offer = days.trials.gentlest(days.offer, clock)
        if offer.days_newly_below_floor:
            self._improve(replace(self._answer, below_floor=offer))
        else:
            self._improve(replace(self._answer, earliest=offer))

    def _answer_for_the_day(self, by: int, clock: Clock) -> None:
        question, trials = self._question, self._trials
        offer = self._all_pieces_by(by) or self._most_pieces_by(by, clock.share(0.4))
        if offer is None or offer.order.quantity < question.pieces:
            self._improve(replace(self._answer, by_the_day=offer))
            outcome = trials.at_any_cost(question.order(by), clock.share(0.6))
            # This search is a longer one, and may find that nothing has to give way after all.
            if outcome.offer and (harmless := trials.offer(question.order(by), outcome.offer.result.plan)):
                offer = harmless
            else:
                self._answer = replace(
                    self._answer, at_any_cost=outcome.offer, impossible_at_any_cost=outcome.impossible
                )
        if offer is None:
            return
        offer = trials.gentlest(offer, clock)
        earliest = self._answer.earliest
        is_whole = offer.order.quantity == question.pieces
        if is_whole and (earliest is None or offer.order.due <= earliest.order.due):
            earliest = offer
        self._improve(replace(self._answer, by_the_day=offer, earliest=earliest))

    def _all_pieces_by(self, by: int) -> Offer | None:
        """From the plans that are known already. The days to spare may let the present one stay as it is."""
        order, earliest = self._question.order(by), self._answer.earliest
        if earliest is None or earliest.order.due > by:
            return None
        unchanged = self._trials.offer(order, self._question.plan)
        return unchanged or self._trials.offer(order, earliest.result.plan) or earliest

    def _most_pieces_by(self, by: int, clock: Clock) -> Offer | None:
        earlier_stretch_ends = [days[-1] for days in stretches_of_days(self._question) if days[-1] < by]
        ladders = [self._ladder_of_pieces(day) for day in (by, *reversed(earlier_stretch_ends))]
        for ladder in ladders:
            ladder.climb(clock)
        offers = (ladder.offer for ladder in ladders if ladder.offer)
        return max(offers, key=lambda offer: offer.order.quantity, default=None)

    def _ladder_of_pieces(self, day: int) -> Ladder:
        question = self._question
        return Ladder(
            self._trials,
            math.ceil(question.pieces),
            lambda rung: question.order(day, min(rung + 1, question.pieces)),
        )

    def _improve(self, answer: Answer) -> None:
        is_news = answer != self._answer and answer.offers
        self._answer = answer
        if is_news:
            self._report()

    def _report(self) -> None:
        if self._on_answer:
            self._on_answer(self._judged(self._answer))

    def _judged(self, answer: Answer) -> Answer:
        """With each plan's bound and reasons, which the search itself has no need of."""

        def judged(offer: Offer | None) -> Offer | None:
            if offer is None:
                return None
            offer = self._stand_ins.get(offer, offer)
            result = replace(
                judge(offer.result.problem, offer.result.plan),
                algorithm=DEFAULT_METHOD,
                seed=self._seed,
                seconds=time.perf_counter() - self._began,
                cut_short=answer.cut_short,
                stopped=answer.cut_short,
            )
            return replace(offer, result=result)

        return replace(
            answer,
            earliest=judged(answer.earliest),
            below_floor=judged(answer.below_floor),
            by_the_day=judged(answer.by_the_day),
            at_any_cost=judged(answer.at_any_cost),
        )
