import re
from pathlib import Path

import numpy as np
import pytest

from foundry_planner import search
from tests.search.problems import every_point, is_feasible, optimum, small_problem

PAGE = Path(__file__).parents[2] / "docs" / "paper.md"


def rng(seed=0):
    return np.random.default_rng(seed)


def test_the_manual_solves_its_knapsack(capsys):
    first, *others = re.findall(r"```python\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.DOTALL)
    names = {}
    exec(first, names)
    assert capsys.readouterr().out.strip() == first.rsplit("# ", 1)[1].strip()
    for example in ["", *others]:
        exec(example, names)
        assert names["best"].feasible
        assert names["best"].objective == optimum(names["knapsack"])


def test_the_manual_names_all_that_is_public():
    page = PAGE.read_text(encoding="utf-8")
    assert [name for name in search.__all__ if f"`{name}" not in page] == []


def test_restarts_keep_the_best_pass_and_add_up_evaluations():
    passes = []
    result = search.dual(small_problem(4), search.Random(), rng=rng(), restarts=30, on_pass=passes.append)
    assert len(passes) == 30
    assert result.objective == max(p.objective for p in passes) > min(p.objective for p in passes)
    assert result.evaluations == sum(p.evaluations for p in passes)


def test_scoring_a_step_at_once_gives_the_same_search():
    for seed in range(10):
        price = rng(seed).random(small_problem(seed).size)
        one_by_one = small_problem(seed, merit=lambda x, price=price: price @ x)
        at_once = small_problem(seed, merits=lambda x, bits, p=price: p @ x + np.where(x, -p, p)[bits])
        results = [search.dual(p, search.Modified(3), rng=rng()) for p in (one_by_one, at_once)]
        assert len({(result.point.tobytes(), result.evaluations) for result in results}) == 1


def test_the_ready_made_merits_choose_differently():
    # The most valuable item fills the sack alone; the other two are worth more together.
    value, weight = np.array([10, 6, 6]).dot, np.array([10, 5, 4]).dot
    for merit, expected in ((search.by_objective(value), 10), (search.by_ratio(value, weight), 12)):
        problem = search.Problem(3, value, [(weight, 10)], merit=merit)
        assert search.primal(problem, search.Greedy()).objective == expected


def test_a_ratio_with_nothing_used_does_not_divide_by_zero():
    merit = search.by_ratio(np.sum, lambda x: 0)
    assert (merit(np.array([True])), merit(np.array([False]))) == (np.inf, 0)


def test_an_origin_of_ones_minimises():
    # Cover 7 units at least cost: the first two items do, for 5.
    cost, cover = np.array([2, 3, 9]), np.array([3, 4, 7])
    problem = search.Problem(3, lambda x: -cost @ x, [(lambda x: -cover @ x, -7)], origin=[1, 1, 1])
    for scheme in (search.primal, search.dual):
        assert scheme(problem, search.Greedy()).point.tolist() == [True, True, False]


def test_a_primal_search_keeps_its_start():
    problem = search.Problem(3, np.array([1, 2, 3]).dot, [(np.sum, 2)])
    assert search.primal(problem, search.Greedy(), start=[1, 0, 0]).point.tolist() == [True, False, True]


@pytest.mark.parametrize("rule", [search.Random(), search.Greedy(), search.Adaptive(), search.Modified(2)])
def test_a_dual_search_that_finds_nothing_gives_the_nearest_point(rule):
    problem = search.Problem(40, np.sum, [(lambda x: abs(x.sum() - 2) + 1, 0)])
    result = search.dual(problem, rule, rng=rng())
    assert (result.feasible, result.violation, result.objective) == (False, 1, 2)
    assert search.dual(problem, rule, rng=rng(), max_steps=3).objective == 37


def test_a_stop_is_heard_within_a_step_that_has_many_candidates():
    scored = []

    def merits(point, bits):
        scored.append(len(bits))
        return np.ones(len(bits))

    problem = search.Problem(50_000, np.sum, [(np.sum, 5)], merits=merits)
    result = search.dual(problem, search.Greedy(), restarts=9, stop=lambda: bool(scored))
    assert 0 < sum(scored) < 5000
    assert result.objective == 50_000


def test_the_genetic_algorithm_finds_small_optima():
    for seed in range(6):
        problem = small_problem(seed)
        result = search.genetic(problem, 50, rng=rng(), population=20, generations=15, mutation=0.1)
        assert is_feasible(problem, result.point)
        assert (result.objective, result.evaluations) == (optimum(problem), 300)


def test_the_genetic_algorithm_does_better_than_its_first_generation_could():
    # Without mutation, only selection and crossover can gather all 40 bits.
    history = []
    problem = search.Problem(40, np.sum, [])
    search.genetic(problem, 0, rng=rng(), generations=20, mutation=0, on_generation=history.append)
    assert history[0].objective < 35
    assert history[-1].objective == 40


def test_a_problem_with_no_bits_has_its_one_point():
    problem = search.Problem(0, np.sum, [(np.sum, -1)])
    assert len(every_point(problem)) == 1
    assert not search.dual(problem, search.Random(), rng=rng()).feasible
    assert not search.genetic(problem, 1, rng=rng(), generations=2).feasible


FULL = search.Problem(3, np.sum, [(np.sum, 1)])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: search.dual(FULL, search.Random()), "pass rng"),
        (lambda: search.dual(FULL, search.Greedy(), restarts=0), "restarts"),
        (lambda: search.dual(FULL, search.Random([1, 1]), rng=rng()), "2 weights"),
        (lambda: search.primal(FULL, search.Greedy(), start=[1, 1, 1]), "feasible point"),
        (lambda: search.primal(FULL, search.Greedy(), start=[1]), "3 bits"),
        (lambda: search.Random([1, 0]), "above 0"),
        (lambda: search.Modified(0), "candidates"),
        (lambda: search.genetic(FULL, 1, rng=rng(), mutation=2), "mutation"),
        (lambda: search.dual(small_problem(0, merit=lambda x: np.nan), search.Greedy()), "NaN"),
        (lambda: search.dual(search.Problem(1, np.sum, [(lambda x: np.nan, 1)]), search.Greedy()), "NaN"),
    ],
)
def test_bad_arguments_are_named(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
