"""The Schedule sheet, which is the plan, also after it has been edited in Excel."""

from collections.abc import Iterator

from foundry_planner._files.reading.days import DayReader, is_day
from foundry_planner._files.reading.grids.sheet import Cell, Sheet
from foundry_planner._files.reading.headings import fields_of
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Table, name_in
from foundry_planner._model import limits
from foundry_planner._model.names import with_likely_name
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message

_IDLE = ("-", "–", "—")
_MOST_STRANGERS_TOLD = 3


def find_schedule(sheet: Sheet, saved: bool) -> Table | None:
    for row in sheet.rows:
        line = sheet.line(row)
        machine = next(filter(_heads_machines, line), None)
        others = [cell for cell in line if machine and cell.column > machine.column]
        if machine and any(map(is_day, others)):
            rows = [below for below in sheet.rows if below > row]
            return Table("schedule", sheet, row, {"machine": machine}, others, rows, exact=saved)
    return None


def read_schedule(table: Table, problem: Problem, days: DayReader, log: Log) -> Plan:
    """A name or a day that the problem lacks stays in the plan, for the evaluation to judge."""
    reader = _RunReader(table, problem, days, log)
    return Plan(tuple(run for row in table.rows for run in reader.runs_in(row)))


class _RunReader:
    """Reads each filled cell of a schedule as a run of one day."""

    def __init__(self, table: Table, problem: Problem, days: DayReader, log: Log) -> None:
        self._table, self._log = table, log
        self._machines = Spelling(machine.name for machine in problem.machines)
        self._products = Spelling(product.name for product in problem.products)
        self._day_of_column = _day_columns(table, self._products, days, log)
        self._headed_columns = {cell.column for cell in table.others}
        self._strangers = Spelling()

    def runs_in(self, row: int) -> Iterator[Run]:
        sheet, log = self._table.sheet, self._log
        label = sheet.cell(row, self._table.columns["machine"].column)
        cells = [cell for cell in sheet.line(row) if cell.column > label.column]
        if not self._machines.knows(label.text):
            if self._is_heading(label, cells):
                return
            if self._is_remark(label, cells):
                log.skip_row(sheet.line(row)[0])
                return
        log.use_row(sheet, row)
        machine = name_in(label, log, exact=self._table.exact)
        for cell in cells:
            self._require_heading(cell)
            day = self._day_of_column.get(cell.column)
            if day is None or (cell.text in _IDLE and not self._products.knows(cell.text)):
                continue
            product = name_in(cell, log, exact=self._table.exact)
            if machine is not None and product is not None:
                self._tell_if_unknown(product, cell)
                yield Run(self._machines.of(machine), self._products.of(product), day, day)

    def _is_heading(self, label: Cell, cells: list[Cell]) -> bool:
        """Whether the row repeats the headings, or is a title with nothing of its own under the days."""
        has_days = any(cell.column in self._day_of_column and cell.origin != label.origin for cell in cells)
        return _heads_machines(label) or not has_days

    def _is_remark(self, label: Cell, cells: list[Cell]) -> bool:
        """Whether the row is a note or a line of totals."""
        if any(self._products.knows(cell.text) for cell in cells):
            return False
        return label.value is None or all(isinstance(cell.value, float) for cell in cells)

    def _require_heading(self, cell: Cell) -> None:
        if cell.column not in self._headed_columns and self._products.knows(cell.text):
            self._log.unexpected(cell.sheet.cell(self._table.heading_row, cell.column), Message("a day"))
            self._headed_columns.add(cell.column)

    def _tell_if_unknown(self, product: str, cell: Cell) -> None:
        if self._products.knows(product) or self._strangers.knows(product):
            return
        self._strangers.add(product)
        if len(self._strangers) <= _MOST_STRANGERS_TOLD:
            message = Message("{cell} holds “{name}”, which is no product.", cell=cell.address, name=product)
            self._log.tell(with_likely_name(message, product, self._products.values()))


def _heads_machines(cell: Cell) -> bool:
    return fields_of(cell).get("machine") == 0


def _day_columns(table: Table, products: Spelling, days: DayReader, log: Log) -> dict[int, int]:
    """A column of products must be headed by a day; any other is the planner's own."""
    headings = []
    for heading in table.others:
        if "department" in fields_of(heading):
            continue
        if is_day(heading) or not table.keys(heading).isdisjoint(products):
            headings.append(heading)
        else:
            log.skip_column(heading)
    found = {}
    for heading, day in zip(headings, days.read(headings), strict=True):
        if day is not None and abs(day) > limits.FARTHEST_DAY:
            log.unexpected(heading, Message("a day of the month that is planned"))
        elif day is not None:
            found[heading.column] = day
    return found
