"""The names and places in a saved workbook, shared by writing and reading.

Each input sheet has its headings in row 1 from column A, its rows straight below, and nothing
else. A sheet with no rows still has its headings. Names are text cells. A day is a date if there
is a start date, and else a number; an empty cell stands for None.
"""

from dataclasses import dataclass

from foundry_planner._model.problem import Problem
from foundry_planner._text import Message

FORMAT_VERSION = 2
"""The newest that is read. A template has none: it is the planner's file."""


def version_for(problem: Problem) -> int:
    """The oldest format that holds the month, so that older releases open all that they can."""
    needs_version_2 = (
        any(order.customer for order in problem.orders),
        problem.not_made_here,
        problem.list_choices,
        problem.stock,
    )
    return 2 if any(needs_version_2) else 1


class Heading:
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
    OPENING_STOCK = Message("Opening stock")
    DELIVERED_SO_FAR = Message("Delivered so far")
    UNACCOUNTED = Message("Unaccounted")


class Setting:
    DAYS = Message("Days")
    ALPHA = Message("Alpha")
    START_DATE = Message("Start date")
    CHANGEOVERS_PER_DAY = Message("Changeovers per day")
    BACKLOG_DUE = Message("Backlog due")
    """Always a number, since in mid-month it counts from today."""
    TODAY = Message("Today")
    """A day. Present exactly when the problem has actuals."""
    FORMAT_VERSION = Message("Format version")


@dataclass(frozen=True)
class Sheet:
    name: Message
    headings: tuple[Message, ...] = ()


ORDERS = Sheet(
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
"""Then Customer, if any order has one."""
DEPARTMENTS = Sheet(Message("Departments"), (Heading.DEPARTMENT, Heading.MACHINES))
"""Every department, even with 0 machines."""
SPECIALIZATION = Sheet(Message("Specialization"), (Heading.PRODUCT,))
"""Then a column a department, holding 1 or nothing. Every product has a row, in the problem's order."""
SETTINGS = Sheet(Message("Settings"), (Heading.SETTING, Heading.VALUE))
"""A setting that is not set has an empty value."""
MACHINES = Sheet(Message("Machines"), (Heading.MACHINE, Heading.DEPARTMENT, Heading.MOUNTED))
"""Every machine; or no rows, if the counts in `Departments` say it all."""
RATES = Sheet(Message("Rates"), (Heading.PRODUCT,))
"""Then a column a department. Only products with such a rate have a row."""
CALENDAR = Sheet(Message("Calendar"), (Heading.FROM, Heading.TO, Heading.WHERE, Heading.SHIFTS))
"""A weekly line has weekdays' full names in From and To."""
PINNED = Sheet(Message("Pinned"), (Heading.MACHINE, Heading.PRODUCT, Heading.FROM, Heading.TO))

OTHER_PRODUCTS = Sheet(Message("Other products"), (Heading.PRODUCT, Heading.RATE, Heading.DIES))
"""Products that have a rate or dies but no order. Left out if there are none."""

NOT_MADE_HERE = Sheet(Message("Not made here"), (Heading.PRODUCT,))
"""Left out if there are none."""
LIST_CHOICES = Sheet(Message("Import choices"), (Heading.SETTING, Heading.VALUE))
"""`Problem.list_choices`, whose names are the same in every language. Left out if there are none."""

STOCK = Sheet(
    Message("Stock and deliveries"),
    (Heading.PRODUCT, Heading.OPENING_STOCK, Heading.DELIVERED_SO_FAR, Heading.UNACCOUNTED),
)
"""Left out if nothing was carried in or delivered."""

# The actuals. These three are there exactly when `Setting.TODAY` is.
MADE = Sheet(Message("Made so far"), (Heading.PRODUCT, Heading.PIECES))
MOUNTED_TODAY = Sheet(Message("Mounted today"), (Heading.MACHINE, Heading.PRODUCT))
EVEN_OUTPUT = Sheet(Message("Even output"), (Heading.DAY, Heading.PIECES))
"""A row a day, from day 1."""

SCHEDULE = Sheet(Message("Schedule"), (Heading.MACHINE, Heading.DEPARTMENT))
"""The plan itself. After these two headings comes a column a day, headed by the day.

Rows above the headings are decoration. Each row below is a machine, and a cell holds exactly the
product's name, also on a closed day that a run spans; every mark is formatting. The department is
for the eye only. A plan that breaks rules is held too: a machine or a day that the problem lacks
gets its row or column, and a machine with two products on one day gets a second row.
"""
SCHEDULE_HEADING_ROW = 5
"""Counted from 1, as written. A planner may since have inserted rows."""

SUMMARY = Sheet(Message("Summary"))
RUNS = Sheet(Message("Runs"))
FULFILMENT = Sheet(Message("Fulfilment"))
DAILY_OUTPUT = Sheet(Message("Daily output"))

INPUT_SHEETS = (
    ORDERS,
    DEPARTMENTS,
    SPECIALIZATION,
    SETTINGS,
    MACHINES,
    RATES,
    CALENDAR,
    PINNED,
    OTHER_PRODUCTS,
    NOT_MADE_HERE,
    LIST_CHOICES,
    STOCK,
    MADE,
    MOUNTED_TODAY,
    EVEN_OUTPUT,
)
REPORT_SHEETS = (SUMMARY, RUNS, FULFILMENT, DAILY_OUTPUT)
"""Never read. A problem saved without a plan has neither these nor `SCHEDULE`."""
