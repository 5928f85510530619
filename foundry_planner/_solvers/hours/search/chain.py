"""One annealing of one shop, as Python sees it."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from foundry_planner._model.hours.shop import Floats, Shop, ShopPlan, ShopRun
from foundry_planner._solvers.hours.search.absences import with_absences
from foundry_planner._solvers.hours.search.kernel.annealing import advance
from foundry_planner._solvers.hours.search.prices import prices_of
from foundry_planner._solvers.hours.search.rows import RowLot, in_ticks
from foundry_planner._solvers.hours.search.schedule import Schedule
from foundry_planner._solvers.hours.search.tables import empty_state

if TYPE_CHECKING:
    from foundry_planner._solvers.hours.search.native.machine_code import Compiled

_KEEP_REWARD = 2.0
"""Units, for each run that a repair leaves as it was."""


class RunTable(NamedTuple):
    """A run table is a plan as the kernel holds it: the first so many runs of each machine's row."""

    runs: Any
    counts: Any


class BestStanding(NamedTuple):
    """This is the kernel's `Standing` of a chain's best plan, rounded so that it can be compared."""

    late: float
    unfinished: float
    under_floor: float
    cost: float

    @property
    def is_complete(self) -> bool:
        return not (self.late or self.under_floor)


class Chain:
    """A chain changes a plan step by step, and keeps the best. It can break no rule but the warehouse's."""

    def __init__(
        self,
        shop: Shop,
        kernel: "Compiled | None",
        *,
        longest_row: int,
        seed: int = 0,
        weighs_lateness: bool = False,
        priority: Floats | None = None,
        former: ShopPlan = (),
    ) -> None:
        """With no kernel it runs as Python, hundreds of times slower. It stays close to a `former` plan."""
        self.shop = shop
        self._prices = prices_of(shop, is_repair=bool(former))
        self.state: Any = empty_state(
            shop,
            self._prices,
            seed=seed,
            longest_row=longest_row,
            priority=shop.order_priority if priority is None else priority,
            weighs_lateness=weighs_lateness,
            former=tuple(sorted(in_ticks(shop, former))),
        )
        self.state = with_absences(self.state, shop)
        self.state.search.keep_reward = _KEEP_REWARD * self._prices.unit * bool(former)
        self.state.search.reweigh_every = 100 + 5 * len(shop.order_due)
        self._advance: Callable[[int], bool] = (
            kernel.bound_to(self.state) if kernel else partial(advance, self.state)
        )

    @property
    def steps(self) -> int:
        return int(self.state.search.steps)

    @property
    def step_effort(self) -> int:
        """About how many marks and days a move can touch."""
        state = self.state
        marks = 1 + int(np.max(state.products.end_mark - state.products.first_mark, initial=0))
        return int(state.machines.lots.max(initial=0)) * marks + self.shop.days

    @property
    def improvements(self) -> int:
        return int(self.state.search.improvements)

    @property
    def best_standing(self) -> BestStanding:
        return BestStanding(*(round(figure, 6) for figure in self.state.best.item()))

    def place_row(self, machine: int, row: list[RowLot]) -> bool:
        """Gives the machine that row, timed around all other machines. False if that is not legal."""
        state = self.state
        splice, fresh = state.splices[0], state.fresh[: len(row)]
        splice.machine, splice.position, splice.removed = machine, 0, state.machines[machine].lots
        splice.first_fresh, splice.end_fresh = 0, len(row)
        if row:
            fresh.product, fresh.pieces, fresh.release, fresh.pin = zip(*row, strict=True)
        state.search.splices = 1
        return self._advance(1)

    @property
    def failed_at(self) -> int:
        """The position at which the last row that could not be placed went wrong."""
        return int(self.state.drafts[0].failed_at)

    def run(self, steps: int, schedule: Schedule, progress: float) -> None:
        schedule.apply(self.state.search, progress, self._prices.unit)
        self._advance(steps)

    def present_plan(self) -> ShopPlan:
        return self.plan_of(RunTable(np.asarray(self.state.runs), self.state.machines.runs))

    def copy_of_best(self) -> RunTable:
        """Only once there has been an improvement."""
        return RunTable(np.array(self.state.best_runs), self.state.machines.best_runs.copy())

    def plan_of(self, table: RunTable) -> ShopPlan:
        plan: list[ShopRun] = []
        runs, counts, spans = table.runs, table.counts, np.asarray(self.state.spans)
        for machine in np.flatnonzero(counts).tolist():
            own = runs[machine, : counts[machine]]
            starts = _minutes(spans[machine], own["begin"])
            ends = _minutes(spans[machine], own["end"] - 1) + 1
            for product, start, end in zip(
                own["product"].tolist(), starts.tolist(), ends.tolist(), strict=True
            ):
                if plan and (plan[-1].machine, plan[-1].product, plan[-1].end) == (machine, product, start):
                    start = plan.pop().start
                plan.append(ShopRun(machine, product, start, end))
        return tuple(plan)


def _minutes(spans: Any, ticks: Any) -> Any:
    span = spans[np.searchsorted(spans["tick"], ticks, side="right") - 1]
    return span["start"] + ticks - span["tick"]
