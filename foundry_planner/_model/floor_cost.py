"""What a plan makes or changes over only to hold the floor, and the alpha that would spare it."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from foundry_planner._model.evaluation import Evaluation, detail_of, evaluate
from foundry_planner._model.kind import kind_of
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Remedy, Result
from foundry_planner._text import Exact, Message


@dataclass(frozen=True)
class FloorCost:
    """These are the pieces and changeovers that no order needs and the floor does."""

    pieces: int
    changeovers: int
    whole_day_pieces: int
    """Surplus that stays even so, if all of it is there because runs fill whole days; else 0."""
    remedy: Remedy
    """A lower alpha, with a plan that is complete under it and does without them."""

    @property
    def sentences(self) -> list[Message]:
        """What it costs, and then the remedy."""
        sentences = []
        if self.changeovers:
            sentences.append(
                Message(
                    "The floor takes {n} [changeover|changeovers] that no order needs.", n=self.changeovers
                )
            )
        if self.pieces:
            sentences.append(
                Message("{n} [piece is|pieces are] made for no order, only to hold the floor.", n=self.pieces)
            )
        if self.pieces and self.whole_day_pieces:
            sentences.append(
                Message(
                    "Another {n} [piece is|pieces are] left over because runs fill whole days.",
                    n=self.whole_day_pieces,
                )
            )
        return [*sentences, self.remedy.message]


def floor_cost(result: Result) -> FloorCost | None:
    """None if the plan is not complete, or if nothing in it is found to be there for the floor alone."""
    if not result.problem.alpha or not result.evaluation.complete:
        return None
    return _floor_cost(result.problem, result.plan, result.leaner_plan)


@lru_cache(maxsize=2)
def _floor_cost(problem: Problem, plan: Plan, leaner_plan: Plan | None) -> FloorCost | None:
    kind = kind_of(problem)
    lean_plan = leaner_plan or kind.trimmed(problem, plan, keep_floor=False)
    if lean_plan == plan:
        return None
    lean = evaluate(problem, lean_plan)
    if not lean.floor_misses:
        return None
    # What could go with the floor held, as after an edit by hand, is not the floor's doing.
    tidy = evaluate(problem, kind.trimmed(problem, plan, keep_floor=True))
    changeovers = tidy.changeovers - lean.changeovers
    pieces = round(_excess(tidy) - _excess(lean))
    if changeovers < 0 or (not changeovers and pieces <= 0):
        return None
    lowered = replace(problem, alpha=_highest_alpha(problem, lean))
    if not evaluate(lowered, lean_plan).complete:
        return None
    message = Message(
        "Lower alpha from {old} to {alpha} to do without what only the floor needs. No order becomes late.",
        old=Exact(problem.alpha),
        alpha=Exact(lowered.alpha),
    )
    # Pins, stock and past days leave a surplus too, which cannot be told apart from that of whole days.
    only_whole_days = not (problem.pins or problem.actuals or problem.stock or leaner_plan)
    return FloorCost(
        pieces=max(0, pieces),
        changeovers=changeovers,
        whole_day_pieces=round(_excess(lean)) if only_whole_days else 0,
        remedy=Remedy("alpha", message, lowered, lean_plan),
    )


def _highest_alpha(problem: Problem, evaluation: Evaluation) -> float:
    """In hundredths, of those up to the present one under which the plan holds the floor."""
    floor = detail_of(evaluation).floor
    held = min((1 - miss.pieces / floor[miss.day - 1] for miss in evaluation.floor_misses), default=1.0)
    return max(0, math.floor(round(100 * held * problem.alpha, 9))) / 100


def _excess(evaluation: Evaluation) -> float:
    """The surplus, less what orders of later months will take."""
    detail = detail_of(evaluation)
    ordered = dict.fromkeys(detail.products, 0.0)
    for order in evaluation.orders:
        ordered[order.product] += order.quantity + order.left_for_later
    return float(np.maximum(0.0, detail.made[:, -1] - detail.taken - list(ordered.values())).sum())
