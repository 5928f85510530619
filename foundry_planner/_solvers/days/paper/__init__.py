"""The paper's five methods: the search library on the foundry problem."""

from functools import partial

from foundry_planner._solvers.days.control import Control
from foundry_planner._solvers.days.paper.boundary import search_boundary
from foundry_planner._solvers.days.paper.evolution import evolve
from foundry_planner._solvers.method import Method, Parameter
from foundry_planner._text import Message
from foundry_planner.search import Adaptive, Greedy, Modified, Random

_TIME_LIMIT = 60.0
"""Seconds. Only months far larger than the paper's come near it."""


def _restarts(default: int) -> Parameter:
    return Parameter("restarts", "L", Message("Attempts"), default)


def _modified(control: Control, restarts: int, candidates: int) -> None:
    search_boundary(control, Modified(candidates), restarts)


PAPER_METHODS: tuple[Method, ...] = (
    Method(
        "modified",
        Message("Modified random search"),
        Message(
            "The paper's best: close to the fewest changeovers in about a second, unless the month is full."
        ),
        _modified,
        (_restarts(12), Parameter("candidates", "R", Message("Candidates a step"), 1000)),
        _TIME_LIMIT,
    ),
    Method(
        "greedy",
        Message("Greedy search"),
        Message("A good plan at once, often even for a full month, and the same one every time."),
        partial(search_boundary, rule=Greedy(), restarts=1),
        time_limit=_TIME_LIMIT,
    ),
    Method(
        "adaptive",
        Message("Adaptive random search"),
        Message("Varied plans to compare, with more changeovers than the greedy search needs."),
        partial(search_boundary, rule=Adaptive()),
        (_restarts(5),),
        _TIME_LIMIT,
    ),
    Method(
        "random",
        Message("Random search"),
        Message("A yardstick: it shows what blind chance achieves, and seldom completes a real month."),
        partial(search_boundary, rule=Random()),
        (_restarts(2000),),
        _TIME_LIMIT,
    ),
    Method(
        "genetic",
        Message("Genetic algorithm"),
        Message("A yardstick: a general-purpose search that is slow and needs more changeovers."),
        evolve,
        time_limit=_TIME_LIMIT,
    ),
)
