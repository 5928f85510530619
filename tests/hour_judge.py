"""An hour plan judged minute by minute, straight from the problem and with none of the model's arrays."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

EPSILON = 1e-6


@dataclass
class Judgement:
    broken: set = field(default_factory=set)
    short: bool = False
    changeovers: int = 0
    die_changes: int = 0
    changeover_minutes: int = 0
    running_minutes: int = 0
    costs: Counter = field(default_factory=Counter)


def narrowness(where, machine):
    return {None: 1, machine.department: 2, machine.name: 3}.get(where, 0)


def routing_of(problem, product, machine):
    routings = [r for r in problem.routings if r.product == product.name and narrowness(r.where, machine)]
    return max(routings, key=lambda routing: narrowness(routing.where, machine))


def pieces_a_minute(problem, product, routing):
    if rate := routing.rate or product.rate:
        return rate / 60 / problem.shift_hours * (1 - product.scrap)
    return 60 / product.cycle * (product.cavities or 1) * problem.efficiency * (1 - product.scrap)


def changeover(problem, old, new, machine):
    """Hours and cost."""

    def points(name, product):
        if name is None:
            return 1
        if product is None:
            return 3 if name == "-" else 0
        return {product.family: 2, product.name: 3}.get(name, 0)

    def closeness(line):
        return (
            points(line.old, old) + points(line.new, new),
            narrowness(line.where, machine),
            line.hours,
            line.cost or 0,
        )

    lines = [
        c
        for c in problem.changeovers
        if points(c.old, old) and points(c.new, new) and narrowness(c.where, machine)
    ]
    line = max(lines, key=closeness, default=None)
    if line:
        hours = line.hours
    elif old and old.die_name == new.die_name:
        hours = problem.same_die_hours
    elif old and old.family and old.family == new.family and problem.same_family_hours is not None:
        hours = problem.same_family_hours
    else:
        hours = next(
            h for h in (new.changeover_hours, problem.changeover_hours, problem.shift_hours) if h is not None
        )
    return hours, line.cost if line and line.cost is not None else hours * problem.changeover_cost


def open_minutes_of_day(problem, machine, day):
    entries = [e for e in problem.calendar if e.first <= day <= e.last and narrowness(e.where, machine)]
    return round(60 * min([3 * problem.shift_hours, *(entry.hours for entry in entries)]))


class Floor:
    """The shop floor, as each machine leaves its marks on it."""

    def __init__(self, problem):
        self.problem, self.judgement = problem, Judgement()
        self.products = {product.name: product for product in problem.products}
        self.made = defaultdict(float)
        self.setters, self.dies, self.begun = Counter(), Counter(), Counter()

    def follow(self, machine, runs):
        problem, judgement = self.problem, self.judgement
        lengths = [open_minutes_of_day(problem, machine, day + 1) for day in range(problem.days)]
        held, free, owed = self.products.get(machine.mounted), 0, 0
        for run in runs:
            product, setting = self.products[run.product], 0
            routing = routing_of(problem, product, machine)
            minutes = [m for m in range(run.start_minute, run.end_minute) if m % 1440 < lengths[m // 1440]]
            keeps_die = held is not None and held.die_name == product.die_name
            since = free if keeps_die else run.start_minute
            self.dies.update((product.die_name, minute) for minute in range(since, run.end_minute))
            if product is not held:
                judgement.broken |= {"least-run"} if owed > 0 else set()
                hours, cost = changeover(problem, held, product, machine)
                setting = round(60 * hours)
                judgement.changeovers += 1
                judgement.die_changes += not keeps_die
                judgement.changeover_minutes += setting
                judgement.costs["changeovers"] += cost
                self.begun[(minutes or [run.start_minute])[0] // 1440] += 1
                owed = 60 * ((product.least_run if routing.least_run is None else routing.least_run) or 0)
            judgement.broken |= {"changeover"} if len(minutes) < setting else set()
            self.setters.update(minutes[:setting])
            pace = pieces_a_minute(problem, product, routing)
            for minute in minutes[setting:]:
                self.made[product.name, minute // 1440 + 1] += pace
                judgement.costs["making"] += pace * (routing.piece_cost or 0)
                judgement.running_minutes += 1
                owed -= 1
            held, free = product, run.end_minute
        judgement.broken |= {"least-run"} if owed > 0 else set()

    def count_shared_things(self):
        problem = self.problem
        copies = {product.die_name: product.dies or 99 for product in problem.products}
        poured = [
            sum(
                self.made[p.name, day] * (p.weight or 0) / (1 - p.scrap)
                for p in problem.products
                if line.alloy in (None, p.alloy)
            )
            - line.kg_a_day
            for line in problem.melt
            for day in range(1, problem.days + 1)
        ]
        is_broken = {
            "dies": any(count > copies[die] for (die, _), count in self.dies.items()),
            "setters": max(self.setters.values(), default=0) > (problem.changeovers_at_once or 99),
            "changeovers": max(self.begun.values(), default=0) > (problem.changeovers_per_day or 99),
            "melt": max(poured, default=0) > EPSILON,
        }
        self.judgement.broken |= {rule for rule, broken in is_broken.items() if broken}

    def serve_orders(self):
        problem, judgement = self.problem, self.judgement
        position = Counter({stock.product: stock.opening for stock in problem.stock})
        without_runs, last_count = position.copy(), 0
        for day in range(1, problem.days + 1):
            for product in problem.products:
                due = sum(o.quantity for o in problem.orders if (o.product, o.due) == (product.name, day))
                position[product.name] += self.made[product.name, day] - due
                without_runs[product.name] -= due
                may_be_late = problem.goal == "cost" and product.late_cost is not None
                judgement.short |= position[product.name] < -EPSILON and not may_be_late
            if day % problem.count_every and day < problem.days:
                continue
            for product in problem.products:
                piece_days = position[product.name] * (day - last_count)
                judgement.costs["holding"] += max(0, piece_days) * (product.holding_cost or 0)
                judgement.costs["lateness"] += max(0, -piece_days) * (product.late_cost or 0)
            if (
                problem.warehouse
                and (+position).total() > max(problem.warehouse, (+without_runs).total()) + EPSILON
            ):
                judgement.broken.add("warehouse")
            last_count = day
        self._hold_floor(to_make=(-without_runs).total())

    def _hold_floor(self, to_make):
        problem, days = self.problem, range(1, self.problem.days + 1)
        open_on = {day: sum(open_minutes_of_day(problem, m, day) for m in problem.machines) for day in days}
        for day in days:
            floor = problem.alpha * to_make * open_on[day] / max(1, sum(open_on.values()))
            self.judgement.short |= sum(self.made[name, day] for name in self.products) < floor - EPSILON


def judge_by_the_minute(problem, plan):
    """For problems of the kind that `tiny_shop` draws, and runs that do not overlap on able machines."""
    floor = Floor(problem)
    for machine in problem.machines:
        floor.follow(machine, [run for run in plan.runs if run.machine == machine.name])
    floor.count_shared_things()
    floor.serve_orders()
    return floor.judgement
