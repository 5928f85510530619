"""Turns a draft's lots into runs, each as early as it can be, while all other machines stay as they are.

A lot that meets a pin, another machine's turn with its die or the end of the plan is cut short, and one with
no room at all is passed over. So the runs are always legal, and what is lost shows as missing pieces.
"""

import math

from foundry_planner._model.hours.shop import EMPTY
from foundry_planner._solvers.hours.search.kernel.booking import TAKE, book
from foundry_planner._solvers.hours.search.kernel.clock import day_of
from foundry_planner._solvers.hours.search.kernel.state import CRUMB, NEVER, NONE, Draft, Lot, Run, State
from foundry_planner._solvers.hours.search.kernel.waiting import die_from, find_room, melt_lasts_until

_LEAST_SHARE = 0.75
"""A lot waits for its die, unless it can make this share of its pieces before the die must go."""


def time_draft(state: State, draft: Draft, books: bool) -> bool:
    """False if a pin or a least run cannot be kept.

    Unless it `books`, it takes the machine to be alone in the plant: a quick and hopeful estimate.
    """
    machine = state.machines[draft.machine]
    draft.held, draft.free, draft.owed = machine.mounted, 0, machine.owed_run
    if draft.first_lot:
        before = state.lots[draft.machine, draft.first_lot - 1]
        draft.held, draft.free, draft.owed = before.held_after, before.end, before.owed_after
    draft.runs = draft.first_run
    for position in range(draft.first_lot, draft.lots):
        draft.failed_at = position
        lot = state.lots[draft.row, position]
        lot.amount, lot.begin = 0.0, draft.free
        if not _time_lot(state, draft, lot, position, books):
            return False
        if books and state.search.gives_up:
            # Pieces with no room are forgotten, or they would pile up as lots that cost nothing.
            lot.pieces = min(lot.pieces, lot.amount)
        lot.amount = max(lot.amount, lot.pieces)
        lot.end, lot.held_after, lot.owed_after, lot.runs_after = (
            draft.free,
            draft.held,
            draft.owed,
            draft.runs,
        )
    return draft.owed == 0 and (draft.runs > 0 or machine.owed_changeover == 0)


def changeover_price(state: State, machine: int, held: int, product: int) -> float:
    if held == product:
        return 0.0
    search = state.search
    price = search.changeover_fee + search.minute_price * _changeover_minutes(state, machine, held, product)
    if search.by_cost:
        price += state.changeover_cost[
            state.machines[machine].changeover_class, _row_of(state, held), product
        ]
    return price


def _changeover_minutes(state: State, machine: int, held: int, product: int) -> int:
    return int(
        state.changeover_minutes[state.machines[machine].changeover_class, _row_of(state, held), product]
    )


def _row_of(state: State, held: int) -> int:
    """Its row in the tables of changeovers."""
    return len(state.products) if held == EMPTY else held


def _time_lot(state: State, draft: Draft, lot: Lot, position: int, books: bool) -> bool:
    machine, routing = state.machines[draft.machine], state.routings[draft.machine, lot.product]
    resumes = draft.runs == 0 and machine.owed_changeover > 0
    setup, owed = machine.owed_changeover if resumes else 0, draft.owed
    if lot.product != draft.held:
        if owed or resumes:
            return False
        setup = _changeover_minutes(state, draft.machine, draft.held, lot.product)
        owed = routing.least_run
    # The last lot before the next changeover makes up the least run.
    goes_on = position + 1 < draft.lots and state.lots[draft.row, position + 1].product == lot.product
    least = 0 if goes_on else owed
    if setup == 0:
        least = max(least, 1)
    length = max(least, math.ceil(min((lot.pieces - CRUMB / 2) / routing.pace, machine.ticks)))

    begin, limit = max(draft.free, lot.release), NEVER
    if books:
        enough = setup + max(least, int(_LEAST_SHARE * length))
        begin, limit = find_room(state, draft, lot.product, begin, setup, enough)
    limit = min(limit, _next_fixture(state, draft, position))
    if resumes and begin > 0:
        return False
    if begin + setup + least > limit:
        return lot.pin == NONE
    if lot.pin != NONE:
        length = max(length, state.pins[lot.pin].end - begin - setup)

    first_run = draft.runs
    lot.begin = begin
    made = _add_runs(state, draft, lot.product, position, begin, setup, length, limit, books)
    lot.amount = made * routing.pace
    if draft.runs > first_run:
        draft.owed = max(0, owed - made)
    return lot.pin == NONE or _holds_pin(state, draft, lot.pin, first_run)


def _next_fixture(state: State, draft: Draft, position: int) -> int:
    """The tick at which the next pin begins, or else the plan ends."""
    if state.machines[draft.machine].has_pins:
        for later in range(position + 1, draft.lots):
            pin = state.lots[draft.row, later].pin
            if pin != NONE:
                return state.pins[pin].begin
    return state.machines[draft.machine].ticks


def _holds_pin(state: State, draft: Draft, pin: int, first_run: int) -> bool:
    for index in range(first_run, draft.runs):
        run = state.runs[draft.row, index]
        if run.begin <= state.pins[pin].begin and run.end >= state.pins[pin].end:
            return True
    return False


def _add_runs(
    state: State,
    draft: Draft,
    product: int,
    lot: int,
    begin: int,
    setup: int,
    length: int,
    limit: int,
    books: bool,
) -> int:
    """One run, or several if the lot must pause until the next day's melt. Returns the ticks of making."""
    machine, made = draft.machine, 0
    while begin < limit and draft.runs < state.search.run_room:
        making = begin + setup
        wanted_end = end = min(limit, making + length - made)
        if books and state.products[product].melts:
            end = melt_lasts_until(state, machine, product, making, wanted_end)
        if end == begin and product != draft.held:
            # To begin on a later day, a changeover that takes no time would have to find room again.
            break
        if end > begin:
            run = state.runs[draft.row, draft.runs]
            run.product, run.lot, run.begin, run.making, run.end = product, lot, begin, making, end
            run.is_changeover = product != draft.held
            run.cost = changeover_price(state, machine, draft.held, product)
            run.cost += (end - making) * state.routings[machine, product].minute_cost
            if state.search.keep_reward:
                run.cost -= state.search.keep_reward * _likeness(state, machine, run)
            if books:
                run.die_from = die_from(state, draft, product, begin)
                book(state, machine, run, TAKE)
            draft.held, draft.free, draft.runs = product, end, draft.runs + 1
            made += end - making
        if end == wanted_end:
            break
        begin, setup = state.day_tick[machine, day_of(state, machine, end) + 1], 0
    return made


def _likeness(state: State, machine: int, run: Run) -> float:
    """How much of the plan under repair the run keeps. It is 1 for a run that is just as it was."""
    likeness = 0.0
    for index in range(state.machines[machine].first_former, state.machines[machine].end_former):
        former = state.former[index]
        shared = min(run.end, former.end) - max(run.begin, former.begin)
        if former.product == run.product and shared > 0:
            same_ends = int(run.begin == former.begin) + int(run.end == former.end)
            likeness += 0.6 * shared / (former.end - former.begin) + 0.2 * same_ends
    return likeness
