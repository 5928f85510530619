"""Where an hour plan says the month stands at a given minute."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from foundry_planner._model.hours.building import shop_of, shop_plan
from foundry_planner._model.hours.measure import Measures, measure
from foundry_planner._model.hours.rules import crowds
from foundry_planner._model.hours.shop import DAY, EMPTY, Floats, Shop
from foundry_planner._model.plan import Plan, minutes_of_plan
from foundry_planner._model.problem import Actuals, Problem, Unfinished
from foundry_planner._model.stock import made_so_far


def actuals_at(problem: Problem, plan: Plan, minute: int) -> Actuals:
    """If all went to plan since the problem's own actuals. It has no floor yet."""
    if minute < problem.now:
        problem = replace(problem, actuals=None)
    shop = shop_of(problem)
    since = measure(shop, shop_plan(shop, minutes_of_plan(plan, shop.first_minute, minute)))
    timetable, (day, minute_of_day) = since.timetable, divmod(minute, DAY)

    made = Counter(dict.fromkeys((order.product for order in problem.orders), 0.0))
    made.update(made_so_far(problem))
    made.update(_by_name(shop, since.made[:, -1]))
    made_today = Counter(_by_name(shop, since.output[:, day : day + 1].sum(axis=1)))
    changeovers_today = int((timetable.changes & (timetable.first_day == day)).sum())
    if problem.actuals and problem.today == day + 1:
        made_today.update(dict(problem.actuals.made_today))
        changeovers_today += problem.actuals.changeovers_today

    held = dict(enumerate(shop.mounted.tolist()))
    held.update(zip(timetable.machine.tolist(), timetable.product.tolist(), strict=True))
    return Actuals(
        today=day + 1,
        made=tuple(made.items()),
        mounted=tuple((shop.machines[row], shop.products[p]) for row, p in held.items() if p != EMPTY),
        even_output=(),
        minute=minute_of_day,
        made_today=tuple((product, made_today[product]) for product in made if product in made_today),
        changeovers_today=changeovers_today,
        unfinished=tuple(_unfinished(since, minute)),
        dies_taken_off=tuple(shop.machines[row] for row in held if _has_lost_its_die(since, row, held[row])),
    )


def even_output(problem: Problem) -> tuple[float, ...]:
    shop = shop_of(replace(problem, actuals=None))
    return tuple((shop.order_quantity.sum() * shop.share).tolist())


def _has_lost_its_die(since: Measures, machine: int, held: int) -> bool:
    """Whether every copy has been in use on other machines, at some minute since this one fell idle."""
    shop, timetable = since.shop, since.timetable
    if held == EMPTY or held >= len(shop.product_index):
        return held != EMPTY  # A stand-in, so it was lost before.
    idle_from = timetable.end[timetable.machine == machine].max(initial=shop.first_minute)
    others = (shop.die[timetable.product] == shop.die[held]) & (timetable.end > idle_from)
    starts = np.maximum(timetable.die_taken_from[others], idle_from)
    room = np.full(len(starts), shop.die_copies[shop.die[held]] - 1)
    return bool(crowds(starts, timetable.end[others], room))


def _by_name(shop: Shop, pieces: Floats) -> dict[str, float]:
    return {shop.products[product]: float(pieces[product]) for product in np.flatnonzero(pieces).tolist()}


def _unfinished(since: Measures, minute: int) -> Iterator[Unfinished]:
    shop, timetable = since.shop, since.timetable
    changeover_left, run_left = shop.owed_changeover.tolist(), shop.owed_run.tolist()
    for run, machine in enumerate(timetable.machine.tolist()):
        if timetable.changes[run]:
            run_left[machine] = int(shop.least_run[machine, timetable.product[run]])
        run_left[machine] = max(0, run_left[machine] - int(timetable.running_minutes[run]))
        still_to_set = int(timetable.setting_minutes[run] - timetable.open_minutes[run])
        changeover_left[machine] = max(0, still_to_set) if timetable.end[run] == minute else 0
    for name, changeover, least_run in zip(shop.machines, changeover_left, run_left, strict=True):
        if changeover or least_run:
            yield Unfinished(name, changeover, least_run)
