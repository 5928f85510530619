"""The dialog in which the planner says where the month stands, and how to go on."""

import datetime as dt
from dataclasses import replace
from functools import cache, partial

from PySide6.QtCore import QSize
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QGroupBox,
    QHBoxLayout,
    QLabel,
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from foundry_planner._gui import theme
from foundry_planner._gui.checks import faults_of, unplaced_products, with_owner
from foundry_planner._gui.document import Document
from foundry_planner._gui.replan.actuals_tables import Breakdowns, Made, Mounted, RushOrders, moved_to
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import ask, buttons_for
from foundry_planner._gui.solving import Job, Solver
from foundry_planner._gui.tables.editor import TableEditor
from foundry_planner._gui.tables.kinds import DayOfMonth
from foundry_planner._model.headline import floor_held, orders_on_time
from foundry_planner._model.problem import day_of
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._solvers.registry import DEFAULT_METHOD
from foundry_planner._text import tr

_ROOMY = QSize(1400, 900)


def replan(parent: QWidget, document: Document, solver: Solver) -> None:
    """The facts are one undo step and the new plan another, so a search that fails loses nothing."""
    if document.busy:
        return
    dialog = ReplanDialog(parent, document)
    if dialog.exec():
        problem = dialog.draft.problem
        document.edit_problem(tr("Move today to {day}", day=day_of(problem, problem.today)), problem)
        solver.run([Job(problem, DEFAULT_METHOD, start=document.plan, keep_plan=dialog.repair.isChecked())])
    dialog.deleteLater()


class ReplanDialog(QDialog):
    """Works on a document of its own, so that the month is untouched until the planner agrees."""

    def __init__(self, parent: QWidget | None, document: Document) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Replan in mid-month"))
        before = document.problem
        self._products = {product.name for product in before.products}
        self._planned = cache(partial(actuals_from_plan, before, document.plan))
        self.draft = Document(self)
        self.draft.open(replace(before, actuals=self._planned(_likely_today(document))), document.plan)

        self.today = QComboBox(maxVisibleItems=20)
        # An earlier day would drop what was confirmed at the last replan.
        for day in range(before.today, before.days + 1):
            text = DayOfMonth().show(day, before) if before.start_date else str(day_of(before, day))
            self.today.addItem(text, day)
        tables = (
            Made(self._planned),
            Mounted(self._planned),
            RushOrders(before),
            Breakdowns(before, document.selection.machine),
        )
        self.made, self.mounted, self.rush_orders, self.breakdowns = (
            TableEditor(table, self.draft) for table in tables
        )
        self.outlook = Label(bold=True, wrap=True)
        self.repair = QRadioButton(tr("Repair the plan, changing as little as possible"))
        self.afresh = QRadioButton(tr("Solve the rest of the month afresh, for the fewest changeovers"))
        self.repair.setChecked(True)
        buttons = buttons_for(self, tr("Cancel"))
        self.go = buttons.addButton(tr("Replan"), QDialogButtonBox.ButtonRole.AcceptRole)
        self._lay_out(buttons)

        self.today.currentIndexChanged.connect(self._move_today)
        self.draft.changed.connect(self._show_outlook)
        QShortcut(QKeySequence.StandardKey.Undo, self).activated.connect(self.draft.undo_stack.undo)
        QShortcut(QKeySequence.StandardKey.Redo, self).activated.connect(self.draft.undo_stack.redo)
        self._show_outlook()

    def reject(self) -> None:
        problem = self.draft.problem
        typed = problem.actuals != self._planned(problem.today) or any(
            len(editor.table.keys(problem)) > editor.table.first_row
            for editor in (self.rush_orders, self.breakdowns)
        )
        answers = {"discard": tr("Discard")}
        if not typed or ask(
            self, tr("Discard what you have entered?"), "", answers, cancel=tr("Go back"), risky=True
        ):
            super().reject()

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        label = QLabel(tr("&Today is"))
        label.setBuddy(self.today)
        top = QHBoxLayout()
        top.addWidget(label)
        top.addWidget(self.today)
        top.addWidget(QLabel(tr("Earlier days stay as they are, and so does the daily floor.")), 1)
        tables = QGridLayout()
        for at, editor in enumerate((self.made, self.mounted, self.rush_orders, self.breakdowns)):
            box = QGroupBox(editor.table.title)
            inside = QVBoxLayout(box)
            inside.setContentsMargins(0, 0, 0, 0)
            inside.addWidget(editor)
            tables.addWidget(box, *divmod(at, 2))
        for at, stretch in enumerate((3, 2)):
            tables.setRowStretch(at, stretch)
            tables.setColumnStretch(at, stretch)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addLayout(tables, 1)
        for widget in (self.outlook, self.repair, self.afresh, buttons):
            layout.addWidget(widget)
        self.resize(self.screen().availableSize().boundedTo(_ROOMY) * 0.9)

    def _move_today(self, index: int) -> None:
        problem, day = self.draft.problem, self.today.itemData(index)
        if problem.actuals and day != problem.today:
            actuals = moved_to(problem.actuals, day, self._planned)
            self.draft.edit_problem(tr("Change today"), replace(problem, actuals=actuals))

    def _show_outlook(self) -> None:
        result = self.draft.result
        new = tuple(product for product in result.problem.products if product.name not in self._products)
        faults = faults_of(result.problem) or unplaced_products(replace(result.problem, products=new))
        self.today.setCurrentIndex(self.today.findData(result.problem.today))
        self.go.setEnabled(not faults)
        if faults:
            text = tr("Correct this first: {fault}", fault=with_owner(faults[0], result.problem))
        elif result.evaluation.complete:
            text = tr("The present plan still meets every rule. Repairing leaves it exactly as it is.")
        elif not result.evaluation.legal:
            text = tr("The present plan now breaks a rule: {rule}", rule=result.evaluation.violations[0])
        else:
            text = tr(
                "If the present plan is kept: {orders}; {floor}.",
                orders=orders_on_time(result),
                floor=floor_held(result),
            )
        self.outlook.say(text, theme.good if result.evaluation.complete and not faults else theme.late)


def _likely_today(document: Document) -> int:
    """The real date if the month is under way, else the day that the planner has selected."""
    problem = document.problem
    by_clock = (dt.date.today() - problem.start_date).days + 1 if problem.start_date else None
    days = (by_clock, document.selection.day, max(2, problem.today))
    return next((day for day in days if day and problem.today <= day <= problem.days), problem.today)
