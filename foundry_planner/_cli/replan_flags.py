"""What the flags of `replan` say has happened, applied to the problem."""

import argparse
import math
import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import count

from foundry_planner._files.reading.dates import date_readings
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._model.faults import Fault, InputError
from foundry_planner._model.names import name_key, with_likely_name
from foundry_planner._model.problem import Actuals, CalendarEntry, Order, Problem, day_of
from foundry_planner._text import Message


class _Unclear(Exception):
    """A flag's value cannot be used. The argument is a Message."""


class News:
    def __init__(self, problem: Problem, date_order: str | None) -> None:
        self._problem = problem
        self._date_order = date_order
        self._made: dict[str, float] = {}
        self._mounted: dict[str, str] = {}

    def today(self, text: str, saved: Problem) -> int:
        """Raises InputError unless it is a day of the saved plan, no earlier than its last replanning."""
        try:
            today = self._day(text)
            if not saved.today <= today <= saved.days:
                first, last = day_of(saved, saved.today), day_of(saved, saved.days)
                raise _Unclear(Message("Expected a day from {first} to {last}.", first=first, last=last))
        except _Unclear as error:
            raise InputError([_fault("--today", text, error)]) from None
        return today

    def applied(self, arguments: argparse.Namespace, actuals: Actuals) -> Problem:
        """`actuals` are what the plan expected. Raises InputError with every flag that is unclear."""
        self._made, self._mounted = dict(actuals.made), dict(actuals.mounted)
        steps: dict[str, Callable[[str], None]] = {
            "rate": self._set_rate,
            "order": self._add_order,
            "made": self._set_made,
            "mounted": self._set_mounted,
            "down": self._add_downtime,
        }
        faults = []
        for flag, step in steps.items():
            for text in getattr(arguments, flag):
                try:
                    step(text)
                except _Unclear as error:
                    faults.append(_fault(f"--{flag}", text, error))
        if faults:
            raise InputError(faults)
        mounted = tuple((machine, product) for machine, product in self._mounted.items() if product)
        return replace(
            self._problem, actuals=replace(actuals, made=tuple(self._made.items()), mounted=mounted)
        )

    def _set_rate(self, text: str) -> None:
        name, pieces = _parts(text, "=", "PRODUCT=PIECES")
        name, rate = self._product(name), _pieces(pieces)
        products = tuple(replace(p, rate=rate) if p.name == name else p for p in self._problem.products)
        self._problem = replace(self._problem, products=products)

    def _add_order(self, text: str) -> None:
        what, pieces, due = _parts(text, ":", "[NAME=]PRODUCT:PIECES:DUE")
        rates = {product.name: product.rate for product in self._problem.products}
        name, _, product = ("", "", what) if what in rates else what.rpartition("=")
        product = self._product(product)
        if rates[product] is None:
            raise _Unclear(Message("{product} has no rate yet. Give it one with --rate.", product=product))
        taken = {name_key(order.name) for order in self._problem.orders}
        if name_key(name) in taken:
            raise _Unclear(Message("There is an order {name} already.", name=name))
        name = name.strip() or next(new for n in count(1) if name_key(new := f"{product} +{n}") not in taken)
        order = Order(name, product, _pieces(pieces), self._day(due))
        self._problem = replace(self._problem, orders=(*self._problem.orders, order))

    def _set_made(self, text: str) -> None:
        product, pieces = _parts(text, "=", "PRODUCT=PIECES")
        self._made[self._product(product)] = _pieces(pieces, zero=True)

    def _set_mounted(self, text: str) -> None:
        machine, product = _parts(text, "=", "MACHINE=PRODUCT")
        machine = _known(machine, (m.name for m in self._problem.machines))
        self._mounted[machine] = product and self._product(product)

    def _add_downtime(self, text: str) -> None:
        problem = self._problem
        where, start, end = _parts(text, ":", "MACHINE:FROM:TO")
        where = _known(where, (*(machine.name for machine in problem.machines), *problem.departments))
        first, last = self._day(start), self._day(end)
        if last < first:
            raise _Unclear(Message("It ends before it begins."))
        if first > problem.days or last < 1:
            raise _Unclear(Message("It lies outside the horizon."))
        self._problem = replace(problem, calendar=(*problem.calendar, CalendarEntry(first, last, 0, where)))

    def _product(self, name: str) -> str:
        return _known(name, (product.name for product in self._problem.products))

    def _day(self, text: str) -> int:
        if re.fullmatch(r"-?[0-9]{1,4}", text):
            return int(text)
        readings = date_readings(text, self._problem.start_date)
        dates = {date for order, date in readings.items() if self._date_order in (None, order)}
        if not dates:
            raise _Unclear(
                Message("{text} is neither a day's number nor a date such as 2027-03-15.", text=text)
            )
        if self._problem.start_date is None:
            raise _Unclear(Message("The plan has no start date, so give the day as a number."))
        days = {(date - self._problem.start_date).days + 1 for date in dates}
        days = {day for day in days if 1 <= day <= self._problem.days} or days
        if len(days) > 1:
            raise _Unclear(Message("{text} can be read in two ways. Add --date-order dmy or mdy.", text=text))
        return days.pop()


def _fault(flag: str, text: str, error: _Unclear) -> Fault:
    return Fault(error.args[0], cells=(f"{flag} {text}",))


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
