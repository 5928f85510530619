"""Shops so small that a plain program can decide each of their minutes, and that program.

It shares nothing with the solvers but the `Shop` and HiGHS. Tests have the judge confirm each of its plans.
"""

import random
from collections import defaultdict
from dataclasses import replace

import highspy
import numpy as np

from foundry_planner._model.hours.building import shop_of
from foundry_planner._model.hours.shop import DAY, EMPTY, ShopRun
from foundry_planner._model.problem import (
    CalendarEntry,
    Changeover,
    Machine,
    MeltLimit,
    Order,
    Problem,
    Product,
    Routing,
    Stock,
)


def minute_shop(seed, goal=None):
    """Its machines are open a few minutes a day, and make a piece or two a minute."""
    rng = random.Random(seed)

    def maybe(chance, *values):
        return rng.choice(values) if rng.random() < chance else None

    days, names = rng.randint(2, 3), "PQRS"[: rng.randint(3, 4)]
    machines = tuple(
        Machine(name, "A", maybe(0.5, *names)) for name in ("A-1", "A-2")[: rng.choice([1, 2, 2])]
    )
    products = tuple(
        Product(
            name,
            rate=rng.choice([480, 960]),
            die=(die := maybe(0.5, "D")),
            dies=1 if die else maybe(0.5, 1),
            family=maybe(0.5, "F"),
            changeover_hours=maybe(0.4, 1 / 60, 4 / 60),
            least_run=maybe(0.25, 2 / 60, 3 / 60),
            weight=rng.choice([1, 2]),
            holding_cost=maybe(0.7, 0.5, 2),
            late_cost=maybe(0.4, 0, 3, 10),
        )
        for name in names
    )
    routings = [Routing(name, "A", piece_cost=maybe(0.3, 1)) for name in names]
    if rng.random() < 0.4:
        routings = [Routing(name, machine.name, maybe(0.3, 720)) for name in names for machine in machines]
        del routings[rng.randrange(len(routings))]
    pairs = sorted({tuple(rng.sample(names, 2)) for _ in range(rng.randint(0, 5))})
    problem = Problem(
        days=days,
        plan_by="hour",
        goal=goal or maybe(0.4, "cost") or "changeovers",
        alpha=maybe(0.15, 0.5) or 0.0,
        departments=("A",),
        machines=machines,
        products=products,
        routings=tuple(routings),
        orders=tuple(
            Order(f"O{row}", rng.choice(names), rng.randint(1, 4), rng.randint(1, days))
            for row in range(rng.randint(2, 5))
        ),
        stock=tuple(Stock(name, 2) for name in names if rng.random() < 0.2),
        changeovers=tuple(
            Changeover(*pair, rng.choice([0, 0, 1, 6]) / 60, maybe(0.2, "A-1"), maybe(0.3, 0, 7))
            for pair in pairs
        ),
        calendar=tuple(
            CalendarEntry(day, day, where=machine.name, hours=rng.choice([0, 3, 4, 5, 5, 5, 6]) / 60)
            for day in range(1, days + 1)
            for machine in machines
        ),
        melt=tuple(MeltLimit(None, limit) for limit in [maybe(0.25, 5, 9)] if limit),
        changeover_hours=2 / 60,
        same_die_hours=maybe(0.5, 1 / 60) or 0.0,
        same_family_hours=maybe(0.5, 1 / 60),
        changeovers_at_once=maybe(0.4, 1),
        changeovers_per_day=maybe(0.2, 1, 2),
        changeover_cost=120,
        count_every=maybe(0.3, 2) or 1,
        warehouse=maybe(0.25, 2, 5),
    )
    return _under_way(shop_of(problem), rng)


def _under_way(shop, rng):
    """Now and then the first machine owes a changeover and a run, or has a pin."""
    spans, mounted, able = shop.open_spans[0], shop.mounted[0], np.flatnonzero(shop.pace[0]).tolist()
    if len(spans) and spans[0, 0] == 0 and mounted in able and rng.random() < 0.3:
        is_first = np.arange(len(shop.machines)) == 0
        return replace(
            shop, owed_changeover=is_first * rng.randint(0, 3), owed_run=is_first * rng.randint(0, 2)
        )
    if len(spans) and able and rng.random() < 0.2:
        start = int(spans[-1, 0]) + rng.randint(0, 2)
        return replace(shop, pins=(ShopRun(0, rng.choice(able), start, start + 3),))
    return shop


def best_plan(shop):
    """None if no plan is complete, leaving aside runs that lie wholly in closed time."""
    return _MinuteProgram(shop).solve()


