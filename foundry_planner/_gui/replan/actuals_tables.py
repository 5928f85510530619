"""What has happened since the plan was made, as tables for the planner to confirm or correct."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import PIECES, Choice, Kind, SeveralOf
from foundry_planner._gui.tables.machines import DEPARTMENT, machine_names
from foundry_planner._gui.tables.orders import Orders, of_product, product_names
from foundry_planner._gui.tables.spans import Calendar
from foundry_planner._gui.tables.table import Table, TableColumn
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Actuals, Problem
from foundry_planner._model.result import Result
from foundry_planner._text import Message, tr

Planned = Callable[[int], Actuals]
"""Where the month would stand on a day, had the plan been followed."""


def moved_to(actuals: Actuals, today: int, planned: Planned) -> Actuals:
    """The figures of another day, but for those that the planner has corrected."""

    def carried(field: str) -> tuple[tuple[str, Any], ...]:
        given, old, new = (dict(getattr(a, field)) for a in (actuals, planned(actuals.today), planned(today)))
        new |= {name: given.get(name) for name in [*given, *old] if given.get(name) != old.get(name)}
        return tuple((name, value) for name, value in new.items() if value is not None)

    return replace(planned(today), made=carried("made"), mounted=carried("mounted"))


def _actuals(problem: Problem) -> Actuals:
    assert problem.actuals is not None
    return problem.actuals


def _with_entry(draft: Draft, field: str, name: str, value: object) -> Draft:
    actuals = _actuals(draft.problem)
    entries = {**dict(getattr(actuals, field)), name: value}
    kept: Any = tuple(entry for entry in entries.items() if entry[1] is not None)
    return draft.having(actuals=replace(actuals, **{field: kept}))


class Made(Table):
    by_name = True

    def __init__(self, planned: Planned) -> None:
        self.title, self._planned = tr("Made so far"), planned
        self.about = tr("Good pieces from day 1 up to last night. Correct what differs from the plan.")

    def keys(self, problem: Problem) -> Sequence[str]:
        return list(dict.fromkeys(order.product for order in problem.orders))

    def columns(self, result: Result) -> Sequence[TableColumn]:
        names, planned = self.keys(result.problem), dict(self._planned(result.problem.today).made)

        def made(problem: Problem, row: int) -> float:
            return dict(_actuals(problem).made).get(names[row], 0.0)

        def put(draft: Draft, row: int, pieces: float) -> Draft:
            return (
                draft
                if pieces == made(draft.problem, row)
                else _with_entry(draft, "made", names[row], pieces)
            )

        def difference(problem: Problem, row: int) -> float | None:
            return made(problem, row) - planned.get(names[row], 0.0) or None

        return [
            TableColumn("product", tr("Product"), Kind(), lambda _, row: names[row], colour=product_colour),
            TableColumn("made", tr("Made"), PIECES, made, put),
            TableColumn("planned", tr("Planned"), PIECES, lambda _, row: planned.get(names[row], 0.0)),
            TableColumn("difference", tr("Difference"), PIECES, difference),
        ]


class Mounted(Table):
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
                lambda draft, row, name: _with_entry(draft, "mounted", names[row], name),
                colour=product_colour,
            ),
            TableColumn("planned", tr("Planned"), Kind(), lambda _, row: planned.get(names[row])),
        ]


class RushOrders(Orders):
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
        columns.insert(5, of_product("departments", tr("Departments"), SeveralOf(DEPARTMENT), hint))
        return columns

    def product_fields(self) -> tuple[str, ...]:
        return (*super().product_fields(), "departments")


class Breakdowns(Calendar):
    filtered = False

    def __init__(self, before: Problem, selected_machine: str | None) -> None:
        super().__init__()
        self._likely = selected_machine
        self.title, self.add_label, self.first_row = (
            tr("Breakdowns"),
            tr("Add breakdown"),
            len(before.calendar),
        )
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
