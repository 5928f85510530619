"""Lists of holidays or repairs. They have no Shifts column, as each of their days is closed."""

import re

from foundry_planner._files.reading.dates import weekday_spans
from foundry_planner._files.reading.days import day_number, is_day
from foundry_planner._files.reading.grids.sheet import Cell
from foundry_planner._files.reading.headings import assign, meaning_of
from foundry_planner._files.reading.log import Log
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
_LONGEST_TITLE = 60
_PLACES = ("where", "machine", "department")


def names_closures(text: str) -> bool:
    return len(text) <= _LONGEST_TITLE and bool(_TITLE.fullmatch(words(text)))


def is_closures(table: Table) -> bool:
    return table.kind == "calendar" and "shifts" not in table.columns


def closures_in(part: list[Cell], *, may_be_headless: bool) -> Table | None:
    """The list that these cells head or begin, if its sheet, title or a heading says what it is."""
    sheet, row = part[0].sheet, part[0].row
    if not any(map(names_closures, _titles(part))):
        return None
    if dates := [cell for cell in part if is_day(cell) and day_number(cell) is None]:
        # With no headings, two dates may or may not be the ends of a stretch.
        if not may_be_headless or len(dates) > 1 or not any(map(names_closures, _titles(part)[:3])):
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
        doubts += [r["from"] for r in _dated(table) if all(r[field].value is None for field in _PLACES)]
    if doubts:
        message = Message(
            "It is not clear what this list closes, or for how long. Give it the headings From, To, "
            "Where and Shifts, or remove it."
        )
        log.fault(message, doubts[0])
    log.tell(Message("The days listed at {cell} were read as closed.", cell=start.address))


def _titles(part: list[Cell]) -> list[str]:
    """The sheet's name, the two cells above, and the cells themselves."""
    sheet, row, column, _ = part[0]
    return [sheet.name, *(sheet.cell(row - up, column).text for up in (2, 1)), *(cell.text for cell in part)]


def _meaning(heading: Cell) -> dict[str, float]:
    below = heading.sheet.cell(heading.row + 1, heading.column)
    if names_closures(heading.text) and is_day(below):
        return {"from": 2}
    # A mere "Name" is the holiday's.
    return {f: rank for f, rank in meaning_of(heading).items() if f != "machine" or rank < 2}


def _dated(table: Table) -> list[Record]:
    """The rows that hold a day, or something like one, as "10.03 - 12.03" and "Sunday" do."""
    records = [Record(table, row) for row in table.rows]
    return [
        r
        for r in records
        if re.match(r"\d", r["from"].text) or is_day(r["from"]) or weekday_spans(r["from"].text)
    ]


def _casts_doubt(table: Table, heading: Cell) -> bool:
    cells = table.below(heading)
    if table.heading_row not in table.rows and _DOUBTFUL_HEADING.search(words(heading.text)):
        return True
    if any(_DOUBTFUL_VALUE.match(words(cell.text)) for cell in cells):
        return True
    # Of a list of all days, only some are marked.
    dated = [table.sheet.cell(record.row, heading.column) for record in _dated(table)]
    is_flag = names_closures(heading.text) or words(heading.text).startswith(("work", "open", "рабоч"))
    return is_flag and any(cell.value is None or is_mark(cell) for cell in dated)
