"""Print, Export as PDF and Export as picture."""

import datetime as dt
from collections.abc import Callable, Collection
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtWidgets import QWidget

from foundry_planner._files.atomic import replacing
from foundry_planner._gui.printing.choices import PAPERS, last_contents, last_paper, remember_paper
from foundry_planner._gui.printing.contents import Contents
from foundry_planner._gui.printing.preview import Preview
from foundry_planner._gui.printing.printout import PrintError, pdf_of, png_of
from foundry_planner._gui.shell import preferences, questions
from foundry_planner._gui.waiting import waiting_cursor
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.work_lists import Scope, next_working_day
from foundry_planner._text import tr


@dataclass(frozen=True)
class Printing:
    """It asks where a result should go, and prints or exports it there."""

    parent: QWidget
    result: Result
    name: str
    """The month's, for the file and the foot of each page."""
    exported: Callable[[Path], object]

    def preview(self, parts: Collection[str] = (), scope: Scope | None = None) -> Preview:
        """Of those parts, or else of the ones that were last chosen."""
        contents = last_contents().with_only(parts, scope) if parts else None
        preview = Preview(self.parent, self.result, self.name, self._export_pdf, contents)
        preview.open()
        return preview

    def preview_tomorrow(self) -> Preview:
        day = next_working_day(self.result.problem, dt.datetime.now())
        return self.preview(("shifts", "changeovers", "melt"), Scope(day, day))

    def export_pdf(self) -> bool:
        """The file dialog offers each size of paper as a kind of file."""
        papers = sorted(PAPERS, key=lambda paper: paper != last_paper())
        return self._export_pdf(papers, Contents(colour=last_contents().colour))

    def export_png(self) -> bool:
        path, _ = self._ask(tr("Export as picture"), [tr("PNG picture") + " (*.png)"], ".png")
        return path is not None and self._write(path, lambda: png_of(self.result, self.name))

    def _export_pdf(self, papers: list[str], contents: Contents) -> bool:
        kinds = {tr("PDF on {paper} paper", paper=paper) + " (*.pdf)": paper for paper in papers}
        path, kind = self._ask(tr("Export as PDF"), list(kinds), ".pdf")
        if path is None:
            return False
        remember_paper(paper := kinds.get(kind, papers[0]))
        return self._write(path, lambda: pdf_of(self.result, paper, contents, self.name))

    def _ask(self, title: str, kinds: list[str], suffix: str) -> tuple[Path | None, str]:
        suggestion = preferences.last_folder() / f"{self.name or tr('Schedule')}{suffix}"
        return questions.ask_where(self.parent, title, suggestion, kinds)

    def _write(self, path: Path, make: Callable[[], bytes]) -> bool:
        try:
            with waiting_cursor(), replacing(path) as temporary:
                temporary.write_bytes(make())
        except PrintError as error:
            text = str(error)
        except PermissionError:
            text = tr(
                "{name} is open in another program, or its folder cannot be written to.", name=path.name
            )
        except OSError as error:
            text = tr("{name} could not be written: {cause}.", name=path.name, cause=error.strerror or error)
        else:
            preferences.remember("folder", str(path.parent))
            self.exported(path)
            return True
        questions.tell(self.parent, tr("Nothing was exported"), text)
        return False
