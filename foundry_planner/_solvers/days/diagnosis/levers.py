"""The ways to ease a bottleneck that are a day plan's own."""

import numpy as np

from foundry_planner._model.problem import Problem
from foundry_planner._solvers.days.diagnosis.products import dies_needed
from foundry_planner._solvers.diagnosis import edits
from foundry_planner._solvers.diagnosis.edits import Edit
from foundry_planner._solvers.diagnosis.relaxations import Bottleneck, Lever, levers_with


def _dies(bottleneck: Bottleneck) -> Lever | None:
    """Whoever orders dies orders them at once for every product that is short."""
    month = bottleneck.month
    # Dies beyond the number of able machines are of no use.
    spare = (month.rate > 0).sum(axis=0) - month.dies
    short = {
        product: int(dies_needed(month, product) - month.dies[product])
        for product in np.flatnonzero(spare > 0).tolist()
    }
    here = [product for product in bottleneck.products.tolist() if product in short]
    if any(short[product] > 0 for product in here):
        least = {product: dies for product, dies in short.items() if dies > 0}
    elif here:
        least = dict.fromkeys(here, 1)
    else:
        return None

    def pull(problem: Problem, step: int) -> Edit:
        more = {
            month.products[product]: min(dies + step - 1, int(spare[product]))
            for product, dies in least.items()
        }
        return edits.add_dies(problem, more)

    return Lever(max(int(spare[product]) - dies for product, dies in least.items()) + 1, pull)


def _setters(bottleneck: Bottleneck) -> Lever | None:
    return Lever(len(bottleneck.month.machines) - bottleneck.month.changeover_cap, edits.add_changeovers)


LEVERS = levers_with(dies=_dies, setters=_setters)
