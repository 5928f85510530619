"""Between the plan's minutes and a machine's ticks."""

from foundry_planner._model.hours.shop import DAY
from foundry_planner._solvers.hours.search.kernel.state import State


def day_of(state: State, machine: int, tick: int) -> int:
    low, high = 0, state.day_tick.shape[1] - 1
    while high - low > 1:
        middle = (low + high) >> 1
        if state.day_tick[machine, middle] <= tick:
            low = middle
        else:
            high = middle
    return low


def span_of(state: State, machine: int, tick: int) -> int:
    """The tick must be one that the machine has."""
    span: int = state.first_span[machine, day_of(state, machine, tick)]
    while state.spans[machine, span + 1].tick <= tick:
        span += 1
    return span


def minute_of(state: State, machine: int, tick: int) -> int:
    span = state.spans[machine, span_of(state, machine, tick)]
    return span.start + tick - span.tick


def tick_of(state: State, machine: int, minute: int) -> int:
    """The machine's open minutes before that one."""
    if minute >= (state.day_tick.shape[1] - 1) * DAY:
        return state.machines[machine].ticks
    index = state.first_span[machine, minute // DAY]
    while state.spans[machine, index].end <= minute:
        index += 1
    span = state.spans[machine, index]
    return span.tick + max(0, minute - span.start)


def ticks_on(state: State, machine: int, day: int, begin: int, end: int) -> int:
    """How many of the ticks from begin to end fall on the day."""
    ticks: int = min(end, state.day_tick[machine, day + 1]) - max(begin, state.day_tick[machine, day])
    return ticks
