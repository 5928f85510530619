"""The paper's own claims, against brute force."""

from dataclasses import replace

import numpy as np
import pytest

from foundry_planner import search
from tests.search.problems import (
    RULES,
    beyond,
    every_point,
    is_feasible,
    is_limiting,
    neighbours,
    optimum,
    small_problem,
)

SEEDS = range(40)
each_rule = pytest.mark.parametrize("rule", RULES.values(), ids=RULES)


def run(scheme, problem, rule, seed, **options):
    return scheme(problem, rule(problem.size), rng=np.random.default_rng(seed), **options)


@each_rule
@pytest.mark.parametrize("scheme", [search.primal, search.dual])
def test_a_primal_result_is_a_limiting_point(scheme, rule):
    for seed in SEEDS:
        problem = small_problem(seed)
        result = run(scheme, problem, rule, seed)
        assert is_limiting(problem, result.point), seed
        assert result.objective == problem.objective(result.point) <= optimum(problem)


@each_rule
def test_a_dual_search_ends_on_the_boundary(rule):
    short_of_limiting = 0
    for seed in SEEDS:
        problem = small_problem(seed)
        assert not is_feasible(problem, np.ones(problem.size, dtype=bool))
        point = run(search.dual, problem, rule, seed, improve=False).point
        assert is_feasible(problem, point), seed
        assert not all(is_feasible(problem, neighbour) for neighbour in neighbours(point)), seed
        short_of_limiting += not is_limiting(problem, point)
    assert short_of_limiting, "the primal improvement would have nothing to do"


def test_limiting_points_are_local_maxima_only_with_a_large_enough_penalty():
    for seed in SEEDS:
        problem = small_problem(seed)
        limiting = [x for x in every_point(problem) if is_limiting(problem, x)]
        threshold = max(
            (problem.objective(z) - problem.objective(x))
            / sum(max(0, function(z) - limit) for function, limit in problem.constraints)
            for x in limiting
            for z in beyond(x)
        )
        for factor, expected in ((1.01, True), (0.99, False)):
            f = search.penalized(problem, factor * threshold)
            assert all(f(x) > f(z) for x in limiting for z in neighbours(x)) == expected, seed


@each_rule
@pytest.mark.parametrize("scheme", ["primal", "dual"])
def test_one_pass_scores_at_most_n_n_plus_1_over_2_candidates(scheme, rule):
    seen = set()

    def watched(function):
        def noted(point):
            seen.add(point.tobytes())
            return function(point)

        return noted

    # The last two make each scheme take its longest path.
    longest = [search.Problem(6, np.sum, [(np.sum, limit)]) for limit in (0, 6)]
    for seed, plain in enumerate([*map(small_problem, SEEDS), *longest]):
        constraints = [(watched(function), limit) for function, limit in plain.constraints]
        problem = replace(plain, objective=watched(plain.objective), constraints=constraints)
        seen.clear()
        options = {"improve": False} if scheme == "dual" else {}
        result = run(getattr(search, scheme), problem, rule, seed, **options)
        candidates = len(seen) - 1  # The starting point is none.
        assert result.evaluations == candidates <= problem.size * (problem.size + 1) // 2, seed


def first_choices(scheme, rule, merits):
    """How often each of four bits is the only one that a pass flips."""
    dual = scheme is search.dual
    problem = search.Problem(
        4, np.sum, [(np.sum, 3 if dual else 1)], merits=lambda x, bits: np.take(merits, bits)
    )
    results = []
    scheme(problem, rule, rng=np.random.default_rng(0), restarts=1500, on_pass=results.append)
    return np.mean([result.point ^ dual for result in results], axis=0)


@pytest.mark.parametrize("scheme", [search.primal, search.dual])
@pytest.mark.parametrize(
    ("rule", "merits", "shares"),
    [
        (search.Adaptive(), [1, 2, 3, 4], [0.1, 0.2, 0.3, 0.4]),
        (search.Adaptive(), [-5, 0, 1, 3], [0, 0, 0.25, 0.75]),
        (search.Adaptive(), [0, -1, 0, 0], [0.25] * 4),
        (search.Adaptive(), [np.inf, 7, np.inf, 0], [0.5, 0, 0.5, 0]),
        (search.Random(), [1, 2, 3, 4], [0.25] * 4),
        (search.Random([4, 3, 2, 1]), [1, 2, 3, 4], [0.4, 0.3, 0.2, 0.1]),
        # Of the six pairs, the best bit wins three, the next two, and the third one.
        (search.Modified(2), [1, 2, 3, 4], [0, 1 / 6, 2 / 6, 3 / 6]),
    ],
)
def test_rules_draw_in_the_stated_proportions(scheme, rule, merits, shares):
    drawn = first_choices(scheme, rule, merits)
    assert drawn == pytest.approx(shares, abs=0.04)
    assert (drawn == 0).tolist() == [share == 0 for share in shares]
