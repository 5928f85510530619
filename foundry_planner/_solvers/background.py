"""`solve` in a child process, so that the search cannot starve a window of the interpreter's lock."""

import atexit
import threading
import time
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Progress, Result
from foundry_planner._solvers.registry import DEFAULT_METHOD
from foundry_planner._solvers.solve import solve
from foundry_planner._solvers.worker import Channel, Worker, serve

_PATIENCE = 0.35
"""Seconds that a stopped search has to answer, before its last report is taken instead."""

_spares: list[Worker] = []
_spares_lock = threading.Lock()


def serve_searches() -> int:
    """The child's main loop. By importing this module it has loaded all that a search needs."""
    return serve()


def warm_up() -> None:
    """Have a child ready, so that the next solve need not wait for one to start."""
    with _spares_lock:
        if not _spares:
            _spares.append(Worker())


def solve_in_process(
    problem: Problem,
    algorithm: str = DEFAULT_METHOD,
    *,
    stop: Callable[[], bool] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    **options: Any,
) -> Result:
    worker = _take_worker()
    worker.start(_solve, problem, algorithm, options)
    best: Result | None = None
    stopped_at: float | None = None
    try:
        while not worker.done:
            if stopped_at is None and stop is not None and stop():
                stopped_at = time.perf_counter()
                worker.tell("stop")
            for progress in worker.notes(wait=0.02):
                if progress.best:
                    best = replace(progress.best, problem=problem)
                if on_progress:
                    on_progress(replace(progress, best=best))
            if best and stopped_at and not worker.done and time.perf_counter() > stopped_at + _PATIENCE:
                return replace(best, cut_short=True, stopped=True)
        result: Result = replace(worker.result, problem=problem)
        return result
    finally:
        _put_back(worker)


def _solve(channel: Channel, problem: Problem, algorithm: str, options: dict[str, Any]) -> Result:
    sent: Result | None = None

    def forward(progress: Progress) -> None:
        nonlocal sent
        channel.send(replace(progress, best=None) if progress.best is sent else progress)
        sent = progress.best

    return solve(problem, algorithm, stop=lambda: not channel.inbox.empty(), on_progress=forward, **options)


def _take_worker() -> Worker:
    with _spares_lock:
        while _spares:
            worker = _spares.pop()
            if worker.alive:
                return worker
            worker.close()
    return Worker()


def _put_back(worker: Worker) -> None:
    with _spares_lock:
        if worker.done and worker.alive and not _spares:
            _spares.append(worker)
            return
    worker.close()


@atexit.register
def _close_spares() -> None:
    while _spares:
        _spares.pop().close()
