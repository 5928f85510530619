"""Solving in the background: a QThread drives the search process, and the document gets its plans."""

import queue
import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from PySide6.QtCore import QObject, QThread, QTimer, Signal

from foundry_planner._gui.document import Document
from foundry_planner._model.faults import InputError
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Progress, Result
from foundry_planner._solvers.judge import judge
from foundry_planner._text import tr

_LOOK_EVERY_MS = 120


@dataclass(frozen=True)
class Job:
    """One search that the window has asked for."""

    problem: Problem
    algorithm: str
    parameters: Mapping[str, int] = field(default_factory=dict)
    seed: int = 0
    time_limit: float | None = None
    start: Plan | None = None
    keep_plan: bool = False
    replaces: Plan | None = None
    """The plan that the planner last saw, if `start` has already lost some of its runs."""
    adopt: bool = True
    """Show the search as it goes, and make its result the document's in one undoable step."""


class Solver(QObject):
    """Runs jobs one after another. The document is busy from `run` until `finished`."""

    progressed = Signal(object)
    """The `Progress` of `job`."""
    adopted = Signal(object)
    """The `Result` of `job`, once the document has it."""
    refused = Signal(object)
    """An `InputError`. Later jobs are dropped."""
    finished = Signal()

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent or document)
        self.jobs: tuple[Job, ...] = ()
        self.jobs_done = 0
        self._document = document
        self._thread: _SearchThread | None = None
        self._shown: Result | None = None
        # Polling drops the reports that a busy window has no time for; a signal would queue them all.
        self._timer = QTimer(self, interval=_LOOK_EVERY_MS)
        self._timer.timeout.connect(self._look)

    @property
    def running(self) -> bool:
        return self._thread is not None

    @property
    def job(self) -> Job | None:
        return self.jobs[self.jobs_done] if self.jobs_done < len(self.jobs) else None

    def run(self, jobs: Sequence[Job]) -> None:
        """Does nothing while a search is running."""
        if self._thread or not jobs:
            return
        self._keep_own_plan()
        self.jobs, self.jobs_done = tuple(jobs), 0
        self._thread = _SearchThread(self.jobs)
        self._thread.finished.connect(self._look)
        self._thread.start()
        self._timer.start()
        self._document.set_busy(True)

    def stop(self) -> None:
        """The running job ends with its best plan so far, and later jobs are dropped."""
        if self._thread:
            self._thread.stop()

    def stop_and_wait(self) -> None:
        """For closing. A complete plan stays, as nobody would see what replaced it before it is saved.

        `finished` has been sent by the time this returns.
        """
        if self._thread:
            if self._document.kept.evaluation.complete:
                self.jobs = tuple(replace(job, adopt=False) for job in self.jobs)
            self._thread.stop()
            self._thread.wait()
            self._look()

    def _keep_own_plan(self) -> None:
        """Where plans have a cost, the planner's own is kept among the solves, to show what they save."""
        own, solves = self._document.kept, self._document.solves
        is_own = own.algorithm is None and own.plan.runs and all(solve.plan != own.plan for solve in solves)
        if is_own and own.evaluation.cost:
            self._document.keep_solve(own)

    def _look(self) -> None:
        thread = self._thread
        if thread is None:
            return
        ended = thread.ended.is_set()
        while not thread.results.empty():
            self._take(thread.results.get())
        if ended:
            self._finish(thread)
        elif (latest := thread.latest) and latest.job_number == self.jobs_done:
            self._show(self.jobs[self.jobs_done], latest.progress)

    def _show(self, job: Job, progress: Progress) -> None:
        best = progress.best
        if job.adopt and best and best.plan.runs and best is not self._shown:
            self._shown = best
            self._document.preview(best)
        self.progressed.emit(progress)

    def _take(self, result: Result) -> None:
        job = self.jobs[self.jobs_done]
        # A search that was stopped before it had anything is not even kept for comparison.
        if result.plan.runs or not result.cut_short:
            self._document.keep_solve(result)
            if job.adopt and not self._would_spoil(result):
                self._shown = None
                result = self._with_best_bound(result)
                self._document.adopt(tr("Repair the plan") if job.keep_plan else tr("Solve"), result)
                self.adopted.emit(result)
        self.jobs_done += 1

    def _with_best_bound(self, result: Result) -> Result:
        """A repair or a short search proves little, and must not undo what an earlier search has proven."""
        present = self._document.kept
        if present.problem != result.problem or result.bound is None:
            return result
        known = judge(result.problem, result.plan, known=present)
        if known.bound is None or known.bound <= result.bound:
            return result
        return replace(result, bound=known.bound, lower_bound=known.lower_bound, _margins=known._margins)

    def _would_spoil(self, result: Result) -> bool:
        """A search that was cut short before it had a complete plan must not replace one."""
        present = self._document.kept
        is_complete = present.problem == result.problem and present.evaluation.complete
        return is_complete and result.cut_short and not result.evaluation.complete

    def _finish(self, thread: "_SearchThread") -> None:
        thread.wait()
        self._thread = None
        self._timer.stop()
        if self._shown:
            self._shown = None
            self._document.preview(None)
        self._document.set_busy(False)
        if isinstance(thread.error, InputError):
            self.refused.emit(thread.error)
        self.finished.emit()
        if thread.error and not isinstance(thread.error, InputError):
            raise thread.error


class _Report(NamedTuple):
    """The latest progress of the job with this number."""

    job_number: int
    progress: Progress


class _Abandoned(Exception):
    """Ends the wait for a search process that is still starting."""


class _SearchThread(QThread):
    """Waits on the search process for each job in turn, and leaves its news for the `Solver` to fetch."""

    def __init__(self, jobs: tuple[Job, ...]) -> None:
        super().__init__()
        self.results: queue.SimpleQueue[Result] = queue.SimpleQueue()
        self.latest: _Report | None = None
        self.error: Exception | None = None
        self.ended = threading.Event()
        self._jobs = jobs
        self._stopped = False

    def stop(self) -> None:
        self._stopped = True

    def run(self) -> None:
        try:
            for number, job in enumerate(self._jobs):
                if not self._stopped:
                    self.results.put(_evaluated(self._solve(number, job)))
        except _Abandoned:
            pass
        except Exception as error:
            self.error = error
        finally:
            self.ended.set()

    def _solve(self, number: int, job: Job) -> Result:
        from foundry_planner._solvers.background import solve_in_process

        self.latest = None

        def should_stop() -> bool:
            if self._stopped and self.latest is None:
                # There is no plan to keep yet, and a process can take a second to start.
                raise _Abandoned
            return self._stopped

        def keep(progress: Progress) -> None:
            if progress.best:
                _evaluated(progress.best)
            self.latest = _Report(number, progress)

        return solve_in_process(
            job.problem,
            job.algorithm,
            seed=job.seed,
            time_limit=job.time_limit,
            start=job.start,
            keep_plan=job.keep_plan,
            stop=should_stop,
            on_progress=keep,
            **job.parameters,
        )


def _evaluated(result: Result) -> Result:
    """Fills the cached evaluation here, so that the window's thread need not."""
    _ = result.evaluation
    return result
