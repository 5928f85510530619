"""What has happened since the plan was made, as tables for the planner to confirm or correct."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import PIECES, Choice, Kind, SeveralOf
from foundry_planner._gui.tables.machines import DEPARTMENT, machine_names
from foundry_planner._gui.tables.orders import Orders, of_product, product_names
from foundry_planner._gui.tables.spans import Calendar
from foundry_planner._gui.tables.table import Table, TableColumn
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Actuals, Problem
from foundry_planner._model.replan import with_made, with_mounted
from foundry_planner._model.result import Result
from foundry_planner._model.stock import after_recount, in_hand, made_so_far
from foundry_planner._text import Message, tr

Planned = Callable[[int], Actuals]
"""Where the month would stand on a day, had the plan been followed."""


def moved_to(problem: Problem, today: int, planned: Planned) -> Problem:
    """With the plan's figures for another day, but for those that the planner has corrected."""
    given, expected = _actuals(problem), planned(problem.today)
    moved = replace(problem, actuals=planned(today))
    expected_pieces = dict(expected.made)
    for product, pieces in given.made:
        if pieces != expected_pieces.get(product):
            moved = with_made(moved, product, pieces)
    given_dies, expected_dies = dict(given.mounted), dict(expected.mounted)
    for machine in machine_names(problem):
        if given_dies.get(machine) != expected_dies.get(machine):
            moved = with_mounted(moved, machine, given_dies.get(machine))
    return moved


def recounted(problem: Problem, planned: Planned) -> Problem:
    """With the stock settled for the planner's corrections to the pieces made."""
    return after_recount(problem, dict(planned(problem.today).made))


def _actuals(problem: Problem) -> Actuals:
    assert problem.actuals is not None
    return problem.actuals


class Made(Table):
    """It has a row for each ordered product, with the pieces made of it so far."""

    by_name = True

    def __init__(self, planned: Planned) -> None:
        self.title, self._planned = tr("Made so far"), planned
        self.about = tr("Good pieces from day 1 up to last night. Correct what differs from the plan.")

    def keys(self, problem: Problem) -> Sequence[str]:
        return list(dict.fromkeys(order.product for order in problem.orders))

    def columns(self, result: Result) -> Sequence[TableColumn]:
        names, planned = self.keys(result.problem), dict(self._planned(result.problem.today).made)

        def made(problem: Problem, row: int) -> float:
            return made_so_far(problem).get(names[row], 0.0)

        def put(draft: Draft, row: int, pieces: float) -> Draft:
            if pieces == made(draft.problem, row):
                return draft
            return Draft(with_made(draft.problem, names[row], pieces), draft.plan)

        def difference(problem: Problem, row: int) -> float | None:
            return made(problem, row) - planned.get(names[row], 0.0) or None

        columns = [
            TableColumn("product", tr("Product"), Kind(), lambda _, row: names[row], colour=product_colour),
            TableColumn("made", tr("Made"), PIECES, made, put),
            TableColumn("planned", tr("Planned"), PIECES, lambda _, row: planned.get(names[row], 0.0)),
            TableColumn("difference", tr("Difference"), PIECES, difference),
        ]
        if result.problem.stock:
            left = in_hand(recounted(result.problem, self._planned))
            columns.append(
                TableColumn("in_hand", tr("In hand"), PIECES, lambda _, row: left.get(names[row], 0.0))
            )
        return columns


class Mounted(Table):
    """It has a row for each machine, with the product that it holds this morning."""

    by_name = True

    def __init__(self, planned: Planned) -> None:
        self.title, self._planned = tr("Mounted this morning"), planned
        self.about = tr("Going on with what is mounted is no changeover.")

    def keys(self, problem: Problem) -> Sequence[str]:
        return machine_names(problem)

    def columns(self, result: Result) -> Sequence[TableColumn]:
        names, planned = self.keys(result.problem), dict(self._planned(result.problem.today).mounted)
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

    def __init__(self, before: Problem, selected_machine: str | None) -> None:
        super().__init__()
        self._likely = selected_machine
        self.title, self.add_label = tr("Breakdowns"), tr("Add breakdown")
        self.first_row = len(before.calendar)
        self.when_empty = tr("No breakdowns.")
        self.about = tr("What is down, and the shifts a day that it has left.")

    def columns(self, result: Result) -> Sequence[TableColumn]:
        first, last, where, shifts = super().columns(result)
        return [where, first, last, shifts]

    def add(self, draft: Draft) -> Draft:
        draft = super().add(draft)
        machines = machine_names(draft.problem)
        where = self._likely if self._likely in machines else next(iter(machines), None)
        return draft.with_row("calendar", len(draft.problem.calendar) - 1, where=where)
