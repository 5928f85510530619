"""The ways to ease one bottleneck. Each can be pulled further, step by step.

Levers only propose, and a plan must verify. So those of an hour plan may size their steps by the day, too.
"""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from foundry_planner._model.calendar import days_covered, minutes_allowed
from foundry_planner._model.days.load import load_by_department
from foundry_planner._model.days.month import month_of
from foundry_planner._model.problem import SHIFTS_PER_DAY, Pin, Problem, minutes_in
from foundry_planner._solvers.diagnosis import edits
from foundry_planner._solvers.diagnosis.edits import Edit
from foundry_planner._text import Message

_PARTS = 100
"""Orders are left out in steps of this part of the bottleneck's work."""


@dataclass(frozen=True)
class Lever:
    """A lever is one kind of change to a month, which can be made larger in so many steps."""

    steps: int
    pull: Callable[[Problem, int], Edit]
    """Steps count from 1, and a further step is never less help."""
    no_less: Message | None = None
    """What may be said of a step once the one before it is proven not to be enough."""
    margin: int = 4
    """Steps beyond what the counts ask: usually enough for a plan to be found at once."""


class Bottleneck:
    """A bottleneck holds the orders, machines and days of a reason. Without orders, it is a rule."""

    def __init__(
        self,
        problem: Problem,
        orders: tuple[str, ...],
        day: int | None,
        is_cleared: Callable[[Problem], bool] | None,
    ) -> None:
        """`is_cleared` tells whether a change ends it by count; None if it was not found by counting."""
        self.problem, self.is_cleared = problem, is_cleared
        self.month = month = month_of(problem)
        self.day = day or problem.days
        names = set(orders)
        self.rows = [row for row, order in enumerate(problem.orders) if order.name in names]
        self.products = np.unique(month.order_product[self.rows])
        rates = month.rate[:, self.products] if self.rows else month.rate
        self.machines = rates.sum(axis=1) > 0
        self.departments = [month.departments[d] for d in np.unique(month.department[self.machines])]
        best_rate = month.rate.max(axis=0, initial=0.0)[month.order_product]
        self.work = month.order_quantity / np.where(best_rate > 0, best_rate, 1.0)
        """[order]; shifts."""

    def names(self, rows: list[int]) -> tuple[str, ...]:
        return tuple(self.problem.orders[row].name for row in rows)

    def most_dispensable(self, rows: list[int]) -> list[int]:
        """Low priority first, then the largest, so that few customers are affected."""
        return sorted(rows, key=lambda row: (self.problem.orders[row].priority, -self.work[row]))


def pins_in_the_way(bottleneck: Bottleneck) -> Lever | None:
    machines = {
        name for name, able in zip(bottleneck.month.machines, bottleneck.machines, strict=True) if able
    }
    own = {bottleneck.month.products[product] for product in bottleneck.products}
    since = bottleneck.problem.today if bottleneck.rows else bottleneck.day

    def days_held(pin: Pin) -> int:
        return min(pin.last_day, bottleneck.day) - max(pin.first_day, since) + 1

    pins = [pin for pin in bottleneck.problem.pins if pin.machine in machines and days_held(pin) > 0]
    pins.sort(key=lambda pin: (pin.product in own, -days_held(pin)))
    return Lever(len(pins), lambda problem, step: edits.release_pins(problem, pins[:step]))


def _due(bottleneck: Bottleneck) -> Lever | None:
    last, due = bottleneck.problem.days, bottleneck.month.order_due + bottleneck.month.first_day
    rows = bottleneck.most_dispensable([row for row in bottleneck.rows if due[row] < last])
    if len(bottleneck.products) == 1:
        rows.sort(key=lambda row: -due[row])
    if cleared := bottleneck.is_cleared:
        # As few orders as will do, if they are given until the last day.
        def enough(number: int) -> bool:
            return cleared(edits.move_due(bottleneck.problem, bottleneck.names(rows[: number + 1]), last)[0])

        if not enough(len(rows)):
            return None
        rows = rows[: bisect_left(range(len(rows)), True, key=enough) + 1]
    if not rows:
        return None
    first = int(due[rows].min())

    def pull(problem: Problem, step: int) -> Edit:
        return edits.move_due(
            problem, bottleneck.names([row for row in rows if due[row] < first + step]), first + step
        )

    return Lever(last - first, pull, Message("That is the earliest due day that works."))


