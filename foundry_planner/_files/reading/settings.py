"""The Settings table."""

import difflib
import re
from collections.abc import Collection, Iterator, Sequence

from foundry_planner._files.layout import Setting
from foundry_planner._files.reading import numbers, units
from foundry_planner._files.reading.days import is_day
from foundry_planner._files.reading.grids.sheet import Cell, Unreadable
from foundry_planner._files.reading.headings import setting_of, split_setting
from foundry_planner._files.reading.keywords import guessed_setting
from foundry_planner._files.reading.log import Log, quote
from foundry_planner._files.reading.table import Record, Table
from foundry_planner._files.reading.vocabulary import SETTING_PHRASES, sheet_kind, words
from foundry_planner._text import Message

_GUESSABLE = {
    "days": Setting.DAYS,
    "alpha": Setting.ALPHA,
    "start_date": Setting.START_DATE,
    "end_date": Message("Last day"),
    "changeovers_per_day": Setting.CHANGEOVERS_PER_DAY,
    "backlog_due": Setting.BACKLOG_DUE,
}


def setting_cells(tables: Sequence[Table], log: Log) -> dict[str, Cell]:
    """The value of each setting that has one."""
    values: dict[str, Cell] = {}
    for table in tables:
        is_named = sheet_kind(table.sheet.name)[0] == "settings"
        pairs = list(_pairs(table))
        spelt_out = {setting_of(label) for label, _ in pairs}
        for label, value in pairs:
            setting = setting_of(label)
            if setting is None and (is_named or table.heading_row not in table.rows):
                setting = _guess(label, value, spelt_out, log)
            if setting == "days" and not units.is_in_days(label.text):
                log.unexpected(label, Message("days or dates"))
            if setting == "start_date" and re.fullmatch(r"\d\d?:\d\d", value.text):
                setting = None  # When the first shift starts.
            if setting in ("today", "version") and not is_named:
                setting = None
            if setting is None:
                _unknown(label, value, log)
                continue
            if value.value is None:
                _look_beside(label, log)
                continue
            earlier = values.get(setting, value)
            if earlier.sheet.book is value.sheet.book and earlier.text != value.text:
                log.fault(
                    Message("“{setting}” is set twice, to different values.", setting=label.text),
                    value,
                    earlier,
                )
            if not is_named and table.heading_row in table.rows:
                log.tell(
                    Message(
                        "“{setting}” was taken from {cell}.",
                        setting=label.text.rstrip(":"),
                        cell=value.address,
                    )
                )
            log.use_row(value.sheet, value.row)
            values[setting] = value
    return values


def _pairs(table: Table) -> Iterator[tuple[Cell, Cell]]:
    if "across" in table.columns:
        for label in table.others:
            yield label, table.sheet.cell(table.rows[0] if table.rows else 0, label.column)
        return
    for row in table.rows:
        record = Record(table, row)
        if record["setting"].origin[0] == row:
            in_one_cell = record["value"].value is None and split_setting(record["setting"])
            yield in_one_cell or (record["setting"], record["value"])


def _guess(label: Cell, value: Cell, spelt_out: Collection[str | None], log: Log) -> str | None:
    setting = guessed_setting(label.text)
    if setting is None or setting in spelt_out or (setting == "end_date" and "days" in spelt_out):
        return None
    if not (is_day(value) or numbers.readings(value) or isinstance(value.value, Unreadable)):
        return None
    log.tell(Message("The setting “{text}” was read as {label}.", text=label.text, label=_GUESSABLE[setting]))
    return setting


def _look_beside(label: Cell, log: Log) -> None:
    """A value typed a column too far must not leave the setting at its default."""
    for cell in label.sheet.line(label.row):
        if label.column < cell.column <= label.column + 2 and not isinstance(cell.value, str):
            log.fault(
                Message("The value of “{setting}” stands outside the Value column.", setting=label.text), cell
            )


def _unknown(label: Cell, value: Cell, log: Log) -> None:
    """A misspelt setting would otherwise fall back to its default."""
    cutoff = 0.66 if len(label.text) < 8 else 0.8
    close = difflib.get_close_matches(words(label.text), SETTING_PHRASES, n=1, cutoff=cutoff)
    is_misspelt = close and close[0] != words(label.text) and abs(len(close[0]) - len(words(label.text))) < 3
    if isinstance(label.value, Unreadable):
        log.unexpected(label, Message("the name of a setting"))
    elif is_misspelt and value.value is not None and close[0][0] == words(label.text)[0]:
        message = Message(
            "There is no setting “{text}”. Did you mean “{name}”?",
            text=quote(label),
            name=close[0].capitalize(),
        )
        log.fault(message, label)
    elif label.value is not None and (is_day(value) or numbers.readings(value)):
        log.tell(
            Message(
                "“{text}” in {cell} is no setting, and has no effect.", text=quote(label), cell=label.address
            )
        )
    elif label.value is not None or value.value is not None:
        log.skip_row(label if label.value is not None else value)
