"""The machines, and what the calendar and the pins say of their time."""

from dataclasses import dataclass
from typing import Annotated

from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import (
    Amount,
    Flag,
    Moment,
    Name,
    Refers,
    Unit,
    Whole,
)
from foundry_planner._model.inputs.products import TONNAGE_PHRASES
from foundry_planner._text import Message

SHIFTS_PER_DAY = 3
DAY_MINUTES = 1440


@dataclass(frozen=True)
class Machine:
    """A machine stands in one department, and may hold a product on the morning of day 1."""

    name: Annotated[
        str,
        Field(
            Message("Machine"),
            Name(),
            Message("Optional sheet. If you use it, list every machine by its own name."),
            since=1,
        ),
    ]
    department: Annotated[
        str,
        Field(Message("Department"), Name(Refers.DEPARTMENT), Message("The machine's department."), since=1),
    ]
    mounted: Annotated[
        str | None,
        Field(
            Message("Mounted"),
            Name(),
            Message("Optional: what it was making the day before day 1. Going on costs no changeover."),
            since=1,
        ),
    ] = None
    tonnage: Annotated[
        float | None,
        Field(
            Message("Tonnage"),
            Amount(Unit.TONNES),
            Message("Optional: its size, for products that give a Tonnage."),
            TONNAGE_PHRASES,
        ),
    ] = None


@dataclass(frozen=True)
class CalendarEntry:
    """An entry limits the days of a machine, a department or, with no `where`, the whole plant.

    One that names a die takes a copy of it away for the time that it would close a machine.
    Machines have at most `shifts` and at most `hours`. The limit holds from `from_minute` of the first day
    to `to_minute` of the last, each counted from the start of that day's first shift.
    In a `weekly` entry `first` and `last` are weekdays, Monday 1 to Sunday 7, and may wrap round.
    """

    first: Annotated[
        int,
        Field(
            Message("From"),
            Moment("from_minute"),
            Message("Optional sheet. The first day, or a weekday such as Sunday for every week."),
            since=1,
        ),
    ]
    last: Annotated[
        int,
        Field(
            Message("To"),
            Moment("to_minute", is_end=True),
            Message("The last day, or the last weekday. Weekdays need a start date."),
            since=1,
        ),
    ]
    shifts: Annotated[
        int,
        Field(
            Message("Shifts"),
            Whole(0, SHIFTS_PER_DAY),
            Message("Shifts a day; 0 is closed. Where lines overlap, the fewest hold."),
            since=1,
        ),
    ] = SHIFTS_PER_DAY
    where: Annotated[
        str | None,
        Field(
            Message("Where"),
            Name(Refers.PLACE_OR_DIE),
            Message("A machine or a department, or a die that is away. Empty: the whole plant."),
            since=1,
        ),
    ] = None
    weekly: bool = False
    hours: Annotated[
        float | None,
        Field(
            Message("Hours"),
            Amount(Unit.HOURS, least=0, most=24),
            Message("Open hours a day, in place of Shifts."),
            "часы|часов|open hours|working hours|hours per day|hours a day|available hours|рабочие часы"
            "|рабочих часов|часов в день|часов в сутки|часы работы",
        ),
    ] = None
    overtime: Annotated[
        bool,
        Field(
            Message("Overtime"),
            Flag(),
            Message("Mark it to set aside the weekly lines on these days, as for one working Saturday."),
            "сверхурочно|ot|сверхурочные|сверхурочная работа",
        ),
    ] = False
    from_minute: int = 0
    to_minute: int = DAY_MINUTES


@dataclass(frozen=True)
class Pin:
    """A pin holds a product on a machine. Its minutes are counted as a calendar entry's are."""

    machine: Annotated[
        str,
        Field(
            Message("Machine"),
            Name(),
            Message("Optional sheet. A machine that must hold a product on certain days."),
            since=1,
        ),
    ]
    product: Annotated[
        str, Field(Message("Product"), Name(), Message("The product. It must have an order."), since=1)
    ]
    first_day: Annotated[
        int, Field(Message("From"), Moment("from_minute"), Message("The first day of the pin."), since=1)
    ]
    last_day: Annotated[
        int,
        Field(Message("To"), Moment("to_minute", is_end=True), Message("The last day of the pin."), since=1),
    ]
    from_minute: int = 0
    to_minute: int = DAY_MINUTES
