"""Taking out of a plan the runs and days that no order needs. Nothing is moved, and nothing is added."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE, Floats, Grid, Month, month_of, runs_in
from foundry_planner._model.demand import TOLERANCE, demands_of
from foundry_planner._model.plan import Plan, days_of_plan
from foundry_planner._model.problem import Problem


class _Days(NamedTuple):
    """These are a product's days on a machine, by their indices in the grid, with both ends included."""

    machine: int
    product: int
    first: int
    last: int

    @property
    def cells(self) -> tuple[int, slice]:
        return self.machine, slice(self.first, self.last + 1)


class _Cut(NamedTuple):
    """This is a whole run, or one end of it, that could be left out."""

    run: _Days
    days: _Days
    loss: Floats
    """[day]; the pieces that go with it."""
    new_start: int | None
    """The day to which the run's changeover moves, if its first days go."""

    @property
    def rest(self) -> _Days | None:
        """What is left of the run."""
        if self.days.first > self.run.first:
            return self.run._replace(last=self.days.first - 1)
        if self.days.last < self.run.last:
            return self.run._replace(first=self.days.last + 1)
        return None


def trimmed(problem: Problem, plan: Plan, *, keep_floor: bool) -> Plan:
    """A complete plan less all that can go while each order stays on time."""
    month = month_of(problem)
    grid = month.grid_of(plan)
    trimmer = _Trimmer(month, grid, _wanted_later(problem, month), keep_floor)
    trimmer.drop_runs()
    trimmer.shorten_runs()
    if np.array_equal(trimmer.grid, grid):
        return plan
    past = days_of_plan(plan, 1, problem.today - 1)
    return Plan(past.runs + month.plan_of(trimmer.grid).runs)


def _wanted_later(problem: Problem, month: Month) -> Floats:
    """[product]; the pieces of later months' orders. Made early, they are still not in excess."""
    demands = demands_of(problem)
    later = [order.quantity - demand.quantity for order, demand in zip(problem.orders, demands, strict=True)]
    return np.bincount(month.order_product, later, len(month.products)).astype(np.float64)


class _Trimmer:
    """It keeps count of what each product and day can spare while days are taken out of a grid."""

    def __init__(self, month: Month, grid: Grid, wanted_later: Floats, keep_floor: bool) -> None:
        measures = measure(month, grid)
        self.grid = grid.copy()
        self._month, self._keep_floor = month, keep_floor
        self._pieces, self._starts = measures.pieces.copy(), measures.starts.copy()
        self._output = measures.pieces.sum(axis=0)
        self._spare = measures.made - month.need
        """[product, day]; pieces made by then beyond those due by then."""
        self._spare[:, -1] -= np.minimum(wanted_later, self._spare[:, -1])

    def drop_runs(self) -> None:
        """Whole runs go first, as each saves a changeover; the smallest first, so that most can go."""
        for run in sorted(self._runs(), key=lambda run: self._pieces[run.cells].sum()):
            cut = self._cut(run, run)
            if self._allows(cut):
                self._apply(cut)

    def shorten_runs(self) -> None:
        """Days go where output is highest against the floor, so that a high floor still holds."""
        cuts = [cut for run in self._runs() for cut in self._ends(run)]
        # What there is to spare only ever falls, so a cut that is refused is not asked for again.
        while cuts := [cut for cut in cuts if self._allows(cut)]:
            chosen = max(cuts, key=self._share_left)
            self._apply(chosen)
            cuts = [cut for cut in cuts if cut.run != chosen.run]
            if rest := chosen.rest:
                cuts += self._ends(rest)

    def _runs(self) -> list[_Days]:
        """Those that might lose something. Most make too much in a day for that, and are passed over here."""
        runs, spare = [], self._spare[:, -1].tolist()
        for run in map(_Days._make, runs_in(self.grid)):
            shifts = self._month.shifts[run.machine]
            # The day of a changeover makes a shift less, but that counts only if it is the whole run.
            least = (
                shifts[run.first] - 1 if run.first == run.last else min(shifts[run.first], shifts[run.last])
            )
            if least * self._month.rate[run.machine, run.product] <= spare[run.product] + TOLERANCE:
                runs.append(run)
        return runs

    def _ends(self, run: _Days) -> Iterator[_Cut]:
        """Its last open day, and its first, each with the closed days that would be left hanging."""
        open_days = (np.flatnonzero(self._month.shifts[run.cells]) + run.first).tolist()
        if len(open_days) < 2:
            yield self._cut(run, run)
            return
        yield self._cut(run, run._replace(first=open_days[-2] + 1))
        # A run that was carried over would need a changeover if it began later.
        if self._starts[run.machine, run.first]:
            yield self._cut(run, run._replace(last=open_days[1] - 1), new_start=open_days[1])

    def _cut(self, run: _Days, days: _Days, new_start: int | None = None) -> _Cut:
        loss = np.zeros(self._month.days)
        loss[days.first : days.last + 1] = self._pieces[days.cells]
        if new_start is not None:
            loss[new_start] = self._month.rate[days.machine, days.product]
        return _Cut(run, days, loss, new_start)

    def _allows(self, cut: _Cut) -> bool:
        month = self._month
        if (cut.loss.cumsum() > self._spare[cut.days.product] + TOLERANCE).any():
            return False
        if (month.pinned[cut.days.cells] != IDLE).any():
            return False
        if cut.new_start is not None and self._starts[:, cut.new_start].sum() >= month.changeover_cap:
            return False
        return not self._keep_floor or bool((self._output - cut.loss >= month.floor - TOLERANCE).all())

    def _share_left(self, cut: _Cut) -> float:
        """The least part of its floor that a day would keep, of the days that the cut touches."""
        touched = (cut.loss > 0) & (self._month.floor > 0)
        return float(np.min((self._output - cut.loss)[touched] / self._month.floor[touched], initial=np.inf))

    def _apply(self, cut: _Cut) -> None:
        days = cut.days
        self.grid[days.cells], self._starts[days.cells] = IDLE, False
        if cut.new_start is not None:
            self._starts[days.machine, cut.new_start] = True
        self._pieces[days.machine] -= cut.loss
        self._output -= cut.loss
        self._spare[days.product] -= cut.loss.cumsum()
