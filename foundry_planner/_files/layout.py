"""The names and places in a saved workbook, shared by writing and reading.

Each input sheet has its headings in row 1 from column A, its rows straight below, and nothing
else. A sheet with no rows still has its headings. Names are text cells. A day is a date if there
is a start date, and else a number; an empty cell stands for None.
"""

from dataclasses import dataclass

from foundry_planner._model.die_stops import has_die_lines
from foundry_planner._model.inputs import tables
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message

FORMAT_VERSION = 2
"""The newest that is read. A template has none: it is the planner's file."""


def version_for(problem: Problem) -> int:
    """The oldest format that holds the month, so that older releases open all that they can."""
    versions = [1, *(field.since for field in tables.SETTINGS.values() if field.is_set(problem))]
    for table in tables.TABLES:
        if table.rows(problem):
            versions += [table.since, *(field.since for field in table.fields_in_use(problem))]
    has_clock_times = tables.has_clock_times(problem)
    if problem.actuals and problem.actuals.is_timed:
        versions.append(2)
    if has_clock_times or has_die_lines(problem) or problem.not_made_here or problem.list_choices:
        versions.append(2)
    return max(versions)


class Heading:
    """These are the headings that several sheets and reports share."""

    ORDER = Message("Order")
    PRODUCT = Message("Product")
    QUANTITY = Message("Quantity")
    DUE = Message("Due")
    RATE = Message("Rate")
    DIES = Message("Dies")
    PRIORITY = Message("Priority")
    CUSTOMER = Message("Customer")
    DEPARTMENT = Message("Department")
    MACHINES = Message("Machines")
    MACHINE = Message("Machine")
    MOUNTED = Message("Mounted")
    SETTING = Message("Setting")
    VALUE = Message("Value")
    FROM = Message("From")
    TO = Message("To")
    WHERE = Message("Where")
    SHIFTS = Message("Shifts")
    DAY = Message("Day")
    PIECES = Message("Pieces")
    STOCK = Message("Stock")
    MADE_TODAY = Message("Of which today")
    CHANGEOVER_LEFT = Message("Changeover minutes left")
    DIE_TAKEN_OFF = Message("Die taken off")
    LEAST_RUN_LEFT = Message("Least run minutes left")


class Setting:
    """These are the rows of Settings that are no declared field of the problem."""

    TODAY = Message("Today")
    """A day, with a time if it has begun. Present exactly when the problem has actuals."""
    CHANGEOVERS_TODAY = Message("Changeovers today")
    FORMAT_VERSION = Message("Format version")


@dataclass(frozen=True)
class SheetLayout:
    """This is a sheet's name, and the headings that it always has."""

    name: Message
    headings: tuple[Message, ...] = ()


def _of(table: tables.InputTable) -> SheetLayout:
    """Fields that are newer than their table get their columns only when they are used."""
    fields = table.fields.values()
    return SheetLayout(table.title, tuple(field.label for field in fields if field.since <= table.since))


ORDERS = SheetLayout(
    Message("Orders"),
    (
        Heading.ORDER,
        Heading.PRODUCT,
        Heading.QUANTITY,
        Heading.DUE,
        Heading.RATE,
        Heading.DIES,
        Heading.PRIORITY,
    ),
)
"""Beside a Products sheet, it has no Rate and Dies."""
DEPARTMENTS = SheetLayout(Message("Departments"), (Heading.DEPARTMENT, Heading.MACHINES))
"""Every department, even with 0 machines."""
SPECIALIZATION = SheetLayout(Message("Specialization"), (Heading.PRODUCT,))
"""Then a column a department, holding 1 or nothing. Every product has a row, in the problem's order."""
SETTINGS = SheetLayout(Message("Settings"), (Heading.SETTING, Heading.VALUE))
"""A setting that is not set has an empty value."""
MACHINES = _of(tables.MACHINES)
"""Every machine; or no rows, if the counts in `Departments` say it all."""
RATES = SheetLayout(Message("Rates"), (Heading.PRODUCT,))
"""Then a column a department. Only products with such a rate have a row."""
CALENDAR = _of(tables.CALENDAR)
"""A weekly line has weekdays' full names in From and To. A clock time follows its day, as text."""
PINNED = _of(tables.PINS)

