"""What the runs of an hour plan do, worked out for all of them at once. No rule is judged here."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from foundry_planner._model.hours.open_clock import Stretches
from foundry_planner._model.hours.shop import DAY, EMPTY, Bools, Floats, Ints, Shop, ShopRun


class Output(NamedTuple):
    """This is what is made in each unbroken stretch of work. A stretch lies within one day."""

    run: Ints
    day: Ints
    pieces: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class Timetable:
    """A timetable has an entry in each array for each run, by machine and then start."""

    machine: Ints
    product: Ints
    start: Ints
    end: Ints
    is_first: Bools
    """On its machine."""
    held: Ints
    """The product before it, or EMPTY."""
    free_from: Ints
    """When the run before it ends, or the plan begins."""
    changes: Bools
    """It begins with a changeover, though that may take no time."""
    keeps_die: Bools
    changeover_minutes: Ints
    """Of a changeover that it begins. One that was under way when the plan began is not counted."""
    setting_minutes: Ints
    """The open minutes before it can make pieces, whenever the changeover began."""
    open_minutes: Ints
    running_minutes: Ints
    running_from: Ints
    """When its changeover ends."""
    first_day: Ints
    """The index of the day of its first open minute."""
    changeover_cost: Floats
    pieces: Floats
    setting: Stretches
    """When a setter is at work."""
    output: Output

    @property
    def die_taken_from(self) -> Ints:
        """A die that stays on for the next run is in use while the machine waits, too."""
        return np.where(self.keeps_die, self.free_from, self.start)


def timetable_of(shop: Shop, runs: Sequence[ShopRun]) -> Timetable:
    """The runs lie within the shop's time, in any order."""
    table = np.array(runs, dtype=np.int64).reshape(-1, 4)
    machine, product, start, end = table.T
    machine, product, start, end = table[np.lexsort((end, start, machine))].T
    is_first = np.diff(machine, prepend=-1) != 0
    held = np.where(is_first, shop.mounted[machine], np.roll(product, 1))
    changes = held != product
    entry = shop.changeover_class[machine], held, product
    changeover_minutes = shop.changeover_minutes[entry].astype(np.int64)
    setting_minutes = np.where(is_first & ~changes, shop.owed_changeover[machine], changeover_minutes)

    clock = shop.clock
    open_minutes = clock.open_between(machine, start, end)
    running_minutes = np.maximum(open_minutes - setting_minutes, 0)
    running_from = np.minimum(clock.after(machine, start, setting_minutes), end)
    pace = shop.pace[machine, product]
    working = clock.stretches(machine, running_from, end)
    return Timetable(
        machine=machine,
        product=product,
        start=start,
        end=end,
        is_first=is_first,
        held=held,
        free_from=np.where(is_first, shop.first_minute, np.roll(end, 1)),
        changes=changes,
        keeps_die=(held != EMPTY) & (shop.die[held] == shop.die[product]),
        changeover_minutes=changeover_minutes,
        setting_minutes=setting_minutes,
        open_minutes=open_minutes,
        running_minutes=running_minutes,
        running_from=running_from,
        first_day=np.where(open_minutes > 0, clock.next_open(machine, start), start) // DAY,
        changeover_cost=shop.changeover_cost[entry],
        pieces=running_minutes * pace,
        setting=clock.stretches(machine, start, running_from),
        output=Output(
            run=working.period,
            day=working.start // DAY,
            pieces=(working.end - working.start) * pace[working.period],
        ),
    )


def pieces_by_day(shop: Shop, timetable: Timetable, row_of_run: Ints, rows: int) -> Floats:
    """[row, day], where a row is whatever the runs are grouped by: a machine, or a product."""
    output = timetable.output
    cells = row_of_run[output.run] * shop.days + output.day
    return np.bincount(cells, output.pieces, rows * shop.days).astype(np.float64).reshape(rows, shop.days)
