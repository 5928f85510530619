"""How products are made: their routings, the changeovers between them, and the melt."""

from abc import abstractmethod
from collections.abc import Collection, Hashable, Sequence
from dataclasses import replace
from typing import Any

from foundry_planner._gui.document import Selection
from foundry_planner._gui.tables import edits
from foundry_planner._gui.tables.declared import DeclaredTable, families, kind_of
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import Kind
from foundry_planner._gui.tables.lookup import changeover_rows
from foundry_planner._gui.tables.table import Table, TableColumn
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._gui.tables.usual_hours import UsualHours
from foundry_planner._model.inputs.tables import CHANGEOVERS, MELT, ROUTINGS
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Changeover, MeltLimit, Problem, Routing
from foundry_planner._model.result import Result
from foundry_planner._text import Names, tr

_MOST_PRODUCTS_ACROSS = 100


class _Lines(DeclaredTable):
    """Its rows are lines that nothing else refers to."""

    @abstractmethod
    def new_row(self, problem: Problem) -> object: ...

    def keys(self, problem: Problem) -> Sequence[Hashable]:
        return self.declared.rows(problem)

    def add(self, draft: Draft) -> Draft:
        rows = (*self.declared.rows(draft.problem), self.new_row(draft.problem))
        return draft.having(**{self.declared.name: rows})

    def delete(self, draft: Draft, rows: Collection[int]) -> Draft:
        return draft.having(**{self.declared.name: edits.without(self.declared.rows(draft.problem), rows)})

    def is_needed(self, problem: Problem) -> bool:
        return problem.by_hour or bool(self.declared.rows(problem))


class Routings(_Lines):
    """Each row lets a product be made on a machine or in a department."""

    always = ("product", "where", "rate", "cycle")

    def __init__(self) -> None:
        super().__init__(ROUTINGS)
        self.add_label = tr("Add routing")
        self.about = tr(
            "A row lets the product be made there. A machine's row comes before its department's, and an "
            "empty cell means the product's own value."
        )

    def every_column(self) -> list[TableColumn]:
        product, *others = super().every_column()
        return [replace(product, colour=product_colour), *others]

    def new_row(self, problem: Problem) -> Routing:
        if not problem.products:
            raise Refusal(tr("Add a product first."))
        return Routing(problem.routings[-1].product if problem.routings else problem.products[0].name)

    def selection_of(self, problem: Problem, row: int) -> Selection:
        return Selection(product=problem.routings[row].product)


class Changeovers(_Lines):
    """Each row says what a change from one product or family to another takes."""

    always = ("old", "new", "where", "hours")

    def __init__(self) -> None:
        super().__init__(CHANGEOVERS)
        self.add_label = tr("Add line")
        self.about = tr(
            "The line that names both ends most closely holds. A dash under From is an empty machine. "
            "Where no line fits, the hours in Products and Settings hold. More tables has a matrix."
        )

    def new_row(self, problem: Problem) -> Changeover:
        return Changeover()


class Melt(_Lines):
    """Each row limits the metal that is poured in a day."""

    always = ("alloy", "kg_a_day")
    filtered = False

    def __init__(self) -> None:
        super().__init__(MELT)
        self.add_label = tr("Add line")
        self.about = tr("The most that can be poured in a day. Products give each piece's alloy and weight.")

    def new_row(self, problem: Problem) -> MeltLimit:
        return MeltLimit(None, 0)

    def is_needed(self, problem: Problem) -> bool:
        return bool(problem.melt)


class ChangeoverMatrix(Table):
    """It shows those lines of Changeovers that go from family to family in the whole plant."""

    by_name = by_department = True

    def __init__(self) -> None:
        self.title = tr("Changeover matrix")
        self.about = tr(
            "Hours from the family at the side to the one at the top, in the whole plant. Grey hours hold "
            "until you type others, which then hold for products that share a die too. "
            "Lines for a machine or a department are in Changeovers."
        )
        self.when_empty = tr("Give the products a Family first.")

    def keys(self, problem: Problem) -> Sequence[str]:
        products = problem.products if len(problem.products) <= _MOST_PRODUCTS_ACROSS else ()
        return sorted(families(problem)) or [product.name for product in products]

    def columns(self, result: Result) -> Sequence[TableColumn]:
        names = self.keys(result.problem)
        side = TableColumn("from", tr("From \\ To, h"), Kind(), lambda _, row: names[row])
        usual = UsualHours(result.problem)
        return [side, *(_hours_to(new, names, usual) for new in names)]

    def unknown_across(self, names: Names) -> str:
        return tr("The matrix has no column for {names}.", names=names)

    def is_needed(self, problem: Problem) -> bool:
        names = set(families(problem))
        return any(line.where is None and {line.old, line.new} <= names for line in problem.changeovers)


def _hours_to(new: str, names: Sequence[str], usual: UsualHours) -> TableColumn:
    def line_from(problem: Problem, row: int) -> int | None:
        return changeover_rows(problem.changeovers).get((names[row], new, None))

    def get(problem: Problem, row: int) -> float | None:
        line = line_from(problem, row)
        return None if line is None else problem.changeovers[line].hours

    def put(draft: Draft, row: int, hours: Any) -> Draft:
        lines, line = draft.problem.changeovers, line_from(draft.problem, row)
        if line is None:
            added = () if hours is None else (Changeover(names[row], new, hours),)
            return draft.having(changeovers=(*lines, *added))
        if hours is None and lines[line].cost is None:
            return draft.having(changeovers=edits.without(lines, {line}))
        return draft.with_row("changeovers", line, hours=hours)

    kind = kind_of(CHANGEOVERS.fields["hours"])
    return TableColumn(f"to:{new}", new, kind, get, put, otherwise=lambda row: usual.between(names[row], new))
