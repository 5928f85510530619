"""Typed and pasted text, read exactly as the cells of a workbook are.

`among` is the rest of a pasted column, which may settle what 1,234 or 04/03 means.
"""

import datetime as dt
from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from foundry_planner._files.reading.days import DayReader
from foundry_planner._files.reading.grids.sheet import Book, Cell
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.marks import read_marks
from foundry_planner._files.reading.numbers import read_numbers
from foundry_planner._files.reading.values import read_values
from foundry_planner._model.faults import Fault
from foundry_planner._model.inputs.field import Field
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message

Among = tuple[str, ...]


class Refusal(ValueError):
    """The edit is not made. `str` says why."""


def read_number(text: str, among: Among, expected: Message, *, whole: bool, pieces: bool) -> float:
    number: float = _taken(_numbers(among or (text,), expected, whole, pieces)[text])
    return number


def read_day(text: str, among: Among, problem: Problem) -> int:
    return int(_taken(_days(among or (text,), problem.start_date, problem.days)[text]))


def read_date(text: str) -> dt.date:
    def read(cells: Sequence[Cell], log: Log) -> list[dt.date | None]:
        reader = DayReader(log, None, cells)
        reader.read_start(cells[0], ())
        return [reader.start]

    date: dt.date = _taken(_column((text,), read)[text])
    return date


def read_mark(text: str, among: Among) -> bool:
    return bool(_taken(_marks(among or (text,))[text]))


def read_declared(text: str, among: Among, field: Field) -> Any:
    """None for a cell that says that there is no value, as a dash does."""
    return _taken(_declared(among or (text,), field)[text])


@lru_cache(maxsize=16)
def _declared(texts: Among, field: Field) -> dict[str, Any]:
    def read(cells: Sequence[Cell], log: Log) -> list[Any]:
        return read_values(field, cells, Cell(cells[0].sheet, -1, 0), log)

    return _column(texts, read, may_be_empty=True)


@lru_cache(maxsize=16)
def _marks(texts: Among) -> dict[str, Any]:
    def read(cells: Sequence[Cell], log: Log) -> list[bool | None]:
        marks = read_marks(cells, log)
        faulty = {address for fault in log.faults for address in fault.cells}
        return [None if cell.address in faulty else mark for cell, mark in zip(cells, marks, strict=True)]

    return _column(texts, read)


@lru_cache(maxsize=16)
def _numbers(texts: Among, expected: Message, whole: bool, pieces: bool) -> dict[str, Any]:
    return _column(
        texts,
        lambda cells, log: read_numbers(cells, log, expected, required=True, whole=whole, pieces=pieces),
    )


@lru_cache(maxsize=16)
def _days(texts: Among, start: dt.date | None, horizon: int) -> dict[str, Any]:
    def read(cells: Sequence[Cell], log: Log) -> list[int | None]:
        reader = DayReader(log, None, cells)
        reader.start, reader.horizon = start, horizon
        days = reader.read(cells)
        if reader.undecided:
            message = Message(
                "“{text}” can be read day first or month first. Use dots, as in 05.03.2027.",
                text=reader.undecided,
            )
            log.faults.insert(0, Fault(message, cells=log.faults[0].cells))
        return days

    return _column(texts, read)


def _column(
    texts: Among, read: Callable[[Sequence[Cell], Log], Sequence[Any]], *, may_be_empty: bool = False
) -> dict[str, Any]:
    """Each text's value, or the Message that refuses it. A fault of the whole column is logged only once."""
    sheet, log = Book(Path()).add_sheet(""), Log()
    cells = [Cell(sheet, row, 1, text if text.strip() else None) for row, text in enumerate(texts, 1)]
    values = read(cells, log)
    own = {address: fault.message for fault in reversed(log.faults) for address in fault.cells}
    otherwise = None if may_be_empty or not log.faults else log.faults[0].message
    return {
        text: own.get(cell.address, otherwise) if value is None else value
        for text, cell, value in zip(texts, cells, values, strict=True)
    }


def _taken(value: Any) -> Any:
    if isinstance(value, Message):
        raise Refusal(value)
    return value