def _calendar(bottleneck: Bottleneck) -> Lever | None:
    if not bottleneck.rows:
        return None  # An open day has a floor of its own.
    full_day = minutes_in(SHIFTS_PER_DAY * bottleneck.problem.shift_hours)
    gain = np.zeros(bottleneck.problem.days + 1, dtype=np.int64)
    for entry in bottleneck.problem.calendar:
        if edits.closes(entry, bottleneck.departments):
            lost = full_day - minutes_allowed(bottleneck.problem, entry)
            gain[1:] = np.maximum(gain[1:], days_covered(bottleneck.problem, entry) * lost)
    # Closed days before short ones, and later ones first: they give the crew more notice.
    days = sorted(
        (d for d in range(bottleneck.problem.today, bottleneck.day + 1) if gain[d]),
        key=lambda d: (-gain[d], -d),
    )
    return Lever(
        len(days), lambda problem, step: edits.open_days(problem, days[:step], bottleneck.departments)
    )


def _alpha(bottleneck: Bottleneck) -> Lever | None:
    steps = edits.hundredths_below(bottleneck.problem.alpha) + 1
    if bottleneck.rows and bottleneck.is_cleared:
        return None  # No count of orders depends on alpha.
    return Lever(
        steps,
        lambda problem, step: edits.lower_alpha(problem, (steps - step) / 100),
        Message("That is the highest alpha that works."),
    )


def _horizon(bottleneck: Bottleneck) -> Lever | None:
    at_the_end = [
        row for row in bottleneck.rows if bottleneck.month.order_due[row] == bottleneck.month.days - 1
    ]
    names = bottleneck.names(
        [row for row in at_the_end if bottleneck.problem.orders[row].due <= bottleneck.problem.days]
    )
    if not names or bottleneck.day < bottleneck.problem.days:
        return None
    return Lever(bottleneck.problem.days, lambda problem, step: edits.extend_horizon(problem, names, step))


def _machines(bottleneck: Bottleneck) -> Lever | None:
    """Each new machine goes to the department that is fullest by then."""
    size = {
        name: sum(m.department == name for m in bottleneck.problem.machines)
        for name in bottleneck.departments
    }
    work = {
        load.department: load.peak * size[load.department]
        for load in load_by_department(bottleneck.problem)
        if load.department in size
    }
    additions = []
    # The load leaves out changeovers, which may add half as much again.
    machines = int(bottleneck.machines.sum())
    most = int(np.clip(1.5 * sum(work.values()) - machines, machines, 5 * machines)) + 2
    for _ in range(most if size else 0):
        additions.append(max(size, key=lambda name: work[name] / size[name]))
        size[additions[-1]] += 1
    return Lever(len(additions), lambda problem, step: edits.add_machines(problem, additions[:step]))


def _leave_out(bottleneck: Bottleneck) -> Lever | None:
    pinned = {pin.product for pin in bottleneck.problem.pins}
    rows = bottleneck.most_dispensable(
        [row for row in bottleneck.rows if bottleneck.problem.orders[row].product not in pinned]
    )
    total = bottleneck.work[rows].sum()

    def pull(problem: Problem, step: int) -> Edit:
        return edits.leave_out(problem, bottleneck.names(_freeing(bottleneck, rows, total * step / _PARTS)))

    return Lever(_PARTS if rows else 0, pull)


def _freeing(bottleneck: Bottleneck, rows: list[int], shifts: float) -> list[int]:
    """Orders from the front of `rows` that together free that many shifts, none of them needlessly."""
    orders, work = bottleneck.problem.orders, bottleneck.work
    chosen, rest = [], shifts
    for place, row in enumerate(rows):
        if work[row] >= rest:
            # Of equal priority, the smallest order that frees the rest.
            peers = [other for other in rows[place:] if orders[other].priority == orders[row].priority]
            chosen.append([peer for peer in peers if work[peer] >= rest][-1])
            break
        chosen.append(row)
        rest -= work[row]
    # A large order may free so much that smaller ones before it can stay after all.
    for row in chosen[-2::-1]:
        if work[chosen].sum() - work[row] >= shifts:
            chosen.remove(row)
    return chosen


_LeverFor = Callable[[Bottleneck], Lever | None]

_EASIEST_FIRST: dict[str, _LeverFor | None] = {
    "alpha": _alpha,
    "melt": None,
    "due": _due,
    "dies": None,
    "pins": pins_in_the_way,
    "setters": None,
    "warehouse": None,
    "calendar": _calendar,
    "horizon": _horizon,
    "machines": _machines,
    "leave-out": _leave_out,
}
"""By the kind of remedy. None is for one that a kind of plan has to give itself."""


def levers_with(**own: _LeverFor) -> dict[str, _LeverFor]:
    return {kind: lever for kind, lever in (_EASIEST_FIRST | own).items() if lever}
