"""The Settings table."""

import difflib
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from foundry_planner._files.reading import numbers, units
from foundry_planner._files.reading.dates import is_clock_time
from foundry_planner._files.reading.days import is_day
from foundry_planner._files.reading.grids.sheet import Cell, Unreadable
from foundry_planner._files.reading.keywords import guessed_setting
from foundry_planner._files.reading.log import Log, quote
from foundry_planner._files.reading.setting_labels import newer_setting_of, setting_of, split_setting
from foundry_planner._files.reading.table import Record, Table
from foundry_planner._files.reading.vocabulary import SETTING_PHRASES, sheet_kind, words
from foundry_planner._model.inputs.tables import SETTINGS
from foundry_planner._text import Message

_LABELS = {name: field.label for name, field in SETTINGS.items()} | {"end_date": Message("Last day")}
_PHRASES = (*SETTING_PHRASES, *(field.role for field in SETTINGS.values()))


class Stated(NamedTuple):
    """This is a setting as it stands on a sheet. Its label may give the unit."""

    label: Cell
    value: Cell


def setting_cells(tables: Sequence[Table], log: Log) -> dict[str, Stated]:
    """Each setting that has a value."""
    values: dict[str, Stated] = {}
    for table in tables:
        pairs = list(_pairs(table))
        spelt_out = {setting_of(label) for label, _ in pairs}
        for label, value in pairs:
            setting = _setting_meant(table, label, value, spelt_out, log)
            if setting is None:
                _unknown(label, value, log)
            elif value.value is None:
                _look_beside(label, log)
            else:
                _refuse_second_value(label, value, values.get(setting, Stated(label, value)).value, log)
                if not _is_named(table) and not _has_headings(table):
                    _tell_where_found(label, value, log)
                log.use_row(value.sheet, value.row)
                values[setting] = Stated(label, value)
    return values


def _is_named(table: Table) -> bool:
    """Whether its sheet's name says that it holds settings."""
    return sheet_kind(table.sheet.name)[0] == "settings"


def _has_headings(table: Table) -> bool:
    return table.heading_row not in table.rows


def _setting_meant(
    table: Table, label: Cell, value: Cell, spelt_out: Collection[str | None], log: Log
) -> str | None:
    setting = setting_of(label)
    if setting is None and (_is_named(table) or _has_headings(table)):
        setting = newer_setting_of(label) or _guess(label, value, spelt_out, log)
    if setting == "days" and not units.is_in_days(label.text):
        log.unexpected(label, Message("days or dates"))
    if setting == "start_date" and is_clock_time(value.text):
        return None  # When the first shift starts.
    if setting in ("today", "version") and not _is_named(table):
        return None  # When a report was printed, or its own version.
    return setting


def _refuse_second_value(label: Cell, value: Cell, earlier: Cell, log: Log) -> None:
    """A later file may replace a setting, but one file must agree with itself."""
    if earlier.sheet.book is value.sheet.book and earlier.text != value.text:
        log.fault(
            Message("“{setting}” is set twice, to different values.", setting=label.text), value, earlier
        )


def _tell_where_found(label: Cell, value: Cell, log: Log) -> None:
    log.tell(
        Message("“{setting}” was taken from {cell}.", setting=label.text.rstrip(":"), cell=value.address)
    )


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
    log.tell(Message("The setting “{text}” was read as {label}.", text=label.text, label=_LABELS[setting]))
    return setting


def _look_beside(label: Cell, log: Log) -> None:
    """A value typed a column too far must not leave the setting at its default."""
    for cell in label.sheet.line(label.row):
        if label.column < cell.column <= label.column + 2 and not isinstance(cell.value, str):
            log.fault(
                Message("The value of “{setting}” stands outside the Value column.", setting=label.text), cell
            )


def _misspelt_setting(text: str) -> str | None:
    """The setting whose name is a slip of the finger away."""
    typed = words(text)
    cutoff = 0.66 if len(text) < 8 else 0.8
    for name in difflib.get_close_matches(typed, _PHRASES, n=1, cutoff=cutoff):
        if name != typed and abs(len(name) - len(typed)) <= 2 and name[0] == typed[0]:
            return name
    return None


def _unknown(label: Cell, value: Cell, log: Log) -> None:
    """A misspelt setting would otherwise fall back to its default."""
    if isinstance(label.value, Unreadable):
        log.unexpected(label, Message("the name of a setting"))
    elif value.value is not None and (meant := _misspelt_setting(label.text)):
        message = Message(
            "There is no setting “{text}”. Did you mean “{name}”?", text=quote(label), name=meant.capitalize()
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
