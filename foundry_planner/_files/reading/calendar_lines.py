"""The Calendar table, and the lists of closed days that add to it."""

from collections.abc import Sequence
from dataclasses import replace

from foundry_planner._files.reading import numbers
from foundry_planner._files.reading.calendar_notices import CalendarLine, tell_of_calendar
from foundry_planner._files.reading.clock_spans import ClockEnds, clock_ends, timed
from foundry_planner._files.reading.closed_days import is_closures
from foundry_planner._files.reading.dates import clock_times, is_clock_time, weekday_spans
from foundry_planner._files.reading.days import DayReader, Reach, is_day
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.headings import meaning_of
from foundry_planner._files.reading.log import Log
from foundry_planner._files.reading.places import place_cell, places_in
from foundry_planner._files.reading.row_kinds import records_of
from foundry_planner._files.reading.spans import Span, last_cell, read_spans
from foundry_planner._files.reading.spelling import Spelling
from foundry_planner._files.reading.table import Record, Table
from foundry_planner._files.reading.values import read_column
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._model.inputs.tables import CALENDAR
from foundry_planner._model.limits import DAYS, FARTHEST_DAY
from foundry_planner._model.problem import SHIFTS_PER_DAY, CalendarEntry, Problem, minutes_in
from foundry_planner._text import Message

_CLOSED = ("closed", "off", "holiday", "none", "выходной", "закрыто", "праздник", "нет", "простой")
_NEARLY_A_YEAR = 300


def read_calendar(
    tables: Sequence[Table], places: Spelling, problem: Problem, days: DayReader, log: Log
) -> tuple[CalendarEntry, ...]:
    """`places` are the problem's machines and departments. An empty To means the one day."""
    for table in tables:
        _prefer_days_to_hours(table)
    lines = _lines(records_of(tables, log, places), places, problem, days, log)
    tell_of_calendar(lines, problem, log)
    entries: list[CalendarEntry] = []
    for entry, record in lines:
        if (near := _within_reach(entry)) is None:
            continue
        cells = {"first": record["from"], "last": last_cell(record), "shifts": record["shifts"]}
        log.sources("calendar", len(entries), where=place_cell(record), hours=record["hours"], **cells)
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


def _lines(
    records: list[Record], places: Spelling, problem: Problem, days: DayReader, log: Log
) -> list[CalendarLine]:
    dated = [record for record in records if not weekday_spans(record["from"].text)]
    span_of = dict(zip(dated, read_spans(dated, days, Reach.ANY), strict=True))
    lines = []
    for record, limit in zip(records, _limits(records, problem, log), strict=True):
        is_weekly = record not in span_of
        wheres = places_in(record, places, log)
        for span in _weekdays(record, log) if is_weekly else [span_of[record]]:
            if span is None or limit is None:
                continue
            if _ends_in_an_earlier_year(span) and not record.table.exact:
                message = Message(
                    "It ends on {last}, before it begins on {first}.",
                    first=record["from"].text,
                    last=last_cell(record).text,
                )
                log.fault(message, last_cell(record), record["from"])
                continue
            entries = _entries(replace(limit, weekly=is_weekly), span, record, problem)
            lines += [
                CalendarLine(replace(entry, where=where), record) for entry in entries for where in wheres
            ]
    return lines


def _limits(records: list[Record], problem: Problem, log: Log) -> list[CalendarEntry | None]:
    """What each row allows, as an entry that has no days yet. None for a faulty row."""
    shifts = numbers.read_counts([_shifts_cell(record) for record in records], log)
    newer = [field for field in CALENDAR.fields.values() if field.since > 1]
    plain = [_without_words_for_hours(record) for record in records]
    columns = {field.name: read_column(field, plain, log) for field in newer}
    limits: list[CalendarEntry | None] = []
    for index, (record, count) in enumerate(zip(records, shifts, strict=True)):
        entry = CalendarEntry(1, 1, **{f.name: f.or_default(columns[f.name][index]) for f in newer})
        if count is not None:
            _check_shifts_against_hours(count, entry.hours, record, problem, log)
            limits.append(replace(entry, shifts=count, hours=None))
        elif entry.hours is not None:
            limits.append(entry)
        elif clock_ends(record, looks_beside=True) != ClockEnds():
            # Hours of the clock alone are a stop or, if marked so, overtime.
            limits.append(replace(entry, shifts=SHIFTS_PER_DAY if entry.overtime else 0))
        else:
            if record["shifts"].value is None:
                empty = record["shifts" if record["shifts"].column else "hours"]
                log.unexpected(empty, Message("a whole number"))
            limits.append(None)
    return limits


def _without_words_for_hours(record: Record) -> Record:
    """Under Hours may stand "closed", or "14:00-17:00", which `clock_ends` reads."""
    cell = record["hours"]
    if words(cell.text) in _CLOSED:
        return replace(record, elsewhere={"hours": cell._replace(value=0.0)})
    if len(clock_times(cell.text)) == 2:
        return replace(record, elsewhere={"hours": cell._replace(value=None)})
    return record


def _check_shifts_against_hours(
    shifts: int, hours: float | None, record: Record, problem: Problem, log: Log
) -> None:
    if hours is None or minutes_in(hours) == minutes_in(shifts * problem.shift_hours):
        return
    if problem.by_hour:
        message = Message("Shifts and Hours disagree on this line; expected only one of them.")
        log.fault(message, record["hours"], record["shifts"])
    else:
        message = Message(
            "{cell} gives other hours than the line's shifts come to. The shifts hold.",
            cell=record["hours"].address,
        )
        log.tell(message)


def _entries(limit: CalendarEntry, span: Span, record: Record, problem: Problem) -> list[CalendarEntry]:
    # Beside shifts that are worked, the clock only says when those are.
    is_a_window = limit.shifts == 0 or (
        limit.overtime and limit.hours is None and record["shifts"].value is None
    )
    ends = clock_ends(record, looks_beside=is_a_window)
    spans = [span]
    if ends.is_daily and limit.weekly:
        spans = [Span(day, day) for day in range(span.first, span.first + (span.last - span.first) % 7 + 1)]
    elif ends.is_daily and 0 < span.last - span.first < DAYS.most:
        spans = [Span(day, day) for day in range(span.first, span.last + 1)]
    entries = [replace(limit, **timed(part, ends, problem)._asdict()) for part in spans]
    if limit.weekly:
        return [replace(e, first=(e.first - 1) % 7 + 1, last=(e.last - 1) % 7 + 1) for e in entries]
    return entries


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
    if not words(cell.text) and words(record["hours"].text):
        return cell._replace(value=None)  # A dash, beside the hours that stand in its place.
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
