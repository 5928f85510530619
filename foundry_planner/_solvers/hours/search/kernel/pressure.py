"""Learns how hard each order, floor and count must be pressed for.

One weight for all would be either too low for the few that are hard to keep, or so high that the search
could never pass through a plan that is a little late.
"""

from foundry_planner._solvers.hours.search.kernel.keeping import adopt_tally
from foundry_planner._solvers.hours.search.kernel.state import CRUMB, State
from foundry_planner._solvers.hours.search.kernel.tally import begin_trial, credit, touch, weigh_trial

_MOST_GROWTH = 1e5
_MOST_STORE_GROWTH = 1e9
"""An overfull warehouse is not legal, so it must be able to outweigh any order."""


def reweigh(state: State) -> None:
    for index in range(len(state.marks)):
        mark = state.marks[index]
        is_missed = mark.supply < mark.target - CRUMB
        mark.pressure = _adjusted(state, mark.pressure, mark.least_pressure, _MOST_GROWTH, is_missed)
        if mark.worth:
            steepest = state.search.sharpness * state.search.patience * mark.worth / mark.target
            mark.pressure = min(mark.pressure, steepest)
    for day in range(len(state.floors)):
        floor = state.floors[day]
        is_missed = floor.level < floor.limit - CRUMB
        floor.pressure = _adjusted(state, floor.pressure, floor.least_pressure, _MOST_GROWTH, is_missed)
    for count in range(len(state.stores)):
        store = state.stores[count]
        is_missed = store.level > store.limit + CRUMB
        store.pressure = _adjusted(state, store.pressure, store.least_pressure, _MOST_STORE_GROWTH, is_missed)
    _recount(state)


def _adjusted(state: State, pressure: float, least: float, most_growth: float, is_missed: bool) -> float:
    factor = state.search.pressure_rise if is_missed else state.search.pressure_fall
    return min(max(pressure * factor, least * state.search.urgency), least * most_growth)


def _recount(state: State) -> None:
    """Tallies the whole plan afresh, which also sheds the rounding that millions of moves pile up."""
    begin_trial(state)
    for product in range(len(state.products)):
        touch(state, product)
    for index in range(len(state.marks)):
        state.marks[index].trial_supply = 0.0
    for day in range(len(state.floors)):
        state.floors[day].trial_level = 0.0
    for machine in range(len(state.machines)):
        for position in range(state.machines[machine].runs):
            credit(state, machine, state.runs[machine, position], 1.0)
    weigh_trial(state)
    adopt_tally(state)
