"""What has happened since the plan was made, as tables for the planner to confirm or correct."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from foundry_planner._gui.document import Selection
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import PIECES, Choice, Kind, SeveralOf
from foundry_planner._gui.tables.machines import DEPARTMENT, machine_names
from foundry_planner._gui.tables.orders import Orders, of_product, product_names
from foundry_planner._gui.tables.spans import Calendar
from foundry_planner._gui.tables.table import Table, TableColumn
from foundry_planner._model.die_stops import stoppable_dies
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import DAY_MINUTES, Actuals, CalendarEntry, Problem
from foundry_planner._model.replan import with_made, with_mounted
from foundry_planner._model.result import Result
from foundry_planner._model.stock import after_recount, in_hand, made_so_far
from foundry_planner._text import Message, tr

Planned = Callable[[int], Actuals]
"""Where the month would stand at a minute of the plan, had the plan been followed."""


def moved_to(problem: Problem, now: int, planned: Planned) -> Problem:
    """With the plan's figures for another moment, but for those that the planner has corrected."""
    given, expected = _actuals(problem), planned(problem.now)
    moved = replace(problem, actuals=planned(now))
    expected_pieces = dict(expected.made)
    for product, pieces in given.made:
        if pieces != expected_pieces.get(product):
            moved = with_made(moved, product, pieces)
    given_dies, expected_dies = dict(given.mounted), dict(expected.mounted)
    for machine in machine_names(problem):
        if given_dies.get(machine) != expected_dies.get(machine):
            moved = with_mounted(moved, machine, given_dies.get(machine))
    return moved


def with_breakdowns_moved(problem: Problem, first_row: int, old_now: int) -> Problem:
    """Those that were entered as starting at the old moment go on starting now."""
    calendar = list(problem.calendar)
    for row, entry in enumerate(calendar[first_row:], first_row):
        if not entry.weekly and (entry.first - 1) * DAY_MINUTES + entry.from_minute == old_now:
            from_minute = problem.now % DAY_MINUTES
            moved = replace(entry, first=problem.today, from_minute=from_minute)
            if (entry.last, entry.to_minute) <= (problem.today, from_minute):
                moved = replace(moved, last=problem.today, to_minute=DAY_MINUTES)
            calendar[row] = moved
    return replace(problem, calendar=tuple(calendar))


def recounted(problem: Problem, planned: Planned) -> Problem:
    """With the stock settled for the planner's corrections to the pieces made."""
    return after_recount(problem, dict(planned(problem.now).made))


def _actuals(problem: Problem) -> Actuals:
    assert problem.actuals is not None
    return problem.actuals


class Made(Table):
    """It has a row for each ordered product, with the pieces made of it so far."""

    by_name = True

    def __init__(self, planned: Planned, *, by_hour: bool) -> None:
        self.title, self._planned = tr("Made so far"), planned
        if by_hour:
            self.about = tr("Good pieces from day 1 up to this time. Correct what differs from the plan.")
        else:
            self.about = tr("Good pieces from day 1 up to last night. Correct what differs from the plan.")

    def keys(self, problem: Problem) -> Sequence[str]:
        return list(dict.fromkeys(order.product for order in problem.orders))

    def columns(self, result: Result) -> Sequence[TableColumn]:
        names, planned = self.keys(result.problem), dict(self._planned(result.problem.now).made)

        def shown(pieces: Mapping[str, float], row: int) -> float:
            """An hour plan counts parts of pieces, which nobody can confirm."""
            exact = pieces.get(names[row], 0.0)
            return round(exact) if result.problem.by_hour else exact

        def made(problem: Problem, row: int) -> float:
            return shown(made_so_far(problem), row)

        def put(draft: Draft, row: int, pieces: float) -> Draft:
            if pieces == made(draft.problem, row):
                return draft
            return Draft(with_made(draft.problem, names[row], pieces), draft.plan)

        def difference(problem: Problem, row: int) -> float | None:
            return made(problem, row) - shown(planned, row) or None

        columns = [
            TableColumn("product", tr("Product"), Kind(), lambda _, row: names[row], colour=product_colour),
            TableColumn("made", tr("Made"), PIECES, made, put),
            TableColumn("planned", tr("Planned"), PIECES, lambda _, row: shown(planned, row)),
            TableColumn("difference", tr("Difference"), PIECES, difference),
        ]
        if result.problem.stock:
            left = in_hand(recounted(result.problem, self._planned))
            columns.append(TableColumn("in_hand", tr("In hand"), PIECES, lambda _, row: shown(left, row)))
        return columns


