"""The `Fulfilment` sheet: how each order fares, why, and what would help."""

from openpyxl import Workbook

from foundry_planner._files import layout
from foundry_planner._files.layout import Heading
from foundry_planner._files.writing.look import NAVY
from foundry_planner._files.writing.page import Page
from foundry_planner._files.writing.report import FIGURE, as_days, put_frame, rows_where
from foundry_planner._files.writing.table import NUMBER, SheetColumn
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.problem import Order, day_of
from foundry_planner._model.result import Result
from foundry_planner._text import Message, tr


def add_fulfilment(book: Workbook, result: Result) -> None:
    problem, orders = result.problem, result.evaluation.orders
    columns = {
        "order": SheetColumn(Heading.ORDER),
        "customer": SheetColumn(Heading.CUSTOMER),
        "product": SheetColumn(Heading.PRODUCT),
        "quantity": SheetColumn(Heading.QUANTITY, FIGURE),
        "due": SheetColumn(Heading.DUE, NUMBER),
        "made_by_due": SheetColumn(tr("Made by due day"), FIGURE),
        "day_complete": SheetColumn(tr("Day complete"), NUMBER),
        "missing": SheetColumn(tr("Missing"), FIGURE),
        "why": SheetColumn(tr("Why")),
        "slack": SheetColumn(tr("Slack, days"), FIGURE),
        "standing": SheetColumn(tr("Outcome")),
    }
    frame = result.orders_frame()
    if not frame["customer"].any():
        del columns["customer"]
    for column in ("due", "day_complete"):
        frame[column] = as_days(problem, frame[column])
    frame["why"] = [_why(result, order, fares) for order, fares in zip(problem.orders, orders, strict=True)]
    frame["standing"] = [fares.standing for fares in orders]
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
    if fares.left_for_later:
        return Message(
            "{pieces} are due on {day}. Only what cannot wait is planned now.", pieces=order.quantity, day=due
        )
    if order.due < fares.due:
        return Message("Backlog: it was due on {day}.", day=due)
    return None
