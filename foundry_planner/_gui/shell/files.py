"""Bringing a month into the document: files, examples, imports, and work left by a crash."""

import datetime as dt
import os
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QApplication, QWidget

from foundry_planner._gui.document import Document, Origin
from foundry_planner._gui.shell import preferences, questions
from foundry_planner._gui.shell.recovery import Recovery
from foundry_planner._gui.shell.saving import Saving, written_at
from foundry_planner._model.next_month import empty_month
from foundry_planner._model.problem import Problem
from foundry_planner._resources import resource_path
from foundry_planner._text import Message, Names, tr

if TYPE_CHECKING:
    from foundry_planner._files.reading import Reading


@dataclass(frozen=True)
class Example:
    """A month that ships with the program."""

    file: str
    title: Message
    about: Message

    @property
    def path(self) -> Path:
        return resource_path("examples", self.file)


EXAMPLES = (
    Example(
        "simple-month.xlsx",
        Message("A simple month"),
        Message("Orders, departments and what each can make. Start here."),
    ),
    Example(
        "plant-rules.xlsx",
        Message("A month with plant rules"),
        Message("Closed days, maintenance, dies and mounted products."),
    ),
    Example(
        "die-casting.xlsx",
        Message("A die-casting shop, by the hour"),
        Message("Cycle times, shared dies, real changeovers and melt."),
    ),
    Example(
        "overloaded.xlsx",
        Message("A month that does not fit"),
        Message("See why not, and what would make it fit."),
    ),
)


class Files(QObject):
    """The commands that open a month or import into it."""

    noticed = Signal(object)
    """The sentences that a reading has for the planner."""
    list_chosen = Signal(object, bool)
    """The paths of an order list for the open plant, and whether the planner asks to see how it is read."""

    def __init__(self, window: QWidget, document: Document, saving: Saving, recovery: Recovery) -> None:
        super().__init__(window)
        self._window, self._document, self._saving, self._recovery = window, document, saving, recovery

    def choose(self, *, show_review: bool = False) -> None:
        if paths := self.pick(tr("Open a workbook")):
            self.open(paths, show_review=show_review)

    def choose_list(self) -> None:
        if paths := self.pick(tr("Start from an order list")):
            self.open(paths)

    def open(self, paths: Sequence[Path], *, show_review: bool = False) -> None:
        from foundry_planner._gui.importing import read_interactively

        paths = [path.absolute() for path in paths]
        if example := _example_in(paths):
            self.open_example(example, show_review=show_review)
            return
        plant = self._plant_for(paths)
        if plant == "open":
            self.list_chosen.emit(paths, show_review)
            return
        if plant is None or not self._saving.may_discard():
            return
        written = written_at(paths[0])
        if reading := read_interactively(self._window, paths, show_review=show_review):
            own = reading.saved_by_us and len(paths) == 1 and paths[0].suffix.lower() == ".xlsx"
            preferences.remember_file(paths[0])
            self._show(reading, Origin(paths[0].stem, paths[0], written) if own else Origin(paths[0].stem))
        elif written is None:
            preferences.set_recent_files([path for path in preferences.recent_files() if path != paths[0]])

    def open_pasted(self) -> None:
        """Takes files that were copied, or the cells of an order list."""
        from foundry_planner._gui.importing import read_pasted

        copied = QApplication.clipboard().mimeData()
        if paths := [Path(url.toLocalFile()) for url in copied.urls() if url.isLocalFile()]:
            self.open(paths)
        elif not copied.text().strip():
            self.noticed.emit([tr("There is no text on the clipboard.")])
        elif self._saving.may_discard() and (reading := read_pasted(self._window, copied.text())):
            self._show(reading, Origin())

    def open_example(self, example: Example, *, show_review: bool = False) -> None:
        """It is saved under a new name, so that the example stays as it was shipped."""
        from foundry_planner._gui.importing import read_interactively

        if not self._saving.may_discard():
            return
        if reading := read_interactively(self._window, [example.path], show_review=show_review):
            self._show(reading, Origin(str(example.title)))

    def new(self) -> None:
        if self._saving.may_discard():
            self._document.open(empty_month(dt.date.today()))

    def import_specialization(self) -> None:
        verb = tr("Import specialization")
        if paths := self.pick(verb):
            self.import_table(paths, "specialization", verb)

    def offer_recovery(self) -> bool:
        """Whether the planner took some work back."""
        with closing(self._recovery.abandoned()) as abandoned:
            for path, snapshot in abandoned:
                taken = dt.datetime.fromtimestamp(snapshot.taken)
                answer = questions.ask(
                    self._window,
                    tr("Foundry Planner closed before your work was saved. Do you want it back?"),
                    tr(
                        "{name}, with {n} [order|orders], as it stood on {date} at {time}.",
                        name=snapshot.name or tr("New month"),
                        n=len(snapshot.problem.orders),
                        date=taken.date(),
                        time=f"{taken:%H:%M}",
                    ),
                    {"restore": tr("Restore"), "discard": tr("Discard")},
                    cancel=tr("Ask next time"),
                )
                if answer == "restore":
                    self._recovery.restore(path, snapshot)
                    return True
                if answer == "discard":
                    self._recovery.discard(path)
        return False

    def import_table(self, paths: Sequence[Path], table: str, verb: str) -> None:
        if reading := self.read_table(paths, table, self._document.problem):
            self._document.edit_problem(verb, reading.problem)
            self.noticed.emit(reading.notices)

    def read_table(
        self, paths: Sequence[Path], table: str, base: Problem, *, show_review: bool = False
    ) -> "Reading | None":
        from foundry_planner._gui.importing import read_interactively

        if reading := read_interactively(
            self._window, paths, base=base, only={table}, show_review=show_review
        ):
            preferences.remember("folder", str(paths[0].parent))
        return reading

    def pick(self, title: str) -> list[Path]:
        return questions.ask_for_tables(self._window, title)

    def _plant_for(self, paths: Sequence[Path]) -> str | None:
        """Whether the files go to the "open" plant or bring a "new" one. None if the planner gives up."""
        from foundry_planner._gui.importing import holds_only_orders

        if not self._document.problem.machines or not holds_only_orders(paths):
            return "new"
        return questions.ask(
            self._window,
            tr("Are these orders for the plant that is open?"),
            tr("{files} holds no plant of its own.", files=Names(tuple(path.name for path in paths))),
            {"open": tr("For this plant"), "new": tr("Start a new plant")},
        )

    def _show(self, reading: "Reading", origin: Origin) -> None:
        from foundry_planner._gui.importing import DescribedReading

        self._document.open(reading.problem, reading.plan, origin)
        if isinstance(reading, DescribedReading):
            self._document.undo_stack.resetClean()
        self.noticed.emit(reading.notices)


def _example_in(paths: Sequence[Path]) -> Example | None:
    """None unless the paths are just one example's file."""
    real_paths = [os.path.realpath(path) for path in paths]
    return next((example for example in EXAMPLES if real_paths == [os.path.realpath(example.path)]), None)
