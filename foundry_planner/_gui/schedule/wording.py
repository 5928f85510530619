"""What the schedule says of a run, a row or a day, as lines of plain text. The first is the heading."""

import math
from dataclasses import dataclass
from typing import Literal

from foundry_planner._gui.schedule.bar import Bar
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.frame import Cell
from foundry_planner._gui.schedule.lanes import RowsBy
from foundry_planner._model.fulfilment import Fulfilment, Outcome
from foundry_planner._model.making import die_copies
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import SHIFTS_PER_DAY, Problem, day_of
from foundry_planner._model.run_wording import changeover_of, time_of
from foundry_planner._model.spans import period_of
from foundry_planner._model.timing import day_at, duration, moment_of
from foundry_planner._model.whole_pieces import whole_missing
from foundry_planner._text import Names, current_language, tr

_MOST_LINES = 6


@dataclass(frozen=True)
class Line:
    """This is one line of a tooltip or a note, with whether it is good or bad news."""

    text: str
    tone: Literal["plain", "good", "bad", "faint"] = "plain"


def day_title(problem: Problem, day: int, *, short: bool = False) -> str:
    if date := problem.date_of(day):
        language = current_language()
        weekday = language.weekday(date.isoweekday(), short=short)
        return tr("{weekday}, {date}", weekday=weekday, date=language.date(date, short=short))
    return tr("Day {number}", number=day)


def run_title(problem: Problem, run: Run) -> str:
    time = time_of(problem, period_of(run))
    return tr("{product} on {machine}, {time}", product=run.product, machine=run.machine, time=time)


def about_cell(board: Board, cell: Cell, bar: Bar | None) -> list[Line]:
    """`bar` is the one that the cell is on, or near enough to."""
    lines = _about_bar(board, bar) if bar else _about_gap(board, cell)
    lines += _about_closed_time(board, cell)
    if cell.minute < board.problem.now:
        lines.append(Line(tr("This time is past.") if board.problem.by_hour else tr("This day is past.")))
    return lines


def about_other_plan(board: Board, minute: int, bar: Bar | None, runs: list[Run]) -> list[Line]:
    """What another plan has at that minute, if it differs from `bar`. `runs` are its runs on the machine."""
    theirs = next((run.product for run in runs if run.start_minute <= minute < run.end_minute), None)
    if theirs == (bar.run.product if bar else None):
        return []
    if theirs is None:
        return [Line(tr("In the other plan the machine is idle here."))]
    return [Line(tr("The other plan has {product} here.", product=theirs))]


def about_row(board: Board, row: int) -> list[Line]:
    lane = board.lanes[row]
    if board.rows_by is RowsBy.MACHINE:
        return _about_machine(board, row)
    if board.rows_by is RowsBy.SETTER:
        minutes = sum(bar.period.end_minute - bar.period.start_minute for bar in lane.bars)
        work = tr(
            "{n} [changeover|changeovers], {time}",
            n=len({bar.run for bar in lane.bars}),
            time=duration(minutes),
        )
        return [Line(lane.name), Line(work)]
    products = tuple(product.name for product in board.problem.products if product.die_name == lane.group)
    lines = [
        Line(tr("Die {die}", die=lane.group)),
        Line(tr("It makes {products}.", products=Names(products))),
    ]
    if copies := die_copies(board.problem).get(lane.group):
        lines.append(Line(tr("It has {n} [copy|copies].", n=copies), "bad" if lane.is_clash else "plain"))
    return lines


def _about_machine(board: Board, row: int) -> list[Line]:
    machine = board.machines[row]
    lines = [
        Line(tr("{machine}, department {department}", machine=machine.name, department=machine.department)),
        Line(tr("{n} [changeover|changeovers]", n=int(board.detail.starts[row].sum()))),
    ]
    if machine.mounted:
        lines.append(Line(tr("Starts the month with {product} mounted.", product=machine.mounted)))
    return lines


def _about_gap(board: Board, cell: Cell) -> list[Line]:
    problem, lane = board.problem, board.lanes[cell.row]
    name = lane.group if board.rows_by is RowsBy.DIE else lane.name
    following = next((bar for bar in board.bars(cell.row) if bar.period.start_minute > cell.minute), None)
    if away := [period for period in lane.away if period.start_minute <= cell.minute < period.end_minute]:
        lines = [Line(tr("Die {die} is away, {time}", die=name, time=time_of(problem, away[0])))]
    elif problem.by_hour:
        lines = [Line(tr("{name} is idle at {moment}", name=name, moment=moment_of(problem, cell.minute)))]
    else:
        lines = [
            Line(tr("{machine} is idle on {day}", machine=name, day=day_of(problem, day_at(cell.minute))))
        ]
    if following and following.die_held_from is not None and following.die_held_from <= cell.minute:
        lines.append(Line(tr("{machine} keeps it for its next run.", machine=following.run.machine)))
    elif following and following.wait and following.wait.since <= cell.minute:
        lines.append(Line(f"{following.run.product}: {following.wait}"))
    if pin := board.pin_at(*cell):
        lines.append(Line(tr("Pinned to {product}.", product=pin.product)))
    return lines


