"""Choosing what the next month takes over from this one."""

from dataclasses import replace

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.replan.fate_table import FateRow, FateTable
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._model.next_month import Handover, Leftover, next_month
from foundry_planner._model.open_orders import Fate
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message, Names, current_language, tr

_ROOMY = QSize(1100, 700)


def carry_over(parent: QWidget, handover: Handover) -> Problem | None:
    """The next month, or None if the planner turns back. Nothing is asked if nothing is left over."""
    if not handover.leftovers and not any(handover.pieces.values()):
        return next_month(handover)
    dialog = CarryOverDialog(parent, handover)
    accepted = dialog.exec()
    dialog.deleteLater()
    return dialog.month if accepted else None


class CarryOverDialog(QDialog):
    """It lists the orders that the new list lacks, and the pieces that are left in hand."""

    def __init__(self, parent: QWidget | None, handover: Handover) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Begin the next month"))
        self._handover = handover
        self._leftovers = sorted(handover.leftovers, key=lambda leftover: leftover.fate is Fate.DELIVERED)
        self.orders = FateTable(
            tr("Orders"),
            [_row_of(leftover) for leftover in self._leftovers],
            [tr("Due"), tr("Quantity"), tr("Made by the last day")],
            {
                Fate.CARRIED_OVER: tr("Carry over"),
                Fate.DELIVERED: tr("Delivered"),
                Fate.CANCELLED: tr("Cancelled"),
            },
        )
        self.with_stock = QCheckBox(tr("Carry over the pieces made ahead, as opening stock"))
        self.with_stock.setChecked(True)
        self.stock = Label(wrap=True, ink=theme.muted)
        self.summary = Label(wrap=True, bold=True)
        buttons = buttons_for(self, tr("Cancel"))
        self.go = buttons.addButton(tr("Begin the next month"), QDialogButtonBox.ButtonRole.AcceptRole)
        self._lay_out(buttons)
        self.orders.chosen.connect(self._refresh)
        self.with_stock.toggled.connect(self._refresh)
        self._refresh()

    @property
    def month(self) -> Problem:
        return next_month(self._chosen(), with_stock=self.with_stock.isChecked())

    def _chosen(self) -> Handover:
        leftovers = tuple(
            replace(leftover, fate=fate or leftover.fate)
            for leftover, fate in zip(self._leftovers, self.orders.fates, strict=True)
        )
        return replace(self._handover, leftovers=leftovers)

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        explanation = tr(
            "These orders are not on the new list. Those that are due and finished are taken as delivered, "
            "and the rest are carried over. An order that is on the list is taken from the list alone."
        )
        layout = QVBoxLayout(self)
        layout.addWidget(about := Label(explanation, wrap=True))
        layout.addWidget(self.orders, 1)
        for widget in (self.with_stock, self.stock, self.summary, buttons):
            layout.addWidget(widget)
        if self._leftovers:
            self.resize(self.screen().availableSize().boundedTo(_ROOMY) * 0.9)
        else:
            about.hide()
            self.orders.hide()

    def _refresh(self) -> None:
        stocks = sorted(next_month(self._chosen()).stock, key=lambda stock: -stock.opening)
        named = tuple(Message("{order} ({pieces})", order=s.product, pieces=s.opening) for s in stocks)
        self.stock.say(str(Names(named)) if named else tr("No pieces are left in hand."))
        month, listed = self.month, len(self._handover.listed.orders)
        self.summary.say(
            tr(
                "Orders from the list: {listed}. Orders carried over: {carried}. Pieces in stock: {pieces}.",
                listed=listed,
                carried=len(month.orders) - listed,
                pieces=sum(stock.opening for stock in month.stock),
            )
        )


def _row_of(leftover: Leftover) -> FateRow:
    order, number = leftover.order, current_language().number
    details = (str(leftover.was_due), number(order.quantity), number(leftover.made))
    return FateRow(order, order.customer, details, leftover.fate)
