"""How a move is stated, as splices, and how those become draft rows."""

from foundry_planner._solvers.hours.search.kernel.state import CRUMB, MOST_SPLICES, NONE, Draft, Lot, State


def splice(state: State, machine: int, position: int, removed: int) -> bool:
    """Begins a splice, which the lots added next belong to. False if it may not be made."""
    search = state.search
    if search.splices == MOST_SPLICES:
        return False
    begun = state.splices[search.splices]
    begun.machine, begun.position, begun.removed = machine, position, removed
    begun.first_fresh = begun.end_fresh = search.fresh
    search.splices += 1
    return True


def take_out(state: State, machine: int, first: int, end: int) -> bool:
    """Begins a splice that removes these lots, unless one holds a pin."""
    if state.machines[machine].has_pins:
        for position in range(first, end):
            if state.lots[machine, position].pin != NONE:
                return False
    return splice(state, machine, first, end - first)


def add_lot(state: State, product: int, pieces: float) -> bool:
    """Adds a lot to the latest splice. False if its machine cannot make the product."""
    search = state.search
    latest = state.splices[search.splices - 1]
    if state.routings[latest.machine, product].pace == 0 or search.fresh == len(state.fresh):
        return False
    lot = state.fresh[search.fresh]
    lot.product, lot.pieces, lot.release, lot.pin = product, pieces, 0, NONE
    search.fresh += 1
    latest.end_fresh = search.fresh
    return True


def restate(state: State, machine: int, position: int, pieces: float, release: int) -> bool:
    """Leaves a lot in its place, with other pieces or another release. With no pieces it goes."""
    lot = state.lots[machine, position]
    if not (splice(state, machine, position, 1) and add_lot(state, lot.product, pieces)):
        return False
    fresh = state.fresh[state.search.fresh - 1]
    fresh.release, fresh.pin = release, lot.pin
    return True


def resize(state: State, machine: int, position: int, pieces: float) -> bool:
    return restate(state, machine, position, pieces, state.lots[machine, position].release)


def write_drafts(state: State) -> bool:
    """One draft for each machine that is spliced. False if two splices overlap or a row is full."""
    search = state.search
    search.drafts = 0
    for index in range(search.splices):
        machine = state.splices[index].machine
        if machine != NONE:
            draft = state.drafts[search.drafts]
            draft.machine = machine
            search.drafts += 1
            if not _write_draft(state, draft):
                return False
    return True


def _write_draft(state: State, draft: Draft) -> bool:
    machine = draft.machine
    index = _earliest_splice(state, machine)
    # The lot before the first splice may be joined by another, or have to make up a least run.
    copied = draft.first_lot = draft.lots = max(0, state.splices[index].position - 1)
    draft.first_run = state.lots[machine, copied - 1].runs_after if copied else 0
    while index != NONE:
        current = state.splices[index]
        if current.position < copied:
            return False
        for position in range(copied, current.position):
            _append(state, draft, state.lots[machine, position])
        for position in range(current.first_fresh, current.end_fresh):
            _append(state, draft, state.fresh[position])
        copied = current.position + current.removed
        current.machine = NONE
        index = _earliest_splice(state, machine)
    for position in range(copied, state.machines[machine].lots):
        _append(state, draft, state.lots[machine, position])
    return draft.lots < state.search.lot_room


def _earliest_splice(state: State, machine: int) -> int:
    """Of those not yet written. At one position, an insertion comes before a removal."""
    earliest, earliest_turn = NONE, 0
    for index in range(state.search.splices):
        candidate = state.splices[index]
        turn = 2 * candidate.position + min(1, candidate.removed)
        if candidate.machine == machine and (earliest == NONE or turn < earliest_turn):
            earliest, earliest_turn = index, turn
    return earliest


def _append(state: State, draft: Draft, lot: Lot) -> None:
    """Drops an empty lot, and joins one to the lot before if nothing sets them apart."""
    if (lot.pieces <= CRUMB and lot.pin == NONE) or draft.lots == state.search.lot_room:
        return
    if draft.lots > draft.first_lot:
        before = state.lots[draft.row, draft.lots - 1]
        if before.product == lot.product and lot.release == 0 and lot.pin == NONE:
            before.pieces += lot.pieces
            return
    new = state.lots[draft.row, draft.lots]
    new.product, new.pieces, new.release, new.pin = lot.product, lot.pieces, lot.release, lot.pin
    draft.lots += 1
