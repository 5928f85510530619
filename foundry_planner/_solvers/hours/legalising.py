"""A plan made legal by leaving runs out. It is what a planner keeps if nothing better is found in time."""

from foundry_planner._model.hours.measure import measure
from foundry_planner._model.hours.rules import Breach
from foundry_planner._model.hours.shop import Shop, ShopPlan, ShopRun

_MOST_ROUNDS = 12


def without_offending_runs(shop: Shop, plan: ShopPlan) -> ShopPlan:
    """It may still break a rule that is no one run's fault, such as a pin or the melt."""
    for _ in range(_MOST_ROUNDS):
        # A run that goes changes the next one's changeover, which may break a rule in its turn.
        offending = {_run_behind(breach, plan) for breach in measure(shop, plan).breaches} - {None}
        if not offending:
            break
        plan = tuple(run for run in plan if run not in offending)
    return plan


def _run_behind(breach: Breach, plan: ShopPlan) -> ShopRun | None:
    if breach.rule in ("pin", "under-way"):
        return None  # These are broken by a run that is missing.
    own = (run for run in plan if (run.machine, run.product) == (breach.machine, breach.product))
    return next((run for run in own if run.end > breach.minute), None)
