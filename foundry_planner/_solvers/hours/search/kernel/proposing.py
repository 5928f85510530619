"""Draws a move from the mix."""

from foundry_planner._solvers.hours.search.kernel import quantity_moves, sequence_moves
from foundry_planner._solvers.hours.search.kernel.chance import below
from foundry_planner._solvers.hours.search.kernel.state import State

RELOCATE, SWAP, CROSS, POUR, MERGE, SPLIT, POSTPONE, RESCUE, REFIT, DELAY, INTRODUCE = range(11)


def propose(state: State) -> bool:
    """States a move as splices. False if it comes to nothing."""
    kind = state.move_mix[below(state, len(state.move_mix))]
    if kind == INTRODUCE:
        is_stated = quantity_moves.introduce(state)
    elif kind == RESCUE:
        is_stated = quantity_moves.rescue(state)
    else:
        machine = below(state, len(state.machines))
        lots = state.machines[machine].lots
        is_stated = lots > 0 and _state_move(state, kind, machine, below(state, lots))
    if not is_stated:
        return False
    makes_way = kind < REFIT and below(state, 2 if state.search.gives_up else 4) == 0
    return not makes_way or quantity_moves.make_way(state)


def _state_move(state: State, kind: int, machine: int, position: int) -> bool:
    if kind == RELOCATE:
        return sequence_moves.relocate(state, machine, position)
    if kind == SWAP:
        return sequence_moves.swap(state, machine, position)
    if kind == CROSS:
        return sequence_moves.cross(state, machine, position)
    if kind == POUR:
        return quantity_moves.pour(state, machine, position)
    if kind == MERGE:
        return quantity_moves.merge(state, machine, position)
    if kind == SPLIT:
        return quantity_moves.split(state, machine, position)
    if kind == POSTPONE:
        return quantity_moves.postpone(state, machine, position)
    if kind == REFIT:
        return quantity_moves.refit(state, machine, position)
    return quantity_moves.delay(state, machine, position)
