"""Keeps the best plan of each part of a plant from round to round, and offers them together."""

import random
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from foundry_planner._model.hours.measure import Measures, measure
from foundry_planner._model.hours.shop import ShopPlan
from foundry_planner._solvers.hours.overseer import Overseer
from foundry_planner._solvers.hours.search.parts import Part
from foundry_planner._solvers.hours.search.rounds import Job, Round
from foundry_planner._solvers.hours.search.rows import Rows, rows_of, without_releases
from foundry_planner._solvers.hours.search.schedule import Schedule
from foundry_planner._solvers.hours.search.starting import chain_with, fresh_rows

if TYPE_CHECKING:
    from foundry_planner._solvers.hours.search.native.machine_code import Compiled

_LEAST_REST, _REST_FACTOR = 0.1, 20
"""Judging holds up the threads, so it rests for so many seconds, and so many times as long as it took."""


@dataclass(eq=False)
class Front:
    """A front is a part, with the best plan that has been found for it."""

    part: Part
    plan: ShopPlan
    measures: Measures

    def consider(self, plan: ShopPlan) -> bool:
        measures = measure(self.part.shop, plan)
        is_better = measures.legal and measures.rank < self.measures.rank
        if is_better:
            self.plan, self.measures = plan, measures
        return is_better


@dataclass(frozen=True)
class Task:
    """A task asks for one annealing of a front."""

    front: Front
    schedule: Schedule
    steps: int
    rows: Rows | None = None
    """Where it starts. None for the front's best plan."""


class Campaign:
    """A campaign runs rounds of tasks on the parts of one plant."""

    def __init__(
        self,
        overseer: Overseer,
        kernel: "Compiled",
        parts: Sequence[Part],
        threads: int,
        spare_seconds: float = 0.0,
    ) -> None:
        """Its rounds leave `spare_seconds` of the time limit unused."""
        self._spare_seconds = spare_seconds
        self._overseer, self._kernel, self.threads = overseer, kernel, threads
        plans = [part.own(overseer.plan) for part in parts]
        self.fronts = [
            Front(part, plan, measure(part.shop, plan)) for part, plan in zip(parts, plans, strict=True)
        ]
        self.improvements = 0
        self._seeds = random.Random(overseer.seed)
        self._rest_until = 0.0

    @property
    def complete(self) -> bool:
        return all(front.measures.complete for front in self.fronts)

    def run(self, tasks: Sequence[Task], time_share: float, is_done: Callable[[], bool]) -> bool:
        """False if no task was begun."""
        if is_done():
            return False
        for front in self.fronts:
            front.consider(front.part.own(self._overseer.plan))
        jobs = {
            job: task.front for task in tasks if not self._overseer.should_stop() and (job := self._job(task))
        }

        def watch() -> bool:
            if time.perf_counter() >= self._rest_until:
                self._collect(jobs)
            return is_done()

        Round(self._overseer, list(jobs), self.threads).run(time_share, self._spare_seconds, watch)
        self._collect(jobs)
        return bool(jobs)

    def _job(self, task: Task) -> Job | None:
        shop, schedule = task.front.part.shop, task.schedule
        rows = task.rows or _starting_rows(task.front, schedule)
        seed, weighs_lateness = self._seeds.getrandbits(62), schedule.patience is not None
        chain = chain_with(shop, self._kernel, rows, seed=seed, weighs_lateness=weighs_lateness)
        return Job(chain, schedule, task.steps) if chain else None

    def _collect(self, jobs: dict[Job, Front]) -> None:
        began = time.thread_time()
        gains = [front.consider(plan) for job, front in jobs.items() if (plan := job.news()) is not None]
        if any(gains):
            self.improvements += 1
            self._overseer.offer(
                tuple(run for front in self.fronts for run in front.part.in_plant(front.plan))
            )
        self._rest_until = time.perf_counter() + max(_LEAST_REST, _REST_FACTOR * (time.thread_time() - began))


def _starting_rows(front: Front, schedule: Schedule) -> Rows:
    shop = front.part.shop
    if schedule.keeps_times:
        return rows_of(shop, front.plan)
    if front.measures.missing[:, -1].any():
        # A plan's runs say nothing of the pieces that it leaves out.
        return fresh_rows(shop)
    return [without_releases(row) for row in rows_of(shop, front.plan)]
