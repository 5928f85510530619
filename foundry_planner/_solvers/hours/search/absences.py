"""Books the copies of dies that are away, as claims that belong to no machine and are never given back."""

import numpy as np

from foundry_planner._model.hours.shop import Shop
from foundry_planner._solvers.hours.search.kernel.state import NONE, Claim, State
from foundry_planner._solvers.hours.search.native.records import table_of


def with_absences(state: State, shop: Shop) -> State:
    """`state` has no lots yet."""
    if not shop.die_absences:
        return state
    spare = len(state.claims)
    claims = table_of(Claim, spare + len(shop.die_absences))
    claims[:spare] = np.asarray(state.claims)
    for index, absence in enumerate(shop.die_absences, spare):
        claim, die = claims[index], state.resources[absence.die]
        claim.start, claim.end, claim.machine, claim.lot = absence.start, absence.end, NONE, NONE
        claim.following, die.first_claim = die.first_claim, index
        die.copies = int(shop.die_copies[absence.die])
    return state._replace(claims=claims)
