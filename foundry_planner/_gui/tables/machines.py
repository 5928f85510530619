"""Departments and their machines."""

from collections.abc import Collection, Iterable, Sequence
from string import ascii_uppercase

from foundry_planner._gui.document import Selection
from foundry_planner._gui.tables import edits
from foundry_planner._gui.tables.declared import DeclaredTable
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import Choice, Kind, Number, refuse_if_taken
from foundry_planner._gui.tables.orders import product_names
from foundry_planner._gui.tables.table import Table, TableColumn, field_column
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model import limits
from foundry_planner._model.inputs.tables import MACHINES
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Machine, Problem
from foundry_planner._model.result import Result
from foundry_planner._text import Message, tr


def machine_names(problem: Problem) -> list[str]:
    return [machine.name for machine in problem.machines]


def place_names(problem: Problem) -> list[str]:
    """Departments and machines share their names, since a calendar line may name either."""
    return [*problem.departments, *machine_names(problem)]


DEPARTMENT = Choice(
    lambda problem: problem.departments,
    unknown=lambda name: Message("There is no department “{name}”.", name=name),
)
MACHINE = Choice(machine_names, unknown=lambda name: Message("There is no machine “{name}”.", name=name))


class Departments(Table):
    """One row a department, with the number of its machines."""

    source = "departments"
    by_name = paste_renames = True

    def __init__(self) -> None:
        self.title, self.add_label = tr("Departments"), tr("Add department")
        self.about = tr("A department is a group of identical machines.")

    def keys(self, problem: Problem) -> Sequence[str]:
        return problem.departments

    def columns(self, result: Result) -> Sequence[TableColumn]:
        def rename(draft: Draft, row: int, name: str) -> Draft:
            old = draft.problem.departments[row]
            refuse_if_taken(name, old, place_names(draft.problem))
            return edits.rename_department(draft, old, name) if name != old else draft

        def count(problem: Problem, row: int) -> int:
            return sum(machine.department == problem.departments[row] for machine in problem.machines)

        def set_count(draft: Draft, row: int, machines: int) -> Draft:
            return edits.set_machine_count(draft, draft.problem.departments[row], machines)

        return [
            TableColumn(
                "name",
                tr("Department"),
                Kind(),
                lambda problem, row: problem.departments[row],
                rename,
                read_as="department",
            ),
            TableColumn(
                "machines",
                tr("Machines"),
                Number(whole=True, zero=True, most=limits.ROWS["machines"].most),
                count,
                set_count,
                tr("Machines are added or taken away at the end of the department."),
                read_as="machines",
            ),
        ]

    def add(self, draft: Draft) -> Draft:
        name = edits.free_name(_letters, place_names(draft.problem))
        return edits.set_machine_count(draft.having(departments=(*draft.problem.departments, name)), name, 1)

    def delete(self, draft: Draft, rows: Collection[int]) -> Draft:
        return edits.remove_departments(draft, _names_at(draft.problem.departments, rows))


class Machines(DeclaredTable):
    """One row a machine, with what it holds before day 1."""

    always = ("name", "department", "mounted")
    by_name = paste_renames = True

    def __init__(self) -> None:
        super().__init__(MACHINES)
        self.add_label = tr("Add machine")
        self.about = tr("Going on with the mounted product on day 1 is no changeover.")

    def keys(self, problem: Problem) -> Sequence[str]:
        return machine_names(problem)

    def fields_in_use(self, problem: Problem) -> set[str]:
        is_wanted = any(product.tonnage for product in problem.products)
        return super().fields_in_use(problem) | ({"tonnage"} if is_wanted else set())

    def every_column(self) -> list[TableColumn]:
        def rename(draft: Draft, row: int, name: str) -> Draft:
            old = draft.problem.machines[row].name
            refuse_if_taken(name, old, place_names(draft.problem))
            return edits.rename_machine(draft, old, name) if name != old else draft

        return [
            TableColumn(
                "name",
                tr("Machine"),
                Kind(),
                lambda problem, row: problem.machines[row].name,
                rename,
                read_as="machine",
            ),
            field_column("machines", "department", tr("Department"), DEPARTMENT, read_as="department"),
            field_column(
                "machines",
                "mounted",
                tr("Mounted"),
                Choice(product_names, optional=True),
                tr("What the machine was making on the day before day 1."),
                colour=product_colour,
                read_as="mounted",
            ),
            *(column for column in super().every_column() if column.field not in self.always),
        ]

    def add(self, draft: Draft) -> Draft:
        problem = draft.problem
        if not problem.departments:
            raise Refusal(tr("Add a department first."))
        department = problem.departments[-1]
        name = edits.free_name(lambda number: f"{department}-{number}", place_names(problem))
        return draft.having(machines=(*problem.machines, Machine(name, department)))

    def delete(self, draft: Draft, rows: Collection[int]) -> Draft:
        return edits.remove_machines(draft, _names_at(machine_names(draft.problem), rows))

    def selection_of(self, problem: Problem, row: int) -> Selection:
        return Selection(machine=problem.machines[row].name)


def _names_at(names: Sequence[str], rows: Iterable[int]) -> set[str]:
    return {names[row] for row in rows}


def _letters(number: int) -> str:
    """A to Z, then AA, BB and so on."""
    rounds, letter = divmod(number - 1, len(ascii_uppercase))
    return ascii_uppercase[letter] * (rounds + 1)
