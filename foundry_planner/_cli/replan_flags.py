"""What the flags of `replan` and `promise` say, applied to the problem."""

import argparse
import datetime as dt
import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from foundry_planner._files.reading.dates import date_readings
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._model.clock import DayAndMinute, moment_at
from foundry_planner._model.die_stops import stoppable_dies, with_stopped_dies_off
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.making import usual_rates
from foundry_planner._model.names import name_key, with_likely_name
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import DAY_MINUTES, Actuals, CalendarEntry, Order, Problem, day_of
from foundry_planner._model.promise import Question, free_order_name, with_order
from foundry_planner._model.replan import actuals_from_plan, with_made, with_mounted, with_rate
from foundry_planner._model.timing import now_of
from foundry_planner._text import Message

_DAY_NUMBER = r"-?[0-9]{1,4}"
_TIME = r"[0-9]{1,2}:[0-9]{2}"
_WITH_TIME = re.compile(rf"(?P<day>.+?)(?:,? +|T)(?P<time>{_TIME})")


class _Unclear(Exception):
    """A flag's value cannot be used."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def expected_actuals(text: str, saved: Problem, plan: Plan, date_order: str | None) -> Actuals:
    """Where the plan says the month stands at the time that --today names.

    Raises InputError unless that lies in the saved plan, no earlier than its last replanning.
    """
    with _reading("--today", text):
        today, minute = _moment(text, saved, date_order, is_end=False)
        if not saved.today <= today <= saved.days:
            first, last = day_of(saved, saved.today), day_of(saved, saved.days)
            raise _Unclear(Message("Expected a day from {first} to {last}.", first=first, last=last))
        if minute and not saved.by_hour:
            raise _Unclear(
                Message("A plan by the day changes only from the start of a day. Leave out the time.")
            )
        has_time = _WITH_TIME.fullmatch(text.strip()) is not None
        if has_time and (today - 1) * DAY_MINUTES + minute < saved.now:
            raise _Unclear(
                Message("The plan was last replanned from {now}, which is later.", now=now_of(saved))
            )
    return actuals_from_plan(saved, plan, today, minute if has_time else None)


def with_flags(problem: Problem, arguments: argparse.Namespace) -> Problem:
    """`problem` has the actuals that the plan expected. Raises InputError with every flag that is unclear."""
    expected = problem
    # Rates come first, since a new order needs its product's.
    steps: dict[str, Callable[[Problem, str], Problem]] = {
        "rate": _with_rate,
        "order": partial(_with_order, date_order=arguments.date_order),
        "made": _with_made,
        "mounted": _with_mounted,
        "down": partial(_with_downtime, date_order=arguments.date_order),
    }
    faults = []
    for flag, step in steps.items():
        for text in getattr(arguments, flag):
            try:
                problem = step(problem, text)
            except _Unclear as error:
                faults.append(_fault(f"--{flag}", text, error))
    if faults:
        raise InputError(faults)
    return with_stopped_dies_off(problem, expected)


def read_question(problem: Problem, plan: Plan, arguments: argparse.Namespace) -> Question:
    """From the flags of `promise`. Raises InputError for one that is unclear."""
    for text in arguments.rate:
        with _reading("--rate", text):
            problem = _with_rate(problem, text)
    with _reading("--order", arguments.order):
        what, pieces = _parts(arguments.order, ":", "[NAME=]PRODUCT:PIECES")
        question = Question(problem, plan, *_name_and_product(what, problem), _pieces(pieces))
    if arguments.by is None:
        return question
    with _reading("--by", arguments.by):
        return replace(question, by=_day(arguments.by, problem, arguments.date_order))


@contextmanager
def _reading(flag: str, text: str) -> Iterator[None]:
    try:
        yield
    except _Unclear as error:
        raise InputError([_fault(flag, text, error)]) from None


def _with_rate(problem: Problem, text: str) -> Problem:
    name, pieces = _parts(text, "=", "PRODUCT=PIECES")
    return with_rate(problem, _product(name, problem), _pieces(pieces))


def _with_order(problem: Problem, text: str, date_order: str | None) -> Problem:
    what, pieces, due = _parts(text, ":", "[NAME=]PRODUCT:PIECES:DUE")
    name, product = _name_and_product(what, problem)
    return with_order(problem, Order(name, product, _pieces(pieces), _day(due, problem, date_order)))


def _name_and_product(text: str, problem: Problem) -> tuple[str, str]:
    """Of a new order."""
    rates = usual_rates(problem)
    if text in rates:  # A product's own name may hold an equals sign.
        name, product = "", text
    else:
        name, _, product = text.rpartition("=")
    product = _product(product, problem)
    if not rates[product]:
        raise _Unclear(Message("{product} has no rate yet. Give it one with --rate.", product=product))
    if name_key(name) in {name_key(order.name) for order in problem.orders}:
        raise _Unclear(Message("There is an order {name} already.", name=name))
    return name.strip() or free_order_name(problem, product), product


def _with_made(problem: Problem, text: str) -> Problem:
    product, pieces = _parts(text, "=", "PRODUCT=PIECES")
    return with_made(problem, _product(product, problem), _pieces(pieces, zero=True))


def _with_mounted(problem: Problem, text: str) -> Problem:
    machine, product = _parts(text, "=", "MACHINE=PRODUCT")
    machine = _known(machine, (m.name for m in problem.machines))
    return with_mounted(problem, machine, _product(product, problem) if product else None)


def _with_downtime(problem: Problem, text: str, date_order: str | None) -> Problem:
    where, start, end = _downtime_parts(text)
    dies = stoppable_dies(problem) if problem.by_hour else ()
    where = _known(where, (*(machine.name for machine in problem.machines), *problem.departments, *dies))
    first = _moment(start, problem, date_order, is_end=False)
    if re.fullmatch(_TIME, end):
        last = moment_at(problem, first.day, _time(end), by_calendar=False, is_end=True)
        last = last if last > first else last._replace(day=last.day + 1)
    else:
        last = _moment(end, problem, date_order, is_end=True)
    if last <= first:
        raise _Unclear(Message("It ends before it begins."))
    if first.day > problem.days or last.day < 1:
        raise _Unclear(Message("It lies outside the horizon."))
    entry = CalendarEntry(first.day, last.day, 0, where, from_minute=first.minute, to_minute=last.minute)
    return replace(problem, calendar=(*problem.calendar, entry))


def _downtime_parts(text: str) -> list[str]:
    """A time has a colon of its own. After a FROM that has one, TO may be a time alone."""
    timed, untimed = rf"[^:]+[ T]{_TIME}", "[^:]+"
    for start, end in ((timed, timed), (timed, _TIME), (timed, untimed), (untimed, timed)):
        if match := re.fullmatch(rf"(.+):({start}):\s*({end})", text.strip()):
            return [part.strip() for part in match.groups()]
    return _parts(text, ":", "MACHINE:FROM:TO")


def _moment(text: str, problem: Problem, date_order: str | None, *, is_end: bool) -> DayAndMinute:
    """A day with no time stands for all of it."""
    match = _WITH_TIME.fullmatch(text.strip())
    if match is None:
        return DayAndMinute(_day(text, problem, date_order), DAY_MINUTES if is_end else 0)
    day, by_calendar = _day(match["day"], problem, date_order), not re.fullmatch(_DAY_NUMBER, match["day"])
    return moment_at(problem, day, _time(match["time"]), by_calendar=by_calendar, is_end=is_end)


def _time(text: str) -> dt.time:
    hour, minute = map(int, text.split(":"))
    if hour > 23 or minute > 59:
        raise _Unclear(Message("{text} is no time of day, such as 14:30.", text=text))
    return dt.time(hour, minute)


def _product(name: str, problem: Problem) -> str:
    return _known(name, (product.name for product in problem.products))


def _day(text: str, problem: Problem, date_order: str | None) -> int:
    if re.fullmatch(_DAY_NUMBER, text):
        return int(text)
    readings = date_readings(text, problem.start_date)
    dates = {date for order, date in readings.items() if date_order in (None, order)}
    if not dates:
        raise _Unclear(Message("{text} is neither a day's number nor a date such as 2027-03-15.", text=text))
    if problem.start_date is None:
        raise _Unclear(Message("The plan has no start date, so give the day as a number."))
    days = {(date - problem.start_date).days + 1 for date in dates}
    # Of two readings, one within the month is the one that is meant.
    days = {day for day in days if 1 <= day <= problem.days} or days
    if len(days) > 1:
        raise _Unclear(Message("{text} can be read in two ways. Add --date-order dmy or mdy.", text=text))
    return days.pop()


def _fault(flag: str, text: str, error: _Unclear) -> Fault:
    return Fault(error.message, cells=(f"{flag} {text}",))


def _parts(text: str, separator: str, form: str) -> list[str]:
    """Split from the right, since only the name at the left may hold the separator."""
    parts = [part.strip() for part in text.rsplit(separator, form.count(separator))]
    if len(parts) <= form.count(separator):
        raise _Unclear(Message("Expected {form}.", form=form))
    return parts


def _pieces(text: str, *, zero: bool = False) -> float:
    value = float(text) if re.fullmatch(r"[0-9]+(\.[0-9]+)?", text) else math.nan
    if not (math.isfinite(value) and (value or zero)):
        raise _Unclear(Message("Found {text}, expected a number of pieces such as 1200.", text=text))
    return value


def _known(name: str, names: Iterable[str]) -> str:
    known = Spelling(names)
    if known.knows(name):
        return known.of(name)
    raise _Unclear(with_likely_name(Message("The plan has no {name}.", name=name), name, known.values()))
