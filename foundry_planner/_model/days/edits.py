"""What a planner can do to a day plan. Each raises Refused, with the reason, if it cannot be done.

A run that is put down takes its machine-days from whatever held them, so no day ever holds two
products. It cannot take days that are past or pinned to another product. A run's own pins go with it.
"""

from collections.abc import Sequence
from dataclasses import replace

from foundry_planner._model.days.month import month_of
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Pin, Problem, day_of
from foundry_planner._model.spans import (
    Span,
    as_pin,
    as_run,
    by_machine,
    clipped,
    inside,
    length,
    outside,
    overlap,
    shifted,
)
from foundry_planner._text import Message


def move(problem: Problem, plan: Plan, runs: Sequence[Run], rows: int, days: int) -> Edit:
    """By so many machines down and days on. What goes past either end of the open days is cut off."""
    taken = [open_part(problem, run) for run in runs]
    placed = [_moved(problem, run, rows, days) for run in taken]
    pins = [
        clipped(shifted(held, new.machine, days), new.first_day, new.last_day)
        for old, new in zip(taken, placed, strict=True)
        for held in pins_on(problem, old)
    ]
    verb = Message("Move {n} [run|runs]", n=len(runs))
    return _exchange(verb, problem, plan, taken, placed, [held for held in pins if length(held) > 0])


def copy(problem: Problem, plan: Plan, runs: Sequence[Run], rows: int, days: int) -> Edit:
    placed = [_moved(problem, open_part(problem, run), rows, days) for run in runs]
    return _exchange(Message("Copy {n} [run|runs]", n=len(runs)), problem, plan, [], placed)


def swap(problem: Problem, plan: Plan, run: Run, rows: int, days: int) -> Edit:
    """Move the run, and give the days that it leaves to the work that it lands on."""
    moved, old = move(problem, plan, [run], rows, days), open_part(problem, run)
    back = -days
    # A run that overlaps its old place frees days at its far end, a whole length from those that it takes.
    if rows == 0 and abs(days) < length(old):
        back = -length(old) if days > 0 else length(old)
    returned = [shifted(part, old.machine, back) for part in moved.displaced]
    swapped = _exchange(Message("Swap runs"), moved.problem, moved.plan, [], returned)
    return replace(swapped, placed=moved.placed)


def change(problem: Problem, plan: Plan, run: Run, new: Run) -> Edit:
    """Stretch, shorten or wholly restate a run. One that was pinned throughout stays so."""
    old = open_part(problem, run)
    new = _within_open_days(problem, new)
    pins = pins_on(problem, old)
    if is_pinned(problem, old):
        pins = [as_pin(new)]
    pins = [held for held in inside(pins, [new]) if held.product == new.product]
    return _exchange(Message("Change a run"), problem, plan, [old], [new], pins)


def add(problem: Problem, plan: Plan, run: Run) -> Edit:
    return _exchange(Message("Add a run"), problem, plan, [], [_within_open_days(problem, run)])


def delete(problem: Problem, plan: Plan, runs: Sequence[Run]) -> Edit:
    taken = _open_parts(problem, runs)
    return _exchange(Message("Delete {n} [run|runs]", n=len(taken)), problem, plan, taken, [])


def split(problem: Problem, plan: Plan, run: Run, day: int) -> Edit:
    """Put off the part from `day` on, since runs that touch are one. It grows only into free days."""
    old = open_part(problem, run)
    if day <= run.first_day or not old.first_day <= day <= old.last_day:
        raise Refused(Message("Choose a day of the run, after its first, to split it at."))
    tail = replace(old, first_day=day)
    first = _first_open_day(problem, run.machine, day + 1)
    obstacles = [other for other in plan.runs if other != run]
    obstacles += [as_run(held) for held in problem.pins if held.product != run.product]
    # Another run of the same product must not be touched, or the two would join.
    ends = [
        other.first_day - 1 - (other.product == run.product)
        for other in obstacles
        if other.machine == run.machine and other.first_day > old.last_day
    ]
    last = min(first + length(tail) - 1, problem.days, *ends)
    if last < first:
        raise Refused(Message("There is no room on {machine} for the second part.", machine=run.machine))
    new = Run(run.machine, run.product, first, last)
    pins = [as_pin(new)] if is_pinned(problem, tail) else inside(pins_on(problem, tail), [new])
    return _exchange(Message("Split a run"), problem, plan, [tail], [new], pins)


def pin(problem: Problem, plan: Plan, runs: Sequence[Run]) -> Edit:
    held = [_within_open_days(problem, run) for run in _open_parts(problem, runs)]
    _require_able(problem, held)
    pins = (*outside(problem.pins, held), *map(as_pin, held))
    return Edit(Message("Pin {n} [run|runs]", n=len(held)), replace(problem, pins=pins), plan)


def unpin(problem: Problem, plan: Plan, runs: Sequence[Run]) -> Edit:
    pins = tuple(outside(problem.pins, runs))
    return Edit(Message("Unpin {n} [run|runs]", n=len(runs)), replace(problem, pins=pins), plan)


def pins_on(problem: Problem, run: Run) -> list[Pin]:
    return [
        clipped(held, run.first_day, run.last_day)
        for held in problem.pins
        if held.product == run.product and overlap(held, run)
    ]


