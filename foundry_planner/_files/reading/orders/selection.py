"""Which lines of a list are to be made here, and how many pieces of each."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from foundry_planner._files.reading import numbers, units
from foundry_planner._files.reading.columns import IN_PIECES
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.orders.columns import OrderList
from foundry_planner._files.reading.orders.lines import status_field
from foundry_planner._files.reading.orders.phrases import speaks_of_work_order
from foundry_planner._files.reading.orders.roles import Roles
from foundry_planner._files.reading.orders.statuses import ENDED, Standing, is_flag, standing_of
from foundry_planner._files.reading.table import Record, column
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.names import name_key
from foundry_planner._text import Message, Names

NOT_MADE_HERE = Message("not made here")
_NOTHING_LEFT = Message("nothing left to make")
_REPEATED = Message("repeated")
_PIECES = Message("a number of pieces")
_ENOUGH_TO_TELL = 1_000
_DASHES = ("-", "–", "—")
_UNIT_HEADINGS = (
    "unit", "units", "uom", "um", "u m", "su", "unit of measure", "sales unit", "base unit", "stock uom",
    "ед", "ед изм", "единица измерения",
)  # fmt: skip


@dataclass
class Line:
    """A line of a list, and what becomes of it."""

    record: Record
    pieces: float | None = None
    """Left to make. None if its cell is faulty."""
    left_out: Message | None = None
    """Why it is not planned."""
    is_cancelled: bool = False

    @property
    def product_cell(self) -> Cell:
        """In a simple list, the order's name is the product's too."""
        record = self.record
        has_product = record["product"].value is not None or not record["order"].column
        return record["product" if has_product else "order"]


@dataclass(frozen=True)
class Unwanted:
    """The parts whose lines are left out, by key."""

    parts: Collection[str] = ()
    unless_among: Collection[str] | None = None
    """With these, so is every other part."""

    def has(self, name: str) -> bool:
        key = name_key(name)
        is_unknown = self.unless_among is not None and key not in self.unless_among
        return bool(key) and (key in self.parts or is_unknown)


def select(
    records: Sequence[Record], orders: OrderList, roles: Roles, unwanted: Unwanted, log: Log
) -> list[Line]:
    """A line that is left out may hold anything, so only the others' cells can be faulty."""
    lines = [Line(record) for record in records]
    _leave_out_ended(lines, roles, log)
    for line in _still_in(lines):
        if not orders.table.exact and unwanted.has(line.product_cell.text):
            line.left_out = NOT_MADE_HERE
    _count_pieces([line for line in lines if line.left_out], roles, Log())
    _count_pieces(_still_in(lines), roles, log)
    _leave_out_empty(_still_in(lines), orders, roles, log)
    _leave_out_repeats(_still_in(lines), orders, log)
    _refuse_other_units(_still_in(lines), orders, log)
    return lines


def _still_in(lines: Sequence[Line]) -> list[Line]:
    return [line for line in lines if line.left_out is None]


def _leave_out_ended(lines: Sequence[Line], roles: Roles, log: Log) -> None:
    ended: Counter[str] = Counter()
    unknown: Counter[str] = Counter()
    for number, status in enumerate(roles.statuses):
        heading = status.heading.text
        for line in _still_in(lines):
            cell = line.record[status_field(number)]
            standing = standing_of(cell, heading)
            word = heading if is_flag(heading) else cell.text
            if standing in ENDED:
                line.left_out = Message("status “{status}”", status=word)
                line.is_cancelled = standing is Standing.CANCELLED
                ended[word] += 1
            elif standing is Standing.UNKNOWN:
                unknown[cell.text] += 1
    if ended:
        log.tell(
            Message(
                "Left out {n} [line|lines] by [its|their] status: {statuses}.",
                n=ended.total(),
                statuses=_counted(ended),
            )
        )
    if unknown:
        log.tell(
            Message(
                "Lines with these statuses are planned like any other: {statuses}.",
                statuses=_counted(unknown),
            )
        )


def _counted(statuses: Counter[str]) -> Names:
    return Names(tuple(Message("“{text}” ({count})", text=s, count=n) for s, n in statuses.most_common()))


