"""Bringing a month into the document: files, examples, imports, and work left by a crash."""

import datetime as dt
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from foundry_planner._gui.document import Document, Origin
from foundry_planner._gui.shell import preferences, questions
from foundry_planner._gui.shell.recovery import Recovery
from foundry_planner._gui.shell.saving import Saving, written_at
from foundry_planner._model.next_month import empty_month
from foundry_planner._model.problem import Problem
from foundry_planner._resources import resource_path
from foundry_planner._text import Message, tr

if TYPE_CHECKING:
    from foundry_planner._files.reading import Reading

_PATTERNS = "*.xlsx *.xlsm *.xls *.xlsb *.ods *.csv *.tsv *.txt"


@dataclass(frozen=True)
class Example:
    """A month that ships with the program."""

    file: str
    title: Message
    about: Message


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
        "overloaded.xlsx",
        Message("A month that does not fit"),
        Message("See why not, and what would make it fit."),
    ),
)


class Files(QObject):
    """The commands that open a month or import into it."""

    noticed = Signal(object)
    """The sentences that a reading has for the planner."""

    def __init__(self, window: QWidget, document: Document, saving: Saving, recovery: Recovery) -> None:
        super().__init__(window)
        self._window, self._document, self._saving, self._recovery = window, document, saving, recovery

    def choose(self) -> None:
        if paths := self.pick(tr("Open a workbook")):
            self.open(paths)

    def open(self, paths: Sequence[Path]) -> None:
        from foundry_planner._gui.importing import read_interactively

        paths = [path.absolute() for path in paths]
        if not self._saving.may_discard():
            return
        written = written_at(paths[0])
        if reading := read_interactively(self._window, paths):
            own = reading.saved_by_us and len(paths) == 1 and paths[0].suffix.lower() == ".xlsx"
            preferences.remember_file(paths[0])
            origin = Origin(paths[0].stem, paths[0], written) if own else Origin(paths[0].stem)
            self._document.open(reading.problem, reading.plan, origin)
            self.noticed.emit(reading.notices)
        elif written is None:
            preferences.set_recent_files([path for path in preferences.recent_files() if path != paths[0]])

    def open_example(self, example: Example) -> None:
        from foundry_planner._gui.importing import read_interactively

        path = resource_path("examples", example.file)
        if self._saving.may_discard() and (reading := read_interactively(self._window, [path])):
            self._document.open(reading.problem, reading.plan, Origin(str(example.title)))
            self.noticed.emit(reading.notices)

    def new(self) -> None:
        if self._saving.may_discard():
            self._document.open(empty_month(dt.date.today()))

    def import_specialization(self) -> None:
        verb = tr("Import specialization")
        if paths := self.pick(verb):
            self.import_table(paths, "specialization", verb)

    def forget_columns(self) -> None:
        from foundry_planner._gui.importing import forget_columns

        forget_columns()
        self.noticed.emit([tr("The next file with unknown headings will ask for its columns again.")])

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

    def read_table(self, paths: Sequence[Path], table: str, base: Problem) -> "Reading | None":
        from foundry_planner._gui.importing import read_interactively

        if reading := read_interactively(self._window, paths, base=base, only={table}):
            preferences.remember("folder", str(paths[0].parent))
        return reading

    def pick(self, title: str) -> list[Path]:
        kinds = f"{tr('Workbooks and tables')} ({_PATTERNS});;{tr('All files')} (*)"
        names, _ = QFileDialog.getOpenFileNames(self._window, title, str(preferences.last_folder()), kinds)
        return [Path(name) for name in names]
