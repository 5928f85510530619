"""The strip that says at a glance whether the month works."""

import math
from typing import NamedTuple

from PySide6.QtCore import QRect, QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.checks import unplaced_products, with_owner
from foundry_planner._gui.document import Document
from foundry_planner._gui.shell.icons import icon
from foundry_planner._gui.shell.labels import Label
from foundry_planner._model.figures import Outlet, PlanFigure, figures_in, summary_figures
from foundry_planner._model.headline import floor_held, orders_on_time, verdict
from foundry_planner._model.problem import Goal, Problem
from foundry_planner._model.result import Result
from foundry_planner._model.timing import now_of
from foundry_planner._model.validation import faults_of
from foundry_planner._text import Message, tr

_INKS = {"good": theme.good, "warning": theme.warning, "fault": theme.late}


class _Words(NamedTuple):
    """What the strip says."""

    kind: str
    """The name of its icon, which also gives its colour."""
    verdict: str
    phrases: list[object]


class Headline(QWidget):
    """Shows the verdict with a few phrases under it, and the plan's figures on the right."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self.kind = document, "info"
        self.verdict = Label(scale=1.5, bold=True, elide=True)
        self.phrases = Label(elide=True)
        layout = QGridLayout(self)
        layout.setContentsMargins(58, 7, 20, 9)
        layout.setHorizontalSpacing(28)
        layout.setVerticalSpacing(1)
        layout.addWidget(self.verdict, 0, 0)
        layout.addWidget(self.phrases, 1, 0)
        layout.setColumnStretch(0, 1)
        self.figures: dict[PlanFigure, tuple[Label, Label]] = {}
        """The value and the caption of each."""
        for column, figure in enumerate(figures_in(Outlet.HEADLINE), 1):
            self.figures[figure] = (Label(scale=1.5), Label(str(figure.label).lower(), ink=theme.muted))
            for row, label in enumerate(self.figures[figure]):
                label.setToolTip(str(figure.meaning or ""))
                layout.addWidget(label, row, column)
        document.changed.connect(self._refresh)
        document.busy_changed.connect(self._refresh)
        self._refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        ink = _INKS.get(self.kind, theme.accent)()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.mix(theme.background(), ink, 0.07))
            painter.fillRect(QRectF(0, self.height() - 1, self.width(), 1), theme.grid())
            icon(self.kind, ink).paint(painter, QRect(14, 0, 32, self.height()))

    def _refresh(self) -> None:
        document = self._document
        self.kind, headline, phrases = _words(document)
        self.verdict.say(headline, _INKS.get(self.kind, theme.text))
        self.phrases.say("   ·   ".join(map(str, phrases)))
        shown = summary_figures(document.result, Outlet.HEADLINE) if document.has_plan else []
        for figure, (value, caption) in self.figures.items():
            if figure in shown:
                value.say(figure.text(document.result))
            value.setVisible(figure in shown)
            caption.setVisible(figure in shown)
        self.update()


def _words(document: Document) -> _Words:
    problem, result = document.problem, document.result
    if not problem.orders and not document.has_plan:
        return _Words("info", tr("No orders yet"), [_first_step(problem)])
    if faults := faults_of(problem):
        count = tr("The data has {n} [fault|faults]", n=len(faults))
        return _Words("fault", count, [with_owner(faults[0], problem)])
    if document.has_plan:
        return _judgement(result, searching=result is not document.kept)
    if document.busy:
        return _Words("waiting", tr("Solving…"), _size(problem))
    return _outlook(result)


def _first_step(problem: Problem) -> str:
    if problem.machines:
        return tr("Type or paste the orders on the Orders tab, or import them from the File menu.")
    return tr("Begin with the departments, on the Plant tab.")


def _judgement(result: Result, *, searching: bool) -> _Words:
    problem, evaluation = result.problem, result.evaluation
    phrases: list[object] = [orders_on_time(result), floor_held(result)]
    if problem.actuals:
        phrases.append(tr("replanned from {day}", day=now_of(problem)))
    if searching and not evaluation.complete and not result.proven_infeasible:
        return _Words("waiting", tr("Looking for a complete plan…"), phrases)
    return _Words("waiting" if searching else _kind_of(result), str(verdict(result)), phrases)


def _kind_of(result: Result) -> str:
    if result.evaluation.complete:
        return "good"
    return "warning" if result.evaluation.legal else "fault"


def _outlook(result: Result) -> _Words:
    problem = result.problem
    if unplaced := unplaced_products(problem):
        return _Words(
            "warning",
            tr("{n} [product has|products have] no department", n=len(unplaced)),
            [tr("Tick where each can be made, under Specialization on the Plant tab.")],
        )
    if result.proven_infeasible:
        return _Words(
            "warning",
            tr("This month does not fit"),
            [*_size(problem), tr("Solve finds the nearest plan, and what would work")],
        )
    phrases = _size(problem)[1:]
    if not problem.actuals and result.bound:
        phrases.append(_least_possible(problem, result.bound))
    return _Words("info", tr("{n} [order|orders] to plan", n=len(problem.orders)), phrases)


def _least_possible(problem: Problem, bound: float) -> str:
    """Rounded down, as a bound must never be told higher than it is."""
    if not problem.by_hour:
        return tr("no plan can have fewer than {n} [changeover|changeovers]", n=bound)
    if problem.goal == Goal.COST:
        return tr("no plan can cost less than {bound}", bound=math.floor(bound))
    return tr(
        "no plan can have fewer than {n} changeover [hour|hours]", n=math.floor(round(100 * bound, 6)) / 100
    )


def _size(problem: Problem) -> list[object]:
    return [
        Message("{n} [order|orders]", n=len(problem.orders)),
        Message("{n} [machine|machines]", n=len(problem.machines)),
        Message("{n} [day|days]", n=problem.days),
    ]
