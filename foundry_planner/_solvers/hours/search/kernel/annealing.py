"""The loop: propose a move, judge it in three ever dearer steps, and keep it or not."""

import math

from foundry_planner._solvers.hours.search.kernel.booking import GIVE_BACK, TAKE, book
from foundry_planner._solvers.hours.search.kernel.chance import below
from foundry_planner._solvers.hours.search.kernel.drafting import write_drafts
from foundry_planner._solvers.hours.search.kernel.keeping import adopt_draft, adopt_tally, remember_if_best
from foundry_planner._solvers.hours.search.kernel.pressure import reweigh
from foundry_planner._solvers.hours.search.kernel.proposing import propose
from foundry_planner._solvers.hours.search.kernel.state import State
from foundry_planner._solvers.hours.search.kernel.tally import trial_rise
from foundry_planner._solvers.hours.search.kernel.timing import changeover_price, time_draft


def advance(state: State, steps: int) -> bool:
    """The one way in. It takes so many steps, and says whether the last move was made.

    A move that the caller has already stated is the first, and is made whatever it costs, if it is legal.
    """
    search, is_made = state.search, False
    for _ in range(steps):
        allowance = math.inf
        if search.splices == 0:
            if search.steps % search.reweigh_every == 0:
                reweigh(state)
                remember_if_best(state)
            search.steps += 1
            allowance = search.temperature * state.luck[below(state, len(state.luck))]
        is_stated = search.splices > 0 or propose(state)
        is_made = is_stated and write_drafts(state) and _try_drafts(state, allowance)
        search.splices = search.fresh = 0
        if is_made and allowance < math.inf:
            remember_if_best(state)
    return is_made


def _try_drafts(state: State, allowance: float) -> bool:
    """Makes the move if the energy rises by no more than the allowance."""
    drafts = state.search.drafts
    if allowance < math.inf:
        if _least_rise(state) > allowance:
            return False
        for index in range(drafts):
            if not time_draft(state, state.drafts[index], False):
                return False
        if trial_rise(state) > allowance:
            return False

    _book_present_runs(state, GIVE_BACK)
    timed, is_legal = 0, True
    while is_legal and timed < drafts:
        is_legal = time_draft(state, state.drafts[timed], True)
        timed += 1
    if is_legal and trial_rise(state) <= allowance:
        for index in range(drafts):
            adopt_draft(state, state.drafts[index])
        adopt_tally(state)
        return True

    for index in range(timed):
        draft = state.drafts[index]
        for position in range(draft.first_run, draft.runs):
            book(state, draft.machine, state.runs[draft.row, position], GIVE_BACK)
    _book_present_runs(state, TAKE)
    return False


def _least_rise(state: State) -> float:
    """The rise in changeovers, less all that the products concerned could gain. Most moves fail on this."""
    rise = -state.search.gauge_energy
    for index in range(state.search.drafts):
        draft = state.drafts[index]
        machine = draft.machine
        held_before = state.machines[machine].mounted
        if draft.first_lot:
            held_before = state.lots[machine, draft.first_lot - 1].product
        held = held_before
        for position in range(draft.first_lot, state.machines[machine].lots):
            product = state.lots[machine, position].product
            rise -= changeover_price(state, machine, held, product) + state.products[product].energy
            held = product
        held = held_before
        for position in range(draft.first_lot, draft.lots):
            product = state.lots[draft.row, position].product
            rise += changeover_price(state, machine, held, product)
            held = product
    for index in range(state.search.fresh):
        rise -= state.products[state.fresh[index].product].energy
    return -math.inf if state.search.by_cost else rise - 2 * state.search.keep_reward


def _book_present_runs(state: State, sign: int) -> None:
    """Those that the drafts would replace."""
    for index in range(state.search.drafts):
        draft = state.drafts[index]
        for position in range(draft.first_run, state.machines[draft.machine].runs):
            book(state, draft.machine, state.runs[draft.machine, position], sign)
