"""The rules that no hour plan may break: one function a rule, each giving the places where it is broken."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.bare_machines import never
from foundry_planner._model.hours.shop import DAY, EMPTY, Floats, Ints, Shop
from foundry_planner._model.hours.timetable import Timetable


class Breach(NamedTuple):
    """A breach is one place where a rule is broken, in the indices of a shop."""

    rule: str
    minute: int
    machine: int | None = None
    product: int | None = None
    found: float = 0.0
    allowed: float = 0.0
    """The most, or the least, that the rule takes."""
    other: int | None = None
    """The product that it overlaps, or the line of the melt."""


class Crowd(NamedTuple):
    """A crowd is a moment at which one period too many begins."""

    period: int
    size: int


def find_breaches(shop: Shop, timetable: Timetable, output: Floats, stored: Floats) -> tuple[Breach, ...]:
    """`output` is [product, day], and `stored` the pieces that each count finds."""
    return (
        *_unable_machines(shop, timetable),
        *_overlaps(timetable),
        *_unfinished_changeovers(shop, timetable),
        *_short_runs(shop, timetable),
        *_too_few_dies(shop, timetable),
        *_dies_away(shop, timetable),
        *_too_few_setters(shop, timetable),
        *_too_many_in_a_day(shop, timetable),
        *_broken_pins(shop, timetable),
        *_too_much_metal(shop, output),
        *_too_much_stock(shop, stored),
    )


def _of_run(rule: str, timetable: Timetable, run: int, found: float = 0, allowed: float = 0) -> Breach:
    machine, product = int(timetable.machine[run]), int(timetable.product[run])
    return Breach(rule, int(timetable.start[run]), machine, product, float(found), float(allowed))


def _unable_machines(shop: Shop, timetable: Timetable) -> Iterator[Breach]:
    for run in np.flatnonzero(shop.pace[timetable.machine, timetable.product] == 0).tolist():
        yield _of_run("specialization", timetable, run)


def _overlaps(timetable: Timetable) -> Iterator[Breach]:
    for run in np.flatnonzero(~timetable.is_first & (timetable.start < timetable.free_from)).tolist():
        yield _of_run("overlap", timetable, run)._replace(other=int(timetable.held[run]))


def _unfinished_changeovers(shop: Shop, timetable: Timetable) -> Iterator[Breach]:
    for run in np.flatnonzero(timetable.open_minutes < timetable.setting_minutes).tolist():
        minutes = timetable.setting_minutes[run]
        rule = "die-gone" if minutes == never(shop) else "changeover"
        yield _of_run(rule, timetable, run, timetable.open_minutes[run], minutes)
    carries_on = timetable.is_first & ~timetable.changes & (timetable.start == shop.first_minute)
    for machine in np.setdiff1d(np.flatnonzero(shop.owed_changeover), timetable.machine[carries_on]).tolist():
        left = float(shop.owed_changeover[machine])
        yield Breach("under-way", shop.first_minute, machine, int(shop.mounted[machine]), allowed=left)


def _short_runs(shop: Shop, timetable: Timetable) -> Iterator[Breach]:
    """A least run may be made up of several runs, if no other product comes between them."""
    begins = timetable.changes | timetable.is_first
    firsts = np.flatnonzero(begins)
    running = np.bincount(begins.cumsum() - 1, timetable.running_minutes, len(firsts))
    machine, product, changes = (
        timetable.machine[firsts],
        timetable.product[firsts],
        timetable.changes[firsts],
    )
    least = np.where(changes, shop.least_run[machine, product], shop.owed_run[machine])
    for lot in np.flatnonzero(running < least).tolist():
        yield _of_run("least-run", timetable, firsts[lot], running[lot], least[lot])
    for row in np.setdiff1d(np.flatnonzero(shop.owed_run), machine[~changes]).tolist():
        if shop.mounted[row] != EMPTY:
            owed = float(shop.owed_run[row])
            yield Breach("least-run", shop.first_minute, row, int(shop.mounted[row]), allowed=owed)


def _too_few_dies(shop: Shop, timetable: Timetable) -> Iterator[Breach]:
    die, taken_from = shop.die[timetable.product], timetable.die_taken_from
    # With each die in a stretch of time of its own, one sweep counts them all.
    offset = die * (shop.last_minute + 1)
    for crowd in crowds(offset + taken_from, offset + timetable.end, shop.die_copies[die]):
        run = crowd.period
        breach = _of_run("dies", timetable, run, crowd.size, shop.die_copies[die[run]])
        yield breach._replace(minute=int(taken_from[run]))


def _dies_away(shop: Shop, timetable: Timetable) -> Iterator[Breach]:
    """Each run that has its die at a minute at which too few copies are left, at the first such minute."""
    for die in sorted({absence.die for absence in shop.die_absences}):
        _, leaves, returns = np.array([absence for absence in shop.die_absences if absence.die == die]).T
        runs = np.flatnonzero(shop.die[timetable.product] == die)
        taken, freed = timetable.die_taken_from[runs], timetable.end[runs]
        # Copies can only run short where one leaves or is taken.
        minutes = np.unique(np.append(leaves, taken))[:, None]
        away = ((leaves <= minutes) & (minutes < returns)).sum(axis=1)
        in_use = (taken <= minutes) & (minutes < freed)
        is_short = (away > 0) & (in_use.sum(axis=1) + away > shop.die_copies[die])
        for run, short_at in zip(runs.tolist(), (in_use & is_short[:, None]).T, strict=True):
            if short_at.any():
                yield _of_run("die-away", timetable, run)._replace(minute=int(minutes[short_at.argmax(), 0]))


def _too_few_setters(shop: Shop, timetable: Timetable) -> Iterator[Breach]:
    if not shop.setters:
        return
    setting = timetable.setting
    for crowd in crowds(setting.start, setting.end, np.full(len(setting.start), shop.setters)):
        breach = _of_run("setters", timetable, setting.period[crowd.period], crowd.size, shop.setters)
        yield breach._replace(minute=int(setting.start[crowd.period]))


def crowds(starts: Ints, ends: Ints, room: Ints) -> list[Crowd]:
    """Each minute at which a period begins, and more are then under way than it has room for."""
    sizes = np.searchsorted(np.sort(starts), starts, side="right")
    sizes -= np.searchsorted(np.sort(ends), starts, side="right")
    too_many = np.flatnonzero(sizes > room)
    _, at_each_minute = np.unique(starts[too_many], return_index=True)
    return [Crowd(period, int(sizes[period])) for period in too_many[at_each_minute].tolist()]


def _too_many_in_a_day(shop: Shop, timetable: Timetable) -> Iterator[Breach]:
    if shop.changeovers_per_day is None:
        return
    begun = np.bincount(timetable.first_day[timetable.changes], minlength=shop.days)
    for day in np.flatnonzero(begun > shop.changeovers_per_day).tolist():
        yield Breach(
            "changeovers", day * DAY, found=int(begun[day]), allowed=int(shop.changeovers_per_day[day])
        )


def _broken_pins(shop: Shop, timetable: Timetable) -> Iterator[Breach]:
    for pin in shop.pins:
        own = (timetable.machine == pin.machine) & (timetable.product == pin.product)
        gap_starts = np.clip(np.append(pin.start, timetable.end[own]), pin.start, pin.end)
        gap_ends = np.clip(np.append(timetable.start[own], pin.end), pin.start, pin.end)
        unheld = gap_starts[shop.clock.open_between(pin.machine, gap_starts, gap_ends) > 0]
        if unheld.size:
            yield Breach("pin", int(shop.clock.next_open(pin.machine, unheld[0])), pin.machine, pin.product)


def _too_much_metal(shop: Shop, output: Floats) -> Iterator[Breach]:
    poured = shop.melt_use @ output
    for line, day in np.argwhere(poured > shop.melt_limit + TOLERANCE).tolist():
        found, allowed = float(poured[line, day]), float(shop.melt_limit[line, day])
        yield Breach("melt", day * DAY, found=found, allowed=allowed, other=line)


def _too_much_stock(shop: Shop, stored: Floats) -> Iterator[Breach]:
    if shop.warehouse is None:
        return
    for count in np.flatnonzero(stored > shop.warehouse + TOLERANCE).tolist():
        minute = int(shop.count_day[count]) * DAY
        yield Breach("warehouse", minute, found=float(stored[count]), allowed=float(shop.warehouse[count]))
