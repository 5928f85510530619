"""The month's settings, one to a row."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from foundry_planner._gui.tables import edits
from foundry_planner._gui.tables.declared import kind_of
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import Kind
from foundry_planner._gui.tables.switching import switched, what_changes
from foundry_planner._gui.tables.table import Put, Table, TableColumn
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.faults import Place
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.inputs.tables import SETTINGS
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Result
from foundry_planner._text import Message, tr

_FIRST = ("days", "start_date")
_HINTS = {
    "days": Message("How many days are planned."),
    "start_date": Message("The date of day 1. Days keep their numbers when it changes, so their dates move."),
}
"""Where the window behaves otherwise than a workbook."""


class Settings(Table):
    """Each row is a setting, so the Value column has another kind of value in every row."""

    by_name = True
    filtered = False

    def __init__(self) -> None:
        self.title, self.about = tr("Settings"), ""
        # A day plan shows only the first of them, so those for hour plans come last.
        self._fields = sorted(
            SETTINGS.values(), key=lambda field: (field.hours_only, field.name not in _FIRST)
        )
        self._settings = [_setting(field) for field in self._fields]

    def keys(self, problem: Problem) -> Sequence[str]:
        has_hour_settings = any(field.hours_only and field.is_set(problem) for field in self._fields)
        shows_all = problem.by_hour or has_hour_settings
        return [str(field.label_with_unit) for field in self._fields if shows_all or not field.hours_only]

    def note_on(self, before: Draft, after: Draft) -> str:
        return what_changes(before, after) if before.problem.plan_by != after.problem.plan_by else ""

    def columns(self, result: Result) -> Sequence[TableColumn]:
        return [
            TableColumn("setting", tr("Setting"), Kind(), lambda _, row: self._settings[row].heading),
            replace(self._settings[0], field="value", heading=tr("Value"), hint=""),
            TableColumn("meaning", tr("Meaning"), Kind(), lambda _, row: self._settings[row].hint),
        ]

    def column_at(self, columns: Sequence[TableColumn], row: int, number: int) -> TableColumn:
        return self._settings[row] if number == 1 else columns[number]

    def locate(self, problem: Problem, place: Place) -> list[tuple[int, str | None]]:
        return [(row, "value") for row, setting in enumerate(self._settings) if setting.field == place.table]


def _setting(field: Field) -> TableColumn:
    def put(draft: Draft, row: int, value: Any) -> Draft:
        return draft.having(**{field.name: value})

    special: dict[str, Put] = {"days": _put_days, "plan_by": lambda draft, _, kind: switched(draft, kind)}
    return TableColumn(
        field.name,
        str(field.label_with_unit),
        kind_of(field),
        lambda problem, _: field.of(problem),
        special.get(field.name, put),
        str(_HINTS.get(field.name, field.help)),
    )


def _put_days(draft: Draft, row: int, days: int) -> Draft:
    problem = draft.problem
    if days < problem.today:
        raise Refusal(tr("The month cannot end before today, {day}.", day=day_of(problem, problem.today)))
    return edits.set_days(draft, days)
