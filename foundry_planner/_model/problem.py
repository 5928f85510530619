"""The month as the planner states it. Days are numbered from 1, and ranges include both ends."""

import datetime as dt
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Annotated

from foundry_planner._model import limits
from foundry_planner._model.frozen import HoldsTuples
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import (
    HOURS,
    Amount,
    Choice,
    Clock,
    Date,
    Option,
    Share,
    Unit,
    Whole,
)
from foundry_planner._model.inputs.orders import Order as Order
from foundry_planner._model.inputs.orders import Stock as Stock
from foundry_planner._model.inputs.plant import DAY_MINUTES as DAY_MINUTES
from foundry_planner._model.inputs.plant import SHIFTS_PER_DAY as SHIFTS_PER_DAY
from foundry_planner._model.inputs.plant import CalendarEntry as CalendarEntry
from foundry_planner._model.inputs.plant import Machine as Machine
from foundry_planner._model.inputs.plant import Pin as Pin
from foundry_planner._model.inputs.products import EMPTY_MACHINE as EMPTY_MACHINE
from foundry_planner._model.inputs.products import Changeover as Changeover
from foundry_planner._model.inputs.products import MeltLimit as MeltLimit
from foundry_planner._model.inputs.products import Product as Product
from foundry_planner._model.inputs.products import Routing as Routing
from foundry_planner._text import Day, Message

DEFAULT_ALPHA = 0.5
DEFAULT_BACKLOG_DUE = 7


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


_USUAL_ALPHA = UsualAlpha(DEFAULT_ALPHA)
_KINDS_OF_PLAN = Choice(
    (
        Option(PlanBy.DAY, Message("day"), "days|by day|by the day|daily|день|дни|дням|по дням|сутки|суткам"),
        Option(PlanBy.HOUR, Message("hour"), "hours|by hour|by the hour|hourly|час|часы|часам|по часам"),
    )
)
_GOALS = Choice(
    (
        Option(Goal.CHANGEOVERS, Message("changeovers"), "changeover|fewest changeovers|setups|переналадки"),
        Option(Goal.COST, Message("cost"), "costs|least cost|lowest cost|money|стоимость|затраты"),
    )
)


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
    dies_taken_off: tuple[str, ...] = ()
    """The idle machines whose die has been used elsewhere since, so that they cannot just go on with it."""

    @property
    def is_timed(self) -> bool:
        """It says more than where the month stood at the start of a day."""
        return any(
            (self.minute, self.made_today, self.changeovers_today, self.unfinished, self.dies_taken_off)
        )


