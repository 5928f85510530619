"""What became of each run of an hour plan. A shift of minutes alters many slivers of time, but one run."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._model.run_wording import time_of
from foundry_planner._model.spans import period_of
from foundry_planner._model.timing import MINUTES_PER_DAY, duration
from foundry_planner._text import Message, Names


class RunChange(NamedTuple):
    """This is a run that is new, that is dropped, or that has another machine or time."""

    run: Run
    """As it is now, or as it was if it is dropped."""
    what: Message

    def time(self, problem: Problem) -> Message:
        return time_of(problem, period_of(self.run))


def run_changes(problem: Problem, old_plan: Plan, new_plan: Plan) -> list[RunChange]:
    """In the order of the schedule."""
    gone, come = _only_in(old_plan, new_plan), _only_in(new_plan, old_plan)
    changes = [change for name in {**gone, **come} for change in _paired(gone[name], come[name])]
    rows = {machine.name: row for row, machine in enumerate(problem.machines)}
    changes.sort(key=lambda change: change.run.start_minute)
    return sorted(changes, key=lambda change: rows.get(change.run.machine, len(rows)))


def _only_in(plan: Plan, other: Plan) -> defaultdict[str, list[Run]]:
    """By product."""
    shared, runs = set(other.runs), defaultdict(list)
    for run in plan.runs:
        if run not in shared:
            runs[run.product].append(run)
    return runs


def _paired(gone: list[Run], come: list[Run]) -> Iterator[RunChange]:
    """The two that are most alike are taken for one run, and so on with the rest."""
    pairs = sorted(((old, new) for old in gone for new in come), key=lambda pair: _distance(*pair))
    taken: set[Run] = set()
    for old, new in pairs:
        if taken.isdisjoint((old, new)):
            taken.update((old, new))
            yield RunChange(new, _what_changed(old, new))
    yield from (RunChange(run, Message("dropped")) for run in gone if run not in taken)
    yield from (RunChange(run, Message("new run")) for run in come if run not in taken)


def _distance(old: Run, new: Run) -> tuple[bool, int, int]:
    stays = old.machine == new.machine and period_of(old).shared_with(period_of(new))
    return not stays, abs(old.start_minute - new.start_minute), abs(old.end_minute - new.end_minute)


def _what_changed(old: Run, new: Run) -> Message:
    start, end = new.start_minute - old.start_minute, new.end_minute - old.end_minute
    parts = [Message("was on {machine}", machine=old.machine)] if old.machine != new.machine else []
    if start:
        parts.append(Message("starts {shift}", shift=_shift(start)))
    if end != start:
        parts.append(Message("ends {shift}", shift=_shift(end)) if end else Message("ends as before"))
    return Message("{parts}", parts=Names(tuple(parts)))


def _shift(minutes: int) -> Message:
    days, rest = divmod(abs(minutes), MINUTES_PER_DAY)
    time = duration(rest)
    if days:
        whole_days = Message("{n} [day|days]", n=days)
        time = Message("{first} {second}", first=whole_days, second=time) if rest else whole_days
    return Message("{time} later", time=time) if minutes > 0 else Message("{time} earlier", time=time)
