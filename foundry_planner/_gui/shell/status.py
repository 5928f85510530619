"""The status bar: what the method is good for, or how a search is getting on."""

from PySide6.QtWidgets import QProgressBar, QStatusBar

from foundry_planner._gui import theme
from foundry_planner._gui.document import Document
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.method_bar import MethodBar
from foundry_planner._gui.solving import Solver
from foundry_planner._model.result import Progress, Result, Status
from foundry_planner._solvers.registry import METHODS
from foundry_planner._solvers.request import fraction_done
from foundry_planner._text import current_language, tr

_STEPS = 1000


class StatusBar(QStatusBar):
    """Describes the chosen method on the left, and the running or last search on the right."""

    def __init__(self, document: Document, solver: Solver, methods: MethodBar) -> None:
        super().__init__(sizeGripEnabled=False)
        self._document, self._solver, self._methods = document, solver, methods
        self.good_for = Label(ink=theme.muted, elide=True)
        self.search = Label()
        self.progress = QProgressBar(textVisible=False)
        self.progress.setAccessibleName(tr("Progress of the search"))
        self.progress.setFixedSize(220, self.fontMetrics().height() - 3)
        self.setContentsMargins(8, 0, 8, 0)
        self.addWidget(self.good_for, 1)
        self.addPermanentWidget(self.search)
        self.addPermanentWidget(self.progress)
        for signal in (methods.method_changed, document.changed, document.busy_changed):
            signal.connect(self._refresh)
        document.busy_changed.connect(self._begin)
        solver.progressed.connect(self._show_progress)
        self._refresh()

    def _refresh(self) -> None:
        document, method = self._document, self._methods.method
        self.good_for.say(f"{method.label}  ·  {method.good_for}")
        self.progress.setVisible(document.busy)
        if not document.busy:
            self.search.say(_how_found(document.result))

    def _begin(self) -> None:
        if self._document.busy:
            self.progress.setRange(0, 0)
            self.search.say(tr("Starting"))

    def _show_progress(self, progress: Progress) -> None:
        solver, job = self._solver, self._solver.job
        if job is None:
            return
        method = METHODS[job.algorithm]
        text = tr("{phase}, {seconds} s", phase=progress.phase, seconds=round(progress.seconds))
        if len(solver.jobs) > 1:
            text = tr(
                "{number} of {total}, {method}: {state}",
                number=solver.jobs_done + 1,
                total=len(solver.jobs),
                method=method.label,
                state=text,
            )
        self.search.say(text)
        fraction = fraction_done(progress, job.time_limit or method.time_limit)
        self.progress.setRange(0, _STEPS if fraction else 0)
        self.progress.setValue(round(_STEPS * (solver.jobs_done + fraction) / len(solver.jobs)))


def _how_found(result: Result) -> str:
    if result.algorithm not in METHODS:
        return ""
    fields = {
        "method": METHODS[result.algorithm].label,
        "seconds": current_language().number(result.seconds, 1),
    }
    if result.stopped:
        return tr("{method}, stopped after {seconds} s", **fields)
    if result.cut_short and result.status is not Status.OPTIMAL:
        return tr("{method}, searched for {seconds} s; a longer time limit may find more", **fields)
    return tr("{method}, solved in {seconds} s", **fields)
