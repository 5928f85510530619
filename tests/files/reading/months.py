"""One small month with every plant rule, which the tests write out in other ways."""

import csv
import datetime as dt
import io


def march(day):
    return dt.date(2027, 3, day)


HEAD = ["Order", "Product", "Quantity", "Due", "Rate", "Dies"]
ORDERS = [
    ["SO-1", "Housing", 4200, 20, 42, 2],
    ["SO-2", "Корпус 7", 1250, 12, 45.5, None],
    ["SO-3", "00417", 300, 4, 50, 1],
    ["SO-4", "Housing", 900, 28, 42, 2],
]
SPECIALIZATION = [["Product", "North", "South"], ["Housing", 1, 1], ["Корпус 7", 1, 0], ["00417", 0, 1]]
SETTINGS = [["Days", 31], ["Alpha", 0.6], ["Start date", march(1)], ["Changeovers per day", 3]]
MACHINES = [["N1", "North", "Housing"], ["N2", "North", None], ["S1", "South", "00417"]]
CALENDAR = [["Sunday", "Sunday", None, 0], [10, 12, "N2", 0], [15, 15, "South", 2]]
PINS = [["Machine", "Product", "From", "To"], ["N1", "Housing", 1, 3]]
SHEETS = {
    "Orders": [HEAD, *ORDERS],
    "Departments": [["Department", "Machines"], ["North", 2], ["South", 1]],
    "Specialization": SPECIALIZATION,
    "Settings": [["Setting", "Value"], *SETTINGS],
    "Machines": [["Machine", "Department", "Mounted"], *MACHINES],
    "Rates": [["Product", "North", "South"], ["Housing", None, 38]],
    "Calendar": [["From", "To", "Where", "Shifts"], *CALENDAR],
    "Pinned": PINS,
}
NO_SHEETS = dict.fromkeys(SHEETS)


def with_heading(old, new):
    return [[new if heading == old else heading for heading in HEAD], *ORDERS]


def with_column(heading, *values):
    """The orders, with these values at the top of that column, which may be a new one."""
    rows = [dict(zip(HEAD, order, strict=True)) for order in ORDERS]
    for row, value in zip(rows, values, strict=False):
        row[heading] = value
    return [list(rows[0]), *([row.get(key) for key in rows[0]] for row in rows)]


def with_rows(sheet, *rows):
    return {sheet: [*SHEETS[sheet], *rows]}


def as_text(rows, separator=","):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()
