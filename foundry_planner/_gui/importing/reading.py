"""Reading until it succeeds or the planner gives up, with a question for each thing in the way."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from foundry_planner._files.reading import Reading, open_books, preview, read_books
from foundry_planner._files.reading.options import (
    MAPPABLE_COLUMNS,
    AmbiguousDates,
    ColumnMapping,
    DateOrder,
    ReadOptions,
    TableNotFound,
)
from foundry_planner._gui.importing.faults import FaultList, Next
from foundry_planner._gui.importing.memory import remember_columns, remembered_columns
from foundry_planner._gui.importing.picker import ColumnPicker, Sheet
from foundry_planner._gui.shell.questions import ask
from foundry_planner._gui.waiting import wait_for
from foundry_planner._model.faults import InputError
from foundry_planner._model.problem import Problem
from foundry_planner._text import Names, current_language, tr


def read_interactively(
    parent: QWidget,
    paths: Sequence[Path],
    *,
    base: Problem | None = None,
    only: Collection[str] | None = None,
) -> Reading | None:
    """None if the planner gives up, having been told why. Picked columns are remembered once they work."""
    options, main_table = ReadOptions(), next(iter(only or ()), "orders")
    picked: dict[str, ColumnMapping] = {}
    while True:
        options = replace(options, mappings=(*picked.values(), *remembered_columns()))
        faulty = None
        try:
            books = wait_for(partial(open_books, paths))
            reading = wait_for(partial(read_books, books, options=options, base=base, only=only))
        except InputError as refusal:
            error = refusal
        else:
            if not reading.faults:
                remember_columns(picked.values())
                return reading
            faulty, error = reading, InputError(reading.faults)

        # The file is sound, and at odds only with the open month, as with a pin whose order is gone.
        if faulty and base and not any(fault.cells for fault in error.faults):
            remember_columns(picked.values())
            return faulty
        if isinstance(error, AmbiguousDates) and not options.date_order:
            if not (order := ask_date_order(parent, error.example)):
                return None
            options = replace(options, date_order=order)
            continue
        table = error.table if isinstance(error, TableNotFound) else main_table
        sheets = wait_for(partial(_sheets, paths)) if table in MAPPABLE_COLUMNS else []
        # Any other table is more likely absent than oddly headed, and the faults say so.
        unrecognised = isinstance(error, TableNotFound) and table == main_table and table not in picked
        step = (
            Next.CHOOSE_COLUMNS
            if unrecognised and sheets
            else _list_faults(parent, paths, error, bool(sheets), bool(faulty), main_table)
        )
        if step is Next.GIVE_UP:
            return None
        if step is Next.CORRECT_HERE:
            remember_columns(picked.values())
            return faulty
        if step is Next.CHOOSE_COLUMNS:
            picker = ColumnPicker(parent, table, sheets)
            if picker.exec():
                picked[table] = picker.mapping()
            picker.deleteLater()
            if unrecognised and table not in picked:
                return None


def ask_date_order(parent: QWidget, example: str) -> DateOrder | None:
    answers = {"dmy": tr("Day first"), "mdy": tr("Month first")}
    parts = [int(part) for part in re.findall(r"[0-9]+", example)[:2]]
    if len(parts) == 2 and all(1 <= part <= 12 for part in parts):
        (one, other), month = parts, current_language().month
        answers = {
            "dmy": tr("Day first: {day} {month}", day=one, month=month(other)),
            "mdy": tr("Month first: {day} {month}", day=other, month=month(one)),
        }
    question = tr("Does the day or the month come first in {date}?", date=example)
    answer = ask(
        parent, question, tr("These dates can be read either way. The answer holds for all of them."), answers
    )
    return None if answer is None else "dmy" if answer == "dmy" else "mdy"


def _list_faults(
    parent: QWidget,
    paths: Sequence[Path],
    error: InputError,
    can_choose: bool,
    can_correct: bool,
    main_table: str,
) -> Next:
    files = Names(tuple(path.name for path in paths))
    lacks_plant = isinstance(error, TableNotFound) and error.table != main_table
    dialog = FaultList(
        parent, files, error.faults, can_choose=can_choose, can_correct=can_correct, lacks_plant=lacks_plant
    )
    step = Next(dialog.exec())
    dialog.deleteLater()
    return step


def _sheets(paths: Sequence[Path]) -> list[Sheet]:
    sheets = []
    for path in paths:
        try:
            previews = preview(path)
        except InputError:
            continue  # The fault list names its cause.
        for sheet in previews:
            label = tr("{file}: {sheet}", file=path.name, sheet=sheet.name) if len(paths) > 1 else sheet.name
            if any(map(any, sheet.rows)):
                sheets.append(Sheet(label or path.name, sheet.name, sheet.rows))
    return sheets
