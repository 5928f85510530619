"""Whether the columns that were found are the ones meant, judged by their units and what they hold."""

import datetime as dt
from collections.abc import Collection

from foundry_planner._files.layout import Heading
from foundry_planner._files.reading import units
from foundry_planner._files.reading.dates import date_readings
from foundry_planner._files.reading.days import is_day
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.headings import fields_of, meaning_of
from foundry_planner._files.reading.keywords import GUESSED
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.table import Record, Table
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._text import Message

_VALUES = {
    "quantity": Heading.QUANTITY,
    "due": Heading.DUE,
    "rate": Heading.RATE,
    "dies": Heading.DIES,
    "priority": Heading.PRIORITY,
    "machines": Heading.MACHINES,
    "from": Heading.FROM,
    "to": Heading.TO,
    "shifts": Heading.SHIFTS,
}
_NAMES = {"where": Heading.WHERE, "mounted": Heading.MOUNTED}
_MAYBE_MONEY = ("amount", "volume", "объем")
_UNIT_HEADINGS = ("unit", "units", "uom", "um", "unit of measure", "ед", "ед изм", "единица измерения")
PER_SHIFT = Message("rates in pieces a shift")
_IN_PIECES = Message("quantities in single pieces")


def check_columns(table: Table, log: Log) -> None:
    """Tells which were guessed, and refuses those that are in other units or have a rival."""
    if not table.rows or table.is_matrix:
        return
    _check_units(table, log)
    if table.mapped or table.exact:
        return
    for field, heading in table.columns.items():
        if field not in _VALUES:
            continue
        if _is_vague(field, heading):
            tell_guess(heading, _VALUES[field], log)
        rivals = [cell for cell in table.others if table.kind == "orders" and _is_rival(table, field, cell)]
        for rival in rivals:
            message = Message(
                "“{one}” and “{other}” mean the same but hold different values. "
                "Rename the column that is not meant.",
                one=heading.text,
                other=rival.text,
            )
            log.fault(message, heading, rival)
    if "from" in table.columns and "to" not in table.columns:
        _refuse_unknown_end(table, log)


def adopt_column_of(names: Collection[str], table: Table, field: str, log: Log) -> None:
    """Whatever it is headed, a column of these `names`, by key, is that field."""
    for heading in table.others if field not in table.columns and not table.exact else ():
        keys = table.keys(heading)
        if keys and 2 * sum(key in names for key in keys) >= len(keys):
            table.columns[field] = heading
            table.others.remove(heading)
            tell_guess(heading, _NAMES[field], log)
            return


def settle_product_column(table: Table, products: Collection[str], log: Log) -> None:
    """Of a code and a name, the product is whichever the specialization goes by."""
    present = table.columns.get("product") or table.columns["order"]
    if table.mapped or table.exact or not table.keys(present).isdisjoint(products):
        return
    rivals = [cell for cell in table.others if {"product", "order"} & meaning_of(cell).keys()]
    for rival in (*rivals, table.columns.get("order", present)):
        if not table.keys(rival).isdisjoint(products):
            unused = [table.columns.pop("product")] if "product" in table.columns else []
            table.others = [cell for cell in (*table.others, *unused) if cell != rival]
            if rival in rivals:
                table.columns["product"] = rival
            log.tell(Message("Products were taken from the column “{heading}”.", heading=rival.text))
            return


def tell_guess(heading: Cell, label: Message, log: Log) -> None:
    log.tell(Message("The column “{heading}” was read as {label}.", heading=heading.text, label=label))


def _is_vague(field: str, heading: Cell) -> bool:
    return meaning_of(heading).get(field, 0) >= GUESSED or words(heading.text) in _MAYBE_MONEY


def _is_rival(table: Table, field: str, other: Cell) -> bool:
    heading = table.columns[field]
    if units.has_foreign_unit(field, other) or not table.keys(other):
        return False
    if [cell.text for cell in table.below(other)] == [cell.text for cell in table.below(heading)]:
        return False
    rank, own = meaning_of(other).get(field), meaning_of(heading)[field]
    if rank is not None and (rank == own or (rank == GUESSED and _is_vague(field, heading))):
        return True
    # A bare "Date" beside later dates is more likely the day on which the order came.
    return field == "due" and own > GUESSED and _latest(table, other) > _latest(table, heading)


def _latest(table: Table, heading: Cell) -> dt.date:
    dates = [
        date
        for cell in table.below(heading)
        for date in ([cell.value] if isinstance(cell.value, dt.date) else date_readings(cell.text).values())
    ]
    return max(dates, default=dt.date.min)


def _refuse_unknown_end(table: Table, log: Log) -> None:
    """To pass it over would cut each stretch down to its first day."""
    beside = next((cell for cell in table.others if cell.column == table.columns["from"].column + 1), None)
    if beside is None or (fields_of(beside) and words(beside.text) not in ("days", "дни")):
        return
    if any(map(is_day, table.below(beside))):
        log.unexpected(beside, Message("the heading To, over the last day of each line"))


def _check_units(table: Table, log: Log) -> None:
    quantity, rate, due, shifts = map(table.columns.get, ("quantity", "rate", "due", "shifts"))
    counted, made = (units.full_heading(heading) if heading else "" for heading in (quantity, rate))
    if rate and not units.is_per_shift(made):
        log.unexpected(rate, PER_SHIFT)
    elif not units.are_alike(counted, made):
        if quantity and units.measure_in(counted):
            log.unexpected(quantity, _IN_PIECES)
        elif rate:
            log.unexpected(rate, PER_SHIFT)
    if due and units.has_foreign_unit("due", due) and not _latest(table, due) > dt.date.min:
        log.unexpected(due, Message("days or dates"))
    if shifts and units.has_foreign_unit("shifts", shifts):
        log.unexpected(shifts, Message("the shifts that are worked"))
    for heading in table.others if quantity else ():
        for cell in table.below(heading) if words(heading.text) in _UNIT_HEADINGS else ():
            is_in_use = Record(table, cell.row)["due"].value is not None
            if is_in_use and units.measure_in(cell.text) not in (None, units.measure_in(made)):
                log.unexpected(cell, _IN_PIECES)
