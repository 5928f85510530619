"""The paper's yardstick: a genetic algorithm on the penalty function (3)."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from foundry_planner.search._arrays import Bools, Floats
from foundry_planner.search._problem import BatchProblem
from foundry_planner.search._result import Result, rank
from foundry_planner.search._schemes import never

Genes = NDArray[np.uint8]
"""[individual, byte]; eight bits to a byte, in whole 64-bit words."""

_CHUNK_BITS = 4_000_000
"""Bits unpacked and evaluated at once: this bounds the memory, and the wait for a stop."""


def genetic(
    problem: BatchProblem,
    penalty: float,
    *,
    rng: np.random.Generator,
    population: int = 100,
    generations: int = 8000,
    tournament: int = 5,
    mutation: float = 0.0001,
    density: float = 0.5,
    stop: Callable[[], bool] = never,
    on_generation: Callable[[Result], object] | None = None,
) -> Result:
    """Maximise objective − `penalty` × violation, and give the best feasible point met on the way.

    In the first generation each bit is set with probability `density`. A child has two parents, each
    the fittest of a `tournament`, takes each bit from either, and then flips it with probability
    `mutation`. The fittest individual lives on unchanged. `on_generation` is given the best so far.
    """
    _check_arguments(penalty, (population, generations, tournament), (mutation, density))

    size = problem.size
    genes = np.zeros((population, 8 * math.ceil(size / 64)), dtype=np.uint8)
    fitness = np.zeros(population)
    rows = max(1, _CHUNK_BITS // max(1, size))
    best, evaluations = None, 0
    for generation in range(generations):
        parents, elite = genes, fitness.argmax()
        couples = _couples(fitness, tournament, rng)
        genes = np.empty_like(parents)
        for at in range(0, population, rows):
            if best and stop():
                return replace(best, evaluations=evaluations)
            chunk = slice(at, at + rows)
            children = _crossed(parents[couples[chunk, 0]], parents[couples[chunk, 1]], rng)
            # The first parents are all zeros, so mutating them by `density` draws the first generation.
            _mutate(children, size, mutation if generation else density, rng)
            if generation and not at:
                children[0] = parents[elite]
            points: Bools = np.unpackbits(children, axis=1, count=size, bitorder="little").view(bool)
            objectives, violations = problem.evaluate(points)
            genes[chunk], fitness[chunk] = children, objectives - penalty * violations
            evaluations += len(points)
            top = np.lexsort((-objectives, violations))[0]
            found = Result(points[top].copy(), float(objectives[top]), float(violations[top]), evaluations)
            best = min(best or found, found, key=rank)
        if best and on_generation:
            on_generation(replace(best, evaluations=evaluations))
    assert best
    return replace(best, evaluations=evaluations)


def _check_arguments(penalty: float, counts: tuple[int, ...], probabilities: tuple[float, ...]) -> None:
    if min(counts) < 1:
        raise ValueError("population, generations and tournament must be 1 or more")
    if not all(0 <= probability <= 1 for probability in probabilities):
        raise ValueError("mutation and density must be from 0 to 1")
    if not penalty >= 0:
        raise ValueError("penalty must be 0 or more")


def _couples(fitness: Floats, tournament: int, rng: np.random.Generator) -> NDArray[np.int64]:
    """[child, parent]; each parent is the fittest of so many individuals drawn at random."""
    entrants = rng.integers(len(fitness), size=(len(fitness), 2, tournament))
    winners = fitness[entrants].argmax(axis=2, keepdims=True)
    return np.take_along_axis(entrants, winners, axis=2)[..., 0]


def _crossed(mothers: Genes, fathers: Genes, rng: np.random.Generator) -> Genes:
    words = (len(mothers), mothers.shape[1] // 8)
    from_father = rng.integers(2**64, size=words, dtype=np.uint64).view(np.uint8)
    return mothers ^ ((mothers ^ fathers) & from_father)


def _mutate(genes: Genes, size: int, probability: float, rng: np.random.Generator) -> None:
    """Draws how many bits flip and then which, since nearly none do."""
    total = len(genes) * size
    if count := rng.binomial(total, probability):
        individuals, bits = np.divmod(rng.choice(total, count, replace=False, shuffle=False), size)
        np.bitwise_xor.at(genes, (individuals, bits >> 3), (1 << (bits & 7)).astype(np.uint8))
