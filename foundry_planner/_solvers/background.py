"""Searches in a child process, so that the search cannot starve a window of the interpreter's lock."""

import atexit
import threading
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from foundry_planner._model.problem import Problem
from foundry_planner._model.promise import Answer, Question
from foundry_planner._model.result import Progress, Result
from foundry_planner._solvers.hours.search import compiled_kernel
from foundry_planner._solvers.promising import answer_question
from foundry_planner._solvers.registry import DEFAULT_METHOD
from foundry_planner._solvers.solve import solve
from foundry_planner._solvers.worker import Channel, Worker, serve

_Found = TypeVar("_Found")

_PATIENCE = 0.35
"""Seconds that a stopped search has to answer, before its last report is taken instead."""

_spares: list[Worker] = []
_spares_lock = threading.Lock()


def serve_searches() -> int:
    """The child's main loop. By importing this module it has loaded all that a search needs."""
    return serve()


def warm_up() -> None:
    """Have a child ready, so that the next solve need not wait for one to start, or for compiling."""
    with _spares_lock:
        if not _spares:
            _spares.append(worker := Worker())
            worker.prepare(compiled_kernel)


def solve_in_process(
    problem: Problem,
    algorithm: str = DEFAULT_METHOD,
    *,
    stop: Callable[[], bool] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
    **options: Any,
) -> Result:
    best: Result | None = None

    def take(progress: Progress) -> None:
        nonlocal best
        if progress.best:
            best = replace(progress.best, problem=problem)
        if on_progress:
            on_progress(replace(progress, best=best))

    def best_so_far() -> Result | None:
        return replace(best, cut_short=True, stopped=True) if best else None

    result = _call_in_child(partial(_solve, problem, algorithm, options), stop, take, best_so_far)
    return replace(result, problem=problem)


def answer_in_process(
    question: Question, *, seed: int, stop: Callable[[], bool], on_answer: Callable[[Answer], None]
) -> Answer:
    latest = Answer(question)

    def take(answer: Answer) -> None:
        nonlocal latest
        latest = answer
        on_answer(answer)

    def latest_answer() -> Answer:
        return replace(latest, is_final=True, cut_short=True)

    return _call_in_child(partial(_answer, question, seed), stop, take, latest_answer)


def _call_in_child(
    search: Callable[[Channel], _Found],
    stop: Callable[[], bool] | None,
    on_note: Callable[[Any], None],
    found_so_far: Callable[[], _Found | None],
) -> _Found:
    """What the search returns or, if it is slow to answer a stop, what it had found by then."""
    worker = _take_worker()
    worker.start(search)
    give_up_at: float | None = None
    try:
        while not worker.done:
            if give_up_at is None and stop is not None and stop():
                give_up_at = time.perf_counter() + _PATIENCE
                worker.tell("stop")
            for note in worker.notes(wait=0.02):
                on_note(note)
            is_overdue = give_up_at is not None and not worker.done and time.perf_counter() > give_up_at
            if is_overdue and (found := found_so_far()) is not None:
                return found
        returned: _Found = worker.result
        return returned
    finally:
        _put_back(worker)


def _answer(question: Question, seed: int, channel: Channel) -> Answer:
    return answer_question(
        question, seed=seed, stop=lambda: not channel.inbox.empty(), on_answer=channel.send
    )


def _solve(problem: Problem, algorithm: str, options: dict[str, Any], channel: Channel) -> Result:
    sent: Result | None = None

    def forward(progress: Progress) -> None:
        nonlocal sent
        # A plan crosses the pipe only once.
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
