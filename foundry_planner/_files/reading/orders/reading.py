"""The Orders table."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from foundry_planner._files.reading.columns import check_units
from foundry_planner._files.reading.days import DayReader
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.options import DateOrder, UnclearColumns
from foundry_planner._files.reading.orders.columns import KnownPlant, OrderList, order_list
from foundry_planner._files.reading.orders.lines import joined_parts, lines_of
from foundry_planner._files.reading.orders.naming import line_number, told_apart
from foundry_planner._files.reading.orders.priorities import read_priorities
from foundry_planner._files.reading.orders.roles import Roles, decide_roles
from foundry_planner._files.reading.orders.schedules import as_due_day
from foundry_planner._files.reading.orders.selection import NOT_MADE_HERE, Line, Unwanted, select
from foundry_planner._files.reading.products import Catalogue
from foundry_planner._files.reading.table import Record, Table, column, name_in
from foundry_planner._model import limits
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.problem import Order
from foundry_planner._text import Message, Names


class LeftOut(NamedTuple):
    """A line that the list has, but which is not planned."""

    order: str
    """With its line's number after a slash, if the list has those."""
    product: str
    cancelled: bool
    due: int | None = None


@dataclass
class ListPart:
    """One table of orders, as far as it has been understood."""

    orders: OrderList
    roles: Roles
    lines: list[Line] = field(default_factory=list)


class OrdersReader:
    """Reads in two steps, since due days can be counted only once the settings are known."""

    def __init__(self, log: Log, date_order: DateOrder | None) -> None:
        self.parts: list[ListPart] = []
        self._log, self._date_order = log, date_order

    @property
    def taken(self) -> list[Line]:
        return [line for part in self.parts for line in part.lines if line.left_out is None]

    @property
    def parts_not_made_here(self) -> list[str]:
        lines = (line for part in self.parts for line in part.lines if line.left_out is NOT_MADE_HERE)
        return list(dict.fromkeys(line.product_cell.text for line in lines))

    def find_lines(self, tables: Sequence[Table], plant: KnownPlant, unwanted: Unwanted) -> None:
        """Raises UnclearColumns, or InputError for too many."""
        log = self._log
        lists = [order_list(table, plant) for table in joined_parts(tables)]
        self.parts = [ListPart(orders, decide_roles(orders)) for orders in lists]
        if questions := [question for part in self.parts for question in part.roles.questions]:
            raise UnclearColumns(questions)
        for part in self.parts:
            for notice in part.roles.notices:
                log.tell(notice)
            records = lines_of(part.orders, part.roles, log)
            check_units(part.orders.table, log)
            part.lines = select(records, part.orders, part.roles, unwanted, log)
        if (count := len(self.taken)) > (limit := limits.ROWS["orders"]).most:
            raise InputError([Fault(limit.passed(count), cells=(tables[0].sheet.label,))])
        if parts := self.parts_not_made_here:
            message = Message(
                "Left out the lines for {n} [part that is|parts that are] not made here: {parts}.",
                n=len(parts),
                parts=Names(tuple(parts)),
            )
            log.tell(message)

    def read(self, catalogue: Catalogue, days: DayReader) -> tuple[Order, ...]:
        """A faulty value is logged and gets a stand-in, so that the other faults can be found too."""
        log, lines = self._log, self.taken
        records = [line.record for line in lines]
        every_number = [*column(records, "quantity"), *column(records, "rate")]
        priorities = read_priorities(records, log, every_number)
        dues = days.read([_due_cell(record, days) for record in records])
        _refuse_shared_quantities(column(records, "quantity"), log)
        _tell_of_fractions(lines, log)
        products = [_product(line, catalogue, log) for line in lines]
        catalogue.read_rates_and_dies(records, products, log, beside=every_number)
        self._keep_rates_of_products_left_out(catalogue)

        orders: list[Order] = []
        kept = []
        for line, product, due, priority in zip(lines, products, dues, priorities, strict=True):
            if product is None:
                continue
            record = line.record
            name_cell = record["order"] if record["order"].value is not None else line.product_cell
            log.sources("orders", len(orders), name=name_cell, product=line.product_cell)
            log.sources("orders", len(orders), **{f: record[f] for f in ("quantity", "due", "priority")})
            name = record.name("order", log, required=False) if record["product"].value is not None else None
            customer = record.name("customer", Log(), required=False)
            pieces = 1 if line.pieces is None else line.pieces
            orders.append(
                Order(name or product, product, pieces, 1 if due is None else due, priority, customer)
            )
            kept.append(record)
        return told_apart(orders, kept, log)

    def left_out(self, catalogue: Catalogue, days: DayReader) -> tuple[LeftOut, ...]:
        lines = [line for part in self.parts for line in part.lines if line.left_out]
        # These lines are not planned, so a date of theirs that cannot be read is no fault.
        quiet = DayReader(Log(), self._date_order, [line.record["due"] for line in self.taken])
        quiet.start, quiet.horizon = days.start, days.horizon
        dues = quiet.read([_due_cell(line.record, days) for line in lines], required=False)
        return tuple(
            LeftOut(_numbered_name(line), catalogue.names.of(line.product_cell.text), line.is_cancelled, due)
            for line, due in zip(lines, dues, strict=True)
        )

    def _keep_rates_of_products_left_out(self, catalogue: Catalogue) -> None:
        """A month may hold a product's rate only in a row for 0 pieces."""
        lines = [line for part in self.parts for line in part.lines if line.pieces == 0]
        lines = [line for line in lines if line.record["rate"].value is not None]
        catalogue.fill_gaps([line.record for line in lines], [line.product_cell.text for line in lines])


def fill_rates_from(replaced: Sequence[Table], catalogue: Catalogue) -> None:
    """A saved plan holds the plant's rates and dies in its orders, which a later file replaces."""
    for table in replaced:
        earlier = OrdersReader(Log(), None)
        try:
            earlier.find_lines([table], KnownPlant(frozenset(catalogue.names)), Unwanted())
        except InputError:
            continue
        lines = [line for line in earlier.parts[0].lines if catalogue.names.knows(line.product_cell.text)]
        catalogue.fill_gaps([line.record for line in lines], [line.product_cell.text for line in lines])


def _due_cell(line: Record, days: DayReader) -> Cell:
    return as_due_day(line["due"], days.start) if line.table.is_schedule else line["due"]


def _numbered_name(line: Line) -> str:
    name = line.record["order"].text or line.product_cell.text
    return f"{name}/{number}" if (number := line_number(line.record)) else name


def _product(line: Line, catalogue: Catalogue, log: Log) -> str | None:
    name = name_in(line.product_cell, log, exact=line.record.table.exact)
    return None if name is None else catalogue.names.add(name)


def _tell_of_fractions(lines: Sequence[Line], log: Log) -> None:
    """4.200, typed for thousands, becomes 4.2 in an English Excel."""
    for line in lines:
        if line.pieces and abs(line.pieces - round(line.pieces)) > 1e-6 and not line.record.table.exact:
            cell = line.record["quantity"]
            message = Message(
                "Quantities such as {text} in {cell} are not whole pieces.", text=cell.text, cell=cell.address
            )
            log.tell(message)
            return


def _refuse_shared_quantities(cells: list[Cell], log: Log) -> None:
    merged = [cell for cell in cells if cell.origin[0] != cell.row]
    for cell in {cell.address: cell for cell in merged}.values():
        log.fault(Message("One quantity is merged over several orders; expected one for each."), cell)