def is_pinned(problem: Problem, run: Run) -> bool:
    """On every one of its days that is not past."""
    pins = pins_on(problem, run)
    return bool(pins) and not outside([clipped(run, problem.today, problem.days)], map(as_run, pins))


def able_machines(problem: Problem, product: str) -> frozenset[str]:
    month = month_of(problem)
    if product not in month.products:
        return frozenset()
    rates = month.rate[:, month.products.index(product)].tolist()
    return frozenset(machine for machine, rate in zip(month.machines, rates, strict=True) if rate)


def open_part(problem: Problem, run: Run) -> Run:
    return _open_parts(problem, [run])[0]


def _open_parts(problem: Problem, runs: Sequence[Run]) -> list[Run]:
    parts = [clipped(run, problem.today, run.last_day) for run in runs if run.last_day >= problem.today]
    if not parts:
        raise Refused(past_is_locked(problem))
    return parts


def past_is_locked(problem: Problem) -> Message:
    return Message(
        "The days before {day} are past, and cannot be changed.", day=day_of(problem, problem.today)
    )


def _within_open_days(problem: Problem, run: Run) -> Run:
    part = clipped(run, problem.today, problem.days)
    if length(part) > 0:
        return part
    if 1 <= run.first_day <= run.last_day < problem.today:
        raise Refused(past_is_locked(problem))
    raise Refused(Message("A run needs at least one day within the horizon."))


def _moved(problem: Problem, run: Run, rows: int, days: int) -> Run:
    machines = [machine.name for machine in problem.machines]
    row = machines.index(run.machine) + rows
    if not 0 <= row < len(machines):
        raise Refused(Message("There is no machine there."))
    return _within_open_days(problem, shifted(run, machines[row], days))


def _first_open_day(problem: Problem, machine: str, day: int) -> int:
    """From `day` on; past the horizon if there is none."""
    month = month_of(problem)
    shifts = month.shifts[month.machines.index(machine)]
    while day <= problem.days and not shifts[day - month.first_day]:
        day += 1
    return day


def _require_able(problem: Problem, runs: Sequence[Run]) -> None:
    month = month_of(problem)
    for run in runs:
        names = {"machine": run.machine, "product": run.product}
        if run.machine not in month.machines:
            raise Refused(Message("There is no machine {machine}.", **names))
        if run.product not in month.products:
            raise Refused(Message("{machine} holds {product}, which has no order.", **names))
        if not month.rate[month.machines.index(run.machine), month.products.index(run.product)]:
            raise Refused(Message("{machine} cannot make {product}.", **names))


def _exchange(
    verb: Message,
    problem: Problem,
    plan: Plan,
    taken: Sequence[Run],
    placed: Sequence[Run],
    new_pins: Sequence[Pin] = (),
) -> Edit:
    """Lift `taken` with its pins, and put down `placed` with `new_pins`."""
    if list(taken) == list(placed):
        return Edit(verb, problem, plan, tuple(placed))
    _require_able(problem, placed)
    pins = _pins_left(problem, taken)
    _require_unpinned(pins, placed)
    rest = outside(plan.runs, taken)
    displaced = _of_other_products(rest, placed)
    kept = _after_losing(problem, rest, displaced)
    all_pins = (*outside(pins, map(as_run, new_pins)), *new_pins)
    if set(all_pins) != set(problem.pins):
        problem = replace(problem, pins=all_pins)
    return Edit(verb, problem, Plan((*kept, *placed)), tuple(placed), tuple(displaced))


def _pins_left(problem: Problem, taken: Sequence[Run]) -> list[Pin]:
    """A run that is lifted takes its own product's pins with it, and no others."""
    lifted = by_machine(taken)
    left = []
    for held in problem.pins:
        left += outside([held], (run for run in lifted[held.machine] if run.product == held.product))
    return left


def _of_other_products(spans: Sequence[Span], placed: Sequence[Run]) -> list[Span]:
    """The parts of `spans` on which another product is put down."""
    on_machine = by_machine(spans)
    covered: list[Span] = []
    for run in placed:
        covered += [part for part in inside(on_machine[run.machine], [run]) if part.product != run.product]
    return covered


def _require_unpinned(pins: Sequence[Pin], placed: Sequence[Run]) -> None:
    if in_the_way := _of_other_products(pins, placed):
        message = Message(
            "{product} is pinned on {machine} there. Unpin it first.",
            product=in_the_way[0].product,
            machine=in_the_way[0].machine,
        )
        raise Refused(message)


def _after_losing(problem: Problem, runs: Sequence[Run], displaced: Sequence[Run]) -> list[Run]:
    """What is left of a covered run now needs a changeover, which cannot be on a closed day."""
    cut_at = {(part.machine, part.product, part.last_day + 1) for part in displaced}
    kept = []
    for run in outside(runs, displaced):
        if (run.machine, run.product, run.first_day) in cut_at and not pins_on(problem, run):
            kept.append(replace(run, first_day=_first_open_day(problem, run.machine, run.first_day)))
        else:
            kept.append(run)
    return [run for run in kept if length(run) > 0]
