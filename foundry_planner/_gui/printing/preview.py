"""The pages as they will be printed, with the choice of paper and contents."""

import sys
from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QPageLayout
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from foundry_planner._gui.printing import choices
from foundry_planner._gui.printing.contents import PARTS, Contents
from foundry_planner._gui.printing.page_viewer import PageViewer
from foundry_planner._gui.printing.printout import PrintError, Printout, page_layout
from foundry_planner._gui.shell import questions
from foundry_planner._gui.shop_floor.scope_choice import ScopeChoice
from foundry_planner._gui.waiting import waiting_cursor
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.work_lists import whole_plan
from foundry_planner._text import tr


class Preview(QDialog):
    """This dialog shows the pages, and sends them to a printer or a PDF."""

    def __init__(
        self,
        parent: QWidget,
        result: Result,
        name: str,
        export: Callable[[list[str], Contents], bool],
        contents: Contents | None = None,
    ) -> None:
        """`export` writes a PDF on one of those papers, and answers whether it did.

        `contents` are for this once. With none, those of the last time are taken, and changes remembered.
        """
        super().__init__(parent)
        self._result, self._name, self._export_pdf = result, name, export
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Print"))

        self.paper = QComboBox()
        self.paper.setAccessibleName(tr("Paper"))
        self.paper.addItems(choices.PAPERS)
        self.paper.setCurrentText(choices.last_paper())
        self._remembers_parts = contents is None
        contents = contents or choices.last_contents()
        self.parts = {part: QCheckBox(str(label)) for part, label in PARTS.items()}
        self.colour = QCheckBox(tr("In colour"))
        for name, box in (*self.parts.items(), ("colour", self.colour)):
            box.setChecked(getattr(contents, name))
        self.choice = ScopeChoice(self)
        self.choice.offer(result.problem)
        self.choice.choose(contents.scope or whole_plan(result.problem))
        self.count = QLabel()
        self.print_button, self.pdf_button = QPushButton(tr("Print…")), QPushButton(tr("Export as PDF…"))
        larger, smaller = QPushButton(tr("Zoom in")), QPushButton(tr("Zoom out"))
        close = QPushButton(tr("Close"))
        self.print_button.setDefault(True)

        self.pages = PageViewer(self)

        side = QVBoxLayout()
        side.addWidget(QLabel(tr("Paper")))
        side.addWidget(self.paper)
        side.addSpacing(8)
        for box in (*self.parts.values(), self.colour):
            side.addWidget(box)
        if not result.evaluation.melt:
            self.parts["melt"].hide()
        side.addSpacing(8)
        side.addLayout(self._scope_form())
        side.addSpacing(8)
        for widget in (self.count, larger, smaller):
            side.addWidget(widget)
        side.addStretch()
        for button in (self.print_button, self.pdf_button, close):
            side.addWidget(button)
        layout = QHBoxLayout(self)
        layout.addLayout(side)
        layout.addWidget(self.pages, 1)

        self.parts["shifts"].toggled.connect(self._narrow_to_tomorrow)
        for box in (*self.parts.values(), self.colour):
            box.toggled.connect(self._refresh)
        self.choice.changed.connect(self._refresh)
        self.paper.currentIndexChanged.connect(self._refresh)
        larger.clicked.connect(lambda: self.pages.zoom(1.25))
        smaller.clicked.connect(lambda: self.pages.zoom(0.8))
        self.print_button.clicked.connect(self._ask_printer)
        self.pdf_button.clicked.connect(self._export)
        close.clicked.connect(self.reject)
        self.resize(self.screen().availableSize() * 0.85)
        self._show_pages()

    @property
    def contents(self) -> Contents:
        chosen = [part for part, box in self.parts.items() if box.isChecked()]
        scope = self.choice.scope
        is_whole = scope == whole_plan(self._result.problem)
        return Contents(colour=self.colour.isChecked()).with_only(chosen, None if is_whole else scope)

    def print_on(self, printer: QPrinter) -> None:
        """Laid out afresh, for the paper and the pages that were chosen in the printer's own dialog."""
        printout, ranges = self._printout(printer.pageLayout()), printer.pageRanges()
        numbers = [n for n in range(1, len(printout.pages) + 1) if ranges.isEmpty() or ranges.contains(n)]
        try:
            if not numbers:
                raise PrintError(tr("There are only {n} [page|pages].", n=len(printout.pages)))
            with waiting_cursor():
                printout.draw(
                    printer, numbers * (1 if printer.supportsMultipleCopies() else printer.copyCount())
                )
        except PrintError as error:
            questions.tell(self, tr("Nothing was printed"), str(error))
        else:
            self.accept()

    def _scope_form(self) -> QFormLayout:
        form = QFormLayout()
        form.addRow(self.choice.day)
        form.addRow(tr("Days"), self.choice.count)
        form.addRow(QLabel(tr("The lists are for")))
        form.addRow(self.choice.place)
        return form

    def _narrow_to_tomorrow(self, with_shifts: bool) -> None:
        """A month of shift lists is hundreds of pages, which nobody should get unasked."""
        if with_shifts and self.choice.has_all_days:
            with QSignalBlocker(self.choice):
                self.choice.choose_tomorrow()

    def _printout(self, layout: QPageLayout) -> Printout:
        return Printout(self._result, layout, self.contents, self._name)

    def _refresh(self) -> None:
        choices.remember_paper(self.paper.currentText())
        colour_alone = replace(choices.last_contents(), colour=self.colour.isChecked())
        choices.remember_contents(self.contents if self._remembers_parts else colour_alone)
        self._show_pages()

    def _show_pages(self) -> None:
        layout = page_layout(self.paper.currentText())
        with waiting_cursor():
            printout = self._printout(layout)
        self.pages.show_pages(printout, layout)
        self.count.setText(tr("{n} [page|pages]", n=len(printout.pages)))
        for button in (self.print_button, self.pdf_button):
            button.setEnabled(bool(printout.pages))

    def _ask_printer(self) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        if not _has_dialog_for(printer):
            advice = tr("No printer is installed. Add one in the system's settings, or export as PDF.")
            questions.tell(self, tr("Nothing was printed"), advice)
            return
        printer.setPageLayout(page_layout(self.paper.currentText()))
        printer.setDocName(self._name or tr("Schedule"))
        if QPrintDialog(printer, self).exec():
            self.print_on(printer)

    def _export(self) -> None:
        if self._export_pdf([self.paper.currentText()], self.contents):
            self.accept()


def _has_dialog_for(printer: QPrinter) -> bool:
    """With no printer installed Qt turns to PDF, for which the dialogs of Windows and macOS do not open."""
    return sys.platform == "linux" or printer.outputFormat() == QPrinter.OutputFormat.NativeFormat
