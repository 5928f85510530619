"""What a planner can do to an hour plan. Each raises Refused, with the reason, if it cannot be done.

A run keeps its pieces wherever it goes, and the changeovers on both sides are worked out again. Later runs
of the machine are pushed along as far as they must be, and never pulled back. A pinned run is not pushed, but
its pins go with it when it is moved itself. Dies, setters and melt are left for the evaluation to judge.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from foundry_planner._model import limits
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.hours.building import shop_of, shop_run
from foundry_planner._model.hours.lots import Lot, Queues, past_is_locked, pins_across, pins_outside
from foundry_planner._model.plan import Plan, Run, pin_of
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message

_SPLIT_GAP = 15
"""Open minutes. Runs of one product that touch are one, so the second part must be put off a little."""


class Spot(NamedTuple):
    """A spot is where a run is to start."""

    machine: str
    minute: int


def move(problem: Problem, plan: Plan, spots: Mapping[Run, Spot]) -> Edit:
    """Of a run that is under way, only the part from now on moves."""
    verb = Message("Move {n} [run|runs]", n=len(spots))
    queues = Queues(problem, plan)
    if all(spot == (run.machine, queues.ahead_part(run).start_minute) for run, spot in spots.items()):
        return Edit(verb, problem, plan, tuple(spots))
    lots = {run: queues.lift(run) for run in spots}
    _put_down(queues, lots, spots)
    return queues.timed(verb)


def copy(problem: Problem, plan: Plan, spots: Mapping[Run, Spot]) -> Edit:
    queues = Queues(problem, plan)
    _put_down(queues, {run: replace(queues.lot_of(run), source=None) for run in spots}, spots)
    return queues.timed(Message("Copy {n} [run|runs]", n=len(spots)))


def add(problem: Problem, plan: Plan, product: str, spot: Spot, pieces: float) -> Edit:
    queues = Queues(problem, plan)
    machine = queues.machine_of(spot.machine)
    minutes = queues.minutes_for(machine, product, _at_least_some(pieces))
    queues.put(machine, Lot(queues.shop.product_index[product], spot.minute, minutes))
    return queues.timed(Message("Add a run"))


def swap(problem: Problem, plan: Plan, run: Run, other: Run) -> Edit:
    """Each starts where the other did. Two that are neighbours stay so."""
    queues = Queues(problem, plan)
    first, second = sorted((run, other), key=lambda each: each.start_minute)
    early, late = queues.ahead_part(first), queues.ahead_part(second)
    spots = {second: Spot(early.machine, early.start_minute), first: Spot(late.machine, late.start_minute)}
    between = (each for each in plan.runs if early.start_minute < each.start_minute < late.start_minute)
    if early.machine == late.machine and all(each.machine != early.machine for each in between):
        # A lot starts as soon as its machine is free, so this puts it straight behind the other.
        spots[first] = Spot(early.machine, early.start_minute + 1)
    _put_down(queues, {each: queues.lift(each) for each in spots}, spots)
    return queues.timed(Message("Swap runs"))


def close_up(problem: Problem, plan: Plan, runs: Sequence[Run]) -> Edit:
    """Each is pulled back to the run before it, so that its machine does not wait. Pinned ones stay."""
    shop = shop_of(problem)
    placed: list[Run] = []
    for run in sorted(_not_past(problem, runs), key=lambda run: run.start_minute):
        if run not in plan.runs or not shop_run(shop, run):
            continue
        ends = (other.end_minute for other in plan.runs if other.machine == run.machine)
        free = max([problem.now, *(end for end in ends if end <= run.start_minute)])
        start = int(shop.clock.next_open(shop.machine_index[run.machine], free))
        if start < run.start_minute and not pins_across(problem.pins, run):
            moved = move(problem, plan, {run: Spot(run.machine, start)})
            plan, placed = moved.plan, [*placed, *moved.placed]
    if not placed:
        raise Refused(Message("There is no gap to close, or the run is pinned."))
    return Edit(Message("Close the gaps"), problem, plan, tuple(placed))


def restate(problem: Problem, plan: Plan, run: Run, product: str, spot: Spot, pieces: float) -> Edit:
    """Gives a run its product, machine, start and the pieces that it is to make from now on, all at once."""
    if 0 <= spot.minute < problem.now:
        raise Refused(past_is_locked(problem))
    queues = Queues(problem, plan)
    machine, old = queues.machine_of(spot.machine), queues.lift(run)
    minutes = queues.minutes_for(machine, product, _at_least_some(pieces))
    lot = replace(old, product=queues.shop.product_index[product], start=spot.minute, running_minutes=minutes)
    queues.put(machine, lot, ahead_of_others=spot == (run.machine, old.start))
    return queues.timed(Message("Change a run"))


def set_start(problem: Problem, plan: Plan, run: Run, minute: int) -> Edit:
    if 0 <= minute < problem.now:
        raise Refused(past_is_locked(problem))
    return replace(move(problem, plan, {run: Spot(run.machine, minute)}), verb=Message("Change a run"))


def set_pieces(problem: Problem, plan: Plan, run: Run, pieces: float) -> Edit:
    """Those that it is to make from now on, rounded up to a whole minute's output."""
    queues = Queues(problem, plan)
    machine, lot = queues.machine_of(run.machine), queues.lift(run)
    minutes = queues.minutes_for(machine, run.product, _at_least_some(pieces))
    queues.put(machine, replace(lot, running_minutes=minutes), ahead_of_others=True)
    return queues.timed(Message("Change a run"))


