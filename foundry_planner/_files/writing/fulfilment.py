"""The `Fulfilment` sheet: how each order fares, why, and what would help."""

from openpyxl import Workbook

from foundry_planner._files import layout
from foundry_planner._files.layout import Heading
from foundry_planner._files.writing.look import DATE_WITH_WEEKDAY, NAVY, SECTION, Look
from foundry_planner._files.writing.page import Page, day_value
from foundry_planner._files.writing.report import FIGURE, as_days, column_of, put_frame, rows_where
from foundry_planner._files.writing.table import NAME, NUMBER, SheetColumn, put_table_below
from foundry_planner._model.fulfilment import Fulfilment
from foundry_planner._model.order_changes import change_columns
from foundry_planner._model.problem import Order, Problem, day_of
from foundry_planner._model.result import Result
from foundry_planner._model.whole_pieces import whole_made, whole_missing
from foundry_planner._text import Day, Message, tr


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
    whys = [_why(result, order, fares) for order, fares in zip(problem.orders, orders, strict=True)]
    frame["why"] = column_of(whys, frame.index)
    frame["missing"] = [whole_missing(fares.missing) for fares in orders]
    frame["made_by_due"] = [whole_made(fares.quantity, fares.missing) for fares in orders]
    frame["standing"] = [str(fares.standing) for fares in orders]
    page = Page(book, layout.FULFILMENT, tab=NAVY)
    put_frame(page, frame, columns, flagged=rows_where(frame["missing"] > 0))

    row = len(frame) + 3
    row = page.put_section(row, len(columns), tr("Why"), [reason.message for reason in result.reasons])
    _put_remedies(page, row, len(columns), result)


def _put_remedies(page: Page, row: int, last_column: int, result: Result) -> None:
    """Each remedy's orders stand under it, in the columns that they have in the table above."""
    if result.remedies:
        page.put_across(row, 1, last_column, tr("What would help"), SECTION)
    for remedy in result.remedies:
        row += 1
        page.put_across(row, 1, last_column, remedy.message, Look(wrap=True))
        if remedy.orders:
            changes = change_columns(result.problem, remedy.orders)
            columns = [SheetColumn(column.heading, NAME if column.is_text else FIGURE) for column in changes]
            cells = ([_as_cell(result.problem, cell) for cell in column.cells] for column in changes)
            put_table_below(page, row + 1, columns, zip(*cells, strict=True), DATE_WITH_WEEKDAY)
            row += len(remedy.orders) + 2


def _as_cell(problem: Problem, value: object) -> object:
    return day_value(problem, value.number) if isinstance(value, Day) else value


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
