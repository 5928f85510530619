"""An hour plan measured over the whole month: the past as it stands, and the time ahead by the rules."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from foundry_planner._model.calendar import working_days
from foundry_planner._model.detail import Cost, Detail, Standing
from foundry_planner._model.hours.building import shop_of, shop_plan, whole_shop_of
from foundry_planner._model.hours.measure import Measures, measure
from foundry_planner._model.hours.shop import DAY, Floats, Ints
from foundry_planner._model.hours.timetable import pieces_by_day
from foundry_planner._model.hours.violations import find_violations
from foundry_planner._model.plan import Plan, minutes_of_plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.so_far import Ledger, past_floor


@dataclass(frozen=True)
class Halves:
    """These are the measures of a plan before and after the moment from which it is planned."""

    past: Measures | None
    ahead: Measures

    @property
    def both(self) -> tuple[Measures, ...]:
        return (self.past, self.ahead) if self.past else (self.ahead,)

    @property
    def cost(self) -> Cost:
        """What was in stock or overdue in the past is not known, so only its work is charged."""
        if not self.past:
            return self.ahead.cost
        past, ahead = self.past.cost, self.ahead.cost
        return replace(
            ahead, changeovers=past.changeovers + ahead.changeovers, making=past.making + ahead.making
        )

    @property
    def changeover_hours(self) -> float:
        return sum(half.changeover_minutes for half in self.both) / 60

    @property
    def objective(self) -> float:
        return self.cost.total if self.ahead.shop.by_cost else self.changeover_hours


@lru_cache(maxsize=4)
def halves_of(problem: Problem, plan: Plan) -> Halves:
    shop = shop_of(problem)
    ahead = measure(shop, shop_plan(shop, plan))
    if not shop.first_minute:
        return Halves(None, ahead)
    return Halves(measure_past(problem, plan, shop.first_minute), ahead)


def measure_past(problem: Problem, plan: Plan, minute: int) -> Measures:
    """The plan up to that minute as it was planned, whatever the actuals say."""
    past = minutes_of_plan(plan, 0, minute)
    gone = {run.product for run in past.runs} - shop_of(problem).product_index.keys()
    whole = whole_shop_of(problem, tuple(sorted(gone)))
    return measure(whole, shop_plan(whole, past))


def measure_plan(problem: Problem, plan: Plan) -> Detail:
    """In mid-month, the past counts only toward the work that was done: changeovers, hours and their cost."""
    halves = halves_of(problem, plan)
    ahead, shop = halves.ahead, halves.ahead.shop
    violations = find_violations(problem, plan, shop, ahead.breaches)
    machines, products = len(shop.machines), len(shop.product_index)
    pieces = np.sum(
        [pieces_by_day(h.shop, h.timetable, h.timetable.machine, machines) for h in halves.both], 0
    )
    departments = tuple(dict.fromkeys((*problem.departments, *(m.department for m in problem.machines))))
    by_department = np.zeros((len(departments), problem.days))
    np.add.at(by_department, [departments.index(machine.department) for machine in problem.machines], pieces)

    days_gone = min(problem.today, problem.days) - 1
    as_planned = halves.past.made[:products, :days_gone] if halves.past else np.zeros((products, 0))
    ledger = Ledger(problem, shop.products[:products], as_planned, ahead.made[:products, days_gone:])
    in_problem_order = np.argsort(shop.order_index)
    missing = ahead.missing[in_problem_order]
    return Detail(
        products=shop.products[:products],
        departments=departments,
        working=working_days(problem),
        starts=np.sum([_changeovers_begun(half) for half in halves.both], axis=0),
        pieces=pieces,
        output=np.sum([half.output[:products] for half in halves.both], axis=0),
        made=ledger.made,
        taken=ledger.taken,
        by_department=by_department,
        floor=_whole_floor(problem, ahead, days_gone),
        below_floor=ahead.floor_missing,
        missing=ahead.shortfall[in_problem_order],
        unfinished=missing[:, -1],
        may_be_late=shop.may_be_late[shop.order_product][in_problem_order],
        day_complete=ledger.day_complete(missing[:, days_gone:]),
        machine_days=int((np.sum([_stretches_by_day(half) for half in halves.both], axis=0) > 0).sum()),
        changeover_hours=halves.changeover_hours,
        die_changes=sum(int((h.timetable.changes & ~h.timetable.keeps_die).sum()) for h in halves.both),
        running_hours=sum(half.running_minutes for half in halves.both) / 60,
        cost=halves.cost if shop.by_cost or shop.has_costs else None,
        objective=halves.objective,
        surplus=ledger.surplus,
        unevenness=ahead.unevenness,
        piece_days_late=float(ahead.piece_days_late.sum()),
        lateness=float(ahead.piece_days_late @ shop.order_weight),
        violations=violations,
        # A shop cannot hold every fault, such as a machine that does not exist.
        rank=(Standing.ILLEGAL, *ahead.rank[1:]) if violations else tuple(ahead.rank),
    )


def _changeovers_begun(half: Measures) -> Ints:
    """[machine, day]"""
    timetable = half.timetable
    begun = np.zeros((len(half.shop.machines), half.shop.days), dtype=np.int64)
    np.add.at(begun, (timetable.machine, timetable.first_day), timetable.changes)
    return begun


def _stretches_by_day(half: Measures) -> Ints:
    """[machine, day]; above 0 if it is at work."""
    timetable, shop = half.timetable, half.shop
    stretches = shop.clock.stretches(timetable.machine, timetable.start, timetable.end)
    count = np.zeros((len(shop.machines), shop.days), dtype=np.int64)
    np.add.at(count, (timetable.machine[stretches.period], stretches.start // DAY), 1)
    return count


def _whole_floor(problem: Problem, ahead: Measures, days_gone: int) -> Floats:
    """[day]; today's is that of the whole day, though the shop has only what is left of it."""
    if not problem.now:
        return ahead.shop.floor
    days_begun = days_gone + (problem.now % DAY > 0)
    return np.concatenate([past_floor(problem, days_begun), ahead.shop.floor[days_begun:]])