class _MinuteProgram:
    def __init__(self, shop):
        self.shop, self.highs = shop, highspy.Highs()
        self.highs.silent()
        self.highs.setOptionValue("mip_rel_gap", 0.0)
        self.minutes = [
            [minute for span in spans.tolist() for minute in range(*span)] for spans in shop.open_spans
        ]
        self.all_minutes = sorted(set().union(*self.minutes))
        self.busy, self.made = {}, defaultdict(list)
        self.setting, self.begun, self.dies = defaultdict(list), defaultdict(list), defaultdict(list)
        for machine in range(len(shop.machines)):
            self.add_machine(machine)
        self.add_shared_limits()
        self.add_orders()

    def total(self, terms):
        return self.highs.qsum([highspy.highs_linear_expression(), *terms])

    def require(self, constraint):
        self.highs.addConstr(constraint)

    def add_machine(self, machine):
        shop, minutes, total = self.shop, self.minutes[machine], self.total
        able, mounted = np.flatnonzero(shop.pace[machine]).tolist(), int(shop.mounted[machine])
        kind, ticks = shop.changeover_class[machine], range(len(minutes))
        holds = [{product: total([int(product == mounted)]) for product in {*able, mounted}}]
        setting, making, lots = defaultdict(list), {}, []
        for tick in range(shop.owed_changeover[machine]):
            setting[mounted, tick].append(1)
        lots.append((mounted, 0, 1, int(shop.owed_run[machine])))
        for tick, minute in enumerate(minutes):
            for product in able:
                pace = shop.pace[machine, product]
                price = pace * shop.piece_cost[machine, product] * shop.by_cost
                making[product, tick] = self.highs.addBinary(obj=price)
                self.made[product, minute // DAY].append(pace * making[product, tick])
            changes = {}
            for old, new in ((old, new) for old in holds[0] for new in able if old != new):
                length = int(shop.changeover_minutes[kind, old, new])
                if tick + length <= len(minutes):
                    price = shop.changeover_cost[kind, old, new] if shop.by_cost else length / 60
                    changes[old, new] = change = self.highs.addBinary(obj=price)
                    self.begun[minute // DAY].append(change)
                    for later in range(tick, tick + length):
                        setting[new, later].append(change)
                    if not length:
                        self.require(making[new, tick] >= change)
            holds.append({})
            for product, held in holds[-2].items():
                leaves = total(change for (old, _), change in changes.items() if old == product)
                comes = total(change for (_, new), change in changes.items() if new == product)
                holds[-1][product] = self.highs.addBinary()
                self.require(leaves <= held)
                self.require(holds[-1][product] == held - leaves + comes)
                if product in able:
                    lots.append((product, tick, comes, int(shop.least_run[machine, product])))
            for product in able:
                self.busy[machine, minute, product] = total([making[product, tick], *setting[product, tick]])
                self.require(self.busy[machine, minute, product] <= holds[-1][product])
                self.setting[minute] += setting[product, tick]
        for product, first, begins, least in lots:
            for end in range(first, len(minutes) + 1) if least else ():
                stays = holds[end + 1][product] if end in ticks else 0
                run = total(making[product, tick] for tick in range(first, end))
                self.require(run + least * stays >= least * begins)
        self.add_dies(machine, able, holds)

    def add_dies(self, machine, able, holds):
        """A die is in use while the machine works with it, and before that for as long as it stays on."""
        shop, minutes = self.shop, self.minutes[machine]
        for die in set(shop.die[able].tolist()):
            own = [product for product in holds[0] if product != EMPTY and shop.die[product] == die]
            next_use = 0
            for minute in reversed(self.all_minutes):
                use = self.highs.addVariable(0, 1)
                held = holds[np.searchsorted(minutes, minute, side="right")]
                self.require(
                    use >= self.total(self.busy.get((machine, minute, product), 0) for product in own)
                )
                self.require(use >= self.total(held[product] for product in own) + next_use - 1)
                self.dies[die, minute].append(next_use := use)

    def add_shared_limits(self):
        shop, total, products = self.shop, self.total, range(len(self.shop.products))
        for (die, _), uses in self.dies.items():
            self.require(total(uses) <= int(shop.die_copies[die]))
        for setting in self.setting.values() if shop.setters else ():
            self.require(total(setting) <= shop.setters)
        for day in range(shop.days):
            output = [total(self.made[product, day]) for product in products]
            self.require(total(output) >= shop.floor[day] - 1e-7)
            if shop.changeovers_per_day is not None:
                self.require(total(self.begun[day]) <= int(shop.changeovers_per_day[day]))
            for use, limit in zip(shop.melt_use, shop.melt_limit, strict=True):
                self.require(total(use[product] * output[product] for product in products) <= limit[day])
        for pin in shop.pins:
            for minute in set(self.minutes[pin.machine]) & set(range(pin.start, pin.end)):
                self.require(self.busy[pin.machine, minute, pin.product] >= 1)

    def add_orders(self):
        shop, total, stored = self.shop, self.total, defaultdict(list)
        for product in range(len(shop.products)):
            made = [total(self.made[product, day]) for day in range(shop.days)]
            for day in range(shop.days) if not shop.may_be_late[product] else ():
                self.require(total(made[: day + 1]) >= shop.need[product, day])
            for count, (day, length) in enumerate(
                zip(shop.count_day, shop.count_length * shop.by_cost, strict=True)
            ):
                stock = self.highs.addVariable(obj=length * shop.holding_cost[product])
                overdue = self.highs.addVariable(obj=length * shop.late_cost[product])
                self.require(stock - overdue == total(made[: day + 1]) + shop.idle_position[product, count])
                stored[count].append(stock)
        for count, stocks in stored.items() if shop.warehouse is not None else ():
            self.require(total(stocks) <= shop.warehouse[count])

    def solve(self):
        self.highs.setOptionValue("presolve", "off")
        self.highs.run()
        if self.highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
            return None
        runs, values = [], self.highs.getSolution().col_value
        for (machine, minute, product), busy in sorted(self.busy.items(), key=lambda item: item[0]):
            if busy.evaluate(values) < 0.5:
                continue
            last = runs[-1] if runs else None
            is_same = last and (last.machine, last.product) == (machine, product)
            goes_on = is_same and not self.shop.clock.open_between(machine, last.end, minute)
            runs.append(ShopRun(machine, product, runs.pop().start if goes_on else minute, minute + 1))
        return tuple(runs)
