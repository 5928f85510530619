"""The `Runs` sheet: the setters' list."""

from collections.abc import Iterator
from itertools import pairwise

import pandas as pd
from openpyxl import Workbook

from foundry_planner._files import layout
from foundry_planner._files.layout import Heading
from foundry_planner._files.writing.look import NAVY
from foundry_planner._files.writing.page import Page, day_value
from foundry_planner._files.writing.report import FIGURE, put_frame, rows_where
from foundry_planner._files.writing.table import NUMBER, Column
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.plan import days_of_plan
from foundry_planner._model.result import Result
from foundry_planner._text import Message, Names, tr


def add_runs(book: Workbook, result: Result) -> None:
    columns = {
        "first": Column(tr("First day"), NUMBER),
        "last": Column(tr("Last day"), NUMBER),
        "department": Column(Heading.DEPARTMENT),
        "machine": Column(Heading.MACHINE),
        "before": Column(tr("Previous product")),
        "product": Column(Heading.PRODUCT),
        "pieces": Column(Heading.PIECES, FIGURE),
        "note": Column(tr("Note")),
    }
    frame = pd.DataFrame(list(_rows(result)), columns=["day", "row", *columns], dtype=object)
    frame = frame.sort_values(["day", "row"])
    new_day = rows_where(frame["day"] != frame["day"].shift())
    put_frame(Page(book, layout.RUNS, tab=NAVY), frame, columns, ruled=new_day)


def _rows(result: Result) -> Iterator[dict[str, object]]:
    problem, detail = result.problem, detail_of(result.evaluation)
    rows = {machine.name: row for row, machine in enumerate(problem.machines)}
    held = {machine.name: machine.mounted for machine in problem.machines}
    mounted_today = dict(problem.actuals.mounted) if problem.actuals else None
    for run in days_of_plan(result.plan, 1, problem.days).runs:
        if (row := rows.get(run.machine)) is None:
            continue
        # In mid-month a run is set up a second time if its die is found to be off the machine.
        again = [day for day in range(run.first_day + 1, run.last_day + 1) if detail.starts[row, day - 1]]
        for first, after in pairwise([run.first_day, *again, run.last_day + 1]):
            if mounted_today is not None and first == problem.today:
                held[run.machine] = mounted_today.get(run.machine)
            changeover = detail.starts[row, first - 1]
            pinned = any(
                (pin.machine, pin.product) == (run.machine, run.product)
                and pin.first_day < after
                and first <= pin.last_day
                for pin in problem.pins
            )
            notes = [Message("Changeover")] if changeover else []
            if not changeover and held[run.machine] == run.product:
                notes.append(Message("Carried over"))
            if pinned:
                notes.append(Message("Pinned"))
            yield {
                "day": first,
                "row": row,
                "first": day_value(problem, first),
                "last": day_value(problem, after - 1),
                "department": problem.machines[row].department,
                "machine": run.machine,
                "before": held[run.machine],
                "product": run.product,
                "pieces": round(float(detail.pieces[row, first - 1 : after - 1].sum()), 6),
                "note": str(Names(tuple(notes))) or None,
            }
            held[run.machine] = run.product
