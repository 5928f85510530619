"""A month as JSON, which is quick enough to write after every edit."""

import dataclasses
import datetime as dt
import json
import time
import typing
from dataclasses import dataclass
from functools import cache
from typing import Any

from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem


@dataclass(frozen=True)
class Snapshot:
    """A month and its plan at one moment, with where they came from."""

    problem: Problem
    plan: Plan
    name: str = ""
    path: str | None = None
    written: float | None = None
    """These three are the document's Origin."""
    taken: float = dataclasses.field(default_factory=time.time)

    def to_json(self) -> str:
        return json.dumps(self, default=_plain)

    @staticmethod
    def from_json(text: str) -> "Snapshot":
        """Raises ValueError for anything that `to_json` did not write."""
        try:
            snapshot: Snapshot = _restored(Snapshot, json.loads(text))
        except (AttributeError, KeyError, TypeError) as error:
            raise ValueError("not a snapshot of a month") from error
        return snapshot


def _plain(value: Any) -> object:
    if dataclasses.is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if isinstance(value, dt.date | dt.time):
        return value.isoformat()
    return value.item()  # A numpy number.


_hints = cache(typing.get_type_hints)


def _restored(kind: Any, value: Any) -> Any:
    """Follows the dataclasses' own annotations, so a new field needs nothing here."""
    options = typing.get_args(kind)
    if type(None) in options:
        return None if value is None else _restored(options[0], value)
    if typing.get_origin(kind) is tuple:
        kinds = options[:1] * len(value) if options[-1] is ... else options
        return tuple(_restored(*pair) for pair in zip(kinds, value, strict=True))
    if isinstance(kind, type) and dataclasses.is_dataclass(kind):
        return kind(**{name: _restored(_hints(kind)[name], item) for name, item in value.items()})
    return kind.fromisoformat(value) if kind in (dt.date, dt.time) else value
