"""The lists that are printed after the schedule: what they hold, apart from how they are laid out."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

from foundry_planner._gui.schedule.wording import day_title
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Result
from foundry_planner._model.timing import TimedRun
from foundry_planner._text import current_language, tr

Cells = tuple[str, ...]
_NOTHING = "–"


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
    ticked: bool = False
    """Its last column holds a box to tick."""


def changeovers_of(result: Result) -> list[TimedRun]:
    """The runs that begin with one, from today on, by day and department."""
    departments, today = detail_of(result.evaluation).departments, result.problem.today
    ahead = [run for run in result.evaluation.runs if run.changeover and run.first_day >= today]
    return sorted(ahead, key=lambda run: (run.first_day, departments.index(run.department), run.start_minute))


def setters_list(result: Result) -> PrintedList:
    days = groupby(changeovers_of(result), lambda run: run.first_day)
    sections = tuple(_setters_day(result.problem, day, runs) for day, runs in days)
    return PrintedList(
        tr("Changeovers by day and department"),
        (tr("Department"), tr("Machine"), tr("Last made"), tr("Set up"), tr("Runs until"), tr("Done")),
        sections or (Section(tr("There are no changeovers."), "", ()),),
        ticked=True,
    )


def _setters_day(problem: Problem, day: int, runs: Iterable[TimedRun]) -> Section:
    def cells(run: TimedRun) -> Cells:
        until = str(day_of(problem, run.last_day))
        return run.department, run.machine, run.previous_product or _NOTHING, run.product, until, ""

    groups = tuple(tuple(map(cells, group)) for _, group in groupby(runs, lambda run: run.department))
    title = day_title(problem, day)
    heading = tr("{day}: {n} [changeover|changeovers]", day=title, n=sum(map(len, groups)))
    return Section(heading, tr("{day}, continued", day=title), groups)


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
            number(order.missing) if order.missing else "",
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
