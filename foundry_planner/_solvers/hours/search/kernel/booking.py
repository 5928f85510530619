"""What runs take of the things that machines share: dies, setters, the day's changeovers and melt."""

from foundry_planner._model.hours.shop import DAY
from foundry_planner._solvers.hours.search.kernel.clock import day_of, minute_of, span_of, ticks_on
from foundry_planner._solvers.hours.search.kernel.state import NEVER, NONE, Run, State

TAKE, GIVE_BACK = 1, -1


def book(state: State, machine: int, run: Run, sign: int) -> None:
    """Takes or gives back all that the run needs."""
    end_minute = minute_of(state, machine, run.end - 1) + 1
    _claim(state, state.products[run.product].die, run.die_from, end_minute, machine, run.lot, sign)
    if state.search.first_setters != NONE and run.making > run.begin:
        _book_setter(state, machine, run, sign)
    if run.is_changeover and len(state.changeovers_left):
        state.changeovers_left[day_of(state, machine, run.begin)] -= sign
    if state.products[run.product].melts:
        _book_melt(state, machine, run, sign)


def first_shortage(state: State, resource: int, since: int, until: int) -> tuple[int, int]:
    """The first minute in that time with no copy free, and the minute when one comes free. Or NEVER."""
    copies, first_claim = state.resources[resource].copies, state.resources[resource].first_claim
    short_from, short_until = NEVER, NEVER
    index = first_claim
    while index != NONE:
        claim = state.claims[index]
        index = claim.following
        # Use can only rise where a claim starts.
        minute = max(claim.start, since)
        if minute >= claim.end or minute >= until or minute >= short_from:
            continue
        in_use, first_end, other_index = 0, NEVER, first_claim
        while other_index != NONE:
            other = state.claims[other_index]
            other_index = other.following
            if other.start <= minute < other.end:
                in_use += 1
                first_end = min(first_end, other.end)
        if in_use >= copies:
            short_from, short_until = minute, first_end
    return short_from, short_until


def _book_setter(state: State, machine: int, run: Run, sign: int) -> None:
    """A changeover needs its setter only while the machine is open."""
    index = span_of(state, machine, run.begin)
    while state.spans[machine, index].tick < run.making:
        span = state.spans[machine, index]
        start = span.start + max(0, run.begin - span.tick)
        end = min(span.end, span.start + run.making - span.tick)
        _claim(state, state.search.first_setters + start // DAY, start, end, machine, run.lot, sign)
        index += 1


def _book_melt(state: State, machine: int, run: Run, sign: int) -> None:
    pace = state.routings[machine, run.product].pace
    day = day_of(state, machine, run.making)
    while state.day_tick[machine, day] < run.end:
        pieces = pace * ticks_on(state, machine, day, run.making, run.end)
        for line in range(len(state.melt_left)):
            state.melt_left[line, day] -= sign * pieces * state.melt_use[line, run.product]
        day += 1


def _claim(state: State, resource: int, start: int, end: int, machine: int, lot: int, sign: int) -> None:
    search, owner = state.search, state.resources[resource]
    if sign == TAKE:
        index = search.spare_claim
        claim = state.claims[index]
        search.spare_claim = claim.following
        claim.start, claim.end, claim.machine, claim.lot = start, end, machine, lot
        claim.following = owner.first_claim
        owner.first_claim = index
        return
    previous, index = NONE, owner.first_claim
    while state.claims[index].machine != machine or state.claims[index].start != start:
        previous, index = index, state.claims[index].following
    if previous == NONE:
        owner.first_claim = state.claims[index].following
    else:
        state.claims[previous].following = state.claims[index].following
    state.claims[index].following = search.spare_claim
    search.spare_claim = index
