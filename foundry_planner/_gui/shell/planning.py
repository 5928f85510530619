"""Solve, repair, replan and promise: what a search starts from, and showing what it moved."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from foundry_planner._gui.checks import with_owner
from foundry_planner._gui.document import Document
from foundry_planner._gui.shell import questions
from foundry_planner._gui.shell.banners import Banners
from foundry_planner._gui.shell.changes import show_changes
from foundry_planner._gui.shell.method_bar import MethodBar
from foundry_planner._gui.solving import Job, Solver
from foundry_planner._model.faults import InputError
from foundry_planner._model.floor_cost import floor_cost
from foundry_planner._model.plan import Plan, minutes_of_plan
from foundry_planner._model.promise_wording import offer_title
from foundry_planner._model.replan import Difference, differences, machine_hours_in
from foundry_planner._model.result import Remedy, Result
from foundry_planner._model.timing import now_of
from foundry_planner._model.validation import faults_of
from foundry_planner._solvers.judge import judge
from foundry_planner._solvers.registry import DEFAULT_METHOD
from foundry_planner._text import tr


class Planning(QObject):
    """The commands that make or change a plan, and the banners that tell what they did."""

    refused = Signal(object)
    """An InputError."""
    compared = Signal(object)
    """The Plan to mark the differences from, or None."""

    def __init__(self, window: QWidget, document: Document, methods: MethodBar, banners: Banners) -> None:
        super().__init__(window)
        self.solver = Solver(document, self)
        self._window, self._document, self._methods, self._banners = window, document, methods, banners
        self._result_of_banners: Result | None = None
        self.solver.adopted.connect(self._show_moves)
        self.solver.refused.connect(self._refuse)
        banners.dismissed.connect(self._forget_moves)
        document.changed.connect(self._drop_stale_banners)

    def solve(self) -> None:
        """From the present plan, around its pins."""
        document, job = self._document, self._methods.job()
        if self._has_faults():
            return
        answer: str | None = "afresh"
        if document.problem.actuals and document.plan.runs and job.algorithm == DEFAULT_METHOD:
            answer = questions.ask(
                self._window,
                tr(
                    "The month is under way. What should happen from {day} on?",
                    day=now_of(job.problem),
                ),
                tr(
                    "A repair changes as little as it can. Solving afresh may save changeovers, "
                    "but can move any run that is not pinned."
                ),
                {"repair": tr("Repair the plan"), "afresh": tr("Solve afresh")},
            )
        if answer:
            start = document.plan if document.plan.runs else None
            self.solver.run([replace(job, start=start, keep_plan=answer == "repair")])

    def solve_from_nothing(self) -> None:
        """Only pins and the past are kept, so the same seed gives the same plan."""
        if not self._has_faults():
            past = minutes_of_plan(self._document.plan, 0, self._document.problem.now)
            self.solver.run([replace(self._methods.job(), start=past if past.runs else None)])

    def repair(self) -> None:
        """Mends the present plan with few changes, which only the default method can do."""
        job = self._methods.job()
        if job.algorithm != DEFAULT_METHOD:
            job = Job(job.problem, DEFAULT_METHOD, seed=job.seed)
        if not self._has_faults():
            self.solver.run([replace(job, start=self._document.plan, keep_plan=True)])

    def replan(self) -> None:
        from foundry_planner._gui.replan import replan

        if not self._has_faults():
            replan(self._window, self._document, self.solver)

    def promise(self) -> None:
        from foundry_planner._gui.promise import ask_when

        if self._has_faults():
            return
        if offer := ask_when(self._window, self._document, self._methods.seed.value()):
            name = offer.order.name
            self._document.adopt(tr("Promise {order}", order=name), offer.result)
            self._result_of_banners = offer.result
            added = tr("Order {order} is added: {offer}.", order=name, offer=offer_title(offer))
            self._post_moves(offer.before.plan, offer.moved, added)

    def apply(self, remedy: Remedy) -> None:
        # Problems lags an edit by a moment, and an old remedy would take that edit back.
        result = self._document.result
        cost = floor_cost(result)
        if self._document.busy or remedy not in (*result.remedies, cost.remedy if cost else None):
            return
        self._result_of_banners = judge(remedy.problem, remedy.plan)
        self._banners.dismiss("moves")
        self._document.adopt(tr("Apply remedy"), self._result_of_banners)
        done = tr("Applied: {remedy}", remedy=remedy)
        self._banners.post("remedy", [done, tr("Solve may now find a better plan.")])

    def _has_faults(self) -> bool:
        if faults := faults_of(self._document.problem):
            self._refuse(InputError(faults))
        return bool(faults)

    def _refuse(self, error: InputError) -> None:
        fault = with_owner(error.faults[0], self._document.problem)
        self._banners.post("refusal", [tr("Correct this first: {fault}", fault=fault)])
        self._result_of_banners = self._document.result
        self.refused.emit(error)

    def _show_moves(self, result: Result) -> None:
        job, problem = self.solver.job, result.problem
        if not job or not job.start or not (job.keep_plan or problem.actuals or problem.pins):
            return
        old_plan = job.replaces or job.start
        if all(run.end_minute <= problem.now for run in old_plan.runs):
            return
        self._result_of_banners = result
        if changed := differences(old_plan, result.plan):
            self._post_moves(old_plan, changed)
        elif result.evaluation.complete:
            self._banners.post("moves", [tr("Nothing had to move: the plan stays exactly as it was.")])
        else:
            self._banners.post("moves", [tr("No better plan was found. Problems says what this one misses.")])

    def _post_moves(self, old_plan: Plan, changed: Sequence[Difference], *first: str) -> None:
        """`first` are sentences that lead the banner."""
        if not changed:
            self._banners.post("moves", first)
            return
        machines = tr("{n} [machine|machines]", n=len({change.machine for change in changed}))
        if self._document.problem.by_hour:
            moves = tr(
                "{n} [machine-hour|machine-hours] changed, on {machines}. The schedule marks the changes.",
                n=machine_hours_in(changed),
                machines=machines,
            )
        else:
            moves = tr(
                "{n} [machine-day|machine-days] changed, on {machines}. The schedule marks the changes.",
                n=len(changed),
                machines=machines,
            )
        buttons = {
            tr("List the changes"): lambda: show_changes(self._window, self._document, old_plan),
            tr("Hide the marks"): lambda: self._banners.dismiss("moves"),
        }
        self._banners.post("moves", [*first, moves], buttons)
        self.compared.emit(old_plan)

    def _forget_moves(self, topic: str) -> None:
        if topic == "moves":
            self.compared.emit(None)

    def _drop_stale_banners(self) -> None:
        if self._document.result is not self._result_of_banners:
            for topic in ("moves", "refusal", "remedy"):
                self._banners.dismiss(topic)
