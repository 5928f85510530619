"""What a changeover between two families takes, where the matrix has no figure of its own."""

from collections import defaultdict
from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from foundry_planner._model.hours.changeovers import changeover_tables
from foundry_planner._model.problem import Problem
from foundry_planner._model.validation import faults_of
from foundry_planner._text import current_language


class UsualHours:
    """These are the hours that hold in the whole plant. A product with no family stands for itself."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem

    def between(self, old: str, new: str) -> str:
        """Such as "2.5" or "0.5–7", over all the pairs of products that a typed figure would hold for."""
        if not self._problem.machines or faults_of(self._problem):
            return ""
        held, following = self._members[old], self._members[new]
        is_change = np.not_equal.outer(held, following)
        minutes = self._minutes[np.ix_(held, following)][is_change]
        ends = sorted({int(minutes.min()), int(minutes.max())}) if minutes.size else []
        return "–".join(current_language().number(end / 60) for end in ends)

    @cached_property
    def _minutes(self) -> NDArray[np.int32]:
        """[held, product]"""
        lines = tuple(line for line in self._problem.changeovers if line.where is None)
        tables = changeover_tables(replace(self._problem, changeovers=lines), self._problem.products)
        minutes: NDArray[np.int32] = tables.minutes[0]
        return minutes

    @cached_property
    def _members(self) -> defaultdict[str, list[int]]:
        members = defaultdict(list)
        for row, product in enumerate(self._problem.products):
            members[product.family or product.name].append(row)
        return members