def _about_closed_time(board: Board, cell: Cell) -> list[Line]:
    problem, day = board.problem, day_at(cell.minute)
    if problem.by_hour:
        closed = (
            period
            for period in board.closed(cell.row)
            if period.start_minute <= cell.minute < period.end_minute
        )
        return [Line(tr("Closed: {time}.", time=time_of(problem, period))) for period in closed]
    by_machine = board.rows_by is RowsBy.MACHINE
    shifts = int(board.shifts[cell.row, day - 1]) if by_machine else board.plant_shifts[day - 1]
    if not shifts:
        return [Line(tr("Closed on {day}.", day=day_of(problem, day)))]
    if shifts < SHIFTS_PER_DAY:
        return [Line(tr("Only {n} [shift|shifts] on {day}.", n=shifts, day=day_of(problem, day)))]
    return []


def about_day(board: Board, day: int) -> list[Line]:
    lines = [Line(day_title(board.problem, day))]
    if board.plant_shifts[day - 1]:
        lines += [*_about_output(board, day), _about_setters(board, day)]
    else:
        lines.append(Line(tr("The plant is closed.")))
    if due := tuple(order.title for order in board.evaluation.orders if order.due == day and order.quantity):
        lines.append(Line(tr("Due: {orders}", orders=Names(due, most=_MOST_LINES))))
    if late := tuple(order.title for order in board.late_orders if order.due == day):
        lines.append(Line(tr("Late: {orders}", orders=Names(late, most=_MOST_LINES)), "bad"))
    return lines


def _about_output(board: Board, day: int) -> list[Line]:
    output, floor = board.detail.by_department[:, day - 1], math.ceil(round(board.detail.floor[day - 1], 6))
    lines = [Line(tr("Output: {n} [piece|pieces]", n=round(output.sum())))]
    parts = tuple(
        tr("{department}: {pieces}", department=name, pieces=round(pieces))
        for name, pieces in zip(board.detail.departments, output.tolist(), strict=True)
        if pieces
    )
    if len(parts) > 1:
        lines.append(Line(str(Names(parts, most=_MOST_LINES))))
    if missed := next((whole_missing(miss.pieces) for miss in board.floor_misses if miss.day == day), 0):
        lines.append(Line(tr("Floor: {floor}, missed by {missed}", floor=floor, missed=missed), "bad"))
    elif floor:
        lines.append(Line(tr("Floor: {floor}", floor=floor)))
    return lines


def _about_setters(board: Board, day: int) -> Line:
    n, cap = int(board.detail.starts[:, day - 1].sum()), board.problem.changeovers_per_day
    if not cap:
        return Line(tr("{n} [changeover|changeovers]", n=n))
    text = tr("{n} [changeover|changeovers]; the setters can do {cap}", n=n, cap=cap)
    return Line(text, "bad" if n > cap else "plain")


def _about_bar(board: Board, bar: Bar) -> list[Line]:
    problem, run = board.problem, bar.run
    pieces = round(sum(part.pieces for part in bar.parts))
    lines = [Line(run_title(problem, run)), Line(tr("This run makes {n} [piece|pieces].", n=pieces))]
    if bar.carried_over:
        lines.append(Line(tr("Carried over: the die is already mounted.")))
    lines += [Line(str(changeover_of(problem, part))) for part in bar.parts if part.changeover]
    lines += [Line(str(part.waits_for)) for part in bar.parts if part.waits_for]
    if bar.pinned:
        lines.append(Line(tr("Pinned: solving leaves it where it is.")))
    lines += cut_short([about_order(problem, order) for order in board.orders_of(run.product)])
    return lines + cut_short([Line(str(violation), "bad") for violation in bar.violations])


def about_order(problem: Problem, order: Fulfilment) -> Line:
    fields = {"order": order.title, "due": day_of(problem, order.due), "quantity": order.quantity}
    if order.outcome is Outcome.LATER:
        return Line(tr("Order {order}: {quantity} now, and the rest in a later month", **fields))
    if order.at_risk:
        return Line(tr("Order {order}, {quantity} due {due}: on time, with no day to spare", **fields))
    if order.outcome is Outcome.ON_TIME:
        return Line(tr("Order {order}, {quantity} due {due}: on time", **fields), "good")
    if order.day_complete:
        late = order.day_complete - order.due
        return Line(tr("Order {order}, {quantity} due {due}: {n} [day|days] late", n=late, **fields), "bad")
    missing = whole_missing(order.missing)
    text = tr("Order {order}, {quantity} due {due}: {missing} missing", missing=missing, **fields)
    return Line(text, "bad")


def cut_short(lines: list[Line], most: int = _MOST_LINES) -> list[Line]:
    """Bad news is the last to be left out."""
    if len(lines) <= most:
        return lines
    kept = sorted(lines, key=lambda line: line.tone != "bad")[: most - 1]
    return [*kept, Line(tr("and {n} more", n=len(lines) - len(kept)))]
