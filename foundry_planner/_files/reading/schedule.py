"""The Schedule sheet, which is the plan, also after it has been edited in Excel."""

from foundry_planner._files.reading.days import DayReader, is_day
from foundry_planner._files.reading.grids.sheet import Sheet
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


def find_schedule(sheet: Sheet, saved: bool) -> Table | None:
    for row in sheet.rows:
        line = sheet.line(row)
        machine = next((cell for cell in line if fields_of(cell).get("machine") == 0), None)
        others = [cell for cell in line if machine and cell.column > machine.column]
        if machine and any(map(is_day, others)):
            rows = [below for below in sheet.rows if below > row]
            return Table("schedule", sheet, row, {"machine": machine}, others, rows, exact=saved)
    return None


def read_schedule(table: Table, problem: Problem, days: DayReader, log: Log) -> Plan:
    """A name or a day that the problem lacks stays in the plan, for the evaluation to judge."""
    sheet, machine_column = table.sheet, table.columns["machine"].column
    machines = Spelling(machine.name for machine in problem.machines)
    products = Spelling(product.name for product in problem.products)
    day_of_column = _day_columns(table, products, days, log)
    headed = {cell.column for cell in table.others} | {machine_column}
    strangers = Spelling()
    runs = []
    for row in table.rows:
        label = sheet.cell(row, machine_column)
        cells = [cell for cell in sheet.line(row) if cell.column > machine_column]
        if not machines.knows(label.text) and (
            fields_of(label).get("machine") == 0
            or not any(cell.column in day_of_column and cell.origin != label.origin for cell in cells)
        ):
            continue
        is_remark = label.value is None or all(isinstance(cell.value, float) for cell in cells)
        if is_remark and not machines.knows(label.text) and not any(products.knows(c.text) for c in cells):
            log.skip_row(sheet.line(row)[0])
            continue
        log.use_row(sheet, row)
        machine = name_in(label, log, exact=table.exact)
        for cell in cells:
            if cell.column not in headed and products.knows(cell.text):
                log.unexpected(sheet.cell(table.heading_row, cell.column), Message("a day"))
                headed.add(cell.column)
            day = day_of_column.get(cell.column)
            if day is None or (cell.text in _IDLE and not products.knows(cell.text)):
                continue
            product = name_in(cell, log, exact=table.exact)
            if machine is None or product is None:
                continue
            if not products.knows(product) and not strangers.knows(product):
                strangers.add(product)
                if len(strangers) <= 3:
                    message = Message(
                        "{cell} holds “{name}”, which is no product.", cell=cell.address, name=product
                    )
                    log.tell(with_likely_name(message, product, products.values()))
            runs.append(Run(machines.of(machine), products.of(product), day, day))
    return Plan(tuple(runs))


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
