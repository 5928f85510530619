"""The month as the planner states it. Days are numbered from 1, and ranges include both ends."""

import datetime as dt
from dataclasses import dataclass

from foundry_planner._model.frozen import HoldsTuples
from foundry_planner._text import Day

SHIFTS_PER_DAY = 3
DEFAULT_ALPHA = 0.5
DEFAULT_BACKLOG_DUE = 7


@dataclass(frozen=True)
class Order:
    """`due` is kept as given: below 1 for backlog, and it may lie past the horizon."""

    name: str
    product: str
    quantity: float
    due: int
    priority: float = 1.0
    customer: str | None = None


@dataclass(frozen=True)
class Product(HoldsTuples):
    """Rates are pieces a shift. Only a product with no order may lack a usual `rate`."""

    name: str
    rate: float | None
    departments: tuple[str, ...] = ()
    dies: int | None = None
    department_rates: tuple[tuple[str, float], ...] = ()

    def rate_in(self, department: str) -> float:
        """Pieces a shift in that department; 0 if it cannot make the product."""
        if department not in self.departments:
            return 0.0
        return dict(self.department_rates).get(department, self.rate or 0.0)


@dataclass(frozen=True)
class Machine:
    name: str
    department: str
    mounted: str | None = None


@dataclass(frozen=True)
class CalendarEntry:
    """At most `shifts` a day for a machine, a department or, with no `where`, the whole plant.

    In a `weekly` entry `first` and `last` are weekdays, Monday 1 to Sunday 7, and may wrap round.
    """

    first: int
    last: int
    shifts: int
    where: str | None = None
    weekly: bool = False


@dataclass(frozen=True)
class Pin:
    machine: str
    product: str
    first_day: int
    last_day: int


@dataclass(frozen=True)
class Actuals(HoldsTuples):
    """Where a month stands on the morning of `today`. Earlier days are neither planned nor judged."""

    today: int
    made: tuple[tuple[str, float], ...]
    """Pieces made so far, by product."""
    mounted: tuple[tuple[str, str], ...]
    """(machine, product) for each machine that is not empty."""
    even_output: tuple[float, ...]
    """Each day's share of the original order book. Alpha times this stays the floor."""


@dataclass(frozen=True)
class Stock:
    """The finished pieces of a product that came or went otherwise than by this month's runs."""

    product: str
    opening: float = 0.0
    """In hand on the morning of day 1."""
    delivered: float = 0.0
    """Gone to customers since day 1. The orders no longer ask for them."""
    unaccounted: float = 0.0
    """The part of `delivered` that was more than was known to be in hand."""


@dataclass(frozen=True, kw_only=True)
class Problem(HoldsTuples):
    """Any values can be held, so that a month can be built step by step; `find_faults` judges them."""

    days: int
    orders: tuple[Order, ...] = ()
    products: tuple[Product, ...] = ()
    departments: tuple[str, ...] = ()
    machines: tuple[Machine, ...] = ()
    alpha: float = DEFAULT_ALPHA
    start_date: dt.date | None = None
    changeovers_per_day: int | None = None
    backlog_due: int | None = None
    calendar: tuple[CalendarEntry, ...] = ()
    pins: tuple[Pin, ...] = ()
    actuals: Actuals | None = None
    stock: tuple[Stock, ...] = ()
    not_made_here: tuple[str, ...] = ()
    """Parts whose lines in an order list are left out."""
    list_choices: tuple[tuple[str, str], ...] = ()
    """How the planner said that their order list is read: (role, heading), and the sheet."""

    @property
    def today(self) -> int:
        """The first day that is still to be planned."""
        return self.actuals.today if self.actuals else 1

    def date_of(self, day: int) -> dt.date | None:
        return self.start_date + dt.timedelta(int(day) - 1) if self.start_date else None


def day_of(problem: Problem, day: int) -> Day:
    """The day as a field of a message."""
    return Day(int(day), problem.date_of(day))


def numbered_machines(department: str, count: int) -> tuple[Machine, ...]:
    return tuple(Machine(f"{department}-{number}", department) for number in range(1, count + 1))
