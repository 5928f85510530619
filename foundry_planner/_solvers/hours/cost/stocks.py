"""The rows that turn what a program makes in each period into stock, lateness, metal and their costs."""

import numpy as np

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.shop import Floats, Ints
from foundry_planner._solvers.highs import Program
from foundry_planner._solvers.hours.proof.periods import Periods


def add_stocks(program: Program, periods: Periods, need: Floats) -> Ints:
    """Returns rows of [product, period] in which to put the pieces made.

    The periods must be the finest, and `need` is the shop's or more.
    """
    shop = periods.shop
    made = program.add_columns(np.zeros((len(shop.products), len(periods))), np.inf, integer=False)
    output = program.add_rows(np.zeros(made.shape), 0.0)
    program.put(output, made, -1.0)
    program.put(output[:, 1:], made[:, :-1])

    need = np.maximum.reduceat(need, periods.first_day, axis=1) * ~shop.may_be_late[:, None]
    is_due = np.diff(need, prepend=0.0) > 0
    program.put(program.add_rows(need[is_due] - TOLERANCE / 2, np.inf), made[is_due])

    stored = program.add_columns(shop.holding_cost[:, None] * shop.count_length, np.inf, integer=False)
    overdue = program.add_columns(shop.late_cost[:, None] * shop.count_length, np.inf, integer=False)
    positions = program.add_rows(shop.idle_position, shop.idle_position)
    program.put(positions, stored)
    program.put(positions, overdue, -1.0)
    counted = np.searchsorted(periods.last_open_day, shop.count_day, side="right") - 1
    program.put(positions, made[:, counted], -1.0 * (counted >= 0))
    if shop.warehouse is not None:
        program.put(program.add_rows(-np.inf, shop.warehouse + TOLERANCE / 2), stored)
    return output
