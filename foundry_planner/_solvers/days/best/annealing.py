"""Simulated annealing on a timetable, toward one of a few goals."""

import math
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from foundry_planner._model.days.measure import CHANGEOVER_LATENESS, measure
from foundry_planner._model.days.month import IDLE, Grid, Month
from foundry_planner._solvers.days.best.moves import Move, Mover
from foundry_planner._solvers.days.best.old_plan import MOVES_PER_CHANGEOVER
from foundry_planner._solvers.days.best.timetable import Score, Timetable, Weights

BATCH = 500
"""Moves between two looks at the clock."""


@dataclass(frozen=True)
class Goal:
    """A goal tells the annealing what to weigh, which moves to try and which plan to keep."""

    weights: Weights
    heat: tuple[float, float]
    """At the start and at the end, in the units of the weights."""
    moves: dict[Move, int]
    """How often each is tried."""
    rank: Callable[[Score], tuple[float, ...]]
    """Of the states passed through, the one that ranks least is kept."""


def _rank_complete(score: Score) -> tuple[float, ...]:
    return (
        score.floor_missing,
        score.changeovers,
        score.machine_days,
        score.unevenness / (score.total_output or 1),
    )


def _rank_nearest(score: Score, moved: int = 0) -> tuple[float, ...]:
    late, unfinished = round(score.delay.late_orders, 7), round(score.delay.unfinished_orders, 7)
    if not late and not score.floor_missing:
        return (0, *_rank_complete(score))
    cost = round(score.delay.lateness + moved + CHANGEOVER_LATENESS * score.changeovers, 5)
    return (1, late, unfinished, cost, round(score.floor_missing, 7), score.machine_days, score.unevenness)


def _rank_repaired(score: Score) -> tuple[float, ...]:
    return (score.floor_missing, MOVES_PER_CHANGEOVER * score.changeovers + score.moved, score.machine_days)


def _rank_repaired_nearest(score: Score) -> tuple[float, ...]:
    """With every order on time, it comes as near to the floor as it can."""
    if not round(score.delay.late_orders, 7):
        return (0, *_rank_repaired(score))
    return _rank_nearest(score, score.moved)


_SHUFFLE: dict[Move, int] = {Mover.slide: 5, Mover.relocate: 5, Mover.exchange: 6, Mover.rebalance: 3}

LEVEL = Goal(
    Weights(changeover=1000, machine_day=12, floor=4, unevenness=1),
    heat=(1.5, 0.05),
    moves=_SHUFFLE | {Mover.resize: 2, Mover.trade_day: 1, Mover.drop: 1},
    rank=_rank_complete,
)
_UNEVENNESS_PER_MOVE = 0.2
"""Shifts by which output must get more even for each machine-day moved."""
LEVEL_IN_PLACE = Goal(
    replace(LEVEL.weights, moved=_UNEVENNESS_PER_MOVE),
    heat=(0.3, 0.02),
    moves=LEVEL.moves,
    rank=lambda score: (*_rank_complete(score)[:3], score.unevenness + _UNEVENNESS_PER_MOVE * score.moved),
)
FLOOR = Goal(
    Weights(changeover=12, machine_day=0.02, floor=4),
    heat=(2.0, 0.2),
    moves=_SHUFFLE | {Mover.resize: 8, Mover.drop: 2, Mover.add: 1, Mover.retool: 1},
    rank=_rank_complete,
)
NEAREST = Goal(
    Weights(changeover=CHANGEOVER_LATENESS, machine_day=0.001, floor=0.01, lateness=1),
    heat=(25, 0.3),
    moves=_SHUFFLE | {Mover.resize: 6, Mover.drop: 2, Mover.add: 4, Mover.retool: 1},
    rank=_rank_nearest,
)

LEVEL_NEAREST = Goal(
    replace(LEVEL.weights, changeover=CHANGEOVER_LATENESS * 1e4, floor=100, lateness=1e4),
    heat=LEVEL.heat,
    moves=LEVEL.moves,
    rank=_rank_nearest,
)

REPAIR = Goal(
    Weights(changeover=MOVES_PER_CHANGEOVER, machine_day=0.02, floor=4, moved=1),
    heat=(0.5, 0.1),
    moves=FLOOR.moves,
    rank=_rank_repaired,
)
REPAIR_NEAREST = Goal(
    replace(NEAREST.weights, moved=1),
    heat=(2, 0.1),
    moves=NEAREST.moves,
    rank=_rank_repaired_nearest,
)


def anneal(
    month: Month,
    grid: Grid,
    goal: Goal,
    rng: random.Random,
    cooling: Iterator[float],
    on_better: Callable[[Grid], object] | None = None,
    original: Grid | None = None,
    frozen: frozenset[int] = frozenset(),
) -> Grid:
    """The best plan met. `cooling` gives each batch's progress from 0 to 1, and ends the search.

    With an `original` to stay near, the `frozen` machines are left as they are in `grid`.
    """
    table = Timetable(month, grid, replace(goal.weights), original)
    table.frozen = frozen
    mover = Mover(table, rng)
    moves = [move for move, count in goal.moves.items() for _ in range(count)]
    best, best_rank, reported = table.runs[:], goal.rank(table.score), True
    chance, (hot, cold) = rng.random, goal.heat
    for batch, progress in enumerate(cooling):
        heat = hot * (cold / hot) ** progress
        if goal.weights.lateness is None:
            # The floor is a rule: it weighs more for as long as it is missed.
            factor = 1.1 if table.score.floor_missing else 0.95
            table.weights.floor = min(1e3, max(goal.weights.floor, table.weights.floor * factor))
            table.reweigh()
        for _ in range(BATCH):
            move = moves[int(chance() * len(moves))] if table.runs else Mover.add
            change = move(mover)
            # Drawing what a change may cost before it is priced is the Metropolis rule turned round.
            if change and table.change(*change, -heat * math.log(1 - chance())):
                rank = goal.rank(table.score)
                if rank < best_rank:
                    best, best_rank, reported = table.runs[:], rank, False
        if on_better and not reported and batch % 10 == 0:
            on_better(table.grid(best))
            reported = True
    return table.grid(best)


def batches_for(month: Month, grid: Grid, per_run: int) -> int:
    """In step with the runs there are to move, but a small month has few places to move them to."""
    runs = max(len(month.products), measure(month, grid).changeovers)
    return min(per_run * min(runs, 300), 2 + per_run * int((month.pinned == IDLE).sum()) // 12)
