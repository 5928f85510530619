"""What the reader may have to ask, and the planner's answers."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from foundry_planner._files.layout import Heading
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._text import Message

DateOrder = Literal["dmy", "mdy"]


@dataclass(frozen=True)
class Role:
    """What a column of a table may stand for."""

    field: str
    label: Message
    required: bool = False


MAPPABLE_COLUMNS: Mapping[str, tuple[Role, ...]] = {
    "orders": (
        Role("order", Heading.ORDER),
        Role("line", Message("Line number")),
        Role("product", Heading.PRODUCT),
        Role("customer", Heading.CUSTOMER),
        Role("quantity", Heading.QUANTITY),
        Role("ordered", Message("Pieces ordered")),
        Role("delivered", Message("Pieces delivered")),
        Role("cancelled", Message("Pieces cancelled")),
        Role("due", Heading.DUE),
        Role("status", Message("Status")),
        Role("rate", Heading.RATE),
        Role("dies", Heading.DIES),
        Role("priority", Heading.PRIORITY),
    ),
    "departments": (
        Role("department", Heading.DEPARTMENT, required=True),
        Role("machines", Heading.MACHINES, required=True),
    ),
    "specialization": (
        Role("product", Heading.PRODUCT, required=True),
        Role("department", Heading.DEPARTMENT),
    ),
}
"""By table. A specialization with no department column is a matrix, with departments as headings.

An order's `quantity` is the pieces to make. Without it, they are those ordered, less the delivered and
the cancelled ones.
"""
ROLE_LABELS = {role.field: role.label for role in MAPPABLE_COLUMNS["orders"]}


@dataclass(frozen=True)
class ColumnMapping:
    """Which heading holds which field of a table. It applies wherever those headings stand in one row."""

    table: str
    columns: tuple[tuple[str, str], ...] = ()
    """(field, column's name). For orders, evidence gives the other roles, and no name means no column."""
    sheet: str | None = None
    """Preferred if several sheets have the headings."""
    heading_row: int | None = None
    """On that sheet."""


@dataclass(frozen=True)
class ReadOptions:
    """The planner's answers. They come before the choices that are kept with the month."""

    date_order: DateOrder | None = None
    """For dates such as 04/03/2027, where their column does not show it."""
    mappings: tuple[ColumnMapping, ...] = ()
    """The first to fit wins."""
    skip_unknown: bool = False
    """Parts that the plant does not know are marked as not made here."""
    settings: tuple[tuple[str, Any], ...] = ()
    """(field of Problem, value), in place of what the files say."""


def options_for_orders(
    date_order: DateOrder | None, sheet: str | None, columns: Iterable[tuple[str, str]], skip_unknown: bool
) -> ReadOptions:
    mapping = ColumnMapping("orders", tuple(columns), sheet)
    return ReadOptions(date_order, (mapping,) if mapping.columns or sheet else (), skip_unknown)


class AmbiguousDates(InputError):
    """`ReadOptions.date_order` settles it. `example` is such a date as it was typed."""

    def __init__(self, faults: Iterable[Fault], example: str = "") -> None:
        super().__init__(faults)
        self.example = example


class TableNotFound(InputError):
    """A `ColumnMapping` for `table`, a key of `MAPPABLE_COLUMNS`, settles it."""

    def __init__(self, faults: Iterable[Fault], table: str = "orders") -> None:
        super().__init__(faults)
        self.table = table


class UnclearColumns(TableNotFound):
    """The orders were found, but a role has no column, or two."""


class SeveralSheets(TableNotFound):
    """The table stands on more than one sheet, and nothing shows which is meant."""
