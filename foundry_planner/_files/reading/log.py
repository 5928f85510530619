"""Everything that a reading has to tell: faults, guesses, and what was passed over."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from foundry_planner._files.reading.grids.sheet import Cell, Sheet, Unreadable
from foundry_planner._model.faults import Fault, Place
from foundry_planner._text import Message, Names

_LONGEST_QUOTE = 60
_MOST_LISTED = 5


class Log:
    """It collects faults and notices while the files are read, and the cell behind each value."""

    def __init__(self) -> None:
        self.faults: list[Fault] = []
        self.addresses: dict[Place, str] = {}
        self._told: list[Message] = []
        self._skipped_rows: dict[tuple[Sheet, int], Cell] = {}
        self._skipped_columns: dict[str, None] = {}
        self._skipped_sheets: list[str] = []
        self._hidden_rows: dict[Sheet, set[int]] = defaultdict(set)
        self._used_columns: set[str] = set()

    def fault(self, message: Message, *cells: Cell) -> None:
        self.faults.append(Fault(message, cells=tuple(dict.fromkeys(cell.address for cell in cells))))

    def unexpected(self, cell: Cell, expected: Message) -> None:
        self.fault(mismatch(cell, expected), cell)

    def source(self, place: Place, cell: Cell) -> None:
        if cell.column:
            self.addresses[place] = cell.address

    def sources(self, table: str, row: int, **cells: Cell) -> None:
        for field, cell in cells.items():
            self.source(Place(table, row, field), cell)

    def tell(self, message: Message) -> None:
        if message not in self._told:
            self._told.append(message)

    def skip_row(self, cell: Cell) -> None:
        self._skipped_rows.setdefault((cell.sheet, cell.row), cell)

    def skip_column(self, heading: Cell) -> None:
        self._skipped_columns[heading.text] = None

    def use_column(self, heading: Cell) -> None:
        """Tables may share their rows, so what one passes over another may read."""
        self._used_columns.add(heading.text)

    def skip_sheet(self, sheet: Sheet) -> None:
        self._skipped_sheets.append(sheet.label)

    def use_row(self, sheet: Sheet, row: int) -> None:
        if row in sheet.hidden_rows:
            self._hidden_rows[sheet].add(row)

    def notices(self) -> tuple[Message, ...]:
        rows = [
            Message("{cell} “{text}”", cell=c.address, text=quote(c, 24)) for c in self._skipped_rows.values()
        ]
        columns = [
            Message("“{text}”", text=text) for text in self._skipped_columns if text not in self._used_columns
        ]
        hidden = [
            f"{sheet.label}!{row}:{row}"
            for sheet, rows_ in self._hidden_rows.items()
            for row in sorted(rows_)
        ]
        sheets = self._skipped_sheets
        counted = (
            Message(
                "{n} hidden [row was|rows were] read like any other: {rows}.",
                n=len(hidden),
                rows=_few(hidden),
            ),
            Message("Passed over {n} [row|rows] of notes or totals: {rows}.", n=len(rows), rows=_few(rows)),
            Message("Passed over {n} [column|columns]: {columns}.", n=len(columns), columns=_few(columns)),
            Message("Passed over {n} [sheet|sheets]: {sheets}.", n=len(sheets), sheets=_few(sheets)),
        )
        return (*self._told, *(message for message in counted if message.fields["n"]))


def located(fault: Fault, addresses: Mapping[Place, str]) -> Fault:
    cells = [addresses[place] for place in fault.places if place in addresses]
    return replace(fault, cells=tuple(dict.fromkeys((*fault.cells, *cells))))


def mismatch(cell: Cell, expected: Message) -> Message:
    match cell.value:
        case None:
            return Message("The cell is empty; expected {expected}.", expected=expected)
        case Unreadable(None):
            return Message(
                "The cell holds a formula with no stored result; expected {expected}. "
                "Open the workbook in Excel and save it.",
                expected=expected,
            )
        case Unreadable(error):
            return Message(
                "The cell holds the error {error}; expected {expected}.", error=error, expected=expected
            )
    return Message("The cell holds “{text}”; expected {expected}.", text=quote(cell), expected=expected)


def quote(cell: Cell, most: int = _LONGEST_QUOTE) -> str:
    text = "".join(letter if letter.isprintable() else "�" for letter in cell.text[: most + 1])
    return text if len(text) <= most else f"{text[: most - 1]}…"


def _few(items: list[Message] | list[str]) -> Names:
    return Names(tuple(items), most=_MOST_LISTED)
