"""The proof's own process: it has the second core, and a stop can end it at any moment."""

import math

from foundry_planner._model.days.month import Grid, Month
from foundry_planner._solvers.days.control import Control
from foundry_planner._solvers.worker import Channel, Worker, WorkerError


class Prover:
    """The prover starts the proof in another process, and passes its findings on to a control."""

    def __init__(self, control: Control, *, floor_binds: bool) -> None:
        self.best: Grid | None = None
        """Its first complete plan of the lowest count."""
        self.count = math.inf
        self._control = control
        self._worker = Worker()
        self._worker.start(_prove, control.month, floor_binds)

    @property
    def done(self) -> bool:
        return self._worker.done

    def collect(self, wait: float = 0.0) -> None:
        """Pass on what has been found since the last call."""
        try:
            notes = self._worker.notes(wait)
        except (WorkerError, MemoryError):
            return  # The search goes on without a proof, and claims none.
        for finding, value in notes:
            if finding == "bound":
                self._control.raise_bound(value)
            elif finding == "infeasible":
                self._control.prove_infeasible()
            elif finding == "late":
                self._control.prove_late(value)
            elif (measures := self._control.offer(value)).complete and measures.changeovers < self.count:
                self.best, self.count = value, measures.changeovers

    def close(self) -> None:
        self._worker.close()


class _Sender:
    """The sender stands in for the control in the other process, and sends each finding by name."""

    def __init__(self, channel: Channel) -> None:
        self._channel = channel
        self._bound = 0

    def raise_bound(self, changeovers: int) -> None:
        if changeovers > self._bound:
            self._bound = changeovers
            self._channel.send(("bound", changeovers))

    def prove_infeasible(self) -> None:
        self._channel.send(("infeasible", None))

    def prove_late(self, orders: int) -> None:
        self._channel.send(("late", orders))

    def offer(self, grid: Grid) -> None:
        self._channel.send(("plan", grid))

    def should_stop(self) -> bool:
        return False


def _prove(channel: Channel, month: Month, floor_binds: bool) -> None:
    from foundry_planner._solvers.days.best.proving import prove

    prove(month, _Sender(channel), floor_binds=floor_binds)
