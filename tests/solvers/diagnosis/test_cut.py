import random
from itertools import combinations

from foundry_planner._solvers.days.diagnosis.cut import overloaded_sets


def excess(jobs, capacity, group):
    return sum(amount for amount, able in jobs if set(able) <= set(group)) - sum(capacity[d] for d in group)


def test_the_sets_are_short_of_as_much_as_the_worst_of_all_subsets():
    overloaded = 0
    for seed in range(400):
        rng = random.Random(seed)
        capacity = [rng.randint(0, 12) for _ in range(6)]
        jobs = [
            (rng.randint(1, 6), rng.sample(range(6), rng.randint(1, 3))) for _ in range(rng.randint(3, 12))
        ]
        subsets = (group for size in range(7) for group in combinations(range(6), size))
        found = overloaded_sets(jobs, capacity)
        assert sum(excess(jobs, capacity, s) for s in found) == max(
            excess(jobs, capacity, s) for s in subsets
        )
        assert all(excess(jobs, capacity, s) > 0 for s in found)
        assert not any(a & b for a, b in combinations(found, 2))
        overloaded += bool(found)
    assert 100 < overloaded < 350