def _count_pieces(lines: Sequence[Line], roles: Roles, log: Log) -> None:
    """The open pieces where the line gives them, and else the ordered ones less those that are gone."""
    records = [line.record for line in lines]
    deductions = [role for role in ("delivered", "cancelled") if role in roles.columns]
    # These show the decimal mark, if a column's own numbers do not.
    fields = ("quantity", "ordered", *deductions, "rate")
    beside = [cell for field in fields for cell in column(records[:_ENOUGH_TO_TELL], field)]

    def read(chosen: Sequence[Line], field: str, *, required: bool) -> list[float | None]:
        cells = [_zero_for_a_dash(line.record[field], roles) for line in chosen]
        return numbers.read_numbers(cells, log, _PIECES, required=required, pieces=True, beside=beside)

    def is_worked_out(line: Line) -> bool:
        has_balance = "quantity" in roles.columns and line.record["quantity"].value is not None
        return bool(deductions) and not has_balance

    given = [line for line in lines if not is_worked_out(line)]
    for line, pieces in zip(given, read(given, "quantity", required=True), strict=True):
        line.pieces = pieces
    worked_out = [line for line in lines if is_worked_out(line)]
    gone = [read(worked_out, role, required=False) for role in deductions]
    for line, ordered, *less in zip(
        worked_out, read(worked_out, "ordered", required=True), *gone, strict=True
    ):
        line.pieces = None if ordered is None else ordered - sum(abs(pieces or 0) for pieces in less)
        line.is_cancelled = line.is_cancelled or ("cancelled" in deductions and abs(less[-1] or 0) == ordered)


def _zero_for_a_dash(cell: Cell, roles: Roles) -> Cell:
    """As accounts show a balance of nothing. A plain Quantity of "-" stays a fault."""
    is_balance = "ordered" in roles.columns and cell.column != roles.columns["ordered"].heading.column
    return cell._replace(value=0.0) if is_balance and cell.value in _DASHES else cell


def _leave_out_empty(lines: Sequence[Line], orders: OrderList, roles: Roles, log: Log) -> None:
    """A balance falls below 0 when too much was delivered. In a typed list, a minus is a slip."""
    is_balance = "ordered" in roles.columns
    allows_minus = is_balance or orders.is_export
    empty = [line for line in lines if line.pieces == 0 or (allows_minus and (line.pieces or 0) < 0)]
    for line in empty:
        line.left_out, line.pieces = _NOTHING_LEFT, 0
    if is_balance:
        log.tell(_how_pieces_are_counted(roles))
    names = Names(tuple(line.record["order"].text or line.product_cell.text for line in empty))
    if empty and is_balance:
        log.tell(
            Message(
                "Left out {n} [line|lines] with nothing left to make: {orders}.", n=len(empty), orders=names
            )
        )
    elif empty:
        log.tell(
            Message("Passed over {n} [order|orders] for 0 pieces: {orders}.", n=len(empty), orders=names)
        )


def _how_pieces_are_counted(roles: Roles) -> Message:
    names = {role: holder.name for role, holder in roles.columns.items()}
    if "quantity" in names:
        return Message(
            "The pieces to make were taken from “{heading}”, not from “{ordered}”.",
            heading=names["quantity"],
            ordered=names["ordered"],
        )
    gone = [Message("“{text}”", text=names[role]) for role in ("delivered", "cancelled") if role in names]
    return Message(
        "The pieces to make are “{ordered}” less {gone}.", ordered=names["ordered"], gone=Names(tuple(gone))
    )


def _leave_out_repeats(lines: Sequence[Line], orders: OrderList, log: Log) -> None:
    """A list that is joined with work orders gives a numbered line once for each of them."""
    if "line" not in orders.table.columns:
        return
    seen: dict[tuple[object, ...], Record] = {}
    repeats = []
    for line in lines:
        record = line.record
        key = (*(record[field].text for field in ("order", "line", "product", "due")), line.pieces)
        first = seen.setdefault(key, record)
        if first is not record and record["line"].value is not None and _is_same_line(first, record, orders):
            line.left_out = _REPEATED
            repeats.append(record["line"])
    if repeats:
        message = Message(
            "Left out {n} [row that repeats|rows that repeat] an earlier line, such as {cell}.",
            n=len(repeats),
            cell=repeats[0].address,
        )
        log.tell(message)


def _is_same_line(one: Record, other: Record, orders: OrderList) -> bool:
    """Rather than two releases of one line."""
    differing = [c for c in orders.columns if c.at(one.row).value != c.at(other.row).value]
    if any("line" in column.ranks for column in differing):
        return False
    return not differing or any(speaks_of_work_order(column.heading.text) for column in differing)


def _refuse_other_units(lines: Sequence[Line], orders: OrderList, log: Log) -> None:
    rate = orders.table.columns.get("rate")
    allowed = (None, units.measure_in(units.full_heading(rate)) if rate else None)
    unit_columns = [column for column in orders.columns if words(column.heading.text) in _UNIT_HEADINGS]
    for cell in (unit.at(line.record.row) for unit in unit_columns for line in lines):
        if isinstance(cell.value, str) and units.measure_in(cell.text) not in allowed:
            log.unexpected(cell, IN_PIECES)