def stretch(problem: Problem, plan: Plan, run: Run, start: int, end: int) -> Edit:
    """It stops short at the run before it, and is never shorter than its changeover."""
    queues = Queues(problem, plan)
    lot = queues.lift(run)
    earlier = (other for other in plan.runs if other.machine == run.machine and other != run)
    free = max((other.end_minute for other in earlier if other.end_minute <= lot.start), default=0)
    start = max(start, free, problem.now)
    if end <= start:
        raise Refused(Message("A run must end after it starts."))
    queues.put(queues.machine_of(run.machine), replace(lot, start=start, end=end), ahead_of_others=True)
    return queues.timed(Message("Change a run"))


def split(problem: Problem, plan: Plan, run: Run, minute: int) -> Edit:
    """Together the two parts make what the run made."""
    queues = Queues(problem, plan)
    shop, machine = queues.shop, queues.machine_of(run.machine)
    part, lot = queues.ahead_part(run), queues.lift(run)
    minute = min(max(minute, part.start_minute), part.end_minute)
    later = int(shop.clock.open_between(machine, minute, part.end_minute))
    if not 0 < later < lot.running_minutes:
        raise Refused(Message("Choose a time at which the run is making pieces, to split it at."))
    resumes = int(shop.clock.after(machine, minute, _SPLIT_GAP))
    queues.put(machine, replace(lot, end=minute), ahead_of_others=True)
    queues.put_after(machine, lot.start, replace(lot, start=resumes, running_minutes=later))
    return queues.timed(Message("Split a run"))


def pieces_ahead(problem: Problem, plan: Plan, run: Run) -> float:
    """Those that it is to make from now on; none, if it is no part of what can be planned."""
    queues = Queues(problem, plan)
    try:
        lot = queues.lot_of(run)
    except Refused:
        return 0.0
    return float(lot.running_minutes * queues.shop.pace[queues.machine_of(run.machine), lot.product])


def open_minutes_at(problem: Problem, plan: Plan, run: Run, spot: Spot) -> int:
    """Those that it would take if it were moved there, with the changeover that it would then need."""
    queues = Queues(problem, plan)
    _put_down(queues, {run: queues.lift(run)}, {run: spot})
    return queues.open_minutes_put(queues.machine_of(spot.machine))


def halfway(problem: Problem, plan: Plan, run: Run) -> int:
    """The minute by which it has made half of what it is still to make."""
    queues = Queues(problem, plan)
    machine, later = queues.machine_of(run.machine), queues.lot_of(run).running_minutes // 2
    return int(queues.shop.clock.before(machine, queues.ahead_part(run).end_minute, later))


def delete(problem: Problem, plan: Plan, runs: Sequence[Run]) -> Edit:
    """The run that follows each keeps its pieces, and starts earlier if its changeover is now longer."""
    shop = shop_of(problem)
    ahead = _not_past(problem, runs)
    strays = {run for run in ahead if not shop_run(shop, run)}
    queues = Queues(problem, Plan(tuple(run for run in plan.runs if run not in strays)))
    for run in set(ahead) - strays:
        queues.lift(run)
    return queues.timed(Message("Delete {n} [run|runs]", n=len(ahead)))


def pin(problem: Problem, plan: Plan, runs: Sequence[Run]) -> Edit:
    queues, pins = Queues(problem, plan), list(problem.pins)
    parts = [queues.ahead_part(run) for run in _not_past(problem, runs)]
    for part in parts:
        queues.minutes_for(queues.machine_of(part.machine), part.product, 0)
        for other in pins_across(pins, part):
            pins = pins_outside(pins, other)
        pins.append(pin_of(part))
    return Edit(Message("Pin {n} [run|runs]", n=len(parts)), replace(problem, pins=tuple(pins)), plan)


def unpin(problem: Problem, plan: Plan, runs: Sequence[Run]) -> Edit:
    pins = list(problem.pins)
    for run in runs:
        pins = pins_outside(pins, run)
    return Edit(Message("Unpin {n} [run|runs]", n=len(runs)), replace(problem, pins=tuple(pins)), plan)


def _put_down(queues: Queues, lots: Mapping[Run, Lot], spots: Mapping[Run, Spot]) -> None:
    shop = queues.shop
    for run, spot in sorted(spots.items(), key=lambda item: item[1].minute):
        lot, machine = lots[run], queues.machine_of(spot.machine)
        # One that stood where it cannot be made has no pieces to keep, and keeps its length instead.
        pace = shop.pace[queues.machine_of(run.machine), lot.product] or shop.pace[machine, lot.product]
        minutes = queues.minutes_for(machine, run.product, lot.running_minutes * pace)
        queues.put(machine, replace(lot, start=spot.minute, running_minutes=minutes))


def _not_past(problem: Problem, runs: Sequence[Run]) -> list[Run]:
    ahead = [run for run in runs if not 0 < run.end_minute <= problem.now]
    if not ahead:
        raise Refused(past_is_locked(problem))
    return ahead


def _at_least_some(pieces: float) -> float:
    if not 0 < pieces <= limits.LARGEST:
        raise Refused(Message("A run must make some pieces."))
    return pieces
