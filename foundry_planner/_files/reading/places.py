"""What a row's Where names, and the words that stand for anything."""

import re

from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Record
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.problem import EMPTY_MACHINE

PLACE_ROLES = ("machine", "where", "department")
"""The narrowest first."""

_EVERYWHERE = (
    "", "all", "any", "plant", "whole plant", "everywhere", "all machines",
    "все", "везде", "завод", "весь завод",
)  # fmt: skip
_ANYTHING = re.compile(
    r"\*|any(thing)?|all( metals?| alloys)?|total|люб(ое|ой|ая)|все(го)?|весь металл|итого"
)
_EMPTY_MACHINE = re.compile(r"[-–—]|none|empty( machine)?|нет|пусто|пустая( машина)?")


def place_cell(record: Record) -> Cell:
    return record[_place_role(record)]


def places_in(record: Record, places: Spelling, log: Log) -> list[str | None]:
    """A cell may list several. None stands for the whole plant."""
    name = record.name(_place_role(record), log, required=False)
    if name is not None and (places.knows(name) or record.table.exact):
        return [places.of(name)]
    if name is None or words(name) in _EVERYWHERE:
        return [None]
    parts = re.split(r"\s*[,;/]\s*", name)
    return [places.of(part) for part in parts] if all(map(places.knows, parts)) else [name]


def name_or_anything(name: str, known: Spelling) -> str | None:
    """None for a word such as "any"."""
    if known.knows(name):
        return known.of(name)
    if _ANYTHING.fullmatch(name.casefold()):
        return None
    return EMPTY_MACHINE if _EMPTY_MACHINE.fullmatch(name.casefold()) else name


def _place_role(record: Record) -> str:
    return next((role for role in PLACE_ROLES if record[role].value is not None), "where")