PRODUCTS = _of(tables.PRODUCTS)
"""Every product, if a rate and dies are not all that is known. Specialization is then there only if used."""
ROUTINGS = _of(tables.ROUTINGS)
CHANGEOVERS = _of(tables.CHANGEOVERS)
MELT = _of(tables.MELT)
"""These three are left out if they have no rows."""

OTHER_PRODUCTS = SheetLayout(Message("Other products"), (Heading.PRODUCT, Heading.RATE, Heading.DIES))
"""Products that have a rate or dies but no order. Left out if there are none."""

NOT_MADE_HERE = SheetLayout(Message("Not made here"), (Heading.PRODUCT,))
"""Left out if there are none."""
LIST_CHOICES = SheetLayout(Message("Import choices"), (Heading.SETTING, Heading.VALUE))
"""`Problem.list_choices`, whose names are the same in every language. Left out if there are none."""

STOCK = _of(tables.STOCK)
"""Left out if nothing was carried in or delivered."""

# The actuals. These three are there exactly when `Setting.TODAY` is. In an hour plan, the first may
# also have `MADE_TODAY`, and the second `CHANGEOVER_LEFT`, `LEAST_RUN_LEFT` and `DIE_TAKEN_OFF`.
MADE = SheetLayout(Message("Made so far"), (Heading.PRODUCT, Heading.PIECES))
MOUNTED_TODAY = SheetLayout(Message("Mounted today"), (Heading.MACHINE, Heading.PRODUCT))
EVEN_OUTPUT = SheetLayout(Message("Even output"), (Heading.DAY, Heading.PIECES))
"""A row a day, from day 1."""

SCHEDULE = SheetLayout(Message("Schedule"), (Heading.MACHINE, Heading.DEPARTMENT))
"""A day plan itself; an hour plan has only a picture here. After these headings comes a column a day.

Rows above the headings are decoration. Each row below is a machine, and a cell holds exactly the
product's name, also on a closed day that a run spans; every mark is formatting. The department is
for the eye only. A plan that breaks rules is held too: a machine or a day that the problem lacks
gets its row or column, and a machine with two products on one day gets a second row.
"""
SCHEDULE_HEADING_ROW = 5
"""Counted from 1, as written. A planner may since have inserted rows."""

SUMMARY = SheetLayout(Message("Summary"))
RUNS = SheetLayout(Message("Runs"))
RUN_LIST = SheetLayout(RUNS.name, (Heading.MACHINE, Heading.PRODUCT, Message("Starts"), Message("Ends")))
"""An hour plan itself: a row a run. A moment is a date with its time or, with no start date, such text as
"3 14:30". Further columns follow from these, and are not read."""
POURING = SheetLayout(Message("Metal poured"))
FULFILMENT = SheetLayout(Message("Fulfilment"))
DAILY_OUTPUT = SheetLayout(Message("Daily output"))
SHIFT_LIST = SheetLayout(Message("Shift list"))
SETTERS_LIST = SheetLayout(Message("Setters' list"))
WEEKLY_LOAD = SheetLayout(Message("Weekly load"))
STOCK_OUTLOOK = SheetLayout(Message("Stock outlook"))

INPUT_SHEETS = (
    ORDERS,
    DEPARTMENTS,
    SPECIALIZATION,
    SETTINGS,
    MACHINES,
    RATES,
    CALENDAR,
    PINNED,
    PRODUCTS,
    ROUTINGS,
    CHANGEOVERS,
    MELT,
    OTHER_PRODUCTS,
    NOT_MADE_HERE,
    LIST_CHOICES,
    STOCK,
    MADE,
    MOUNTED_TODAY,
    EVEN_OUTPUT,
)
REPORT_SHEETS = (
    SUMMARY,
    RUNS,
    FULFILMENT,
    DAILY_OUTPUT,
    POURING,
    SHIFT_LIST,
    SETTERS_LIST,
    WEEKLY_LOAD,
    STOCK_OUTLOOK,
)
"""Never read, but for `RUN_LIST`. A problem saved without a plan has neither these nor `SCHEDULE`."""


def plan_sheet(problem: Problem) -> SheetLayout:
    """The one that is the plan."""
    return RUN_LIST if problem.by_hour else SCHEDULE
