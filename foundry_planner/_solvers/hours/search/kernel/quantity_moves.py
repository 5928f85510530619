"""Moves that change how much lots make. Each starts from one lot, and is False if it comes to nothing."""

from foundry_planner._solvers.hours.search.kernel.chance import below, fraction
from foundry_planner._solvers.hours.search.kernel.drafting import add_lot, resize, restate, splice
from foundry_planner._solvers.hours.search.kernel.picking import (
    block_around,
    group_around,
    lot_on_die,
    maker_of,
    missed_mark,
    place_for,
    position_at,
    sibling,
    some_pieces,
)
from foundry_planner._solvers.hours.search.kernel.state import CRUMB, NONE, State

_TOKEN = 100 * CRUMB
"""The pieces of a lot that is there only to shorten a changeover."""


def pour(state: State, machine: int, position: int) -> bool:
    """Some pieces go to another lot of the product."""
    lot = state.lots[machine, position]
    other, place = sibling(state, machine, position)
    if other == NONE:
        return False
    pieces = some_pieces(state, lot.product, lot.amount)
    return resize(state, machine, position, lot.amount - pieces) and _top_up(state, other, place, pieces)


def make_way(state: State) -> bool:
    """Follows a move: the machine that it loads most passes as much work on, by pouring from another lot."""
    machine, ticks = _most_loaded(state)
    if machine == NONE or state.machines[machine].lots == 0:
        return False
    position = below(state, state.machines[machine].lots)
    lot = state.lots[machine, position]
    pieces = min(lot.amount, ticks * state.routings[machine, lot.product].pace)
    if not resize(state, machine, position, lot.amount - pieces):
        return False
    if state.search.gives_up and below(state, 2):
        return True
    other, place = sibling(state, machine, position)
    return other != NONE and _top_up(state, other, place, pieces)


def rescue(state: State) -> bool:
    """What an order lacks is made in time: by a lot that is there, or by a new one."""
    index = below(state, len(state.products))
    product = state.products[index]
    missed = missed_mark(state, product)
    if missed == NONE or product.first_maker == product.end_maker:
        return False
    mark = state.marks[missed]
    pieces = mark.target - mark.supply
    if below(state, 3) == 0:
        pieces *= fraction(state)
    machine, position = lot_on_die(state, product.die, index, NONE, NONE)
    if machine != NONE:
        lot = state.lots[machine, position]
        if lot.end < state.day_tick[machine, mark.day + 1]:
            return resize(state, machine, position, lot.amount + pieces)
        resize(state, machine, position, lot.amount - max(0.0, product.planned + pieces - product.need))
    machine = maker_of(state, index)
    latest = state.day_tick[machine, mark.day + 1] - int(pieces / state.routings[machine, index].pace)
    place = max(0, position_at(state, machine, latest) - below(state, 3))
    return splice(state, machine, place, 0) and add_lot(state, index, pieces)


def merge(state: State, machine: int, position: int) -> bool:
    """A block is dissolved into other lots of its products. A lot with no sibling follows the first."""
    first, end = block_around(state, machine, position)
    host, host_place = sibling(state, machine, position)
    if host == NONE:
        return False
    for index in range(first, end):
        lot = state.lots[machine, index]
        other, place = (host, host_place) if index == position else sibling(state, machine, index)
        if other == NONE:
            is_placed = splice(state, host, host_place + below(state, 2), 0) and add_lot(
                state, lot.product, lot.amount
            )
        else:
            is_placed = _top_up(state, other, place, lot.amount)
        if not (is_placed and resize(state, machine, index, 0.0)):
            return False
    return True


def split(state: State, machine: int, position: int) -> bool:
    """Some pieces become a lot of their own, elsewhere."""
    lot = state.lots[machine, position]
    pieces = some_pieces(state, lot.product, lot.amount)
    if below(state, 3) == 0:
        pieces = lot.amount - pieces
    other, place = place_for(state, machine, position)
    return (
        resize(state, machine, position, lot.amount - pieces)
        and splice(state, other, place, 0)
        and add_lot(state, lot.product, pieces)
    )


