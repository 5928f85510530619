"""Bringing an order list to the open month, or beginning the next month with it."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from foundry_planner._gui.document import Document, Origin
from foundry_planner._gui.shell import questions
from foundry_planner._gui.shell.files import Files
from foundry_planner._gui.shell.saving import Saving
from foundry_planner._gui.solving import Solver
from foundry_planner._model.demand import horizon_notices
from foundry_planner._model.next_month import hand_over, month_after
from foundry_planner._model.open_orders import base_for_reading, compare_list, notices_of_the_file
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._text import tr

if TYPE_CHECKING:
    from foundry_planner._files.reading import Reading


class OrderLists:
    """These are the commands that take an order list into a month that is open."""

    def __init__(
        self, window: QWidget, document: Document, files: Files, saving: Saving, solver: Solver
    ) -> None:
        self._window, self._document, self._files = window, document, files
        self._saving, self._solver = saving, solver
        files.list_chosen.connect(
            lambda paths, show_review: self.import_orders(paths, show_review=show_review)
        )

    def import_orders(self, paths: Sequence[Path] = (), *, show_review: bool = False) -> None:
        """The list simply replaces the orders only while nothing is planned or made."""
        paths = paths or self._files.pick(tr("Import orders"))
        if not paths:
            return
        problem = self._document.problem
        if not (self._document.plan.runs or problem.actuals or problem.stock):
            self._replace_orders(paths, show_review)
            return
        month = questions.ask(
            self._window,
            tr("Which month are these orders for?"),
            tr(
                "For this month, they are the orders that are still open, and you see what has changed "
                "before it is applied. The next month starts with the same plant and no plan, and is "
                "saved under a name of its own."
            ),
            {"this": tr("This month"), "next": tr("The next month")},
        )
        if month == "this":
            self.update(paths, show_review=show_review)
        elif month == "next":
            self._begin_next_month(paths, show_review)

    def update(self, paths: Sequence[Path] = (), *, show_review: bool = False) -> None:
        """Takes the list as the orders that are still open."""
        from foundry_planner._gui.replan import update_from_list

        paths = paths or self._files.pick(tr("Update from today's order list"))
        problem = self._document.problem
        reading = self._read(paths, base_for_reading(problem), show_review) if paths else None
        if reading is None:
            return
        open_list = compare_list(problem, reading.problem, reading.left_out)
        if update := update_from_list(self._window, self._document, self._solver, open_list):
            of_the_file = notices_of_the_file(reading.notices, reading.problem)
            self._files.noticed.emit([*of_the_file, *horizon_notices(update.problem)])

    def _replace_orders(self, paths: Sequence[Path], show_review: bool) -> None:
        if reading := self._read(paths, self._document.problem, show_review):
            self._document.edit_problem(tr("Import orders"), reading.problem)
            self._files.noticed.emit(reading.notices)

    def _begin_next_month(self, paths: Sequence[Path], show_review: bool) -> None:
        """As a document of its own, so that Save cannot write it over the last month's plan."""
        from foundry_planner._gui.replan import carry_over

        document = self._document
        reading = self._read(paths, month_after(document.problem, document.plan), show_review)
        if reading is None:
            return
        handover = hand_over(document.problem, document.plan, reading.problem, reading.left_out)
        problem = carry_over(self._window, handover)
        if problem is None or not self._saving.may_discard():
            return
        document.open(problem, origin=Origin(paths[0].stem))
        document.undo_stack.resetClean()
        begun = tr(
            "The new month runs from {first} to {last}, starting with what the last plan left mounted. "
            "Only the weekly calendar repeats: add other closed days on the Plant tab.",
            first=day_of(problem, 1),
            last=day_of(problem, problem.days),
        )
        of_the_file = notices_of_the_file(reading.notices, reading.problem)
        self._files.noticed.emit([begun, *handover.notices, *of_the_file, *horizon_notices(problem)])

    def _read(self, paths: Sequence[Path], base: Problem, show_review: bool) -> "Reading | None":
        return self._files.read_table(paths, "orders", base, show_review=show_review)
