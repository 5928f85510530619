"""The exact optimum of a tiny month, by a search that shares nothing with the methods."""

from collections import Counter
from itertools import product as combinations
from operator import add, ge

from foundry_planner._model.days.month import IDLE, month_of
from foundry_planner._model.making import usual_rates


def fewest_changeovers(problem):
    """Over the days still to be planned; None if no plan meets every rule.

    Goes day by day through every way to load the machines. Two beginnings are the same if they end
    with the same products on the machines and the same useful output, so only the cheaper is kept.
    """
    month = month_of(problem)
    need = (month.need.T - 1e-6).tolist()

    def add_day(day, count, changeovers, made):
        return count + changeovers if all(map(ge, made, need[day])) else None

    return min((count for _, count in _endings(month, month.floor.tolist(), 0, add_day)), default=None)


def nearest_rank(problem, *, by_priority=True):
    """The least (late orders, unfinished orders, lateness + 10 × changeovers) of any legal plan.

    It shares out the pieces by itself, so orders must be due within the month, with nothing in stock.
    """
    month = month_of(problem)
    rates = usual_rates(problem)
    queue, ordered = [], Counter()
    for order in sorted(problem.orders, key=lambda order: (order.due, -order.priority, order.quantity)):
        ordered[order.product] += order.quantity
        queue.append((order, month.products.index(order.product), ordered[order.product]))

    def short_orders(made):
        return [(order, target - made[p]) for order, p, target in queue if target - made[p] > 1e-6]

    def weight(order):
        return order.priority if by_priority else 1

    def add_day(day, so_far, changeovers, made):
        late, cost = so_far
        for order, short in short_orders(made):
            if order.due == day + 1:
                late += weight(order)
            if order.due <= day + 1:
                cost += min(short, order.quantity) * order.priority / rates[order.product]
        return late, cost + 10 * changeovers

    return min(
        (late, sum(weight(order) for order, _ in short_orders(made)), round(cost, 6))
        for made, (late, cost) in _endings(month, [0.0] * month.days, (0, 0.0), add_day)
    )


def _endings(month, floor, nothing, add_day):
    """(useful output, cost) of the best plans. `add_day` gives the cost after a day, or None to give up."""
    rate, ordered = month.rate.tolist(), month.need[:, -1].tolist()
    states = {tuple(month.mounted.tolist()): {(0.0,) * len(ordered): nothing}}
    for day in range(month.days):
        shifts = month.shifts[:, day].tolist()
        following = {}
        for held in _loadings(month, day):
            reached = {}
            for before, outputs in states.items():
                starts = [p not in (IDLE, was) for p, was in zip(held, before, strict=True)]
                on_a_closed_day = any(start and not shifts[m] for m, start in enumerate(starts))
                if sum(starts) > month.changeover_cap or on_a_closed_day:
                    continue
                today = [0.0] * len(ordered)
                for m, p in enumerate(held):
                    if p != IDLE:
                        today[p] += rate[m][p] * (shifts[m] - starts[m])
                if sum(today) < floor[day] - 1e-6:
                    continue
                for earlier, cost_so_far in outputs.items():
                    made = tuple(map(min, map(add, earlier, today), ordered))
                    if (cost := add_day(day, cost_so_far, sum(starts), made)) is not None:
                        reached[made] = min(cost, reached.get(made, cost))
            following[held] = _undominated(reached)
        states = {held: outputs for held, outputs in following.items() if outputs}
    return [ending for outputs in states.values() for ending in outputs.items()]


def _loadings(month, day):
    """Every way to give each machine a product or none, within the pins and the dies."""
    options = [
        [
            p
            for p in [IDLE, *range(len(month.products))]
            if pin in (IDLE, p) and (p == IDLE or month.rate[m, p])
        ]
        for m, pin in enumerate(month.pinned[:, day].tolist())
    ]
    for held in combinations(*options):
        if all(p == IDLE or count <= month.dies[p] for p, count in Counter(held).items()):
            yield held


def _undominated(outputs):
    kept = {}
    for made, cost in sorted(outputs.items(), key=lambda item: (item[1], -sum(item[0]))):
        if not any(all(map(ge, other, made)) for other in kept):
            kept[made] = cost
    return kept
