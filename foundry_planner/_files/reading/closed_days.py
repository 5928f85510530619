"""Lists of holidays or repairs. They have no Shifts column, as each of their days is closed."""

import re

from foundry_planner._files.reading.dates import clock_times, is_clock_time, weekday_spans
from foundry_planner._files.reading.days import is_date, is_day
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.headings import assign, meaning_of
from foundry_planner._files.reading.log import Log, quote
from foundry_planner._files.reading.marks import is_mark
from foundry_planner._files.reading.table import Record, Table
from foundry_planner._files.reading.vocabulary import words
from foundry_planner._text import Message

_HOLIDAYS = r"holidays?|days? off|closed days|closures|shutdowns?|non working|праздни\w+|выходн\w+|нерабоч\w+"
_REPAIRS = r"repairs?|maintenance|down ?times?|outages?|breakdowns?|ремонт\w*|просто[ий]|простоев|ппр|тоир"
_PADDING = (
    r"public|bank|national|plant|planned|scheduled|preventive|machines?|list|plan|schedule|calendar|days?"
    r"|dates?|name|of|and|for|\d+|график|план\w*|список|календарь|дни|дней|день|дата|и|на|г|год|оборудования"
    r"|машин|станков"
)
_TITLE = re.compile(rf"(({_PADDING}) )*({_HOLIDAYS}|{_REPAIRS})( ({_PADDING}|{_HOLIDAYS}|{_REPAIRS}))*")
"""Nothing but these words: "Staff holidays" and "Die repairs" close no machine."""
_DOUBTFUL_HEADING = re.compile(
    r"\b(hours?|hrs|h|min\w*|time|duration|length|days|shift|employee|staff|worker|operator"
    r"|час\w*|ч|мин\w*|время|длительн\w+|продолжительн\w+|дней|смена|сотрудник|работник|фио)\b"
)
_DOUBTFUL_VALUE = re.compile(r"^(working|work ?day|half|short|cancel|рабоч|сокращ|предпраздн|отмен)")
_PART_OF_A_DAY = re.compile(
    r"\b(half ?day|half (a|of the|the) day|1 2 day|part(ial)? day|short(ened)? day"
    r"|early (clos|finish)\w*|(clos|finish)\w* early|(morning|am|pm|shift) only|afternoon"
    r"|(until|till|from|at|after) (noon|midday|lunch)|полдня|пол дня|половин\w+ дня|сокращ\w+"
    r"|коротк\w+ день|неполн\w+|предпраздн\w+|(до|после|с) обеда)\b"
)
_HOURS_HEADING = re.compile(r"\b(time|hours?|время|час(ы|ов)?)\b")
_LONGEST_TITLE = 60
_PLACES = ("where", "machine", "department")


def names_closures(text: str) -> bool:
    return len(text) <= _LONGEST_TITLE and bool(_TITLE.fullmatch(words(text)))


def is_closures(table: Table) -> bool:
    return table.kind == "calendar" and not table.columns.keys() & {"shifts", "hours"}


def is_part_of_a_day(note: str) -> bool:
    return "½" in note or bool(_PART_OF_A_DAY.search(words(note)))


def heads_hours(heading: Cell) -> bool:
    return bool(_HOURS_HEADING.search(words(heading.text)))


def closures_in(part: list[Cell], *, may_be_headless: bool) -> Table | None:
    """The list that these cells head or begin, if its sheet, title or a heading says what it is."""
    sheet, row = part[0].sheet, part[0].row
    if not any(map(names_closures, _titles(part))):
        return None
    if dates := [cell for cell in part if is_date(cell)]:
        # With no headings, two dates may or may not be the ends of a stretch.
        if not may_be_headless or len(dates) > 1 or not any(map(names_closures, _titles_above(part[0]))):
            return None
        others = [cell for cell in part if cell not in dates]
        return Table("calendar", sheet, row, {"from": dates[0]}, others, [row])
    meanings = [(cell, _meaning(cell)) for cell in part]
    columns = assign(meanings, ("from", "to", "shifts", *_PLACES))
    if "from" not in columns or "shifts" in columns:
        return None
    return Table("calendar", sheet, row, columns, [cell for cell in part if cell not in columns.values()])


