"""The `Fulfilment` sheet: how each order fares, why, and what would help."""

import pandas as pd
from openpyxl import Workbook

from foundry_planner._files import layout
from foundry_planner._files.layout import Heading
from foundry_planner._files.writing.look import NAVY
from foundry_planner._files.writing.page import Page, day_value
from foundry_planner._files.writing.report import FIGURE, put_frame, rows_where
from foundry_planner._files.writing.table import NUMBER, Column
from foundry_planner._model.evaluation import Fulfilment
from foundry_planner._model.problem import Order, day_of
from foundry_planner._model.result import Result
from foundry_planner._text import Message, tr


def add_fulfilment(book: Workbook, result: Result) -> None:
    problem = result.problem
    columns = {
        "order": Column(Heading.ORDER),
        "product": Column(Heading.PRODUCT),
        "quantity": Column(Heading.QUANTITY, FIGURE),
        "due": Column(Heading.DUE, NUMBER),
        "made": Column(tr("Made by due day"), FIGURE),
        "complete": Column(tr("Day complete"), NUMBER),
        "missing": Column(tr("Missing"), FIGURE),
        "why": Column(tr("Why")),
    }
    rows = [
        (
            fares.order,
            fares.product,
            round(fares.quantity, 6),
            day_value(problem, fares.due),
            round(fares.made_by_due, 6),
            day_value(problem, fares.day_complete) if fares.day_complete else None,
            round(fares.missing, 6),
            _why(result, order, fares),
        )
        for order, fares in zip(problem.orders, result.evaluation.orders, strict=True)
    ]
    frame = pd.DataFrame(rows, columns=list(columns), dtype=object)
    page = Page(book, layout.FULFILMENT, tab=NAVY)
    put_frame(page, frame, columns, flagged=rows_where(frame["missing"] > 0))

    row = len(frame) + 3
    row = page.put_section(row, len(columns), tr("Why"), [reason.message for reason in result.reasons])
    page.put_section(row, len(columns), tr("What would help"), [remedy.message for remedy in result.remedies])


def _why(result: Result, order: Order, fares: Fulfilment) -> Message | None:
    """The cause of a shortfall, or else why the row differs from the order as it was given."""
    if fares.missing and (reason := result.reason_for(order.name)):
        return reason.message
    due = day_of(result.problem, order.due)
    if order.due > result.problem.days:
        return Message(
            "{pieces} are due on {day}. Only what cannot wait is planned now.", pieces=order.quantity, day=due
        )
    if order.due < fares.due:
        return Message("Backlog: it was due on {day}.", day=due)
    return None
