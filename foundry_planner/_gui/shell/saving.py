"""Writing the document to a workbook, without ever destroying work unasked."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from foundry_planner._files.access import open_elsewhere
from foundry_planner._files.read_in import remember_as_read
from foundry_planner._gui.document import Document, Origin
from foundry_planner._gui.shell import preferences, questions
from foundry_planner._gui.waiting import wait_for
from foundry_planner._model.validation import faults_of
from foundry_planner._text import Message, tr

_Write = Callable[[Path, bool], None]
"""Takes the path, and whether the planner has agreed to overwrite it."""


def written_at(path: Path) -> float | None:
    try:
        return path.stat().st_mtime
    except OSError:
        return None


class Saving(QObject):
    """The commands that write a workbook, with their questions."""

    saved = Signal(object)
    exported = Signal(object)
    """Each gives the Path."""
    checked = Signal(bool)
    """Whether the month that was just written has faults."""

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._known_content: bytes | None = None
        """Of the document's own file, when it was last opened or saved here."""
        document.opened.connect(self._note_content)

    def save(self) -> bool:
        origin = self._document.origin
        if origin.path is None:
            return self.save_as()
        if written_at(origin.path) not in (None, origin.written):
            answer = self._ask_about_changes(origin.path)
            if answer != "replace":
                return answer == "rename" and self.save_as()
            remember_as_read([origin.path])  # Its month is the one that was opened, or has been let go.
        return self._save_to(origin.path)

    def save_as(self) -> bool:
        return self._save_to(self._pick(tr("Save as"), self._suggestion()))

    def export(self) -> None:
        """A copy to hand on. Later saves leave it alone."""
        if path := self._write_plan(self._pick(tr("Export to Excel"), self._suggestion())):
            if path == self._document.origin.path:
                self._mark_saved(path)
            self.exported.emit(path)

    def save_template(self) -> None:
        def write(path: Path, overwrite: bool) -> None:
            from foundry_planner._files.writing import write_template

            write_template(path, overwrite=overwrite)

        suggestion = preferences.last_folder() / f"{tr('Month template')}.xlsx"
        if path := self._write(self._pick(tr("Save the template"), suggestion), write):
            preferences.remember("folder", str(path.parent))
            self.exported.emit(path)

    def may_discard(self) -> bool:
        """Whether the open month may be closed: nothing is unsaved, or the planner has saved or let it go."""
        if not self._document.unsaved:
            return True
        answer = questions.ask(
            self._window,
            tr("Save your changes to {name}?", name=self._document.origin.name or tr("New month")),
            tr("They will be lost if you do not."),
            {"save": tr("Save"), "discard": tr("Don't save")},
        )
        return self.save() if answer == "save" else answer == "discard"

    def _note_content(self) -> None:
        origin, self._known_content = self._document.origin, None
        if origin.path and written_at(origin.path) == origin.written:
            with suppress(OSError):
                self._known_content = origin.path.read_bytes()

    def _ask_about_changes(self, path: Path) -> str | None:
        """Not if the month is as it was: what else was added is kept, or named by the save itself."""
        from foundry_planner._files.writing.keeping.rereading import holds_the_same

        known = self._known_content
        if known and wait_for(lambda: holds_the_same(path, known)):
            return "replace"
        cause = tr(
            "{file} was changed elsewhere since it was opened here. Saving would undo those changes.",
            file=path.name,
        )
        return questions.ask_to_replace(self._window, cause)

    def _save_to(self, path: Path | None) -> bool:
        if path := self._write_plan(path):
            self._mark_saved(path)
        return path is not None

    def _mark_saved(self, path: Path) -> None:
        self._document.origin = Origin(path.stem, path, written_at(path))
        self._note_content()
        self._document.undo_stack.setClean()
        self.saved.emit(path)

    def _write_plan(self, chosen: Path | None) -> Path | None:
        result, origin = self._document.kept, self._document.origin
        if origin.path and written_at(origin.path) == origin.written:
            remember_as_read([origin.path])

        def write(path: Path, overwrite: bool) -> None:
            from foundry_planner._files.writing import write_plan

            write_plan(path, result, overwrite=overwrite)

        if written := self._write(chosen, write):
            preferences.remember_file(written)
            self.checked.emit(bool(faults_of(result.problem)))
        return written

    def _write(self, path: Path | None, write: _Write, *, overwrite: bool = False) -> Path | None:
        """Where it was written in the end, or None if the planner gave up."""
        from foundry_planner._files.writing import OutputError, WouldOverwrite

        if path is None:
            return None
        if not overwrite and (warning := open_elsewhere(path)):
            answer = self._ask_about_lock(warning)
            if answer == "retry":
                return self._write(path, write)
            if answer == "rename":
                return self._write(self._pick(tr("Save as"), path), write)
            if answer is None:
                return None
        try:
            wait_for(lambda: write(path, overwrite))
        except WouldOverwrite as error:
            answer = questions.ask_to_replace(self._window, str(error))
        except OutputError as error:
            answers = {"retry": tr("Try again"), "rename": tr("Choose another name…")}
            answer = questions.ask(self._window, str(error), "", answers)
        else:
            return path
        if answer == "rename":
            return self._write(self._pick(tr("Save as"), path), write)
        if answer is None:
            return None
        return self._write(path, write, overwrite=overwrite or answer == "replace")

    def _ask_about_lock(self, warning: Message) -> str | None:
        answers = {"retry": tr("Try again"), "rename": tr("Choose another name…"), "save": tr("Save anyway")}
        return questions.ask(self._window, str(warning), tr("Close it there first."), answers)

    def _suggestion(self) -> Path:
        origin = self._document.origin
        name = tr("{name} plan", name=origin.name) if origin.name else tr("Plan")
        return origin.path or preferences.last_folder() / f"{name}.xlsx"

    def _pick(self, title: str, suggestion: Path) -> Path | None:
        return questions.ask_where(self._window, title, suggestion, [f"{tr('Excel workbook')} (*.xlsx)"])[0]