def check_closures(table: Table, log: Log) -> None:
    """Tells how it is read, and refuses it if its days may not be closed in full, or not everywhere."""
    start = table.columns["from"]
    headings = sorted((*table.columns.values(), *table.others), key=lambda cell: cell.column)
    doubts = [heading for heading in table.others if _casts_doubt(table, heading)]
    titles = " ".join(words(title) for title in _titles(headings) if names_closures(title))
    if not re.search(_HOLIDAYS, titles):
        # A repair that names no machine is not one of the whole plant.
        doubts += [record["from"] for record in _dated(table) if not _names_a_place(record)]
    if doubts:
        message = Message(
            "It is not clear what this list closes, or for how long. Give it the headings From, To, "
            "Where and Shifts, or remove it."
        )
        log.fault(message, doubts[0])
    for cell in _partly_closed(table):
        message = Message(
            "The cell holds “{text}”, so the day is not wholly closed. "
            "Move it to the Calendar, with the shifts that are worked.",
            text=quote(cell),
        )
        log.fault(message, cell)
    log.tell(Message("The days listed at {cell} were read as closed.", cell=start.address))


def _titles(part: list[Cell]) -> list[str]:
    """What stands above the cells, and the cells themselves."""
    return [*_titles_above(part[0]), *(cell.text for cell in part)]


def _titles_above(cell: Cell) -> list[str]:
    """The sheet's name, and the two cells above."""
    return [cell.sheet.name, *(cell.sheet.cell(cell.row - up, cell.column).text for up in (2, 1))]


def _names_a_place(record: Record) -> bool:
    return any(record[field].value is not None for field in _PLACES)


def _partly_closed(table: Table) -> list[Cell]:
    """The notes that say so, in words or by an hour among words."""
    notes = [
        table.sheet.cell(record.row, heading.column) for record in _dated(table) for heading in table.others
    ]
    return [
        note
        for note in notes
        if is_part_of_a_day(note.text)
        or (clock_times(note.text) and not is_clock_time(note.text) and not is_date(note))
    ]


def _meaning(heading: Cell) -> dict[str, float]:
    below = heading.sheet.cell(heading.row + 1, heading.column)
    if names_closures(heading.text) and is_day(below):
        return {"from": 2}
    # A mere "Name" is the holiday's.
    return {field: rank for field, rank in meaning_of(heading).items() if field != "machine" or rank < 2}


def _dated(table: Table) -> list[Record]:
    """The rows that hold a day, or something like one, as "10.03 - 12.03" and "Sunday" do."""
    records = [Record(table, row) for row in table.rows]
    return [record for record in records if _is_like_a_day(record["from"])]


def _is_like_a_day(cell: Cell) -> bool:
    return cell.text[:1].isdigit() or is_day(cell) or bool(weekday_spans(cell.text))


def _casts_doubt(table: Table, heading: Cell) -> bool:
    """Whether the column suggests that the list is of something other than closed days."""
    cells = table.below(heading)
    typed = [cell.text for cell in cells if cell.value is not None]
    if typed and all(map(is_clock_time, typed)):
        # The calendar tells what it makes of a stop's hours.
        return False
    if table.heading_row not in table.rows and _DOUBTFUL_HEADING.search(words(heading.text)):
        return True
    if any(_DOUBTFUL_VALUE.match(words(text)) and not is_part_of_a_day(text) for text in typed):
        return True
    # Of a list of all days, only some are marked.
    dated = [table.sheet.cell(record.row, heading.column) for record in _dated(table)]
    is_flag = names_closures(heading.text) or words(heading.text).startswith(("work", "open", "рабоч"))
    return is_flag and any(cell.value is None or is_mark(cell) for cell in dated)
