"""Single tries at a new order: by counting, by a short search, by a long one, and by repair."""

import time
from collections.abc import Callable
from dataclasses import dataclass, replace

from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Goal, Order, Problem
from foundry_planner._model.promise import Offer, Question, with_order
from foundry_planner._model.replan import machine_days_in
from foundry_planner._model.result import Progress, Result
from foundry_planner._solvers.engine import engine_for
from foundry_planner._solvers.promising.commitments import committed_problem, late_deliveries, on_time_orders
from foundry_planner._solvers.registry import DEFAULT_METHOD, METHODS
from foundry_planner._solvers.request import Request

_MOVES_PER_CHANGEOVER = 10
"""Of two offers, one with a changeover less is worth this many more machine-days changed."""
_MOVES_PER_SHIFT_LATE = 2
"""Likewise, a day for a shift's worth of an order that is late anyway and is finished no later."""


@dataclass(frozen=True)
class Clock:
    """Says when a part of the work must end: at a stop, or at its share of the time."""

    ends: float
    stop: Callable[[], bool]

    @property
    def seconds_left(self) -> float:
        return self.ends - time.perf_counter()

    def is_up(self) -> bool:
        return self.seconds_left <= 0 or self.stop()

    def share(self, part: float) -> "Clock":
        """A clock for that part of the time that is left."""
        return Clock(time.perf_counter() + part * self.seconds_left, self.stop)


@dataclass(frozen=True)
class Outcome:
    """What a search for one new order came to. It may have neither an offer nor a proof."""

    offer: Offer | None = None
    impossible: bool = False


class Trials:
    """No search is trusted: a plan becomes an offer only once it is evaluated on the real month."""

    def __init__(self, question: Question, seed: int, *, keep_floor: bool) -> None:
        self.question = question
        self._seed, self._keep_floor = seed, keep_floor
        self._engine = engine_for(question.problem)
        self._on_time = on_time_orders(question.present)
        self.floor_was_in_the_way = False
        """Some order could be delivered, but no plan was found for it that holds the floor too."""

    def offer(self, order: Order, plan: Plan) -> Offer | None:
        """None unless the plan delivers the order and keeps all that has to be kept."""
        offer = self._evaluated(order, plan)
        loses_floor = self._keep_floor and offer.days_newly_below_floor
        return offer if offer.delivers and not offer.giving_way and not loses_floor else None

    def is_ruled_out(self, order: Order) -> bool:
        """By counting alone."""
        return bool(self._engine.impossibilities(self._committed(order, keep_floor=False)))

    def search_briefly(self, order: Order, clock: Clock) -> Outcome:
        return self._search(order, clock, lambda request: self._engine.search(request).find_complete())

    def search_fully(self, order: Order, clock: Clock) -> Outcome:
        return self._search(order, clock, self._until_settled)

    def gentlest(self, offer: Offer, clock: Clock) -> Offer:
        """The same order, with as little changed in the present plan as repair can manage."""
        question, order = self.question, offer.order
        if not offer.moved or clock.is_up():
            return offer
        late = late_deliveries(question.present)
        is_sound = not late and not question.present.evaluation.floor_misses
        sparing = committed_problem(question, order, self._on_time, keep_floor=self._keep_floor, late=late)
        plans = [self._repaired(sparing, question.plan, clock if is_sound else clock.share(0.5))]
        repaired = self.offer(order, plans[0])
        if not clock.is_up() and (repaired is None or repaired.days_newly_below_floor):
            # Something that was only wished for had to go. Win back as much of it as there is room for.
            plans.append(self._repaired(offer.result.problem, (repaired or offer).result.plan, clock))
        offers = [offer, *filter(None, (self.offer(order, plan) for plan in plans))]
        return min(offers, key=_harm)

    def at_any_cost(self, order: Order, clock: Clock) -> Outcome:
        """The order on time, with as few others made late as can be found."""
        question = self.question
        alone = committed_problem(question, order, (), keep_floor=False)
        found = self._engine.search(self._request(alone, question.plan, clock)).find_complete()
        if found.proven_infeasible:
            return Outcome(impossible=True)

        # The search must put it before all others together. The saved order need only be the foremost.
        priorities = [other.priority for other in question.problem.orders]
        overriding = with_order(question.problem, replace(order, priority=sum(priorities) + 1))
        overriding = replace(overriding, goal=Goal.CHANGEOVERS)
        foremost = replace(order, priority=max(priorities) + 1)
        offers = [self._evaluated(foremost, found.plan)]
        for start, share in ((question.plan, 0.5), (found.plan, 1.0)):
            if not clock.is_up():
                offers.append(
                    self._evaluated(foremost, self._repaired(overriding, start, clock.share(share)))
                )
                if offers[-1].delivers:
                    break
        return Outcome(min((offer for offer in offers if offer.delivers), key=_harm, default=None))

    def _search(self, order: Order, clock: Clock, find: Callable[[Request], Result]) -> Outcome:
        """First without the floor: "impossible" is to speak of the orders alone."""
        found = find(self._request(self._committed(order, keep_floor=False), self.question.plan, clock))
        offer = self.offer(order, found.plan)
        if offer or not found.evaluation.complete or not self._keep_floor:
            return Outcome(offer, found.proven_infeasible)
        found = find(self._request(self._committed(order, keep_floor=True), found.plan, clock))
        offer = self.offer(order, found.plan)
        self.floor_was_in_the_way |= offer is None
        return Outcome(offer)

    def _until_settled(self, request: Request) -> Result:
        """The whole of the default method, up to its first complete plan or its proof that there is none."""
        is_settled = False

        def watch(progress: Progress) -> None:
            nonlocal is_settled
            if best := progress.best:
                is_settled = best.proven_infeasible or best.evaluation.complete

        def should_stop() -> bool:
            return is_settled or (request.stop is not None and request.stop())

        watched = replace(request, stop=should_stop, on_progress=watch)
        return self._engine.search(watched).run(METHODS[DEFAULT_METHOD])

    def _committed(self, order: Order, *, keep_floor: bool) -> Problem:
        return committed_problem(self.question, order, self._on_time, keep_floor=keep_floor)

    def _evaluated(self, order: Order, plan: Plan) -> Offer:
        question = self.question
        return Offer(question.present, Result(problem=with_order(question.problem, order), plan=plan))

    def _repaired(self, problem: Problem, start: Plan, clock: Clock) -> Plan:
        request = replace(self._request(problem, start, clock), keep_plan=True)
        return self._engine.search(request).run(METHODS[DEFAULT_METHOD]).plan

    def _request(self, problem: Problem, start: Plan, clock: Clock) -> Request:
        time_limit = max(clock.seconds_left, 1e-3)
        return Request(problem=problem, start=start, seed=self._seed, time_limit=time_limit, stop=clock.stop)


def _harm(offer: Offer) -> tuple[float, ...]:
    """Smaller is better."""
    priorities = {order.name: order.priority for order in offer.before.problem.orders}
    # Making late orders earlier is not what was asked, so it earns an offer nothing.
    added_lateness = max(0.0, offer.result.evaluation.lateness - offer.before.evaluation.lateness)
    upheaval = _MOVES_PER_CHANGEOVER * offer.added_changeovers + machine_days_in(offer.moved)
    return (
        sum(priorities[order.order] for order in offer.giving_way),
        sum(priorities[order.order] for order in offer.delayed),
        offer.days_newly_below_floor,
        round(upheaval + _MOVES_PER_SHIFT_LATE * added_lateness, 6),
    )
