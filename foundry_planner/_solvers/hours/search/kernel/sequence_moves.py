"""Moves that change where lots stand. Each starts from one lot, and is False if it comes to nothing."""

from foundry_planner._solvers.hours.search.kernel.chance import below
from foundry_planner._solvers.hours.search.kernel.drafting import add_lot, splice, take_out
from foundry_planner._solvers.hours.search.kernel.picking import (
    block_around,
    maker_of,
    place_for,
    position_at,
)
from foundry_planner._solvers.hours.search.kernel.state import State


def relocate(state: State, machine: int, position: int) -> bool:
    first, end = block_around(state, machine, position)
    other, place = place_for(state, machine, position)
    return (
        take_out(state, machine, first, end)
        and splice(state, other, place, 0)
        and _add_block(state, machine, first, end, below(state, 3) == 0)
    )


def swap(state: State, machine: int, position: int) -> bool:
    first, end = block_around(state, machine, position)
    other, place = place_for(state, machine, position)
    place -= below(state, 2)
    if place < 0 or place >= state.machines[other].lots:
        return False
    other_first, other_end = block_around(state, other, place)
    return _exchange(state, machine, first, end, other, other_first, other_end, True)


def cross(state: State, machine: int, position: int) -> bool:
    """Two machines exchange what they do in about the same time, so that little else is delayed."""
    lot, lots = state.lots[machine, position], state.machines[machine].lots
    other = maker_of(state, lot.product)
    if other == machine:
        return False
    other_first = position_at(state, other, lot.begin)
    end, other_end = lots, state.machines[other].lots
    if below(state, 2):
        end = position + 1 + below(state, lots - position)
        other_end = max(other_first, position_at(state, other, state.lots[machine, end - 1].end))
    return _exchange(state, machine, position, end, other, other_first, other_end, False)


def _exchange(
    state: State,
    machine: int,
    first: int,
    end: int,
    other: int,
    other_first: int,
    other_end: int,
    may_turn: bool,
) -> bool:
    return (
        take_out(state, other, other_first, other_end)
        and _add_block(state, machine, first, end, may_turn and below(state, 4) == 0)
        and take_out(state, machine, first, end)
        and _add_block(state, other, other_first, other_end, may_turn and below(state, 4) == 0)
    )


def _add_block(state: State, machine: int, first: int, end: int, backward: bool) -> bool:
    for offset in range(end - first):
        lot = state.lots[machine, end - 1 - offset if backward else first + offset]
        if not add_lot(state, lot.product, lot.pieces):
            return False
    return True