@dataclass(frozen=True, kw_only=True)
class Problem(HoldsTuples):
    """Any values can be held, so that a month can be built step by step; `find_faults` judges them."""

    days: Annotated[
        int,
        Field(
            Message("Days"),
            Whole(1, limits.DAYS.most),
            Message("How many days to plan. Empty: up to the latest due day."),
            "horizon|planning horizon|horizon days|days in month|days in the month|planning days|дней"
            "|дни|горизонт|горизонт планирования|дней в месяце|дней в периоде|дней в плане",
            since=1,
        ),
    ]
    orders: tuple[Order, ...] = ()
    products: tuple[Product, ...] = ()
    departments: tuple[str, ...] = ()
    machines: tuple[Machine, ...] = ()
    alpha: Annotated[
        float,
        Field(
            Message("Alpha"),
            Share(),
            Message(
                "Each day must make at least this part of an even day's output. 0: no floor. Empty: 0.5 by "
                "the day, and 0 by the hour."
            ),
            "α|альфа|коэффициент альфа|коэффициент равномерности|коэффициент ритмичности",
            since=1,
        ),
    ] = _USUAL_ALPHA
    start_date: Annotated[
        dt.date | None,
        Field(
            Message("Start date"),
            Date(),
            Message("The date of day 1. With it, days can be given as dates."),
            "start|first day|plan start|date of day 1|month start|starting date|period start"
            "|дата начала|начало|начальная дата|первый день|начало периода|начало месяца"
            "|дата начала плана",
            since=1,
        ),
    ] = None
    changeovers_per_day: Annotated[
        int | None,
        Field(
            Message("Changeovers per day"),
            Whole(),
            Message("The most changeovers that the setters can do in a day. Empty: no limit."),
            "changeovers a day|changeovers day|max changeovers per day|daily changeovers"
            "|переналадок в день|переналадок в сутки|переналадок за день|переналадки в день",
            since=1,
        ),
    ] = None
    backlog_due: Annotated[
        int | None,
        Field(
            Message("Backlog due"),
            Whole(),
            Message("The day by which overdue orders are to be made, as a number. Empty: day 7."),
            "backlog due day|срок для просроченных|срок просроченных заказов"
            "|срок для просроченных заказов|срок задолженности|срок для задолженности",
            since=1,
        ),
    ] = None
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
    plan_by: Annotated[
        PlanBy,
        Field(
            Message("Plan by"),
            _KINDS_OF_PLAN,
            Message(
                "By the day, a machine makes one product a day. By the hour, runs and changeovers are "
                "timed to the minute. Empty: day."
            ),
            "шаг плана|planning by|plan type|planning mode|планировать по|планирование|планирование по",
        ),
    ] = PlanBy.DAY
    goal: Annotated[
        Goal,
        Field(
            Message("Goal"),
            _GOALS,
            Message("What an hour plan keeps low: changeover hours, or cost. Empty: changeovers."),
            "цель|objective|критерий",
            hours_only=True,
        ),
    ] = Goal.CHANGEOVERS
    shift_hours: Annotated[
        float,
        Field(
            Message("Shift hours"),
            Amount(Unit.HOURS, least=1, most=8),
            Message("Working hours in a shift, at most 8. Empty: 8."),
            "часов в смене|shift length|shift duration|hours per shift|hours a shift|длительность смены"
            "|продолжительность смены",
        ),
    ] = 8.0
    day_starts: Annotated[
        dt.time,
        Field(
            Message("Day starts"),
            Clock(),
            Message("When the first shift begins. Empty: 06:00."),
            "начало суток|day start|day starts at|start of day|shift start|first shift starts"
            "|начало дня|начало смены|начало первой смены",
        ),
    ] = dt.time(6)
    efficiency: Annotated[
        float,
        Field(
            Message("Efficiency"),
            Share(least=0.01),
            Message(
                "The part of the time in which a machine really cycles. It applies to a Cycle, and not to "
                "a Rate. Empty: 100%."
            ),
            "эффективность|oee|machine efficiency|коэффициент использования|кпд",
        ),
    ] = 1.0
    changeover_hours: Annotated[
        float | None,
        Field(
            Message("Changeover hours"),
            HOURS,
            Message("How long a changeover takes, unless something more exact is given. Empty: one shift."),
            "часы переналадки|changeover|changeover time|setup time|setup hours|die change time"
            "|переналадка|время переналадки|длительность переналадки",
            hours_only=True,
        ),
    ] = None
    same_die_hours: Annotated[
        float,
        Field(
            Message("Same die hours"),
            HOURS,
            Message("A changeover between products that share a die. Empty: no time."),
            "часы при той же форме|same die|same die changeover|same mould hours|same mold hours"
            "|та же форма|переналадка без смены формы",
            hours_only=True,
        ),
    ] = 0.0
    same_family_hours: Annotated[
        float | None,
        Field(
            Message("Same family hours"),
            HOURS,
            Message("A changeover between products of one family. Empty: as any other."),
            "часы внутри семейства|same family|same family changeover|то же семейство"
            "|переналадка внутри семейства",
            hours_only=True,
        ),
    ] = None
    changeovers_at_once: Annotated[
        int | None,
        Field(
            Message("Changeovers at once"),
            Whole(),
            Message("How many changeovers the setters can have under way. Empty: no limit."),
            "переналадок одновременно|simultaneous changeovers|parallel changeovers|setter crews"
            "|setup crews|одновременных переналадок|бригад наладчиков",
            hours_only=True,
        ),
    ] = None
    changeover_cost: Annotated[
        float | None,
        Field(
            Message("Changeover cost"),
            Amount(Unit.MONEY_AN_HOUR, least=0),
            Message("What an hour of changeover costs."),
            "стоимость часа переналадки|changeover cost per hour|setup cost|стоимость переналадки",
            hours_only=True,
        ),
    ] = None
    count_every: Annotated[
        int,
        Field(
            Message("Count every"),
            Whole(1, limits.DAYS.most),
            Message("Days between the counts of stock and of late pieces. Empty: 1."),
            "дней между подсчетами|count every days|stock count every|период учета|подсчет каждые",
            hours_only=True,
        ),
    ] = 1
    warehouse: Annotated[
        float | None,
        Field(
            Message("Warehouse"),
            Amount(Unit.PIECES, least=0),
            Message("The most pieces that can be in stock at a count. Empty: no limit."),
            "вместимость склада|warehouse capacity|storage capacity|склад|емкость склада",
            hours_only=True,
        ),
    ] = None
    safety_days: Annotated[
        int,
        Field(
            Message("Safety days"),
            Whole(0, limits.DAYS.most),
            Message("Aim to finish orders this many working days early. Empty: 0."),
            "дней запаса|safety margin|buffer days|страховые дни|страховых дней|запас дней|резерв дней",
        ),
    ] = 0

    def __post_init__(self) -> None:
        super().__post_init__()
        if isinstance(self.alpha, UsualAlpha):
            object.__setattr__(self, "alpha", UsualAlpha(0.0 if self.by_hour else DEFAULT_ALPHA))

    @property
    def by_hour(self) -> bool:
        return self.plan_by == PlanBy.HOUR

    @cached_property
    def routed_products(self) -> frozenset[str]:
        return frozenset(routing.product for routing in self.routings)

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
