"""A point that moves one bit at a time: all that the schemes know of a problem."""

from collections.abc import Iterator
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from foundry_planner.search._arrays import Bits, Bools, Floats
from foundry_planner.search._problem import Problem, point_of


class Walk(Protocol):
    """Write one to work from the change that a flip makes, instead of evaluating whole points."""

    @property
    def objective(self) -> float: ...

    @property
    def violation(self) -> float:
        """Above 0, or exactly 0 where the point is feasible."""

    def point(self) -> NDArray[Any]:
        """A copy of the present point, in whatever form the result should have."""

    def worsening(self) -> Bits:
        """Every bit that a dual search from here might flip. Asked once a pass."""

    def can_worsen(self, bit: int) -> bool:
        """Whether the dual search may flip this bit now."""

    def can_worsen_each(self, bits: Bits) -> Bools:
        """`can_worsen` for many bits."""

    def improving(self) -> Bits:
        """The bits whose flip would now raise the objective."""

    def feasible_after(self, bits: Bits) -> Bools:
        """For each improving bit, whether flipping it alone gives a feasible point."""

    def merits(self, bits: Bits) -> Floats:
        """For each bit, λ after flipping it alone."""

    def flip(self, bit: int) -> None: ...


class FunctionWalk:
    """The walk of a `Problem`: it calls the functions on each neighbour in turn."""

    def __init__(self, problem: Problem, start: Bools) -> None:
        self._problem = problem
        self._origin = point_of(problem, problem.origin)
        self._point = start.copy()
        self._evaluate()

    def point(self) -> Bools:
        return self._point.copy()

    def worsening(self) -> Bits:
        return np.flatnonzero(self._point != self._origin)

    def can_worsen(self, bit: int) -> bool:
        return bool(self._point[bit] != self._origin[bit])

    def can_worsen_each(self, bits: Bits) -> Bools:
        return np.not_equal(self._point[bits], self._origin[bits])

    def improving(self) -> Bits:
        return np.flatnonzero(self._point == self._origin)

    def feasible_after(self, bits: Bits) -> Bools:
        return np.array([self._problem.violation(point) == 0 for point in self._neighbours(bits)], dtype=bool)

    def merits(self, bits: Bits) -> Floats:
        if self._problem.merits:
            return np.asarray(self._problem.merits(self.point(), bits), dtype=np.float64)
        merit = self._problem.merit or self._problem.objective
        return np.array([merit(point) for point in self._neighbours(bits)], dtype=np.float64)

    def flip(self, bit: int) -> None:
        self._point[bit] ^= True
        self._evaluate()

    def _evaluate(self) -> None:
        self.objective = float(self._problem.objective(self.point()))
        self.violation = self._problem.violation(self.point())

    def _neighbours(self, bits: Bits) -> Iterator[Bools]:
        for bit in bits:
            neighbour = self.point()
            neighbour[bit] ^= True
            yield neighbour
