"""Reading until it succeeds or the planner gives up: the review, then whatever the list leaves unsaid."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QDialog, QWidget

from foundry_planner._files.reading import (
    AmbiguousDates,
    Reading,
    Review,
    TableNotFound,
    open_books,
    read_books,
)
from foundry_planner._files.reading.grids.delimited import book_of_text
from foundry_planner._files.reading.grids.sheet import Book
from foundry_planner._gui.importing.attempt import Attempt, missing_table
from foundry_planner._gui.importing.describe_dialog import DescribeDialog, NewPlantDialog
from foundry_planner._gui.importing.described import is_half_built, products_to_ask
from foundry_planner._gui.importing.faults import FaultList, faults_by_row, faults_in
from foundry_planner._gui.importing.review_dialog import ReviewDialog
from foundry_planner._gui.importing.steps import Step
from foundry_planner._gui.shell.questions import ask_for_tables
from foundry_planner._gui.waiting import wait_for
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message, Names, tr


def read_interactively(
    parent: QWidget,
    paths: Sequence[Path],
    *,
    base: Problem | None = None,
    only: Collection[str] | None = None,
    show_review: bool = False,
) -> Reading | None:
    """None if the planner gives up, having been told why."""
    return _Dialogue(parent, Attempt(base, only), paths=paths, show_review=show_review).run()


def read_pasted(parent: QWidget, text: str, base: Problem | None = None) -> Reading | None:
    """As `read_interactively`, for an order list on the clipboard."""
    return _Dialogue(parent, Attempt(base, {"orders"} if base else None), pasted=text).run()


def holds_only_orders(paths: Sequence[Path]) -> bool:
    """Whether the files seem to be an order list that comes without its plant."""
    attempt = Attempt(None, None)
    try:
        attempt.use(wait_for(partial(open_books, paths)))
        wait_for(partial(read_books, attempt.books))
    except InputError as error:
        if isinstance(error, TableNotFound) and error.table == "orders":
            return attempt.plant_alone() is None
        return missing_table(error) == "departments"
    return False


class _Dialogue:
    """Each step shows at most one dialog, and answers with the step that follows."""

    def __init__(
        self,
        parent: QWidget,
        attempt: Attempt,
        *,
        paths: Sequence[Path] = (),
        pasted: str = "",
        show_review: bool = False,
    ) -> None:
        self._parent, self._attempt, self._show_review = parent, attempt, show_review
        self._paths, self._pasted = list(paths), pasted
        self._review: Review
        self._taken: Reading | None = None

    def run(self) -> Reading | None:
        steps: dict[Step, Callable[[], Step]] = {
            Step.READ_AGAIN: self._read,
            Step.REVIEW: self._show_what_was_read,
            Step.GO_ON: self._ask_what_is_missing,
            Step.ADD_PLANT: self._add_plant,
            Step.WITHOUT_ORDERS: self._take_plant_alone,
        }
        step = Step.READ_AGAIN
        while step in steps:
            step = steps[step]()
        return self._taken

    def _read(self) -> Step:
        attempt = self._attempt
        try:
            attempt.use(wait_for(self._open))
        except InputError as error:
            return self._list_faults(error.faults, can_review=False, can_correct=False)
        review = self._review = attempt.review(attempt.tables[0])
        faults = faults_in(review)
        if review.columns and self._needs_review(faults):
            return Step.REVIEW
        if faults:
            can_correct = review.reading is not None
            return self._list_faults(faults, can_review=bool(review.columns), can_correct=can_correct)
        return Step.GO_ON

    def _open(self) -> list[Book]:
        if self._pasted:
            return [*open_books(self._paths), book_of_text(self._pasted, tr("Clipboard"))]
        return open_books(self._paths)

    def _lacks_orders(self) -> bool:
        error = self._review.error
        return self._attempt.opens_a_month and isinstance(error, TableNotFound) and error.table == "orders"

    def _needs_review(self, faults: Sequence[Fault]) -> bool:
        """Faults in the plant's other tables are better seen in a plain list."""
        review, reading = self._review, self._review.reading
        if self._show_review:
            return True
        if reading and (reading.saved_by_us or self._is_plant_alone(reading)):
            return False
        is_question = isinstance(review.error, TableNotFound | AmbiguousDates)
        has_bad_cells = bool(faults_by_row(faults, review.sheet))
        leaves_no_order = reading is not None and not reading.problem.orders
        return not review.is_known or is_question or has_bad_cells or leaves_no_order

    def _is_plant_alone(self, reading: Reading) -> bool:
        has_lines = reading.problem.orders or reading.left_out
        return self._attempt.opens_a_month and bool(reading.problem.machines) and not has_lines

    def _show_what_was_read(self) -> Step:
        attempt = self._attempt
        has_plant_alone = self._lacks_orders() and attempt.plant_alone() is not None
        dialog = ReviewDialog(
            self._parent, attempt, self._review, has_files=bool(self._paths), has_plant_alone=has_plant_alone
        )
        step = _answer_of(dialog)
        self._review = dialog.review
        # Whoever has corrected the file goes straight on, unless they had asked to see how it is read.
        self._show_review &= step is Step.READ_AGAIN
        if step is Step.GO_ON:
            self._review = attempt.confirmed(self._review)
        return step if self._review.reading or step is not Step.GO_ON else Step.REVIEW

    def _ask_what_is_missing(self) -> Step:
        attempt, reading = self._attempt, self._review.reading
        assert reading
        if is_half_built(reading) or not reading.problem.orders or not products_to_ask(reading):
            return self._take(reading)
        reading = attempt.in_suggested_period(reading)
        if attempt.sets_the_days and reading.problem.start_date and not reading.problem.machines:
            dialog: DescribeDialog = NewPlantDialog(
                self._parent, reading, attempt.read_from, can_add_plant=attempt.opens_a_month
            )
        else:
            dialog = DescribeDialog(self._parent, reading)
        step = _answer_of(dialog)
        return self._take(dialog.answered()) if step is Step.GO_ON else step

    def _add_plant(self) -> Step:
        self._paths[:0] = ask_for_tables(self._parent, tr("Open the plant"))
        return Step.READ_AGAIN

    def _take_plant_alone(self) -> Step:
        reading = self._attempt.plant_alone()
        return self._take(reading) if reading else Step.REVIEW

    def _take(self, reading: Reading) -> Step:
        if self._attempt.opens_a_month and not reading.problem.orders:
            advice = Message(
                "There are no orders yet. Drop an order list on this window, use File > Import orders, "
                "or paste them under Orders."
            )
            reading = replace(reading, notices=(advice, *reading.notices))
        self._taken = reading
        return Step.DONE

    def _list_faults(self, faults: Sequence[Fault], *, can_review: bool, can_correct: bool) -> Step:
        files = Names(tuple(path.name for path in self._paths) or (tr("Clipboard"),))
        return _answer_of(
            FaultList(self._parent, files, faults, can_review=can_review, can_correct=can_correct)
        )


def _answer_of(dialog: QDialog) -> Step:
    step = Step(dialog.exec())
    dialog.deleteLater()
    return step
