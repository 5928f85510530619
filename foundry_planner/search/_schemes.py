"""The primal and the dual scheme, each repeated L times."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice

import numpy as np
from numpy.typing import ArrayLike

from foundry_planner.search._problem import Problem, point_of
from foundry_planner.search._result import Result, rank
from foundry_planner.search._steps import DualSteps, PrimalSteps, Rule, Stopped
from foundry_planner.search._walk import FunctionWalk, Walk


def never() -> bool:
    return False


def primal(
    problem: Problem | Callable[[], Walk],
    rule: Rule,
    *,
    rng: np.random.Generator | None = None,
    restarts: int = 1,
    start: ArrayLike | None = None,
    stop: Callable[[], bool] = never,
    on_pass: Callable[[Result], object] | None = None,
) -> Result:
    """Climb from a feasible point, the origin unless `start` is given, to a limiting point.

    `problem` may be a function that gives a new `Walk` at the starting point. `on_pass` is given the
    result of each of the `restarts` passes. Once `stop()` is true, the best so far is returned.
    """
    if isinstance(problem, Problem):
        problem = partial(
            FunctionWalk, problem, point_of(problem, problem.origin if start is None else start)
        )
    elif start is not None:
        raise ValueError("start goes with a Problem; a Walk has its own starting point")

    def one_pass(walk: Walk) -> Result:
        if walk.violation:
            raise ValueError("a primal search must start at a feasible point; try the dual")
        return _climb(walk, rule, rng, stop)

    return _best_of(restarts, problem, one_pass, stop, on_pass)


def dual(
    problem: Problem | Callable[[], Walk],
    rule: Rule,
    *,
    rng: np.random.Generator | None = None,
    restarts: int = 1,
    improve: bool = True,
    max_steps: int | None = None,
    stop: Callable[[], bool] = never,
    on_pass: Callable[[Result], object] | None = None,
) -> Result:
    """Descend from the objective's best point to the first feasible one, and `improve` it by the primal.

    A pass that runs out of candidates, or of `max_steps`, gives the nearest point that it passed.
    The other arguments are as for `primal`.
    """
    if max_steps is not None and max_steps < 0:
        raise ValueError("max_steps must be 0 or more")
    if isinstance(problem, Problem):
        problem = partial(FunctionWalk, problem, ~point_of(problem, problem.origin))

    def one_pass(walk: Walk) -> Result:
        reached = _descend(walk, rule, rng, stop, max_steps)
        if not (improve and reached.feasible):
            return reached
        improved = _climb(walk, rule, rng, stop)
        return replace(improved, evaluations=reached.evaluations + improved.evaluations)

    return _best_of(restarts, problem, one_pass, stop, on_pass)


def _climb(walk: Walk, rule: Rule, rng: np.random.Generator | None, stop: Callable[[], bool]) -> Result:
    steps = PrimalSteps(walk, rng, stop)
    with suppress(Stopped):
        for bit in rule.choices(steps):
            walk.flip(bit)
            if stop():
                break
    return Result(walk.point(), walk.objective, walk.violation, steps.evaluations)


def _descend(
    walk: Walk, rule: Rule, rng: np.random.Generator | None, stop: Callable[[], bool], max_steps: int | None
) -> Result:
    steps = DualSteps(walk, rng, stop)
    point, objective, least = walk.point(), walk.objective, walk.violation
    with suppress(Stopped):
        for bit in islice(rule.choices(steps), max_steps if least else 0):
            walk.flip(bit)
            if walk.violation < least:
                point, objective, least = walk.point(), walk.objective, walk.violation
            if not least or stop():
                break
    return Result(point, objective, least, steps.evaluations)


def _best_of(
    restarts: int,
    new_walk: Callable[[], Walk],
    one_pass: Callable[[Walk], Result],
    stop: Callable[[], bool],
    on_pass: Callable[[Result], object] | None,
) -> Result:
    if restarts < 1:
        raise ValueError("restarts must be 1 or more")
    best, evaluations = None, 0
    for done in range(1, restarts + 1):
        result = one_pass(new_walk())
        best = min(best or result, result, key=rank)
        evaluations += result.evaluations
        if on_pass:
            on_pass(result)
        if done < restarts and stop():
            break
    assert best
    return replace(best, evaluations=evaluations)
