"""What retiming keeps of a plan: its lots, and the order in which they take machines, dies and setters."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from foundry_planner._model.hours.shop import Bools, Ints, Shop, ShopPlan
from foundry_planner._model.hours.timetable import timetable_of
from foundry_planner._solvers.hours.cost.stages import Stages

START, READY, END = range(3)
"""The events of a lot: its changeover begins, its changeover ends, and it gives up the machine."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Lots:
    """A lot is all that a machine does from one changeover to the next. It may pause."""

    machine: Ints
    product: Ints
    changes: Bools
    setting_minutes: Ints
    least_run: Ints
    ticks: Ints
    """[event, lot]"""
    follows: Ints
    """[pair] = (earlier, later), as indices into the flattened `ticks`."""


def lots_of(shop: Shop, stages: Stages, plan: ShopPlan) -> Lots:
    timetable = timetable_of(shop, plan)
    firsts = np.flatnonzero(timetable.changes | timetable.is_first)
    lasts = np.append(firsts[1:], len(plan)) - 1
    machine, product, changes = (
        timetable.machine[firsts],
        timetable.product[firsts],
        timetable.changes[firsts],
    )
    minutes = np.array([timetable.start[firsts], timetable.running_from[firsts], timetable.end[lasts]])
    ticks, setting_minutes = stages.tick_of(minutes), timetable.setting_minutes[firsts]
    event = np.arange(ticks.size).reshape(ticks.shape)

    lots = np.arange(len(firsts))
    follows = [(event[READY, lot], event[END, lot]) for lot in lots]
    follows += [(event[END, lot - 1], event[START, lot]) for lot in lots[~timetable.is_first[firsts]]]
    if shop.setters:
        setting = lots[setting_minutes > 0]
        turns = _turns(ticks[START, setting], ticks[READY, setting], shop.setters)
        follows += [(event[READY, setting[one]], event[START, setting[other]]) for one, other in turns]

    # A die stays on through the lots that share it, and from the very beginning if it was mounted then.
    keeps_die = timetable.keeps_die[firsts]
    takes = lots[timetable.is_first[firsts] | ~keeps_die]
    returns = np.append(takes[1:], len(lots)) - 1
    taken_at = np.where(keeps_die[takes], -1, ticks[START, takes])
    stays_of_die = defaultdict(list)
    for stay, die in enumerate(shop.die[product[takes]].tolist()):
        stays_of_die[die].append(stay)
    for die, stays in stays_of_die.items():
        if shop.die_copies[die] < len(set(machine[takes[stays]])):
            turns = _turns(taken_at[stays], ticks[END, returns[stays]], int(shop.die_copies[die]))
            follows += [
                (event[END, returns[stays[one]]], event[START, takes[stays[other]]]) for one, other in turns
            ]
    return Lots(
        machine=machine,
        product=product,
        changes=changes,
        setting_minutes=setting_minutes,
        least_run=np.where(changes, shop.least_run[machine, product], shop.owed_run[machine]),
        ticks=ticks,
        follows=np.array(follows),
    )


def _turns(starts: Ints, ends: Ints, copies: int) -> list[tuple[int, int]]:
    """Pairs of uses that have one copy in turn. Each takes the copy that has been free the longest."""
    last_uses: list[int] = []
    turns = []
    for use in np.argsort(starts, kind="stable").tolist():
        if len(last_uses) == copies:
            before = min(last_uses, key=lambda earlier: ends[earlier])
            last_uses.remove(before)
            turns.append((before, use))
        last_uses.append(use)
    return turns
