"""The month's settings, one to a row."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from foundry_planner._gui.tables import edits
from foundry_planner._gui.tables.edits import Draft
from foundry_planner._gui.tables.kinds import Date, Kind, Number
from foundry_planner._gui.tables.table import Table, TableColumn
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model import limits
from foundry_planner._model.faults import Place
from foundry_planner._model.problem import DEFAULT_BACKLOG_DUE, Problem, day_of
from foundry_planner._model.result import Result
from foundry_planner._text import tr


class Settings(Table):
    """Each row is a setting, so the Value column has another kind of value in every row."""

    by_name = True
    filtered = False

    def __init__(self) -> None:
        self.title, self.about = tr("Settings"), ""
        count = Number(whole=True, optional=True)
        days = _setting(
            "days", tr("Days"), Number(whole=True, most=limits.DAYS.most), tr("How many days are planned.")
        )
        self._settings = [
            replace(days, put=_put_days),
            _setting(
                "start_date",
                tr("Start date"),
                Date(optional=True),
                tr("The date of day 1. Days keep their numbers when it changes, so their dates move."),
            ),
            _setting(
                "alpha",
                tr("Alpha"),
                Number(zero=True, most=1),
                tr("The floor, as a part of an even day's output: from 0, for no floor, to 1."),
            ),
            _setting(
                "changeovers_per_day",
                tr("Changeovers per day"),
                count,
                tr("The most that the setters can do in a day. Empty for no limit."),
            ),
            _setting(
                "backlog_due",
                tr("Backlog due"),
                count,
                tr("The day on which overdue orders are due. Empty for day {day}.", day=DEFAULT_BACKLOG_DUE),
            ),
        ]

    def keys(self, problem: Problem) -> Sequence[str]:
        return [setting.heading for setting in self._settings]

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


def _setting(field: str, heading: str, kind: Kind, meaning: str) -> TableColumn:
    def put(draft: Draft, row: int, value: Any) -> Draft:
        return draft.having(**{field: value})

    return TableColumn(field, heading, kind, lambda problem, _: getattr(problem, field), put, meaning)


def _put_days(draft: Draft, row: int, days: int) -> Draft:
    problem = draft.problem
    if days < problem.today:
        raise Refusal(tr("The month cannot end before today, {day}.", day=day_of(problem, problem.today)))
    return edits.set_days(draft, days)
