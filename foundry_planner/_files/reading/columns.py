"""Whether the columns that were found are the ones meant, judged by their units and what they hold."""

from collections.abc import Collection

from foundry_planner._files.layout import Heading
from foundry_planner._files.reading import units
from foundry_planner._files.reading.conversions import is_convertible, without_units
from foundry_planner._files.reading.days import is_day
from foundry_planner._files.reading.declared_words import COLUMNS
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.headings import fields_of, meaning_of
from foundry_planner._files.reading.keywords import GUESSED
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.row_kinds import is_full_date
from foundry_planner._files.reading.table import Table
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.inputs.field import Field
from foundry_planner._text import Message

_VALUES = {
    "rate": Heading.RATE,
    "dies": Heading.DIES,
    "machines": Heading.MACHINES,
    "from": Heading.FROM,
    "to": Heading.TO,
    "shifts": Heading.SHIFTS,
}
_NAMES = {"where": Heading.WHERE, "mounted": Heading.MOUNTED}
PER_SHIFT = Message("rates in pieces a shift")
IN_PIECES = Message("quantities in single pieces")


def check_columns(table: Table, log: Log) -> None:
    """Of a table other than the orders: tells which were guessed, and refuses those in other units."""
    if table.is_matrix:
        return
    check_units(table, log)
    if table.mapped or table.exact or not table.rows:
        return
    for field, heading in table.columns.items():
        if field in _VALUES and meaning_of(heading).get(field, 0) >= GUESSED:
            tell_guess(heading, _VALUES[field], log)
    for declared in COLUMNS.get(table.kind, ()):
        found = table.columns.get(declared.role)
        if found and is_convertible(declared.unit) and _hides_its_unit(declared, found):
            tell_guess(found, declared.label_with_unit, log)
    if table.kind != "changeovers" and "from" in table.columns and "to" not in table.columns:
        _refuse_unknown_end(table, log)


def _hides_its_unit(field: Field, heading: Cell) -> bool:
    """A column headed "Setup" may be in minutes or in hours, so the planner is told which was taken."""
    is_ours = words(heading.text) in (field.role, field.phrases.split("|")[0])
    return not is_ours and not any(without_units(heading.text))


def adopt_column_of(names: Collection[str], table: Table, field: str, log: Log) -> None:
    """Whatever it is headed, a column of these `names`, by key, is that field."""
    for heading in table.others if field not in table.columns and not table.exact else ():
        keys = table.keys(heading)
        if keys and 2 * sum(key in names for key in keys) >= len(keys):
            table.columns[field] = heading
            table.others.remove(heading)
            tell_guess(heading, _NAMES[field], log)
            return


def tell_guess(heading: Cell, label: Message, log: Log) -> None:
    log.tell(Message("The column “{heading}” was read as {label}.", heading=heading.text, label=label))


def _refuse_unknown_end(table: Table, log: Log) -> None:
    """To pass it over would cut each stretch down to its first day."""
    beside = next((cell for cell in table.others if cell.column == table.columns["from"].column + 1), None)
    if beside is None or (fields_of(beside) and words(beside.text) not in ("days", "дни")):
        return
    if any(map(is_day, table.below(beside))):
        log.unexpected(beside, Message("the heading To, over the last day of each line"))


def check_units(table: Table, log: Log) -> None:
    if not table.rows:
        return
    quantity, rate, due, shifts = map(table.columns.get, ("quantity", "rate", "due", "shifts"))
    counted, made = (units.full_heading(heading) if heading else "" for heading in (quantity, rate))
    if rate and not units.is_per_shift(made):
        log.unexpected(rate, PER_SHIFT)
    elif not units.are_alike(counted, made):
        if quantity and units.measure_in(counted):
            log.unexpected(quantity, IN_PIECES)
        elif rate:
            log.unexpected(rate, PER_SHIFT)
    if due and units.has_foreign_unit("due", due) and not any(map(is_full_date, table.below(due))):
        log.unexpected(due, Message("days or dates"))
    if shifts and units.has_foreign_unit("shifts", shifts):
        log.unexpected(shifts, Message("the shifts that are worked"))
