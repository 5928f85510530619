"""What a move does to the energy that annealing lowers: true costs, and pressure on all that is missed."""

from foundry_planner._solvers.hours.search.kernel.clock import day_of, ticks_on
from foundry_planner._solvers.hours.search.kernel.state import CRUMB, NONE, Draft, Gauge, Product, Run, State


def trial_rise(state: State) -> float:
    """The rise in energy if the timed drafts took their machines' places."""
    search = state.search
    begin_trial(state)
    rise = 0.0
    for index in range(search.drafts):
        rise += _exchange_runs(state, state.drafts[index])
    return rise + weigh_trial(state)


def begin_trial(state: State) -> None:
    for index in range(state.search.touched):
        state.products[state.touched[index]].is_touched = False
    state.search.touched = 0
    for day in range(len(state.floors)):
        state.floors[day].trial_level = state.floors[day].level
    for count in range(len(state.stores)):
        state.stores[count].trial_level = state.stores[count].level


def touch(state: State, index: int) -> None:
    """Brings a product into the trial."""
    product = state.products[index]
    product.is_touched = True
    state.touched[state.search.touched] = index
    state.search.touched += 1
    for mark in range(product.first_mark, product.end_mark):
        state.marks[mark].trial_supply = state.marks[mark].supply


def credit(state: State, machine: int, run: Run, sign: float) -> None:
    """Adds the run's pieces to the trial, or takes them away."""
    product = state.products[run.product]
    if not product.is_touched:
        touch(state, run.product)
    pace, making, end = sign * state.routings[machine, run.product].pace, run.making, run.end
    for index in range(product.first_mark, product.end_mark):
        mark = state.marks[index]
        mark.trial_supply += pace * max(0, min(end, state.day_tick[machine, mark.day + 1]) - making)
    if len(state.floors):
        day = day_of(state, machine, making)
        while state.day_tick[machine, day] < end:
            state.floors[day].trial_level += pace * ticks_on(state, machine, day, making, end)
            day += 1


def weigh_trial(state: State) -> float:
    """The rise in the energy of marks and gauges."""
    search, rise = state.search, 0.0
    for index in range(search.touched):
        product = state.products[state.touched[index]]
        product.trial_energy = _weigh_product(state, product)
        rise += product.trial_energy - product.energy
    energy = 0.0
    for day in range(len(state.floors)):
        floor = state.floors[day]
        energy += min(
            _gauge_energy(floor, floor.limit - floor.trial_level), search.patience / len(state.floors)
        )
    for count in range(len(state.stores)):
        store = state.stores[count]
        energy += _gauge_energy(store, store.trial_level - store.limit)
    search.trial_gauge_energy = energy
    return rise + energy - search.gauge_energy


def _exchange_runs(state: State, draft: Draft) -> float:
    """Credits the draft's runs in place of the machine's. Returns the rise in their own costs."""
    machine, rise = draft.machine, 0.0
    old_runs = state.machines[machine].runs
    for index in range(draft.first_run, max(old_runs, draft.runs)):
        old, new = state.runs[machine, index], state.runs[draft.row, index]
        if index < old_runs and index < draft.runs and _same_output(old, new):
            rise += new.cost - old.cost
            continue
        if index < old_runs:
            rise -= old.cost
            credit(state, machine, old, -1.0)
        if index < draft.runs:
            rise += new.cost
            credit(state, machine, new, 1.0)
    return rise


def _same_output(one: Run, other: Run) -> bool:
    return one.product == other.product and one.making == other.making and one.end == other.end


def _weigh_product(state: State, product: Product) -> float:
    energy = 0.0
    for index in range(product.first_mark, product.end_mark):
        mark = state.marks[index]
        short = mark.target - mark.trial_supply
        if short > CRUMB:
            energy += min(mark.pressure * (short + mark.entry), mark.worth * state.search.patience)
            energy += mark.flat_cost + short * mark.short_cost
        else:
            energy -= short * mark.over_cost
        if mark.count != NONE:
            state.stores[mark.count].trial_level += max(0.0, -short) - max(0.0, mark.supply - mark.target)
    return energy


def _gauge_energy(gauge: Gauge, breach: float) -> float:
    """As for a mark, even the smallest breach weighs something: here a hundredth of the limit."""
    return gauge.pressure * (breach + 0.01 * gauge.limit) if breach > CRUMB else 0.0
