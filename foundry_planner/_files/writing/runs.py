"""The `Runs` sheet: the setters' list."""

from openpyxl import Workbook

from foundry_planner._files import layout
from foundry_planner._files.layout import Heading
from foundry_planner._files.writing.look import NAVY
from foundry_planner._files.writing.page import Page
from foundry_planner._files.writing.report import FIGURE, as_days, put_frame, rows_where
from foundry_planner._files.writing.table import NUMBER, SheetColumn
from foundry_planner._model.result import Result
from foundry_planner._text import Message, tr

_NOTES = {
    "changeover": Message("Changeover"),
    "carried_over": Message("Carried over"),
    "pinned": Message("Pinned"),
}
"""By the column that says whether each applies."""


def add_runs(book: Workbook, result: Result) -> None:
    columns = {
        "first_day": SheetColumn(tr("First day"), NUMBER),
        "last_day": SheetColumn(tr("Last day"), NUMBER),
        "department": SheetColumn(Heading.DEPARTMENT),
        "machine": SheetColumn(Heading.MACHINE),
        "previous_product": SheetColumn(tr("Previous product")),
        "product": SheetColumn(Heading.PRODUCT),
        "pieces": SheetColumn(Heading.PIECES, FIGURE),
        "note": SheetColumn(tr("Note")),
    }
    # A stable sort keeps the runs that start together in the order of the machines.
    frame = result.runs_frame().sort_values("start_minute", kind="stable")
    new_day = rows_where(frame["first_day"] != frame["first_day"].shift())
    frame["note"] = [_note(applies) for applies in frame[list(_NOTES)].itertuples(index=False)]
    for column in ("first_day", "last_day"):
        frame[column] = as_days(result.problem, frame[column])
    put_frame(Page(book, layout.RUNS, tab=NAVY), frame, columns, ruled=new_day)


def _note(applies: tuple[bool, ...]) -> str | None:
    notes = [str(note) for note, holds in zip(_NOTES.values(), applies, strict=True) if holds]
    return ", ".join(notes) or None
