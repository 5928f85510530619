"""The `Summary` sheet: the verdict, the figures and how the plan was found."""

from dataclasses import replace
from typing import NamedTuple

from openpyxl import Workbook

from foundry_planner._files import layout
from foundry_planner._files.writing.look import (
    GREEN,
    HAIRLINE,
    MUTED,
    NAVY,
    RED,
    SECTION,
    TEXT,
    TITLE,
    WHOLE,
    Look,
)
from foundry_planner._files.writing.page import Page
from foundry_planner._files.writing.period import period_of
from foundry_planner._model.demand import horizon_notices
from foundry_planner._model.figures import SECONDS, Outlet, PlanFigure, Unit, summary_figures
from foundry_planner._model.floor_cost import floor_cost
from foundry_planner._model.headline import floor_held, orders_on_time, verdict
from foundry_planner._model.inputs.tables import SETTINGS
from foundry_planner._model.melt import days_over_the_melt
from foundry_planner._model.result import Result, Status
from foundry_planner._model.timing import now_of
from foundry_planner._text import Message, Names, tr
from foundry_planner._version import __version__

_WIDTHS = (26, 20, 58)
_LABEL = Look(bottom=HAIRLINE)
_MOST_BROKEN_RULES = 50

_STATUS = {
    Status.OPTIMAL: Message("Every rule is met, and no plan has fewer changeovers."),
    Status.FEASIBLE: Message("Every rule is met."),
    Status.INFEASIBLE: Message("No plan can meet every rule."),
    Status.NOT_FOUND: Message("This plan misses something; a complete one may exist."),
}
_PARAMETERS = {"restarts": Message("Attempts (L)"), "candidates": Message("Candidates a step (R)")}

_NUMBER_FORMATS = {
    Unit.COUNT: WHOLE,
    Unit.PIECES: WHOLE,
    Unit.SHARE: "0.0%",
    Unit.SECONDS: "0.00",
    Unit.AMOUNT: "#,##0.00",
}


class _Row(NamedTuple):
    """This is one labelled value of the summary."""

    label: object
    value: object
    number_format: str
    meaning: object = None


def add_summary(book: Workbook, result: Result) -> None:
    page = Page(book, layout.SUMMARY, tab=NAVY)
    last = len(_WIDTHS)
    for column, width in enumerate(_WIDTHS, 1):
        page.set_width(column, width)
    colour = GREEN if result.evaluation.complete else RED
    page.put_across(1, 1, last, period_of(result.problem), replace(TITLE, wrap=True))
    page.put_across(2, 1, last, verdict(result), Look(size=13, bold=True, ink=colour, wrap=True))
    page.put_across(3, 1, last, Names((orders_on_time(result), floor_held(result))), Look(size=11, wrap=True))

    row = _put_figures(page, 5, tr("The plan"), _figures(result))
    broken = [violation.message for violation in result.evaluation.violations]
    if (rest := len(broken) - _MOST_BROKEN_RULES) > 0:
        broken[-rest:] = [Message("… and {n} more", n=rest)]
    row = page.put_section(row, last, tr("Broken rules"), broken)
    over = days_over_the_melt(result.problem, result.evaluation.melt)
    row = page.put_section(row, last, tr("Over the melt's limit"), over)
    row = page.put_section(row, last, tr("Why"), [reason.message for reason in result.reasons])
    row = page.put_section(row, last, tr("What would help"), [remedy.message for remedy in result.remedies])
    if cost := floor_cost(result):
        row = page.put_section(row, last, tr("What the floor costs"), cost.sentences)
    row = page.put_section(row, last, tr("Notices"), horizon_notices(result.problem))
    if result.algorithm:
        row = _put_figures(page, row, tr("The search"), _search(result))
    footnote = tr(
        "Saved by Foundry Planner {version}. The plan is the {sheet} sheet. If you edit it, open the "
        "workbook in Foundry Planner and save it again to bring the figures and marks up to date.",
        version=__version__,
        sheet=layout.plan_sheet(result.problem).name,
    )
    page.put_across(row, 1, last, footnote, Look(size=9, ink=MUTED, wrap=True))
    page.set_up_printing(landscape=False)


def _put_figures(page: Page, row: int, title: str, figures: list[_Row]) -> int:
    page.put_across(row, 1, len(_WIDTHS), title, SECTION)
    for at, (label, value, number_format, meaning) in enumerate(figures, row + 1):
        page.put(at, 1, label, _LABEL)
        page.put(at, 2, value, replace(_LABEL, bold=True, align="right", number_format=number_format))
        page.put(at, 3, meaning, replace(_LABEL, ink=MUTED, size=9, wrap=True))
        if meaning:
            page.fit_text(at, meaning, _WIDTHS[2], size=9)
    return row + len(figures) + 2


def _figures(result: Result) -> list[_Row]:
    problem = result.problem
    rows = [
        _Row(tr("Status"), result.status.value, TEXT, _meaning_of_status(result)),
        *(_figure_row(figure, result) for figure in summary_figures(result, Outlet.WORKBOOK)),
        _Row(
            SETTINGS["alpha"].label,
            problem.alpha,
            "General",
            tr("The floor, as a part of even daily output."),
        ),
    ]
    if problem.actuals:
        today = str(now_of(problem))
        rows.append(_Row(tr("Replanned from"), today, TEXT, tr("Earlier days stay as they were.")))
    return rows


def _meaning_of_status(result: Result) -> Message:
    if result.status is Status.OPTIMAL and result.problem.by_hour:
        return Message("Every rule is met, and no plan does better on the goal.")
    return _STATUS[result.status]


def _figure_row(figure: PlanFigure, result: Result) -> _Row:
    value = figure.value(result)
    return _Row(figure.label, value, _NUMBER_FORMATS[figure.unit], None if value is None else figure.meaning)


def _search(result: Result) -> list[_Row]:
    ended = tr("Stopped, or ended by the time limit.") if result.cut_short else None
    return [
        _Row(tr("Method"), result.algorithm, TEXT),
        *(_Row(_PARAMETERS.get(name, name), value, WHOLE) for name, value in result.parameters),
        _Row(tr("Seed"), _seed(result.seed), "0"),
        _Row(SECONDS.label, round(result.seconds, 2), _NUMBER_FORMATS[SECONDS.unit], ended),
    ]


def _seed(seed: int | None) -> int | str | None:
    """A cell keeps only fifteen digits of a number."""
    return str(seed) if seed and seed >= 10**15 else seed
