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
        for note in notes:
            if note is None:
                self._control.prove_infeasible()
            elif isinstance(note, int):
                self._control.raise_bound(note)
            elif (measures := self._control.offer(note)).complete and measures.changeovers < self.count:
                self.best, self.count = note, measures.changeovers

    def close(self) -> None:
        self._worker.close()


class _Sender:
    """The sender stands in for the control in the other process: a bound, a grid, or None for no plan."""

    def __init__(self, channel: Channel) -> None:
        self._channel = channel
        self._bound = 0

    def raise_bound(self, changeovers: int) -> None:
        if changeovers > self._bound:
            self._bound = changeovers
            self._channel.send(changeovers)

    def prove_infeasible(self) -> None:
        self._channel.send(None)

    def offer(self, grid: Grid) -> None:
        self._channel.send(grid)

    def should_stop(self) -> bool:
        return False


def _prove(channel: Channel, month: Month, floor_binds: bool) -> None:
    from foundry_planner._solvers.days.best.proving import prove

    prove(month, _Sender(channel), floor_binds=floor_binds)
