"""What the flags of `replan` and `promise` say, applied to the problem."""

import argparse
import math
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from foundry_planner._files.reading.dates import date_readings
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.making import (
    usual_rates,
)
from foundry_planner._model.names import name_key, with_likely_name
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import CalendarEntry, Order, Problem, day_of
from foundry_planner._model.promise import Question, free_order_name, with_order
from foundry_planner._model.replan import with_made, with_mounted, with_rate
from foundry_planner._text import Message


class _Unclear(Exception):
    """A flag's value cannot be used."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def read_today(text: str, saved: Problem, date_order: str | None) -> int:
    """Raises InputError unless it is a day of the saved plan, no earlier than its last replanning."""
    with _reading("--today", text):
        today = _day(text, saved, date_order)
        if not saved.today <= today <= saved.days:
            first, last = day_of(saved, saved.today), day_of(saved, saved.days)
            raise _Unclear(Message("Expected a day from {first} to {last}.", first=first, last=last))
    return today


def with_flags(problem: Problem, arguments: argparse.Namespace) -> Problem:
    """`problem` has the actuals that the plan expected. Raises InputError with every flag that is unclear."""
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
    return problem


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
    where, start, end = _parts(text, ":", "MACHINE:FROM:TO")
    where = _known(where, (*(machine.name for machine in problem.machines), *problem.departments))
    first, last = _day(start, problem, date_order), _day(end, problem, date_order)
    if last < first:
        raise _Unclear(Message("It ends before it begins."))
    if first > problem.days or last < 1:
        raise _Unclear(Message("It lies outside the horizon."))
    return replace(problem, calendar=(*problem.calendar, CalendarEntry(first, last, 0, where)))


def _product(name: str, problem: Problem) -> str:
    return _known(name, (product.name for product in problem.products))


def _day(text: str, problem: Problem, date_order: str | None) -> int:
    if re.fullmatch(r"-?[0-9]{1,4}", text):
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
