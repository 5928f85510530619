"""The `Runs` sheet of an hour plan, which is the plan itself."""

from dataclasses import replace

from openpyxl import Workbook

from foundry_planner._files import layout
from foundry_planner._files.layout import Heading
from foundry_planner._files.writing.look import MUTED, NAVY
from foundry_planner._files.writing.page import Page, minute_value
from foundry_planner._files.writing.report import FIGURE
from foundry_planner._files.writing.table import NAME, NUMBER, SheetColumn, put_table
from foundry_planner._model.evaluation import timed_parts
from foundry_planner._model.plan import Run
from foundry_planner._model.result import Result
from foundry_planner._model.timing import TimedRun
from foundry_planner._text import tr

_MOMENT_FORMAT = "ddd d mmm hh:mm"
_MOMENT_WIDTH = 21


def add_run_list(book: Workbook, result: Result) -> None:
    """The first four columns are read back. The rest follow from them, and are greyed for that."""
    problem, parts_of = result.problem, timed_parts(result.evaluation)
    rows_of = {machine.name: row for row, machine in enumerate(problem.machines)}
    runs = sorted(result.plan.runs, key=lambda run: rows_of.get(run.machine, len(rows_of)))
    broken = [violation for violation in result.evaluation.violations if violation.minute is not None]
    rows, flagged = [], set()
    for index, run in enumerate(runs):
        faults = [
            str(violation)
            for violation in broken
            if (violation.machine, violation.product) == (run.machine, run.product)
            and run.start_minute <= (violation.minute or 0) < max(run.end_minute, run.start_minute + 1)
        ]
        times = minute_value(problem, run.start_minute), minute_value(problem, run.end_minute)
        rows.append((run.machine, run.product, *times, *_what_follows(parts_of.get(run, []), faults)))
        flagged |= {index} if faults else set()

    machine, product, starts, ends = layout.RUN_LIST.headings
    grey_name, grey_figure = replace(NAME, ink=MUTED), replace(FIGURE, ink=MUTED)
    moment = NUMBER if problem.start_date else replace(NAME, align="right")
    columns = [
        SheetColumn(machine),
        SheetColumn(product),
        SheetColumn(starts, moment, _MOMENT_WIDTH),
        SheetColumn(ends, moment, _MOMENT_WIDTH),
        SheetColumn(Heading.PIECES, grey_figure),
        SheetColumn(tr("Changeover hours"), grey_figure),
        SheetColumn(tr("Previous product"), grey_name),
        SheetColumn(Heading.DEPARTMENT, grey_name),
        SheetColumn(tr("Note"), grey_name),
    ]
    page = Page(book, layout.RUN_LIST, tab=NAVY)
    put_table(
        page, columns, rows, flagged=flagged, ruled=_new_machines(runs), dates=_MOMENT_FORMAT, filtered=True
    )


def _what_follows(parts: list[TimedRun], faults: list[str]) -> tuple[object, ...]:
    """A run that does not take place has only its faults."""
    if not parts:
        return None, None, None, None, " ".join(faults) or None
    first = parts[0]
    marks = {
        tr("Die change"): any(part.die_change for part in parts),
        tr("Carried over"): first.carried_over,
        tr("Pinned"): any(part.pinned for part in parts),
        tr("Late work"): any(part.overdue_periods for part in parts),
    }
    marked = ", ".join(mark for mark, applies in marks.items() if applies)
    sentences = [*([str(first.waits_for)] if first.waits_for else []), *faults]
    return (
        round(sum(part.pieces for part in parts)),
        sum(part.changeover_minutes for part in parts) / 60 if first.changeover else None,
        first.previous_product,
        first.department,
        ". ".join(filter(None, (marked, " ".join(sentences)))) or None,
    )


def _new_machines(runs: list[Run]) -> set[int]:
    return {row for row in range(1, len(runs)) if runs[row].machine != runs[row - 1].machine}
