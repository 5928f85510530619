"""What one kind of plan gives to the diagnosis. A count that holds for days is false for hours."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason
from foundry_planner._solvers.diagnosis.relaxations import Bottleneck, Lever
from foundry_planner._text import Message

BUSY = 0.8
"""What is less full than this is not worth naming as a suspect."""


class Counts(NamedTuple):
    """The counts are all that counting proves against a month."""

    reasons: tuple[Reason, ...]
    competing: tuple[frozenset[str], ...]
    """For each reason, the orders that it shows cannot all be on time, though each might be."""


@dataclass(frozen=True, kw_only=True)
class Diagnostics:
    """The diagnostics are the counts and the levers of one kind of plan."""

    counts_against: Callable[[Problem], Counts]
    orders_out_of_reach: Callable[[Problem], Mapping[str, Reason]]
    """Those that are late in every plan, by name, each with its own numbers."""
    suspect: Callable[[Problem], Message | None]
    """What is fullest, for a month against which no count holds."""
    levers: Mapping[str, Callable[[Bottleneck], Lever | None]]
    """By the kind of remedy, the easiest for a planner first."""
    continued: Callable[[Problem, Plan], tuple[Problem, Plan] | None]
    """The problem with just enough more days, and the plan carried on until all is made."""

    def impossibilities(self, problem: Problem) -> tuple[Reason, ...]:
        return self.counts_against(problem).reasons
