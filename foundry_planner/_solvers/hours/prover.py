"""The proof's own process: it has the second core, and a stop can end it at any moment."""

import queue
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from foundry_planner._model.hours.building import shop_of
from foundry_planner._model.hours.shop import ShopPlan
from foundry_planner._model.problem import Problem
from foundry_planner._solvers.hours.control import Control
from foundry_planner._solvers.hours.cost import find_cheapest
from foundry_planner._solvers.hours.proof import prove
from foundry_planner._solvers.worker import Channel, Worker, WorkerError

_START_AFTER = 0.3
"""Seconds. A small month is settled sooner than a process can start."""


class _Findings(NamedTuple):
    """These are all that one process knows, as it tells the other."""

    bound: float
    infeasible: bool
    least_late: int
    plan: ShopPlan | None
    """None if the other has it already."""


class _Correspondent:
    """A correspondent keeps one control and its twin in the other process up to date with each other."""

    def __init__(self, control: Control) -> None:
        self._control = control
        self._shared_plan: ShopPlan | None = None
        self._told_revision = -1

    def news(self) -> _Findings | None:
        control = self._control
        if control.revision == self._told_revision:
            return None
        plan = None if control.plan == self._shared_plan else control.plan
        self._told_revision, self._shared_plan = control.revision, control.plan
        return _Findings(control.bound, control.infeasible, control.least_late, plan)

    def hear(self, findings: _Findings) -> None:
        """A plan is judged here again before it is kept."""
        control = self._control
        if findings.plan is not None:
            self._shared_plan = findings.plan
            control.offer(findings.plan)
        control.raise_bound(findings.bound)
        if findings.infeasible and not control.infeasible:
            control.prove_infeasible()
        control.prove_late(findings.least_late)


@contextmanager
def proving(problem: Problem, control: Control) -> Iterator[None]:
    """While this lasts, the control takes in the proof's findings whenever it is asked whether to stop."""
    worker: Worker | None = None
    correspondent = _Correspondent(control)

    def exchange() -> None:
        nonlocal worker
        if worker is None:
            if control.seconds < _START_AFTER or control.proven or control.infeasible:
                return
            worker = Worker()
            worker.start(_prove, problem, control.seed, control.time_limit - control.seconds)
        try:
            notes = worker.notes()
        except (WorkerError, MemoryError):
            return  # The search goes on without a proof, and claims none.
        for findings in notes:
            correspondent.hear(findings)
        if not worker.done and (news := correspondent.news()):
            worker.tell(news)

    control.on_pause = exchange
    try:
        yield
    finally:
        control.on_pause = None
        if worker:
            worker.close()


def _prove(channel: Channel, problem: Problem, seed: int, seconds: float) -> None:
    # A shop is quicker to build than to send.
    control = Control(shop_of(problem), seed=seed, time_limit=seconds)
    correspondent = _Correspondent(control)

    def listen() -> None:
        while True:
            try:
                correspondent.hear(channel.inbox.get_nowait())
            except queue.Empty:
                return

    def tell(_: object) -> None:
        if news := correspondent.news():
            channel.send(news)

    control.on_pause, control.listener = listen, tell
    listen()
    if control.shop.by_cost:
        find_cheapest(control)
    else:
        prove(control)
