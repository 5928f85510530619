"""Bringing an order list to the open month, or beginning the next month with it."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from foundry_planner._gui.document import Document, Origin
from foundry_planner._gui.shell import questions
from foundry_planner._gui.shell.files import Files
from foundry_planner._gui.shell.months import month_after
from foundry_planner._gui.shell.saving import Saving
from foundry_planner._gui.solving import Solver
from foundry_planner._model.problem import day_of
from foundry_planner._text import tr


class OrderLists:
    """The commands that take an order list into a month that is open."""

    def __init__(
        self, window: QWidget, document: Document, files: Files, saving: Saving, solver: Solver
    ) -> None:
        self._window, self._document, self._files = window, document, files
        self._saving, self._solver = saving, solver

    def import_orders(self) -> None:
        verb = tr("Import orders")
        if not (paths := self._files.pick(verb)):
            return
        month: str | None = "this"
        if self._document.plan.runs or self._document.problem.actuals:
            month = questions.ask(
                self._window,
                tr("Which month are these orders for?"),
                tr(
                    "For this month, they replace its orders and the plan stays. The next month starts "
                    "with the same plant and no plan, and is saved under a name of its own."
                ),
                {"this": tr("This month"), "next": tr("The next month")},
            )
        if month == "this":
            self._files.import_table(paths, "orders", verb)
        elif month == "next":
            self._begin_next_month(paths)

    def _begin_next_month(self, paths: Sequence[Path]) -> None:
        """As a document of its own, so that Save cannot write it over the last month's plan."""
        document = self._document
        reading = self._files.read_table(paths, "orders", month_after(document.problem, document.plan))
        if reading and self._saving.may_discard():
            problem = reading.problem
            document.open(problem, origin=Origin(paths[0].stem))
            document.undo_stack.resetClean()
            begun = tr(
                "The new month runs from {first} to {last}, starting with what the last plan left mounted. "
                "Only the weekly calendar repeats: add other closed days on the Plant tab.",
                first=day_of(problem, 1),
                last=day_of(problem, problem.days),
            )
            self._files.noticed.emit([begun, *reading.notices])
