"""What is selected, in words."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QHBoxLayout, QScrollArea, QToolButton, QVBoxLayout, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.output_chart import OutputChart
from foundry_planner._model.days.month import month_of
from foundry_planner._model.evaluation import Fulfilment, detail_of
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Result
from foundry_planner._text import Names, tr

_MOST_ORDERS = 30


class Details(QScrollArea):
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
            self.orders.say("\n".join(_orders(result, product, self._document.has_plan)))
        self.title.setVisible(bool(title))
        self.buttons.setVisible(selection.run is not None)
        self.chart.setVisible(bool(product))
        self.orders.setVisible(bool(product))


def _product_of(problem: Problem, selection: Selection) -> str | None:
    """None unless it has an order."""
    product = selection.run.product if selection.run else selection.product
    matches = (
        order
        for order in problem.orders
        if order.product == product or (not product and order.name == selection.order)
    )
    return next((order.product for order in matches), None)


def _described(result: Result, selection: Selection, product: str | None) -> tuple[str, list[str]]:
    problem = result.problem
    if product:
        return product, list(_product(result, product, selection.run))
    day = selection.day if selection.day and 1 <= selection.day <= problem.days else None
    if selection.machine in month_of(problem).machines:
        return selection.machine, [*_machine(result, selection.machine), *(_day(result, day) if day else ())]
    if day:
        title = str(day_of(problem, day))
        return title[:1].upper() + title[1:], list(_day(result, day))
    return "", [tr("Select a run, an order, a machine or a day to see its details.")]


def _product(result: Result, product: str, run: Run | None) -> Iterator[str]:
    problem, month, detail = result.problem, month_of(result.problem), detail_of(result.evaluation)
    if run and run in result.plan.runs and run.machine in month.machines:
        yield tr(
            "This run: {machine}, {first} to {last}, {n} [piece|pieces].",
            machine=run.machine,
            first=day_of(problem, run.first_day),
            last=day_of(problem, run.last_day),
            n=round(
                detail.pieces[
                    month.machines.index(run.machine), max(0, run.first_day - 1) : run.last_day
                ].sum()
            ),
        )
    if runs := sum(other.product == product for other in result.plan.runs):
        yield tr(
            "{n} [run makes|runs make] {made} of the {ordered} ordered.",
            n=runs,
            made=round(detail.made[month.products.index(product), -1]),
            ordered=round(
                sum(order.quantity for order in result.evaluation.orders if order.product == product)
            ),
        )
    known = next((known for known in problem.products if known.name == product), None)
    if known and known.rate and known.departments:
        yield tr(
            "{n} [piece|pieces] a shift, in {departments}.",
            n=known.rate,
            departments=Names(known.departments),
        )
    if known and known.dies:
        yield tr("It has {n} [die|dies].", n=known.dies)


def _orders(result: Result, product: str, planned: bool) -> Iterator[str]:
    orders = sorted(
        (order for order in result.evaluation.orders if order.product == product), key=lambda order: order.due
    )
    for order in orders[:_MOST_ORDERS]:
        yield _order(result.problem, order, planned)
    if len(orders) > _MOST_ORDERS:
        yield tr("And {n} more.", n=len(orders) - _MOST_ORDERS)


def _order(problem: Problem, order: Fulfilment, planned: bool) -> str:
    fields = {"order": order.order, "quantity": order.quantity, "due": day_of(problem, order.due)}
    if not order.quantity:
        return tr("{order}: nothing is needed this month.", order=order.order)
    if planned and order.missing:
        return tr(
            "{order}: {quantity} due {due}, {missing} short.", missing=max(1, round(order.missing)), **fields
        )
    if planned and order.day_complete:
        return tr(
            "{order}: {quantity} due {due}, complete {done}.",
            done=day_of(problem, order.day_complete),
            **fields,
        )
    return tr("{order}: {quantity} due {due}.", **fields)


def _machine(result: Result, name: str) -> Iterator[str]:
    row, detail = month_of(result.problem).machines.index(name), detail_of(result.evaluation)
    machine = result.problem.machines[row]
    yield tr("Department {department}.", department=machine.department)
    if machine.mounted:
        yield tr("It starts the month with {product} mounted.", product=machine.mounted)
    if products := tuple(dict.fromkeys(run.product for run in result.plan.runs if run.machine == name)):
        yield tr(
            "It makes {products}, with {n} [changeover|changeovers].",
            products=Names(products),
            n=int(detail.starts[row].sum()),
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
