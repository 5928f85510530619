"""The month as the planner states it. Days are numbered from 1, and ranges include both ends."""

import datetime as dt
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from foundry_planner._model.frozen import HoldsTuples
from foundry_planner._text import Day

SHIFTS_PER_DAY = 3
DEFAULT_ALPHA = 0.5
DEFAULT_BACKLOG_DUE = 7
DAY_MINUTES = 1440
EMPTY_MACHINE = "-"
"""What a line of changeovers calls a machine that holds nothing."""


class PlanBy(StrEnum):
    """A plan gives each machine one product a day, or times its runs to the minute."""

    DAY = "day"
    HOUR = "hour"


class Goal(StrEnum):
    """A goal is what complete hour plans are ranked by."""

    CHANGEOVERS = "changeovers"
    COST = "cost"


class UsualAlpha(float):
    """This is an alpha that nobody stated, which therefore follows the kind of plan."""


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
    """A product is a part as the plant makes it. `making.py` says where it can be made, and how fast."""

    name: str
    rate: float | None = None
    """Pieces a shift, scrap included."""
    departments: tuple[str, ...] = ()
    dies: int | None = None
    department_rates: tuple[tuple[str, float], ...] = ()
    cycle: float | None = None
    """Seconds a shot."""
    cavities: int | None = None
    scrap: float = 0.0
    die: str | None = None
    family: str | None = None
    tonnage: float | tuple[float, ...] | None = None
    """The smallest machine that it fits, or a list of the only sizes that it fits."""
    changeover_hours: float | None = None
    least_run: float | None = None
    """Hours."""
    alloy: str | None = None
    weight: float | None = None
    """Kilograms poured for one piece."""
    holding_cost: float | None = None
    """For a piece and a day, as is `late_cost`."""
    late_cost: float | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        if isinstance(self.tonnage, Iterable):
            object.__setattr__(self, "tonnage", tuple(self.tonnage) or None)

    @property
    def die_name(self) -> str:
        """A product that names no die has one of its own."""
        return self.die or self.name

    def rate_in(self, department: str) -> float:
        """Pieces a shift in that department; 0 if it cannot make the product."""
        if department not in self.departments:
            return 0.0
        return dict(self.department_rates).get(department, self.rate or 0.0)


@dataclass(frozen=True)
class Machine:
    """A machine stands in one department, and may hold a product on the morning of day 1."""

    name: str
    department: str
    mounted: str | None = None
    tonnage: float | None = None


@dataclass(frozen=True)
class Routing:
    """A routing lets a product be made on a machine, in a department or, with no `where`, anywhere."""

    product: str
    where: str | None = None
    rate: float | None = None
    cycle: float | None = None
    cavities: int | None = None
    least_run: float | None = None
    piece_cost: float | None = None


@dataclass(frozen=True)
class Changeover:
    """A changeover line says what it takes to go from `old` to `new`.

    Each names a product or a family, or is None for anything. `old` may be `EMPTY_MACHINE`.
    """

    old: str | None = None
    new: str | None = None
    hours: float | None = None
    where: str | None = None
    cost: float | None = None


@dataclass(frozen=True)
class MeltLimit:
    """A melt limit is the most that can be poured of an alloy or, with none named, of all metal."""

    alloy: str | None
    kg_a_day: float


@dataclass(frozen=True)
class CalendarEntry:
    """An entry limits the days of a machine, a department or, with no `where`, the whole plant.

    They have at most `shifts` and at most `hours`. The limit holds from `from_minute` of the first day
    to `to_minute` of the last, each counted from the start of that day's first shift.
    In a `weekly` entry `first` and `last` are weekdays, Monday 1 to Sunday 7, and may wrap round.
    """

    first: int
    last: int
    shifts: int = SHIFTS_PER_DAY
    where: str | None = None
    weekly: bool = False
    hours: float | None = None
    overtime: bool = False
    """Whether it sets aside the weekly entries while it holds."""
    from_minute: int = 0
    to_minute: int = DAY_MINUTES


@dataclass(frozen=True)
class Pin:
    """A pin holds a product on a machine. Its minutes are counted as a calendar entry's are."""

    machine: str
    product: str
    first_day: int
    last_day: int
    from_minute: int = 0
    to_minute: int = DAY_MINUTES


@dataclass(frozen=True)
class Unfinished:
    """This is what a machine of an hour plan still owes the product that it holds, in open minutes."""

    machine: str
    changeover_minutes: int = 0
    """Left of a changeover that is under way."""
    run_minutes: int = 0
    """Left of the least run."""


@dataclass(frozen=True)
class Actuals(HoldsTuples):
    """Where a month stands on `today`. What lies before is neither planned nor judged."""

    today: int
    made: tuple[tuple[str, float], ...]
    """Pieces made so far, by product."""
    mounted: tuple[tuple[str, str], ...]
    """(machine, product) for each machine that is not empty."""
    even_output: tuple[float, ...]
    """Each day's share of the original order book. Alpha times this stays the floor."""
    minute: int = 0
    """How much of today has passed. This and what follows are for hour plans; a day plan begins at 0."""
    made_today: tuple[tuple[str, float], ...] = ()
    """The part of `made` that counts toward today's floor and melt."""
    changeovers_today: int = 0
    unfinished: tuple[Unfinished, ...] = ()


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
    alpha: float = UsualAlpha(DEFAULT_ALPHA)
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
    routings: tuple[Routing, ...] = ()
    changeovers: tuple[Changeover, ...] = ()
    melt: tuple[MeltLimit, ...] = ()
    plan_by: PlanBy = PlanBy.DAY
    goal: Goal = Goal.CHANGEOVERS
    shift_hours: float = 8.0
    day_starts: dt.time = dt.time(6)
    efficiency: float = 1.0
    changeover_hours: float | None = None
    """One shift, if None."""
    same_die_hours: float = 0.0
    same_family_hours: float | None = None
    changeovers_at_once: int | None = None
    changeover_cost: float | None = None
    """For an hour."""
    count_every: int = 1
    warehouse: float | None = None
    safety_days: int = 0

    def __post_init__(self) -> None:
        super().__post_init__()
        if isinstance(self.alpha, UsualAlpha):
            object.__setattr__(self, "alpha", UsualAlpha(0.0 if self.by_hour else DEFAULT_ALPHA))

    @property
    def by_hour(self) -> bool:
        return self.plan_by == PlanBy.HOUR

    @property
    def today(self) -> int:
        """The first day that is still to be planned."""
        return self.actuals.today if self.actuals else 1

    @property
    def now(self) -> int:
        """The first minute that is still to be planned."""
        minute = self.actuals.minute if self.actuals and self.by_hour else 0
        return (self.today - 1) * DAY_MINUTES + minute

    def date_of(self, day: int) -> dt.date | None:
        return self.start_date + dt.timedelta(int(day) - 1) if self.start_date else None


def day_of(problem: Problem, day: int) -> Day:
    """The day as a field of a message."""
    return Day(int(day), problem.date_of(day))


def minutes_in(hours: float) -> int:
    """Hours in the input are rounded to the nearest minute."""
    return round(60 * hours)


def numbered_machines(department: str, count: int) -> tuple[Machine, ...]:
    return tuple(Machine(f"{department}-{number}", department) for number in range(1, count + 1))
