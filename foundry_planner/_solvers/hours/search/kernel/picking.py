"""Random choices of lots and places, weighted toward those that can save a changeover."""

from foundry_planner._solvers.hours.search.kernel.chance import below, fraction
from foundry_planner._solvers.hours.search.kernel.state import CRUMB, NONE, Product, State


def block_around(state: State, machine: int, position: int) -> tuple[int, int]:
    """The first and the end of some lots that might move together: one, a die's, a family's, or a few."""
    kind, lots = below(state, 10), state.machines[machine].lots
    if kind < 3:
        return position, position + 1
    if kind == 9:
        return position, min(lots, position + 2 + below(state, 4))
    first, end = group_around(state, machine, position, kind >= 6)
    if kind == 8:
        return (first, position + 1) if below(state, 2) else (position, end)
    return first, end


def group_around(state: State, machine: int, position: int, by_family: bool) -> tuple[int, int]:
    """The first and the end of the neighbouring lots that share this one's die, or its family."""
    group = _group_of(state, machine, position, by_family)
    first, end = position, position + 1
    while first > 0 and _group_of(state, machine, first - 1, by_family) == group:
        first -= 1
    while end < state.machines[machine].lots and _group_of(state, machine, end, by_family) == group:
        end += 1
    return first, end


def lot_on_die(state: State, die: int, product: int, not_machine: int, not_lot: int) -> tuple[int, int]:
    """The machine and position of any other lot with the die, and of the product unless that is NONE."""
    machine, position, seen = NONE, NONE, 0
    index = state.resources[die].first_claim
    while index != NONE:
        claim = state.claims[index]
        index = claim.following
        if claim.machine == NONE or (claim.machine == not_machine and claim.lot == not_lot):
            continue
        if product == NONE or state.lots[claim.machine, claim.lot].product == product:
            seen += 1
            if seen == 1 or below(state, seen) == 0:
                machine, position = claim.machine, claim.lot
    return machine, position


def sibling(state: State, machine: int, position: int) -> tuple[int, int]:
    """Another lot of the same product, or NONE."""
    product = state.lots[machine, position].product
    return lot_on_die(state, state.products[product].die, product, machine, position)


def place_for(state: State, machine: int, position: int) -> tuple[int, int]:
    """A machine, and a position in its row before which this lot might go."""
    lot = state.lots[machine, position]
    product, kind = state.products[lot.product], below(state, 10)
    if kind < 5:
        die = product.die
        if kind >= 2:
            die = state.products[
                state.kin[product.first_kin + below(state, product.end_kin - product.first_kin)]
            ].die
        other, beside = lot_on_die(state, die, NONE, machine, position)
        if other != NONE:
            if kind < 2:
                return other, beside + below(state, 2)
            first, end = group_around(state, other, beside, False)
            return other, first if below(state, 2) else end
    other = machine if kind == 5 else maker_of(state, lot.product)
    lots = state.machines[other].lots
    if kind == 9 or lots == 0:
        return other, below(state, lots + 1)
    near = min(lots - 1, max(0, position_at(state, other, lot.begin) + below(state, 5) - 2))
    first, end = group_around(state, other, near, below(state, 2) == 0)
    return other, first if below(state, 2) else end


def maker_of(state: State, product: int) -> int:
    first, end = state.products[product].first_maker, state.products[product].end_maker
    machine: int = state.makers[first + below(state, end - first)]
    return machine


def position_at(state: State, machine: int, tick: int) -> int:
    """That of the first lot whose middle is not before the tick. Machines' ticks are roughly comparable."""
    position = 0
    while position < state.machines[machine].lots:
        lot = state.lots[machine, position]
        if lot.begin + lot.end >= 2 * tick:
            break
        position += 1
    return position


def missed_mark(state: State, product: Product) -> int:
    """Any of its orders that lacks pieces, or NONE."""
    missed, seen = NONE, 0
    for index in range(product.first_mark, product.end_mark):
        mark = state.marks[index]
        if mark.worth and mark.supply < mark.target - CRUMB:
            seen += 1
            if below(state, seen) == 0:
                missed = index
    return missed


def some_pieces(state: State, product: int, most: float) -> float:
    """Often just what one of the product's marks has to spare or lacks, so that lots end at orders' edges."""
    first, end = state.products[product].first_mark, state.products[product].end_mark
    if end > first and below(state, 2):
        mark = state.marks[first + below(state, end - first)]
        gap = abs(mark.supply - mark.target)
        if gap * 1000 > most or mark.supply < mark.target:
            return min(most, gap)
    share = fraction(state)
    return most * share * share


def _group_of(state: State, machine: int, position: int, by_family: bool) -> int:
    product = state.products[state.lots[machine, position].product]
    return product.family if by_family else product.die
