"""Makes a trial the present plan, and remembers the best plan met."""

from foundry_planner._solvers.hours.search.kernel.state import CRUMB, Draft, Product, Standing, State

_SAME = 1e-6
"""Figures of two standings that are closer than this are equal."""


def adopt_draft(state: State, draft: Draft) -> None:
    index, machine = draft.machine, state.machines[draft.machine]
    for position in range(draft.first_lot, machine.lots):
        lot = state.lots[index, position]
        state.products[lot.product].planned -= lot.amount
    for position in range(draft.first_lot, draft.lots):
        lot = state.lots[draft.row, position]
        state.products[lot.product].planned += lot.amount
        state.lots[index, position] = lot
    for position in range(draft.first_run, machine.runs):
        state.standing.cost -= state.runs[index, position].cost
    for position in range(draft.first_run, draft.runs):
        state.standing.cost += state.runs[draft.row, position].cost
        state.runs[index, position] = state.runs[draft.row, position]
    machine.lots, machine.runs = draft.lots, draft.runs


def adopt_tally(state: State) -> None:
    for index in range(state.search.touched):
        _adopt_product(state, state.products[state.touched[index]])
    state.search.gauge_energy = state.search.trial_gauge_energy
    state.standing.under_floor = 0.0
    for day in range(len(state.floors)):
        floor = state.floors[day]
        floor.level = floor.trial_level
        if floor.level < floor.limit - CRUMB:
            state.standing.under_floor = 1.0
    for count in range(len(state.stores)):
        state.stores[count].level = state.stores[count].trial_level


def remember_if_best(state: State) -> None:
    now, best = state.standing, state.best
    if not _is_better(now, best):
        return
    # The warehouse is the one rule that timing does not keep.
    for count in range(len(state.stores)):
        if state.stores[count].level > state.stores[count].limit + CRUMB:
            return
    best.late, best.unfinished, best.under_floor = now.late, now.unfinished, now.under_floor
    best.cost = now.cost
    state.search.improvements += 1
    for index in range(len(state.machines)):
        machine = state.machines[index]
        machine.best_runs = machine.runs
        for position in range(machine.runs):
            state.best_runs[index, position] = state.runs[index, position]


def _adopt_product(state: State, product: Product) -> None:
    late = unfinished = cost = 0.0
    for index in range(product.first_mark, product.end_mark):
        mark = state.marks[index]
        mark.supply = mark.trial_supply
        short = mark.target - mark.supply
        if short > CRUMB:
            late += mark.late
            unfinished += mark.unfinished
            cost += mark.flat_cost + short * mark.short_cost
        else:
            cost -= short * mark.over_cost
    standing = state.standing
    standing.late += late - product.late
    standing.unfinished += unfinished - product.unfinished
    standing.cost += cost - product.cost
    product.late, product.unfinished, product.cost = late, unfinished, cost
    product.energy = product.trial_energy


def _is_better(one: Standing, other: Standing) -> bool:
    if abs(one.late - other.late) > _SAME:
        return one.late < other.late
    if abs(one.unfinished - other.unfinished) > _SAME:
        return one.unfinished < other.unfinished
    if one.under_floor != other.under_floor:
        return one.under_floor < other.under_floor
    return one.cost < other.cost - _SAME
