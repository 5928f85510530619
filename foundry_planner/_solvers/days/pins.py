"""A legal plan that holds the pins, for every method to build on."""

from dataclasses import replace

import numpy as np

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE, Grid, Month, month_of, runs_in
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
    choices: list[tuple[int, int, int, int]] = []
    program = Program()
    stretches = runs_in(month.pinned)
    chosen_once = program.add_rows(np.ones(len(stretches)), np.ones(len(stretches)))
    setters = program.add_rows(-np.inf, np.full(month.days, month.changeover_cap))
    dies = program.add_rows(-np.inf, np.repeat(month.dies, month.days)).reshape(-1, month.days)
    before = [(product, 0) for product in month.mounted.tolist()]
    for stretch, (m, p, first, last) in enumerate(stretches):
        held, free_from = before[m]
        before[m] = (p, last + 1)
        for day in range(free_from, first + 1):
            changeover = not (held == p and day == free_from)
            if month.rate[m, p] and (month.shifts[m, day] or not changeover):
                rows = [chosen_once[stretch], *dies[p, day : last + 1], *[setters[day]] * changeover]
                cost = month.days * changeover + first - day
                program.put(rows, program.add_columns(cost, 1, integer=True))
                choices.append((m, p, day, last))
    values = program.optimum()
    if values is None:
        return None
    grid = np.full_like(month.pinned, IDLE)
    for column in np.flatnonzero(values > 0.5).tolist():
        m, p, day, last = choices[column]
        grid[m, day : last + 1] = p
    return grid
