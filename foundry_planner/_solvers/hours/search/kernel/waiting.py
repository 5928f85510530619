"""How long a lot must wait for what other machines have booked, and how far it can then run."""

from foundry_planner._model.hours.shop import DAY, EMPTY
from foundry_planner._solvers.hours.search.kernel.booking import first_shortage
from foundry_planner._solvers.hours.search.kernel.clock import day_of, minute_of, span_of, tick_of
from foundry_planner._solvers.hours.search.kernel.state import CRUMB, NEVER, NONE, Draft, State


def find_room(
    state: State, draft: Draft, product: int, begin: int, setup: int, ticks: int
) -> tuple[int, int]:
    """The first tick from `begin` with a setter, and the die for so many ticks; and when the die must go."""
    machine, die = draft.machine, state.products[product].die
    while begin < state.machines[machine].ticks:
        later = begin
        if product != draft.held and len(state.changeovers_left):
            day = day_of(state, machine, begin)
            if state.changeovers_left[day] <= 0:
                later = state.day_tick[machine, day + 1]
        if later == begin and setup and state.search.first_setters != NONE:
            later = _after_busy_setters(state, machine, begin, setup)
        if later == begin:
            if state.resources[die].copies == NEVER:
                return begin, NEVER
            short_from, short_until = first_shortage(
                state, die, die_from(state, draft, product, begin), NEVER
            )
            limit = tick_of(state, machine, short_from)
            # A die that stays on the machine is in use while it waits, so waiting would not help.
            if short_from == NEVER or limit >= begin + ticks or _keeps_die(state, draft, product):
                return begin, limit
            later = tick_of(state, machine, short_until)
        begin = later
    return begin, begin


def die_from(state: State, draft: Draft, product: int, begin: int) -> int:
    """The minute from which the draft's next run has its die in use."""
    if not _keeps_die(state, draft, product):
        return minute_of(state, draft.machine, begin)
    if draft.free == 0:
        return state.search.first_minute
    return minute_of(state, draft.machine, draft.free - 1) + 1


def melt_lasts_until(state: State, machine: int, product: int, making: int, end: int) -> int:
    """The tick, at most `end`, at which a run that makes pieces from `making` on finds no more metal."""
    pace = state.routings[machine, product].pace
    day, tick = day_of(state, machine, making), making
    while tick < end:
        evening = min(end, state.day_tick[machine, day + 1])
        ticks = evening - tick
        for line in range(len(state.melt_left)):
            use, left = pace * state.melt_use[line, product], state.melt_left[line, day] + CRUMB
            if use > 0 and use * ticks > left:
                ticks = max(0, int(left / use))
        if tick + ticks < evening:
            return tick + ticks
        day, tick = day + 1, evening
    return end


def _keeps_die(state: State, draft: Draft, product: int) -> bool:
    return draft.held != EMPTY and state.products[draft.held].die == state.products[product].die


def _after_busy_setters(state: State, machine: int, begin: int, setup: int) -> int:
    """`begin` if a setter is free throughout the changeover, or else the next tick worth trying."""
    end = min(begin + setup, state.machines[machine].ticks)
    index = span_of(state, machine, begin)
    while state.spans[machine, index].tick < end:
        span = state.spans[machine, index]
        since = span.start + max(0, begin - span.tick)
        until = min(span.end, span.start + end - span.tick)
        busy_from, busy_until = first_shortage(state, state.search.first_setters + since // DAY, since, until)
        if busy_from != NEVER:
            return tick_of(state, machine, busy_until)
        index += 1
    return begin
