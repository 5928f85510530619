"""What the schedule says of a run, a day or an edit, as lines of plain text. The first is the heading."""

from collections import Counter
from dataclasses import dataclass
from typing import Literal

from foundry_planner._gui.schedule.board import Bar, Board
from foundry_planner._model.edit import Edit
from foundry_planner._model.evaluation import Evaluation
from foundry_planner._model.fulfilment import Fulfilment, Outcome
from foundry_planner._model.plan import Run
from foundry_planner._model.problem import SHIFTS_PER_DAY, Problem, day_of
from foundry_planner._model.spans import length
from foundry_planner._model.timing import TimedRun
from foundry_planner._text import Names, current_language, tr

_MOST_LINES = 6


@dataclass(frozen=True)
class Line:
    """This is one line of a tooltip or a note, with whether it is good or bad news."""

    text: str
    tone: Literal["plain", "good", "bad"] = "plain"


def day_title(problem: Problem, day: int) -> str:
    if date := problem.date_of(day):
        return tr("{weekday}, {date}", weekday=current_language().weekday(date.isoweekday()), date=date)
    return tr("Day {number}", number=day)


def run_title(problem: Problem, run: Run) -> str:
    names = {"product": run.product, "machine": run.machine, "first": day_of(problem, run.first_day)}
    if length(run) == 1:
        return tr("{product} on {machine}, {first}", **names)
    return tr("{product} on {machine}, {first} to {last}", last=day_of(problem, run.last_day), **names)


def about_cell(board: Board, row: int, day: int) -> list[Line]:
    problem, machine = board.problem, board.machines[row].name
    if bar := board.bar_at(row, day):
        lines = _about_bar(board, bar)
    else:
        lines = [Line(tr("{machine} is idle on {day}", machine=machine, day=day_of(problem, day)))]
        if pin := board.pin_at(row, day):
            lines.append(Line(tr("Pinned to {product}.", product=pin.product)))
    shifts = int(board.shifts[row, day - 1])
    if not shifts:
        lines.append(Line(tr("Closed on {day}.", day=day_of(problem, day))))
    elif shifts < SHIFTS_PER_DAY:
        lines.append(Line(tr("Only {n} [shift|shifts] on {day}.", n=shifts, day=day_of(problem, day))))
    if day < problem.today:
        lines.append(Line(tr("This day is past.")))
    return lines


def about_other_plan(board: Board, row: int, day: int, runs: list[Run]) -> list[Line]:
    """What another plan has on that machine-day, if it differs. `runs` are its runs on the machine."""
    bar = board.bar_at(row, day)
    theirs = next((run.product for run in runs if run.first_day <= day <= run.last_day), None)
    if theirs == (bar.run.product if bar else None):
        return []
    if theirs is None:
        return [Line(tr("In the other plan the machine is idle on this day."))]
    return [Line(tr("The other plan has {product} on this day.", product=theirs))]


def about_machine(board: Board, row: int) -> list[Line]:
    machine = board.machines[row]
    lines = [
        Line(tr("{machine}, department {department}", machine=machine.name, department=machine.department)),
        Line(tr("{n} [changeover|changeovers]", n=int(board.detail.starts[row].sum()))),
    ]
    if machine.mounted:
        lines.append(Line(tr("Starts the month with {product} mounted.", product=machine.mounted)))
    return lines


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
    output, floor = board.detail.by_department[:, day - 1], float(board.detail.floor[day - 1])
    lines = [Line(tr("Output: {n} [piece|pieces]", n=round(output.sum())))]
    parts = tuple(
        tr("{department}: {pieces}", department=name, pieces=round(pieces))
        for name, pieces in zip(board.detail.departments, output.tolist(), strict=True)
        if pieces
    )
    if len(parts) > 1:
        lines.append(Line(str(Names(parts, most=_MOST_LINES))))
    if missed := next((miss.pieces for miss in board.floor_misses if miss.day == day), 0):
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


def about_edit(edit: Edit, before: Evaluation, after: Evaluation) -> list[Line]:
    """What the edit does to changeovers, due days, the floor and the rules."""
    title = run_title(edit.problem, edit.placed[0]) if len(edit.placed) == 1 else str(edit.verb)
    old, new = before.changeovers, after.changeovers
    if old == new:
        changeovers = Line(tr("Changeovers: still {count}", count=new))
    else:
        changeovers = Line(tr("Changeovers: {old} → {new}", old=old, new=new), "bad" if new > old else "good")
    lines = [Line(title), changeovers]

    moved = [
        _about_order(edit.problem, now)
        for was, now in zip(before.orders, after.orders, strict=True)
        if was.missing != now.missing or (now.missing and was.day_complete != now.day_complete)
    ]
    lines += _cut_short(moved) or [Line(tr("No due day is affected."))]
    old, new = len(before.floor_misses), len(after.floor_misses)
    if old != new:
        text = tr("Days under the floor: {old} → {new}", old=old, new=new)
        lines.append(Line(text, "bad" if new > old else "good"))
    known = set(before.violations)
    lines += _cut_short([Line(str(broken), "bad") for broken in after.violations if broken not in known])
    lost: Counter[str] = Counter()
    for part in edit.displaced:
        lost[part.product] += length(part)
    taken = [Line(tr("Takes {n} [day|days] from {product}.", n=n, product=name)) for name, n in lost.items()]
    return lines + _cut_short(taken)


def _about_bar(board: Board, bar: Bar) -> list[Line]:
    problem, run = board.problem, bar.run
    pieces = round(sum(part.pieces for part in bar.parts))
    lines = [Line(run_title(problem, run)), Line(tr("This run makes {n} [piece|pieces].", n=pieces))]
    if bar.carried_over:
        lines.append(Line(tr("Carried over: the die is already mounted.")))
    lines += [_about_changeover(problem, part) for part in bar.parts if part.changeover]
    if bar.pinned:
        lines.append(Line(tr("Pinned: solving leaves the pinned days as they are.")))
    lines += _cut_short([_about_order(problem, order) for order in board.orders_of(run.product)])
    return lines + _cut_short([Line(str(violation), "bad") for violation in bar.violations])


def _about_changeover(problem: Problem, timed: TimedRun) -> Line:
    day = day_of(problem, timed.first_day)
    if timed.previous_product in (None, timed.product):
        return Line(tr("Changeover on {day}.", day=day))
    return Line(tr("Changeover on {day}; {product} comes off.", day=day, product=timed.previous_product))


def _about_order(problem: Problem, order: Fulfilment) -> Line:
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
    text = tr("Order {order}, {quantity} due {due}: {missing} missing", missing=order.missing, **fields)
    return Line(text, "bad")


def _cut_short(lines: list[Line]) -> list[Line]:
    """Bad news is the last to be left out."""
    if len(lines) <= _MOST_LINES:
        return lines
    kept = sorted(lines, key=lambda line: line.tone != "bad")[: _MOST_LINES - 1]
    return [*kept, Line(tr("and {n} more", n=len(lines) - len(kept)))]
