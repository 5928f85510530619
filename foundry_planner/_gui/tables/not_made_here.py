"""The parts that order lists hold, but that the plant does not make."""

from collections.abc import Collection, Sequence

from foundry_planner._gui.tables import edits
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import Kind, refuse_if_taken
from foundry_planner._gui.tables.lookup import order_rows
from foundry_planner._gui.tables.table import Table, TableColumn
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.names import name_key
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result
from foundry_planner._text import tr


class NotMadeHere(Table):
    """A list of names, whose lines are left out whenever an order list is read."""

    by_name = True

    def __init__(self) -> None:
        self.title, self.add_label = tr("Not made here"), tr("Add product")
        self.about = tr(
            "Lines for these parts are left out of every order list. To plan a part after all, delete "
            "its row here and import the list again."
        )

    def keys(self, problem: Problem) -> Sequence[str]:
        return problem.not_made_here

    def is_needed(self, problem: Problem) -> bool:
        return bool(problem.not_made_here)

    def columns(self, result: Result) -> Sequence[TableColumn]:
        return [TableColumn("name", tr("Product"), Kind(), _name, _put_name)]

    def add(self, draft: Draft) -> Draft:
        problem = draft.problem
        taken = [*problem.not_made_here, *(product.name for product in problem.products)]
        name = edits.free_name(lambda number: tr("Product {number}", number=str(number)), taken)
        return draft.having(not_made_here=(*problem.not_made_here, name))

    def delete(self, draft: Draft, rows: Collection[int]) -> Draft:
        return draft.having(not_made_here=edits.without(draft.problem.not_made_here, rows))


def _name(problem: Problem, row: int) -> str:
    return problem.not_made_here[row]


def _put_name(draft: Draft, row: int, name: str) -> Draft:
    names = draft.problem.not_made_here
    refuse_if_taken(name, names[row], names)
    if name_key(name) in map(name_key, order_rows(draft.problem.orders)):
        raise Refusal(tr("There are orders for {products}. Delete those first.", products=name))
    return draft.having(not_made_here=(*names[:row], name, *names[row + 1 :]))
