"""The exact optimum of a tiny month, by a search that shares nothing with the methods."""

from collections import Counter
from itertools import product as combinations

from foundry_planner._model.days.month import IDLE, month_of


def fewest_changeovers(problem):
    """Over the days still to be planned; None if no plan meets every rule.

    Goes day by day through every way to load the machines. Two beginnings are the same if they end
    with the same products on the machines and the same useful output, so only the cheaper is kept.
    """
    month = month_of(problem)
    rate, need, dies = month.rate.tolist(), month.need.tolist(), month.dies.tolist()
    states = {tuple(month.mounted.tolist()): {(0.0,) * len(need): 0}}
    for day in range(month.days):
        shifts = month.shifts[:, day].tolist()
        options = [
            [p for p in [IDLE, *range(len(need))] if pin in (IDLE, p) and (p == IDLE or rate[m][p])]
            for m, pin in enumerate(month.pinned[:, day].tolist())
        ]
        following = {}
        for held in combinations(*options):
            if any(p != IDLE and count > dies[p] for p, count in Counter(held).items()):
                continue
            reached = {}
            for before, outputs in states.items():
                starts = [p not in (IDLE, was) for p, was in zip(held, before, strict=True)]
                if sum(starts) > month.changeover_cap or any(
                    s and not shifts[m] for m, s in enumerate(starts)
                ):
                    continue
                today = [0.0] * len(need)
                for m, p in enumerate(held):
                    if p != IDLE:
                        today[p] += rate[m][p] * (shifts[m] - starts[m])
                if sum(today) < month.floor[day] - 1e-6:
                    continue
                for made, count in outputs.items():
                    made = tuple(min(made[p] + today[p], need[p][-1]) for p in range(len(need)))
                    if all(made[p] >= need[p][day] - 1e-6 for p in range(len(need))):
                        reached[made] = min(count + sum(starts), reached.get(made, 999))
            following[held] = _undominated(reached)
        states = {held: outputs for held, outputs in following.items() if outputs}
    return min((count for outputs in states.values() for count in outputs.values()), default=None)


def _undominated(outputs):
    kept = {}
    for made, count in sorted(outputs.items(), key=lambda item: (item[1], -sum(item[0]))):
        if not any(all(a >= b for a, b in zip(other, made, strict=True)) for other in kept):
            kept[made] = count
    return kept