def postpone(state: State, machine: int, position: int) -> bool:
    """A die's or a family's lots leave to a later place all that is not due until then."""
    first, end = group_around(state, machine, position, below(state, 3) == 0)
    other, place = place_for(state, machine, position)
    ready = state.lots[other, place - 1].end if place else 0
    if ready <= state.lots[machine, position].begin:
        return False
    for index in range(first, end):
        lot = state.lots[machine, index]
        pieces = min(lot.amount, _spare_until(state, lot.product, other, lot.begin, ready))
        if pieces > CRUMB:
            if not (
                resize(state, machine, index, lot.amount - pieces)
                and splice(state, other, place, 0)
                and add_lot(state, lot.product, pieces)
            ):
                return False
            ready += int(pieces / state.routings[other, lot.product].pace)
    return state.search.splices > 0


def refit(state: State, machine: int, position: int) -> bool:
    """A lot takes up what its product has too much or too little of, or just grows or shrinks."""
    lot = state.lots[machine, position]
    product = state.products[lot.product]
    change = product.need - product.planned
    if (state.search.idles or state.search.gives_up) and below(state, 4):
        pace = state.routings[machine, lot.product].pace
        rest = pace * (state.machines[machine].ticks - lot.end)
        change = some_pieces(
            state, lot.product, max(lot.amount, rest) if below(state, 4) == 0 else lot.amount
        )
        if below(state, 2):
            change = -change
    return resize(state, machine, position, lot.amount + change)


def delay(state: State, machine: int, position: int) -> bool:
    """A lot gets another release or none, or pauses part of the way."""
    lot, kind = state.lots[machine, position], below(state, 4)
    if kind == 0:
        for index in range(position, min(state.machines[machine].lots, position + 1 + below(state, 6))):
            restate(state, machine, index, state.lots[machine, index].pieces, 0)
        return True
    shift = 1 + below(state, state.machines[machine].ticks >> (1 + below(state, 10)))
    if kind == 1 and state.search.idles:
        pieces = some_pieces(state, lot.product, lot.amount)
        if not (
            resize(state, machine, position, lot.amount - pieces) and add_lot(state, lot.product, pieces)
        ):
            return False
        rest = int(pieces / state.routings[machine, lot.product].pace)
        state.fresh[state.search.fresh - 1].release = max(0, lot.end - rest) + shift
        return True
    release = lot.begin + shift if below(state, 2) else max(0, lot.begin - shift)
    return restate(state, machine, position, lot.pieces, release)


def introduce(state: State) -> bool:
    """A new lot of any product: for what it lacks, for the floor, or as a short cut between two others."""
    index = below(state, len(state.products))
    product = state.products[index]
    if product.first_maker == product.end_maker:
        return False
    machine = maker_of(state, index)
    pieces = max(_TOKEN, product.need - product.planned)
    if state.search.idles and below(state, 2):
        pieces = some_pieces(
            state, index, state.routings[machine, index].pace * state.machines[machine].ticks
        )
    place = below(state, state.machines[machine].lots + 1)
    return splice(state, machine, place, 0) and add_lot(state, index, pieces)


def _top_up(state: State, machine: int, position: int, pieces: float) -> bool:
    """Adds pieces to a lot, but not those that least runs and rounding already make beyond the need."""
    lot = state.lots[machine, position]
    product = state.products[lot.product]
    surplus = 0.0 if state.search.idles else product.planned - product.need
    if state.search.gives_up:
        surplus = max(0.0, surplus)
    return resize(state, machine, position, lot.amount + pieces - surplus)


def _spare_until(state: State, index: int, machine: int, since: int, until: int) -> float:
    """The pieces that the product could do without between two ticks."""
    product = state.products[index]
    spare = product.planned
    for position in range(product.first_mark, product.end_mark):
        mark = state.marks[position]
        tick = state.day_tick[machine, mark.day + 1]
        if tick > since:
            in_time = max(0, tick - until) * state.routings[machine, index].pace
            spare = min(spare, mark.supply - mark.target + in_time)
    return spare


def _most_loaded(state: State) -> tuple[int, float]:
    """The machine of the splice that adds the most work, and the ticks that it adds."""
    machine, most = NONE, 0.0
    for index in range(state.search.splices):
        made = state.splices[index]
        ticks = 0.0
        for position in range(made.first_fresh, made.end_fresh):
            lot = state.fresh[position]
            ticks += lot.pieces / state.routings[made.machine, lot.product].pace
        for position in range(made.position, made.position + made.removed):
            lot = state.lots[made.machine, position]
            ticks -= lot.pieces / state.routings[made.machine, lot.product].pace
        if ticks > most:
            machine, most = made.machine, ticks
    return machine, most
