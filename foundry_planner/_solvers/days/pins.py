"""A legal plan that holds the pins, for every method to build on."""

from dataclasses import replace

import numpy as np

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import Grid, GridRun, Month, month_of, runs_in
from foundry_planner._model.faults import Fault, InputError, Place
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message, Names


def legal_base(problem: Problem) -> Grid:
    """Raises InputError if the pins leave no legal plan, naming those that cannot stand together."""
    grid = _hold(month_of(problem))
    if grid is not None:
        return grid
    rows = _conflict(problem)
    message = Message(
        "No plan can hold {n} [pin|pins together]: {pins}. A changeover needs an open day, "
        "a free die and a free setter.",
        n=len(rows),
        pins=Names(
            tuple(
                Message("{product} on {machine}", product=pin.product, machine=pin.machine)
                for pin in (problem.pins[row] for row in rows)
            )
        ),
    )
    raise InputError([Fault(message, tuple(Place("pins", row, "machine") for row in rows))])


def _conflict(problem: Problem) -> list[int]:
    """Pins that cannot stand together, none of which can be left out of the list."""
    # Pins are left out for as long as the rest still conflict: in large blocks first, at last one by one.
    rows = list(range(len(problem.pins)))
    step = max(1, len(rows) // 2)
    while step:
        at = 0
        while at < len(rows):
            rest = rows[:at] + rows[at + step :]
            if _hold(month_of(replace(problem, pins=tuple(problem.pins[row] for row in rest)))) is None:
                rows = rest
            else:
                at += step
        step //= 2
    return rows


def _hold(month: Month) -> Grid | None:
    """Pins as they stand if that is legal. Else some runs must begin before their pins do."""
    if measure(month, month.pinned).legal:
        return month.pinned.copy()

    from foundry_planner._solvers.highs import Program

    # One choice for each pinned stretch: the day from which the machine holds its product.
    choices: list[GridRun] = []
    program = Program()
    stretches = runs_in(month.pinned)
    chosen_once = program.add_rows(np.ones(len(stretches)), np.ones(len(stretches)))
    setters = program.add_rows(-np.inf, np.full(month.days, month.changeover_cap))
    dies = program.add_rows(-np.inf, np.repeat(month.dies, month.days)).reshape(-1, month.days)
    held, free_from = month.mounted.tolist(), [0] * len(month.machines)
    for stretch, (machine, product, first, last) in enumerate(stretches):
        for day in range(free_from[machine], first + 1):
            carries_on = held[machine] == product and day == free_from[machine]
            if not month.rate[machine, product] or not (carries_on or month.shifts[machine, day]):
                continue
            rows, cost = [chosen_once[stretch], *dies[product, day : last + 1]], first - day
            if not carries_on:
                rows.append(setters[day])
                cost += month.days  # More than the days added, so that changeovers count first.
            program.put(rows, program.add_columns(cost, 1, integer=True))
            choices.append(GridRun(machine, product, day, last))
        held[machine], free_from[machine] = product, last + 1
    values = program.optimum()
    if values is None:
        return None
    grid = month.empty_grid()
    for column in np.flatnonzero(values > 0.5).tolist():
        run = choices[column]
        grid[run.machine, run.first : run.last + 1] = run.product
    return grid
