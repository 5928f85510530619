"""Small random problems, and brute force on them."""

from itertools import product

import numpy as np

from foundry_planner import search

RULES = {
    "random": lambda size: search.Random(),
    "weighted": lambda size: search.Random(np.arange(1, size + 1)),
    "greedy": lambda size: search.Greedy(),
    "adaptive": lambda size: search.Adaptive(),
    "modified": lambda size: search.Modified(2),
    "modified, weighted": lambda size: search.Modified(3, np.arange(1, size + 1)),
}


def small_problem(seed, **options):
    """The origin is feasible and the best point is not. With an odd seed the feasible set may be
    disconnected: a constraint has terms of both signs."""
    rng = np.random.default_rng(seed)
    size = int(rng.integers(2, 8))
    value, weight = rng.integers(1, 20, (2, size))
    pairs = rng.integers(-6 if seed % 2 else 0, 7, (size, size))
    constraints = [(lambda x: weight @ x, int(weight.sum() * 0.7)), (lambda x: (x * 1) @ pairs @ x, 2 * size)]
    return search.Problem(size, lambda x: value @ x + (x[0] and x[1]), constraints, **options)


def every_point(problem):
    return [np.array(bits) for bits in product([False, True], repeat=problem.size)]


def is_feasible(problem, point):
    return all(function(point) <= limit for function, limit in problem.constraints)


def neighbours(point):
    return list(point ^ np.eye(len(point), dtype=bool))


def beyond(point):
    return [neighbour for neighbour in neighbours(point) if neighbour.sum() > point.sum()]


def is_limiting(problem, point):
    return is_feasible(problem, point) and not any(is_feasible(problem, z) for z in beyond(point))


def optimum(problem):
    return max(problem.objective(x) for x in every_point(problem) if is_feasible(problem, x))
