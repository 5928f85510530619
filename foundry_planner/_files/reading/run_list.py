"""The Runs sheet of an hour plan, which is the plan, also after it has been edited in Excel."""

from collections.abc import Sequence

from foundry_planner._files import layout
from foundry_planner._files.reading.dates import is_clock_time
from foundry_planner._files.reading.days import DayReader
from foundry_planner._files.reading.grids.sheet import Book, Cell, Sheet
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.moments import read_minutes
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Record, Table, column
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.evaluation import evaluate, timed_parts
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.names import with_likely_name
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message, Names

_SHEET_NAMES = ("runs", "партии")
_HEADINGS = {
    "machine": ("machine", "машина"),
    "product": ("product", "изделие"),
    "starts": ("starts", "start", "начало"),
    "ends": ("ends", "end", "конец", "окончание"),
    "pieces": ("pieces", "штук", "штуки", "шт", "количество"),
}
_NEEDED = ("machine", "product", "starts", "ends")
_MOST_STRANGERS_TOLD = 3
_ROUNDING = 0.501
"""Pieces are written as whole numbers."""


def find_run_list(book: Book, saved: bool) -> Table | None:
    """Raises InputError if a saved hour plan's sheet has lost a heading. A day plan's has other ones."""
    sheet = next((sheet for sheet in book.sheets if words(sheet.name) in _SHEET_NAMES), None)
    if sheet is None:
        return None
    for row in sheet.rows:
        # From the right, so that of two headings with one name the first holds.
        line = {words(cell.text): cell for cell in reversed(sheet.line(row))}
        columns = {field: line[name] for field, names in _HEADINGS.items() for name in names if name in line}
        if columns.keys() >= set(_NEEDED):
            rows = [below for below in sheet.rows if below > row]
            return Table("schedule", sheet, row, columns, rows=rows, exact=saved)
    if saved and any(map(is_shift_picture, book.sheets)):
        message = Message(
            "This sheet is the plan, and needs the headings {headings}.",
            headings=Names(layout.RUN_LIST.headings),
        )
        raise InputError([Fault(message, cells=(sheet.cell(1, 1).address,))])
    return None


def is_shift_picture(sheet: Sheet) -> bool:
    """Whether it is the Schedule of an hour plan, where clock times stand in the place of days."""
    for row in list(sheet.rows)[: 2 * layout.SCHEDULE_HEADING_ROW]:
        first, *rest = sheet.line(row)
        if words(first.text) in _HEADINGS["machine"] and len(rest) > 1:
            return all(is_clock_time(cell.text) for cell in rest[1:])
    return False


class RunList:
    """A run list is the sheet's runs, with the row of each. One that the month has no place for is kept."""

    def __init__(self, table: Table, problem: Problem, days: DayReader, log: Log) -> None:
        self._log = log
        self._records: dict[Run, Record] = {}
        machines = Spelling(machine.name for machine in problem.machines)
        products = Spelling(product.name for product in problem.products)
        records = [record for row in table.rows if self._is_a_run(record := Record(table, row), machines)]
        starts, ends = read_minutes(column(records, "starts"), column(records, "ends"), problem, days, log)
        for record, start, end in zip(records, starts, ends, strict=True):
            log.use_row(table.sheet, record.row)
            machine, product = record.name("machine", log), record.name("product", log)
            if machine is not None and product is not None and start is not None and end is not None:
                self._records[Run.between(machines.of(machine), products.of(product), start, end)] = record
        self._tell_of_strangers(column(records, "product"), products)
        self.plan = Plan(tuple(self._records))

    def stale_pieces(self, problem: Problem) -> tuple[Message, ...]:
        """A planner who has typed another number of pieces must hear that it changed nothing."""
        cells = []
        for run, parts in timed_parts(evaluate(problem, self.plan)).items():
            cell = self._records[run]["pieces"] if run in self._records else None
            if (
                cell
                and isinstance(cell.value, float)
                and abs(cell.value - sum(p.pieces for p in parts)) > _ROUNDING
            ):
                cells.append(cell.address)
        message = Message(
            "A run's pieces follow from its start and end, and are not read. They now differ from: {cells}.",
            cells=Names(tuple(cells), most=5),
        )
        return (message,) if cells else ()

    def _is_a_run(self, record: Record, machines: Spelling) -> bool:
        """Not a cleared row, a note, a total, or the headings again."""
        filled = [record[field] for field in _NEEDED if record[field].value is not None]
        if not filled or words(record["starts"].text) in _HEADINGS["starts"]:
            return False
        if filled == [record["machine"]] and not machines.knows(filled[0].text):
            self._log.skip_row(filled[0])
            return False
        return True

    def _tell_of_strangers(self, cells: Sequence[Cell], products: Spelling) -> None:
        strangers = {cell.text: cell for cell in cells if cell.text and not products.knows(cell.text)}
        for name, cell in list(strangers.items())[:_MOST_STRANGERS_TOLD]:
            message = Message("{cell} holds “{name}”, which is no product.", cell=cell.address, name=name)
            self._log.tell(with_likely_name(message, name, products.values()))