class Mounted(Table):
    """It has a row for each machine, with the product that it holds when planning begins."""

    by_name = True

    def __init__(self, planned: Planned, *, by_hour: bool) -> None:
        self.title, self._planned = tr("Mounted now") if by_hour else tr("Mounted this morning"), planned
        self.about = tr("Going on with what is mounted is no changeover.")

    def keys(self, problem: Problem) -> Sequence[str]:
        return machine_names(problem)

    def columns(self, result: Result) -> Sequence[TableColumn]:
        names, planned = self.keys(result.problem), dict(self._planned(result.problem.now).mounted)
        product = Choice(
            product_names,
            optional=True,
            unknown=lambda name: Message("There is no product “{name}”.", name=name),
        )
        return [
            TableColumn("machine", tr("Machine"), Kind(), lambda _, row: names[row]),
            TableColumn(
                "mounted",
                tr("Mounted"),
                product,
                lambda problem, row: dict(_actuals(problem).mounted).get(names[row]),
                lambda draft, row, name: Draft(with_mounted(draft.problem, names[row], name), draft.plan),
                colour=product_colour,
            ),
            TableColumn("planned", tr("Planned"), Kind(), lambda _, row: planned.get(names[row])),
        ]


class RushOrders(Orders):
    """It shows only the orders that are added in the dialog."""

    filtered = False

    def __init__(self, before: Problem) -> None:
        super().__init__()
        self.title, self.first_row = tr("Rush orders"), len(before.orders)
        self.when_empty = tr("No rush orders.")
        self.about = tr("A new product needs its rate, and the departments that can make it.")

    def columns(self, result: Result) -> Sequence[TableColumn]:
        hint = tr("The departments that can make the product, with commas between them.")
        # A rush order's product is only ever chosen, so that no product of the month is renamed here.
        columns = [replace(column, retype=None) for column in self.given_columns()]
        after_rate = 1 + [column.field for column in columns].index("rate")
        columns.insert(after_rate, of_product("departments", tr("Departments"), SeveralOf(DEPARTMENT), hint))
        return columns

    def product_fields(self) -> tuple[str, ...]:
        return (*super().product_fields(), "departments")


class Breakdowns(Calendar):
    """It shows only the calendar lines that are added in the dialog."""

    filtered = False

    def __init__(self, before: Problem, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self.title, self.add_label = tr("Breakdowns"), tr("Add breakdown")
        self.first_row = len(before.calendar)
        self.when_empty = tr("No breakdowns.")
        if before.by_hour:
            self.about = tr("A machine, a department or a die. A broken die comes off its machine.")
        else:
            self.about = tr("What is down, and the shifts a day that it has left.")

    def columns(self, result: Result) -> Sequence[TableColumn]:
        columns = {column.field: column for column in self.every_column()}
        if not result.problem.by_hour:
            return [columns[field] for field in ("where", "first", "last", "shifts")]
        columns["where"] = replace(columns["where"], heading=tr("What is down"))
        return [columns[field] for field in ("where", "first", "from_minute", "last", "to_minute")]

    def optional_columns(self) -> Sequence[TableColumn]:
        return ()

    def add(self, draft: Draft) -> Draft:
        """The selected machine, from now to the end of today."""
        machines = machine_names(draft.problem)
        where = self._selection.machine if self._selection.machine in machines else next(iter(machines), None)
        return _down_from_now(draft, where)

    def add_die(self, draft: Draft) -> Draft:
        """That of the selected product, or else of the first that is mounted."""
        problem = draft.problem
        dies = stoppable_dies(problem)
        die_of = {product.name: product.die_name for product in problem.products}
        products = (self._selection.product, *(product for _, product in _actuals(problem).mounted))
        likely = [die_of[product] for product in products if product and die_of.get(product) in dies]
        return _down_from_now(draft, next(iter((*likely, *dies)), None))


def _down_from_now(draft: Draft, where: str | None) -> Draft:
    problem = draft.problem
    entry = CalendarEntry(problem.today, problem.today, 0, where, from_minute=problem.now % DAY_MINUTES)
    return draft.having(calendar=(*problem.calendar, entry))
