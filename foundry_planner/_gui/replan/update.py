"""Updating the month from today's list of open orders, with a look at the changes first."""

from dataclasses import replace

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialogButtonBox, QRadioButton, QTabWidget, QVBoxLayout, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.document import Document
from foundry_planner._gui.replan.fate_table import FateRow, FateTable
from foundry_planner._gui.replan.morning import MorningDialog, likely_now
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._gui.solving import Job, Solver
from foundry_planner._model.open_orders import Fate, OpenList, OrderChange, Update, apply_list
from foundry_planner._model.order_change_wording import tally, what_changed
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result
from foundry_planner._model.validation import faults_of
from foundry_planner._model.whole_pieces import whole_missing
from foundry_planner._solvers.registry import DEFAULT_METHOD
from foundry_planner._text import Names, current_language, tr

_ROOMY = QSize(1200, 800)


def update_from_list(
    parent: QWidget, document: Document, solver: Solver, open_list: OpenList
) -> Update | None:
    """None if the planner turns back. The new orders and the plan that follows are one undo step."""
    dialog = UpdateDialog(parent, document, open_list)
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return None
    update, verb = dialog.outcome, tr("Update from the order list")
    is_same = (update.problem, update.plan) == (document.problem, document.plan)
    needs_no_search = dialog.repair.isChecked() and is_same and document.result.evaluation.complete
    if dialog.leave.isChecked() or needs_no_search:
        document.edit_problem(verb, update.problem, update.plan)
        return update
    job = Job(
        update.problem,
        DEFAULT_METHOD,
        start=update.plan,
        keep_plan=dialog.repair.isChecked(),
        replaces=document.plan,
    )
    # The orders go in at once, so that a search that fails or is stopped does not lose them.
    document.undo_stack.beginMacro(verb)
    document.edit_problem(verb, update.problem, update.plan)
    solver.finished.connect(document.undo_stack.endMacro, Qt.ConnectionType.SingleShotConnection)
    solver.run([job])
    return update


class UpdateDialog(MorningDialog):
    """It shows the orders added, changed and gone, and what they do to the plan."""

    def __init__(self, parent: QWidget | None, document: Document, open_list: OpenList) -> None:
        before = document.problem
        self._has_plan = bool(document.plan.runs)
        super().__init__(parent, document, likely_now(before) if self._has_plan else before.now)
        self.setWindowTitle(tr("Update from today's order list"))
        self._open_list = open_list
        self._changes = sorted(open_list.changes, key=_need_of_a_look, reverse=True)
        self._rows = [_row_of(change, before) for change in self._changes]
        self.orders = FateTable(
            tr("Orders"),
            self._rows,
            [tr("Difference"), tr("Pieces fewer")],
            {Fate.DELIVERED: tr("Delivered"), Fate.CANCELLED: tr("Cancelled")},
        )
        self.late = Label(wrap=True, ink=theme.late)
        self.notices = Label(wrap=True, ink=theme.warning)
        self.leave = QRadioButton(tr("Take the orders, and leave the plan for now"))
        self.leave.setChecked(not self._has_plan)
        buttons = buttons_for(self, tr("Cancel"))
        self.go = buttons.addButton(tr("Update"), QDialogButtonBox.ButtonRole.AcceptRole)
        self._lay_out(buttons)
        self.draft.changed.connect(self._refresh)
        self.orders.chosen.connect(self._refresh)
        self._refresh()

    @property
    def outcome(self) -> Update:
        changes = tuple(
            replace(change, cancelled=fate is Fate.CANCELLED)
            for change, fate in zip(self._changes, self.orders.fates, strict=True)
        )
        return apply_list(self.morning, self.draft.plan, replace(self._open_list, changes=changes))

    def _has_entries(self) -> bool:
        return self.orders.fates != [row.fate for row in self._rows] or super()._has_entries()

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        explanation = tr(
            "What an order has lost was delivered, out of the pieces made. If it was cancelled instead, "
            "tick that, and its pieces serve other orders."
        )
        orders_page = QWidget()
        inside = QVBoxLayout(orders_page)
        inside.addWidget(Label(str(tally(self._changes)), bold=True))
        inside.addWidget(self.orders, 1)
        inside.addWidget(Label(explanation, wrap=True, ink=theme.muted))
        self.tabs = QTabWidget()
        self.tabs.addTab(orders_page, tr("Orders"))
        for editor in (self.made, self.mounted):
            self.tabs.addTab(editor, editor.table.title)
        layout = QVBoxLayout(self)
        layout.addLayout(self._today_row(tr("The plan's earlier days count as made, and stay as they are.")))
        layout.addWidget(self.tabs, 1)
        for widget in (self.notices, self.outlook, self.late, self.repair, self.afresh, self.leave, buttons):
            layout.addWidget(widget)
        if not self._has_plan:
            for choice in (self.repair, self.afresh, self.leave):
                choice.hide()
        self.resize(self.screen().availableSize().boundedTo(_ROOMY) * 0.9)

    def _refresh(self) -> None:
        update = self.outcome
        result, faults = Result(problem=update.problem, plan=update.plan), faults_of(update.problem)
        _say_or_hide(self.notices, "\n".join(map(str, update.notices)))
        self._show_outlook(result, faults)
        self.outlook.setVisible(self._has_plan or bool(faults))
        _say_or_hide(self.late, _late_orders(result) if self._has_plan and not faults else "")
        # A fault such as a missing rate is mended in the tables, once the orders are in.
        if faults:
            self.leave.setChecked(True)
        self.repair.setEnabled(not faults)
        self.afresh.setEnabled(not faults)


def _need_of_a_look(change: OrderChange) -> tuple[bool, bool, int]:
    """Of the orders that lost pieces, the one that was due last is the likeliest to have been cancelled."""
    return bool(change.lost), bool(change.old), change.order.due


def _row_of(change: OrderChange, problem: Problem) -> FateRow:
    difference = str(what_changed(change, problem))
    if not change.lost:
        return FateRow(change.order, change.customer, (difference, ""), None)
    fate = Fate.CANCELLED if change.cancelled else Fate.DELIVERED
    return FateRow(change.order, change.customer, (difference, current_language().number(change.lost)), fate)


def _late_orders(result: Result) -> str:
    shortfalls, number = result.evaluation.shortfalls, current_language().number
    late = tuple(f"{order.title}: {number(whole_missing(order.missing))}" for order in shortfalls)
    return tr("Pieces missing on the due day: {orders}.", orders=Names(late)) if late else ""


def _say_or_hide(label: Label, text: str) -> None:
    label.say(text)
    label.setVisible(bool(text))
