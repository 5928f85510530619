"""Runs chains side by side, each through its schedule, within some steps and a share of the time."""

import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait

from foundry_planner._model.hours.shop import ShopPlan
from foundry_planner._solvers.hours.overseer import Overseer
from foundry_planner._solvers.hours.search.chain import Chain
from foundry_planner._solvers.hours.search.schedule import Schedule

_LEAST_SLICES = 200
"""A schedule is followed in at least so many stages. They are fixed, so that a seed repeats its result."""
_MOST_SLICE_STEPS = 10_000
"""About a hundredth of a second in most shops."""
_SLICE_EFFORT = 3_000_000
"""Where rows are long, a slice has fewer steps, so that a stop need not wait for it."""
_WATCH_SECONDS = 0.03


class Job:
    """A job takes a chain through a schedule."""

    def __init__(self, chain: Chain, schedule: Schedule, steps: int) -> None:
        self.chain = chain
        self.is_taken = False
        self._schedule, self._steps = schedule, steps
        self._slice = max(
            1, min(_MOST_SLICE_STEPS, _SLICE_EFFORT // chain.step_effort, steps // _LEAST_SLICES)
        )
        self._reported = 0
        self._lock = threading.Lock()

    @property
    def progress(self) -> float:
        return self.chain.steps / self._steps

    def work(self, least_progress: float) -> None:
        """One slice. If the clock is further on than the steps, the schedule follows the clock."""
        with self._lock:
            self.chain.run(self._slice, self._schedule, max(self.progress, least_progress))

    def news(self) -> ShopPlan | None:
        """The chain's best plan, if that is new."""
        if self.chain.improvements == self._reported:
            return None
        with self._lock:
            self._reported = self.chain.improvements
            best = self.chain.copy_of_best()
        return self.chain.plan_of(best)


class Round:
    """A round gives its jobs equal shares of their steps, however many threads there are."""

    def __init__(self, overseer: Overseer, jobs: Sequence[Job], threads: int) -> None:
        self._overseer, self._jobs, self._threads = overseer, jobs, threads
        self._clock_progress = 0.0
        self._is_over = False
        self._lock = threading.Lock()

    def run(
        self, time_share: float, spare_seconds: float = 0.0, watch: Callable[[], bool] = lambda: False
    ) -> None:
        """It takes at most that share of the time that is left beyond the spare seconds.

        Only the calling thread calls the overseer, and `watch`, which ends the round by answering True.
        """
        began = time.perf_counter()
        with ThreadPoolExecutor(self._threads) as pool:
            workers = [pool.submit(self._work) for _ in range(self._threads)]
            try:
                while wait(workers, timeout=_WATCH_SECONDS).not_done:
                    if self._overseer.should_stop() or watch():
                        break
                    # The time left can change while the round runs.
                    elapsed = time.perf_counter() - began
                    allowed = time_share * (elapsed + self._overseer.seconds_left - spare_seconds)
                    self._clock_progress = max(self._clock_progress, elapsed / max(allowed, elapsed))
            finally:
                self._is_over = True
        for worker in workers:
            worker.result()

    def _work(self) -> None:
        while job := self._take_job():
            job.work(self._clock_progress)
            job.is_taken = False

    def _take_job(self) -> Job | None:
        with self._lock:
            waiting = [job for job in self._jobs if not job.is_taken and job.progress < 1]
            if self._is_over or self._clock_progress >= 1 or not waiting:
                return None
            job = min(waiting, key=lambda job: job.progress)
            job.is_taken = True
            return job
