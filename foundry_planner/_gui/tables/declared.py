"""Columns and tables that are built from the declarations of the input fields."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from foundry_planner._gui.tables import kinds
from foundry_planner._gui.tables.kinds import Choice, Kind, Number
from foundry_planner._gui.tables.table import Table, TableColumn, field_column
from foundry_planner._gui.tables.typed import Among, Refusal, read_declared
from foundry_planner._model.die_stops import stoppable_dies
from foundry_planner._model.inputs import kinds as stated
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.kinds import Refers
from foundry_planner._model.inputs.showing import value_text
from foundry_planner._model.inputs.tables import InputTable
from foundry_planner._model.names import tidy
from foundry_planner._model.problem import EMPTY_MACHINE, Problem
from foundry_planner._model.result import Result
from foundry_planner._text import Message, tr


def families(problem: Problem) -> list[str]:
    return list(dict.fromkeys(product.family for product in problem.products if product.family))


def _products(problem: Problem) -> list[str]:
    return [product.name for product in problem.products]


def _places(problem: Problem) -> list[str]:
    return [*problem.departments, *(machine.name for machine in problem.machines)]


_NAMES: dict[Refers, Choice] = {
    Refers.PRODUCT: Choice(_products, lambda name: Message("There is no product “{name}”.", name=name)),
    Refers.DEPARTMENT: Choice(
        lambda problem: problem.departments,
        lambda name: Message("There is no department “{name}”.", name=name),
    ),
    Refers.PLACE: Choice(
        _places,
        lambda name: Message("There is no machine or department “{name}”.", name=name),
        Message("Whole plant"),
        optional=True,
    ),
    Refers.PLACE_OR_DIE: Choice(
        lambda problem: [*_places(problem), *(stoppable_dies(problem) if problem.by_hour else ())],
        lambda name: Message("There is no machine or department “{name}”.", name=name),
        Message("Whole plant"),
        optional=True,
    ),
    Refers.PRODUCT_OR_FAMILY: Choice(
        lambda problem: [*families(problem), *_products(problem), EMPTY_MACHINE],
        lambda name: Message("There is no product or family “{name}”.", name=name),
        Message("Anything"),
        optional=True,
    ),
    Refers.ALLOY: Choice(
        lambda problem: list(dict.fromkeys(product.alloy for product in problem.products if product.alloy)),
        lambda name: Message("No product has the alloy “{name}”.", name=name),
        Message("All metal"),
        optional=True,
    ),
}


@dataclass(frozen=True)
class Declared(Kind):
    """This is a value that is read as a workbook's cell is, and refused outside its field's range."""

    field: Field
    align = "right"
    is_text = False

    def text(self, value: Any, problem: Problem) -> str:
        if isinstance(self.field.kind, stated.Share) and value is not None and self.field.since > 1:
            return f"{kinds.exact(100 * value)}%"
        is_number = isinstance(value, int | float) and not isinstance(value, bool)
        return kinds.exact(value) if is_number else value_text(self.field, value)

    def show(self, value: Any, problem: Problem) -> str:
        is_large = isinstance(value, int | float) and value >= 1000
        return kinds.PIECES.show(value, problem) if is_large else self.text(value, problem)

    def choices(self, problem: Problem) -> Sequence[str]:
        match self.field.kind:
            case stated.Choice(options):
                return [str(option.label) for option in options]
            case stated.Flag():
                return [tr("yes")]
        return ()

    def parse(self, text: str, problem: Problem, among: Among = ()) -> Any:
        value = read_declared(text, among, self.field) if tidy(text) else None
        if value is None and self.field.required:
            raise Refusal(tr("{what} is missing.", what=self.field.label))
        if value is not None and (complaint := self.field.kind.complaint(self.field.label, value)):
            raise Refusal(complaint)
        return self.field.or_default(value)


def kind_of(field: Field, names: Callable[[Problem], Sequence[str]] = lambda _: ()) -> Kind:
    """`names` are offered for a name that refers to nothing, so that it is spelt as in the other rows."""
    match field.kind:
        case stated.Name(None):
            return Choice(names, optional=not field.required, width=8)
        case stated.Name(refers) if refers:
            return _NAMES[refers]
        case stated.Date():
            return kinds.Date(optional=not field.required)
        case stated.Whole(least, most) if field.default is None:
            return Number(whole=True, zero=not least, most=most, optional=not field.required, width=8)
    return Declared(field, optional=not field.required, width=8)


def declared_column(table: InputTable, field: Field) -> TableColumn:
    def names(problem: Problem) -> list[str]:
        return list(dict.fromkeys(filter(None, map(field.of, table.rows(problem)))))

    heading, kind = str(field.label_with_unit), kind_of(field, names)
    return field_column(
        table.name, field.name, heading, kind, str(field.help), read_as=field.role, declared=field
    )


class DeclaredTable(Table):
    """A column that is not always shown appears once it holds something, or when it is asked for."""

    declared: InputTable
    always: tuple[str, ...] = ()
    """The fields that are shown even when they are empty."""
    always_by_hour: tuple[str, ...] = ()

    def __init__(self, declared: InputTable) -> None:
        self.declared, self.source, self.title = declared, declared.name, str(declared.title)

    def every_column(self) -> list[TableColumn]:
        return [declared_column(self.declared, field) for field in self.declared.fields.values()]

    def columns(self, result: Result) -> Sequence[TableColumn]:
        problem = result.problem
        wanted = {*self.always, *self.asked_for, *self.fields_in_use(problem)}
        if problem.by_hour:
            wanted.update(self.always_by_hour)
        return [column for column in self.every_column() if column.field in wanted]

    def fields_in_use(self, problem: Problem) -> set[str]:
        return {field.name for field in self.declared.fields_in_use(problem)}

    def optional_columns(self) -> Sequence[TableColumn]:
        return [column for column in self.every_column() if column.field not in self.always]
