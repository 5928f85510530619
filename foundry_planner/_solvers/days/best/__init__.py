"""The default method: the fewest changeovers, with a proof where one can be had."""

from foundry_planner._solvers.days.best.search import find_best
from foundry_planner._solvers.method import Method
from foundry_planner._text import Message

BEST = Method(
    name="best",
    label=Message("Best"),
    good_for=Message("Looks for the best plan, and proves how far from the best it can be. Use this one."),
    run=find_best,
    time_limit=30.0,
    plans_by_hour=True,
)
