"""A plan carried on past its last day by a simple rule, until the orders that it leaves are made."""

import numpy as np

from foundry_planner._model import limits
from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE, Floats, Grid, Month, month_of
from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.plan import Plan, days_of_plan
from foundry_planner._model.problem import SHIFTS_PER_DAY, Problem
from foundry_planner._solvers.diagnosis import edits

_SHORTEST_SHARE = 4 * SHIFTS_PER_DAY
"""A product gets one more machine only while those that it has would need more shifts than this."""
_MOST_TRIES = 12


def continued(problem: Problem, plan: Plan) -> tuple[Problem, Plan] | None:
    """The problem with just enough more days, and a plan that finishes all that a machine can make."""
    days, far_enough = problem.days, problem.days
    for _ in range(_MOST_TRIES):
        # More days bring more of the orders of later months into the plan, and those take more days.
        # So the demand is that of `days`, and the calendar that of a horizon which is far enough.
        demand = month_of(edits.with_days(problem, days))
        month = month_of(edits.with_days(problem, far_enough))
        grid = month.grid_of(plan)
        columns = _Dispatcher(month, demand, grid).fill_from(problem.days - problem.today + 1)
        if columns is None:
            if far_enough == limits.DAYS.most:
                return None
            far_enough = min(2 * far_enough + 7, limits.DAYS.most)
        elif (last_day := problem.today - 1 + columns) > days:
            days = last_day
        elif days > problem.days:
            past = days_of_plan(plan, 1, problem.today - 1)
            return edits.with_days(problem, days), Plan(past.runs + month.plan_of(grid).runs)
        else:
            return None
    return None


class _Dispatcher:
    """The dispatcher fills day after day: a machine keeps its product until that is done, then takes one."""

    def __init__(self, month: Month, demand: Month, grid: Grid) -> None:
        self._month, self._demand, self._grid = month, demand, grid
        self._best_rate = month.rate.max(axis=0, initial=0.0)
        self._ordered = demand.need[:, -1] * (self._best_rate > 0)
        self._made = measure(month, grid).made[:, -1].copy()

    def fill_from(self, first: int) -> int | None:
        """The number of columns in use once all is made; None if the grid is too short for that."""
        for day in range(first, self._month.days + 1):
            if (self._made >= self._ordered - TOLERANCE).all():
                return day
            if day < self._month.days:
                self._fill(day)
        return None

    def _fill(self, day: int) -> None:
        month, today = self._month, self._grid[:, day]
        in_use, pace = np.zeros((2, len(month.products)))

        def give(machine: int, product: int, lost_shifts: int) -> None:
            today[machine] = product
            in_use[product] += 1
            pace[product] += month.rate[machine, product]
            self._made[product] += month.rate[machine, product] * (month.shifts[machine, day] - lost_shifts)

        for machine, product in enumerate(self._grid[:, day - 1].tolist()):
            if product != IDLE and self._made[product] < self._ordered[product] - TOLERANCE:
                give(machine, product, lost_shifts=0)
        urgency, setters = self._urgency(), month.changeover_cap
        for machine in np.flatnonzero((today == IDLE) & (month.shifts[:, day] > 0)).tolist():
            wanted = self._ordered - self._made > _SHORTEST_SHARE * pace + TOLERANCE
            possible = wanted & (in_use < month.dies) & (month.rate[machine] > 0)
            if setters and possible.any():
                give(machine, int(np.where(possible, urgency, -1.0).argmax()), lost_shifts=1)
                setters -= 1

    def _urgency(self) -> Floats:
        """[product]; the most priority that it would finish for each shift. Short waits thus come first."""
        demand, products = self._demand, self._demand.order_product
        lacking = np.maximum(demand.order_target - self._made[products], TOLERANCE)
        gain = demand.order_priority * self._best_rate[products] / lacking * (lacking > TOLERANCE)
        urgency = np.zeros(len(self._made))
        np.maximum.at(urgency, products, gain)
        return urgency
