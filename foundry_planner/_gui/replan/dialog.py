"""The dialog in which the planner says where the month stands, and how to go on."""

from dataclasses import replace

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDialogButtonBox, QGridLayout, QGroupBox, QPushButton, QVBoxLayout, QWidget

from foundry_planner._gui.checks import unplaced_products
from foundry_planner._gui.document import Document
from foundry_planner._gui.replan.actuals_tables import Breakdowns, RushOrders
from foundry_planner._gui.replan.morning import MorningDialog, likely_now
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._gui.solving import Job, Solver
from foundry_planner._gui.tables.editor import TableEditor
from foundry_planner._model.die_stops import stoppable_dies
from foundry_planner._model.problem import DAY_MINUTES
from foundry_planner._model.result import Result
from foundry_planner._model.timing import now_of
from foundry_planner._model.validation import faults_of
from foundry_planner._solvers.registry import DEFAULT_METHOD
from foundry_planner._text import tr

_ROOMY = QSize(1400, 900)


def replan(parent: QWidget, document: Document, solver: Solver) -> None:
    """The facts are one undo step and the new plan another, so a search that fails loses nothing."""
    if document.busy:
        return
    dialog = ReplanDialog(parent, document)
    if dialog.exec():
        problem = dialog.morning
        document.edit_problem(tr("Move today to {day}", day=now_of(problem)), problem)
        solver.run([Job(problem, DEFAULT_METHOD, start=document.plan, keep_plan=dialog.repair.isChecked())])
    dialog.deleteLater()


class ReplanDialog(MorningDialog):
    """It takes what was made and is mounted, rush orders and breakdowns."""

    def __init__(self, parent: QWidget | None, document: Document) -> None:
        before = document.problem
        selection = document.selection
        selected_day = (selection.day - 1) * DAY_MINUTES if selection.day else None
        super().__init__(parent, document, likely_now(before, selection.minute, selected_day, DAY_MINUTES))
        self.setWindowTitle(tr("Replan in mid-month"))
        self._known_products = {product.name for product in before.products}
        self.rush_orders = TableEditor(RushOrders(before), self.draft)
        breakdowns = Breakdowns(before, selection)
        self.breakdowns = TableEditor(breakdowns, self.draft)
        self.add_die = QPushButton(tr("Add broken die"), autoDefault=False)
        self.breakdowns.bar.insertWidget(1, self.add_die)
        self.add_die.setVisible(before.by_hour and bool(stoppable_dies(before)))
        self.add_die.clicked.connect(
            lambda: self.breakdowns.commands.add_row_by(self.add_die.text(), breakdowns.add_die)
        )
        buttons = buttons_for(self, tr("Cancel"))
        self.go = buttons.addButton(tr("Replan"), QDialogButtonBox.ButtonRole.AcceptRole)
        self._lay_out(buttons)
        self.draft.changed.connect(self._refresh)
        self._refresh()

    def _has_entries(self) -> bool:
        tables = (self.rush_orders.table, self.breakdowns.table)
        has_new_rows = any(len(table.keys(self.draft.problem)) > table.first_row for table in tables)
        return has_new_rows or super()._has_entries()

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        tables = QGridLayout()
        for place, editor in enumerate((self.made, self.mounted, self.rush_orders, self.breakdowns)):
            box = QGroupBox(editor.table.title)
            inside = QVBoxLayout(box)
            inside.setContentsMargins(0, 0, 0, 0)
            inside.addWidget(editor)
            row, column = divmod(place, 2)
            tables.addWidget(box, row, column)
        for place, stretch in enumerate((3, 2)):
            tables.setRowStretch(place, stretch)
            tables.setColumnStretch(place, stretch)
        layout = QVBoxLayout(self)
        layout.addLayout(self._today_row(tr("All before then stays as it is, and so does the daily floor.")))
        layout.addLayout(tables, 1)
        for widget in (self.outlook, self.repair, self.afresh, buttons):
            layout.addWidget(widget)
        self.resize(self.screen().availableSize().boundedTo(_ROOMY) * 0.9)

    def _refresh(self) -> None:
        problem = self.morning
        new_products = tuple(p for p in problem.products if p.name not in self._known_products)
        faults = faults_of(problem) or unplaced_products(replace(problem, products=new_products))
        self.go.setEnabled(not faults)
        self._show_outlook(Result(problem=problem, plan=self.draft.plan), faults)
