"""What an edit of a plan comes to, for either kind of plan."""

from dataclasses import dataclass

from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message


class Refused(Exception):
    """The edit cannot be made. `str` says why."""


@dataclass(frozen=True)
class Edit:
    """An edit is a changed plan, with the problem whose pins went along."""

    verb: Message
    problem: Problem
    plan: Plan
    placed: tuple[Run, ...] = ()
    """The runs that were put down."""
    displaced: tuple[Run, ...] = ()
    """What other runs lost to them."""
    pushed: tuple[Run, ...] = ()
    """The other runs of an hour plan that now start or end at another time, as they now are."""
