"""The lists that are printed after the schedule: what they hold, apart from how they are laid out."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

from PySide6.QtCore import QSizeF

from foundry_planner._gui.schedule.wording import day_title
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.listing import Listing
from foundry_planner._model.shop_floor.metal import limit_of, metal_by_shift, metal_list
from foundry_planner._model.shop_floor.work_lists import Scope, setters_list, shift_list
from foundry_planner._model.whole_pieces import whole_missing
from foundry_planner._text import current_language, tr

Cells = tuple[str, ...]
_NOTHING = "–"
_TICK_BOX, _COUNT_BOX = QSizeF(10, 10), QSizeF(64, 19)


@dataclass(frozen=True)
class Section:
    """These are the rows under one heading, in groups that a darker line sets apart."""

    heading: str
    continued: str
    """The heading over the part that runs on into another column."""
    groups: tuple[tuple[Cells, ...], ...]


@dataclass(frozen=True)
class PrintedList:
    """This is a table to be set over as many pages as it needs."""

    title: str
    headings: Cells
    sections: tuple[Section, ...]
    figures: frozenset[int] = frozenset()
    """The numbers of the columns that are set to the right."""
    box: QSizeF | None = None
    """It stands in the last column, to be ticked or filled in by hand."""


def shift_lists(result: Result, scope: Scope) -> list[PrintedList]:
    """One for each department that has work, so that each gets its own sheets."""
    problem = result.problem
    departments = dict.fromkeys(machine.department for machine in problem.machines)
    lists = []
    for department in [scope.department] if scope.department else departments:
        listing = shift_list(result, replace(scope, department=department)).without(
            "day", "department", "machine"
        )
        sections = []
        for (day, machine), tasks in groupby(listing.records, lambda task: (task.day, task.run.machine)):
            title = tr("{machine}: {day}", machine=machine, day=day_title(problem, day))
            groups = _groups(problem, listing, tasks, lambda task: task.shift)
            sections.append(Section(title, tr("{day}, continued", day=title), groups))
        title = _titled(tr("Shift list"), problem, replace(scope, department=department))
        if sections:
            lists.append(_printed(title, listing, sections, box=_COUNT_BOX))
    title = _titled(tr("Shift list"), problem, scope)
    return lists or [PrintedList(title, (), (Section(tr("Nothing runs here then."), "", ()),))]


def changeover_list(result: Result, scope: Scope) -> PrintedList:
    problem, listing = result.problem, setters_list(result, scope).without("day")
    sections = []
    for day, tasks in groupby(listing.records, lambda task: task.day):
        groups, title = _groups(problem, listing, tasks, lambda task: task.shift), day_title(problem, day)
        heading = tr("{day}: {n} [changeover|changeovers]", day=title, n=sum(map(len, groups)))
        sections.append(Section(heading, tr("{day}, continued", day=title), groups))
    sections = sections or [Section(tr("There are no changeovers."), "", ())]
    return _printed(_titled(tr("Setters' list"), problem, scope), listing, sections, box=_TICK_BOX)


def melt_list(result: Result, scope: Scope) -> PrintedList:
    """Up to a week is given shift by shift, and more than that a line a day."""
    problem = result.problem
    title = _titled(tr("Melt"), problem, Scope(scope.first_day, scope.last_day))
    if len(scope.days) <= 7:
        by_day = {day_title(problem, day): metal_by_shift(result, day) for day in scope.days}
        sections = [_whole_section(problem, heading, listing) for heading, listing in by_day.items()]
        return _printed(title, next(iter(by_day.values())), sections)
    listing = metal_list(result, scope.days)
    limits = [limit_of(pouring) for pouring in result.evaluation.melt if pouring.limit is not None]
    heading = "; ".join(limits) or tr("Kilograms poured, scrap included.")
    return _printed(title, listing, [_whole_section(problem, heading, listing)])


def _whole_section(problem: Problem, heading: str, listing: Listing[Any]) -> Section:
    return Section(heading, heading, _groups(problem, listing, listing.records, lambda _: None))


def _titled(name: str, problem: Problem, scope: Scope) -> str:
    days = day_title(problem, scope.first_day)
    if len(scope.days) > 1:
        days = tr(
            "{first} to {last}", first=day_of(problem, scope.first_day), last=day_of(problem, scope.last_day)
        )
    return "  ·  ".join(filter(None, (name, scope.machine or scope.department, days)))


def _groups(
    problem: Problem, listing: Listing[Any], records: Iterable[Any], key: Callable[[Any], object]
) -> tuple[tuple[Cells, ...], ...]:
    return tuple(
        tuple(tuple(column.text(problem, record) for column in listing.columns) for record in group)
        for _, group in groupby(records, key)
    )


def _printed(
    title: str, listing: Listing[Any], sections: list[Section], box: QSizeF | None = None
) -> PrintedList:
    headings = tuple(str(column.heading) for column in listing.columns)
    figures = frozenset(number for number, column in enumerate(listing.columns) if column.is_figure)
    return PrintedList(title, headings, tuple(sections), figures, box)


def orders_to_watch(result: Result) -> PrintedList:
    """Late orders, and those at risk. It has no sections if there are none."""
    problem, evaluation, number = result.problem, result.evaluation, current_language().number
    with_customers = any(order.customer for order in (*evaluation.shortfalls, *evaluation.at_risk))

    def row(name: str, customer: str, *rest: str) -> Cells:
        return (name, customer, *rest) if with_customers else (name, *rest)

    def cells(order: Fulfilment) -> Cells:
        return row(
            order.order,
            order.customer or "",
            order.product,
            number(order.quantity),
            str(day_of(problem, order.due)),
            str(day_of(problem, order.day_complete)) if order.day_complete else _NOTHING,
            number(whole_missing(order.missing)) if order.missing else "",
        )

    sections = []
    for heading, orders in (
        (tr("Late orders"), evaluation.shortfalls),
        (tr("Orders at risk"), evaluation.at_risk),
    ):
        if orders:
            rows = tuple(map(cells, sorted(orders, key=lambda order: order.due)))
            sections.append(Section(heading, heading, (rows,)))
    headings = row(
        tr("Order"),
        tr("Customer"),
        tr("Product"),
        tr("Quantity"),
        tr("Due"),
        tr("Day complete"),
        tr("Missing"),
    )
    return PrintedList(tr("Orders to watch"), headings, tuple(sections))
