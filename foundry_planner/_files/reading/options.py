"""What the reader may have to ask, and the planner's answers."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from foundry_planner._files.layout import Heading
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._text import Message

DateOrder = Literal["dmy", "mdy"]


@dataclass(frozen=True)
class Column:
    field: str
    label: Message
    required: bool = True


MAPPABLE_COLUMNS: Mapping[str, tuple[Column, ...]] = {
    "orders": (
        Column("order", Heading.ORDER),
        Column("product", Heading.PRODUCT, required=False),
        Column("quantity", Heading.QUANTITY),
        Column("due", Heading.DUE),
        Column("rate", Heading.RATE, required=False),
        Column("dies", Heading.DIES, required=False),
        Column("priority", Heading.PRIORITY, required=False),
    ),
    "departments": (Column("department", Heading.DEPARTMENT), Column("machines", Heading.MACHINES)),
    "specialization": (
        Column("product", Heading.PRODUCT),
        Column("department", Heading.DEPARTMENT, required=False),
    ),
}
"""By table. A specialization with no department column is a matrix, with departments as headings."""


@dataclass(frozen=True)
class ColumnMapping:
    """Which heading holds which field of a table. It applies wherever those headings stand in one row."""

    table: str
    columns: tuple[tuple[str, str], ...]
    """(field, heading as the preview shows it)."""
    sheet: str | None = None
    """Preferred if several sheets have the headings."""

    def to_json(self) -> dict[str, Any]:
        return {"table": self.table, "columns": dict(self.columns), "sheet": self.sheet}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "ColumnMapping":
        return cls(data["table"], tuple(data["columns"].items()), data.get("sheet"))


@dataclass(frozen=True)
class ReadOptions:
    date_order: DateOrder | None = None
    """For dates such as 04/03/2027, where their column does not show it."""
    mappings: tuple[ColumnMapping, ...] = ()
    """Those that fit no sheet are ignored, so every remembered one may be passed. The first to fit wins."""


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
