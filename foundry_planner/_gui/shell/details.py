"""What is selected, in words."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QHBoxLayout, QScrollArea, QToolButton, QVBoxLayout, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.output_chart import OutputChart
from foundry_planner._model.die_stops import when_away
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.making import (
    department_rates,
    usual_rates,
)
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import Machine, Problem, Product, day_of
from foundry_planner._model.result import Result
from foundry_planner._model.run_wording import changeover_of, time_of
from foundry_planner._model.timing import Period
from foundry_planner._model.whole_pieces import whole_missing
from foundry_planner._text import Names, tr

_MOST_ORDERS = 30
_ROUND_RATE = 100
"""From this rate on, parts of a piece are not worth reading."""


class Details(QScrollArea):
    """This panel describes the selected run, order, machine or day."""

    def __init__(self, document: Document) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self._document = document
        self._shown: tuple[Result, Selection] | None = None
        self.title = Label(bold=True, scale=1.2, elide=True)
        self.summary = Label(wrap=True)
        self.buttons = QWidget()
        self.chart = OutputChart()
        self.orders = Label(wrap=True)
        self.setAccessibleName(tr("Selection"))
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        page = QWidget()
        layout = self._layout = QVBoxLayout(page)
        layout.setContentsMargins(10, 4, 10, 8)
        for widget in (self.title, self.summary, self.buttons, self.chart, self.orders):
            layout.addWidget(widget)
        layout.addStretch()
        self.setWidget(page)
        document.changed.connect(self._refresh)
        document.selection_changed.connect(self._refresh)
        self._refresh()

    def offer(self, actions: Sequence[QAction]) -> None:
        """Buttons for what can be done to the selected run."""
        row = QHBoxLayout(self.buttons)
        row.setContentsMargins(0, 2, 0, 4)
        for action in actions:
            button = QToolButton()
            button.setDefaultAction(action)
            row.addWidget(button)
            button.setVisible(action.isEnabled())
            action.enabledChanged.connect(button.setVisible)
        row.addStretch()

    def wanted_height(self) -> int:
        return self._layout.totalHeightForWidth(self.viewport().width()) + 2

    def _refresh(self) -> None:
        result, selection = self._document.result, self._document.selection
        if self._shown and self._shown[0] is result and self._shown[1] == selection:
            return
        self._shown = (result, selection)
        product = _product_of(result.problem, selection)
        title, lines = _described(result, selection, product)
        self.title.say(title)
        self.summary.say("\n".join(lines), theme.text if title else theme.muted)
        if product:
            self.chart.show_product(result, product)
            self.orders.say("\n".join(_orders(result, product, selection.order, self._document.has_plan)))
        self.title.setVisible(bool(title))
        self.buttons.setVisible(selection.run is not None)
        self.chart.setVisible(bool(product))
        self.orders.setVisible(bool(product))


def _product_of(problem: Problem, selection: Selection) -> str | None:
    """None unless it has an order."""
    product = selection.run.product if selection.run else selection.product
    if product:
        return product if any(order.product == product for order in problem.orders) else None
    return next((order.product for order in problem.orders if order.name == selection.order), None)


def _described(result: Result, selection: Selection, product: str | None) -> tuple[str, list[str]]:
    problem = result.problem
    if product:
        return product, list(_product(result, product, selection.run))
    day = selection.day if selection.day and 1 <= selection.day <= problem.days else None
    about_day = list(_day(result, day)) if day else []
    for machine in problem.machines:
        if machine.name == selection.machine:
            return machine.name, [*_machine(result, machine), *about_day]
    if day:
        title = str(day_of(problem, day))
        return title[:1].upper() + title[1:], about_day
    return "", [tr("Select a run, an order, a machine or a day to see its details.")]


def _product(result: Result, product: str, run: Run | None) -> Iterator[str]:
    problem, evaluation = result.problem, result.evaluation
    taken = round(detail_of(evaluation).taken_of(product))
    machines = {other.machine for other in result.plan.runs if other.product == product}
    timed_runs = [
        timed for name in machines for timed in evaluation.runs_on(name) if timed.product == product
    ]
    if parts := [timed for timed in timed_runs if timed.run == run]:
        yield tr(
            "This run: {machine}, {time}, {n} [piece|pieces].",
            machine=parts[0].machine,
            time=time_of(problem, Period(parts[0].start_minute, parts[-1].end_minute)),
            n=round(sum(part.pieces for part in parts)),
        )
        if problem.by_hour:
            yield from (str(changeover_of(problem, part)) for part in parts if part.changeover)
            yield from (str(part.waits_for) for part in parts if part.waits_for)
    if timed_runs:
        yield tr(
            "{n} [run makes|runs make] {made} of the {ordered} ordered.",
            n=len({timed.run for timed in timed_runs}),
            made=round(detail_of(evaluation).made_of(product)[-1] - max(0, taken)),
            ordered=round(sum(order.quantity for order in evaluation.orders if order.product == product)),
        )
    if taken > 0:
        yield tr("Made and already delivered, besides these orders: {n} [piece|pieces]", n=taken)
    elif taken < 0:
        yield tr("In stock, besides what this plan makes: {n} [piece|pieces]", n=-taken)
    known = next((known for known in problem.products if known.name == product), None)
    if known and (rate := usual_rates(problem)[product]) and (able := department_rates(problem, known)):
        yield tr(
            "{n} [piece|pieces] a shift, in {departments}.",
            n=round(rate) if rate >= _ROUND_RATE else rate,
            departments=Names(tuple(able)),
        )
    if known:
        yield from _die(problem, known)


def _die(problem: Problem, product: Product) -> Iterator[str]:
    if product.die and product.dies:
        yield tr("Its die is {die}, in {n} [copy|copies].", die=product.die, n=product.dies)
    elif product.die:
        yield tr("Its die is {die}.", die=product.die)
    elif product.dies:
        yield tr("It has {n} [die|dies].", n=product.dies)
    yield from map(str, when_away(problem, {product.die_name: problem.days}))


def _orders(result: Result, product: str, selected: str | None, planned: bool) -> Iterator[str]:
    """By due day. The selected order is among them, however many come before it."""
    orders = [order for order in result.evaluation.orders if order.product == product]
    orders.sort(key=lambda order: order.due)
    shown = orders[:_MOST_ORDERS] + [order for order in orders[_MOST_ORDERS:] if order.order == selected]
    for order in shown:
        yield _order(result.problem, order, planned)
    if len(orders) > len(shown):
        yield tr("And {n} more.", n=len(orders) - len(shown))


def _order(problem: Problem, order: Fulfilment, planned: bool) -> str:
    fields = {"order": order.title, "quantity": order.quantity, "due": day_of(problem, order.due)}
    if not order.quantity:
        return tr("{order}: nothing is needed this month.", order=order.title)
    if planned and order.missing:
        missing = whole_missing(order.missing)
        return tr("{order}: {quantity} due {due}, {missing} short.", missing=missing, **fields)
    if order.left_for_later:
        return tr(
            "{order}: {quantity} by {due}, and {rest} in a later month.", rest=order.left_for_later, **fields
        )
    if not planned or not order.day_complete:
        return tr("{order}: {quantity} due {due}.", **fields)
    fields["done"] = day_of(problem, order.day_complete)
    if order.at_risk:
        return tr("{order}: {quantity} due {due}, complete {done}, with no day to spare.", **fields)
    if order.slack:
        return tr(
            "{order}: {quantity} due {due}, complete {done}, with {n} working [day|days] to spare.",
            n=order.slack,
            **fields,
        )
    return tr("{order}: {quantity} due {due}, complete {done}.", **fields)


def _machine(result: Result, machine: Machine) -> Iterator[str]:
    yield tr("Department {department}.", department=machine.department)
    if machine.mounted:
        yield tr("It starts the month with {product} mounted.", product=machine.mounted)
    if runs := result.evaluation.runs_on(machine.name):
        yield tr(
            "It makes {products}, with {n} [changeover|changeovers].",
            products=Names(tuple(dict.fromkeys(run.product for run in runs))),
            n=sum(run.changeover for run in runs),
        )


def _day(result: Result, day: int) -> Iterator[str]:
    detail = detail_of(result.evaluation)
    yield tr(
        "The plant makes {n} [piece|pieces] on {day}; the floor is {floor}.",
        n=round(detail.pieces[:, day - 1].sum()),
        day=day_of(result.problem, day),
        floor=round(detail.floor[day - 1]),
    )
    yield tr("{n} [changeover|changeovers] that day.", n=int(detail.starts[:, day - 1].sum()))
