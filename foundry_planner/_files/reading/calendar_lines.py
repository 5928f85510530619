"""The Calendar table, and the lists of closed days that add to it."""

import re
from collections.abc import Sequence
from dataclasses import replace

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.calendar_notices import CalendarLine, tell_of_calendar
from foundry_planner._files.reading.closed_days import is_closures
from foundry_planner._files.reading.dates import is_clock_time, weekday_spans
from foundry_planner._files.reading.days import DayReader, Reach, is_day
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.headings import meaning_of
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.row_kinds import records_of
from foundry_planner._files.reading.spans import Span, last_cell, read_spans
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Record, Table
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.limits import FARTHEST_DAY
from foundry_planner._model.problem import CalendarEntry, Problem
from foundry_planner._text import Message

_CLOSED = ("closed", "off", "holiday", "none", "выходной", "закрыто", "праздник", "нет", "простой")
_EVERYWHERE = (
    "",
    "all",
    "plant",
    "whole plant",
    "everywhere",
    "all machines",
    "все",
    "везде",
    "завод",
    "весь завод",
)
_NEARLY_A_YEAR = 300


def read_calendar(
    tables: Sequence[Table], places: Spelling, problem: Problem, days: DayReader, log: Log
) -> tuple[CalendarEntry, ...]:
    """`places` are the problem's machines and departments. An empty To means the one day."""
    for table in tables:
        _prefer_days_to_hours(table)
    lines = _lines(records_of(tables, log, places), places, days, log)
    tell_of_calendar(lines, problem, log)
    entries: list[CalendarEntry] = []
    for entry, record in lines:
        if (near := _within_reach(entry)) is None:
            continue
        cells = {"first": record["from"], "last": last_cell(record), "shifts": record["shifts"]}
        log.sources("calendar", len(entries), where=record[_place_field(record)], **cells)
        entries.append(near)
    return tuple(entries)


def _prefer_days_to_hours(table: Table) -> None:
    """Under the headings Date, From and To, the last two give the hours."""
    heading = table.columns["from"]
    typed = [cell.text for cell in table.below(heading) if cell.value is not None]
    if not all(map(is_clock_time, typed)):
        return
    for other in table.others:
        if "from" in meaning_of(other) and any(map(is_day, table.below(other))):
            table.others[table.others.index(other)], table.columns["from"] = heading, other
            return


def _lines(records: list[Record], places: Spelling, days: DayReader, log: Log) -> list[CalendarLine]:
    shifts = numbers.read_counts([_shifts_cell(record) for record in records], log, required=True)
    dated = [record for record in records if not weekday_spans(record["from"].text)]
    span_of = dict(zip(dated, read_spans(dated, days, Reach.ANY), strict=True))
    lines = []
    for record, count in zip(records, shifts, strict=True):
        is_weekly = record not in span_of
        wheres = _wheres(record, places, log)
        for span in _weekdays(record, log) if is_weekly else [span_of[record]]:
            if span is None or count is None:
                continue
            if _ends_in_an_earlier_year(span) and not record.table.exact:
                message = Message(
                    "It ends on {last}, before it begins on {first}.",
                    first=record["from"].text,
                    last=last_cell(record).text,
                )
                log.fault(message, last_cell(record), record["from"])
                continue
            lines += [CalendarLine(CalendarEntry(*span, count, where, is_weekly), record) for where in wheres]
    return lines


def _ends_in_an_earlier_year(span: Span) -> bool:
    """The problem's own check would name the two days without their years, or not see them at all."""
    is_far = max(map(abs, span)) > FARTHEST_DAY
    return span.last < span.first and (is_far or span.first - span.last > _NEARLY_A_YEAR)


def _within_reach(entry: CalendarEntry) -> CalendarEntry | None:
    """Systems write "always" as 2000 to 9999. None for a line that lies wholly beyond any plan."""
    if entry.last < -FARTHEST_DAY or entry.first > FARTHEST_DAY:
        return None
    first = entry.first if entry.first >= -FARTHEST_DAY else min(1, entry.last)
    return replace(entry, first=first, last=min(entry.last, FARTHEST_DAY))


def _shifts_cell(record: Record) -> Cell:
    cell = record["shifts"]
    return cell._replace(value=0.0) if is_closures(record.table) or words(cell.text) in _CLOSED else cell


def _weekdays(record: Record, log: Log) -> list[Span]:
    firsts = [Span(*span) for span in weekday_spans(record["from"].text)]
    lasts = [Span(*span) for span in weekday_spans(last_cell(record).text)]
    if firsts == lasts:
        return firsts
    if len(firsts) == len(lasts) == 1 and all(span.first == span.last for span in (*firsts, *lasts)):
        return [Span(firsts[0].first, lasts[0].last)]
    log.unexpected(record["to"], Message("the last weekday, since From holds a weekday"))
    return []


def _place_field(record: Record) -> str:
    filled = (field for field in ("machine", "where", "department") if record[field].value is not None)
    return next(filled, "where")


def _wheres(record: Record, places: Spelling, log: Log) -> list[str | None]:
    """A cell may list several. None stands for the whole plant."""
    name = record.name(_place_field(record), log, required=False)
    if name is not None and (places.knows(name) or record.table.exact):
        return [places.of(name)]
    if name is None or words(name) in _EVERYWHERE:
        return [None]
    parts = re.split(r"\s*[,;]\s*", name)
    return [places.of(part) for part in parts] if all(map(places.knows, parts)) else [name]
