"""An hour month as a user of a general solver would model it: a task for each order, in OR-Tools' CP-SAT.

It reads the month as JSON, and prints a line of JSON for each plan. It is a program of its own, so that
OR-Tools can live in another environment than the project.

The model leaves out what is awkward in it: stops of single machines, least runs, melt, and a die that waits
on its machine. That only makes its task easier. But it cannot split an order, which makes it harder, so an
order may be late at a price.
"""

import json
import sys
import time
from itertools import permutations

from ortools.sat.python import cp_model

LATE_ORDER_MINUTES = 6_000


class ShopModel:
    """Time is in minutes during which the plant is open."""

    def __init__(self, month):
        self.month, self.model = month, cp_model.CpModel()
        self.tasks, horizon = month["tasks"], 2 * month["horizon"]
        longest = max(max(map(max, table)) for table in month["changeovers"])
        self.start, self.end, self.length = ([self._minutes(horizon) for _ in self.tasks] for _ in range(3))
        self.changeover = [self._minutes(longest) for _ in self.tasks]
        self.late = [self.model.new_bool_var("") for _ in self.tasks]
        self.on = [{int(m): self.model.new_bool_var("") for m in task["minutes"]} for task in self.tasks]
        self._time_tasks()
        for machine in range(len(month["mounted"])):
            self._sequence(machine)
        self._share_dies_and_setters()
        self.model.minimize(sum(self.changeover) + LATE_ORDER_MINUTES * sum(self.late))

    def _minutes(self, most):
        return self.model.new_int_var(0, most, "")

    def _time_tasks(self):
        for t, task in enumerate(self.tasks):
            making = sum(task["minutes"][str(machine)] * is_on for machine, is_on in self.on[t].items())
            self.model.add_exactly_one(self.on[t].values())
            self.model.add(self.length[t] == self.changeover[t] + making)
            self.model.add(self.end[t] <= task["due"]).only_enforce_if(~self.late[t])

    def _sequence(self, machine):
        model, table = self.model, self.month["changeovers"][self.month["class"][machine]]
        able = [t for t, on in enumerate(self.on) if machine in on]
        node = {t: number for number, t in enumerate(able, 1)}
        arcs = [(0, 0, model.new_bool_var(""))]
        intervals = []
        for t in able:
            is_on, is_first = self.on[t][machine], model.new_bool_var("")
            arcs += [(node[t], node[t], ~is_on), (0, node[t], is_first), (node[t], 0, model.new_bool_var(""))]
            first_changeover = table[self.month["mounted"][machine]][self.tasks[t]["product"]]
            model.add(self.changeover[t] == first_changeover).only_enforce_if(is_first)
            intervals.append(
                model.new_optional_interval_var(self.start[t], self.length[t], self.end[t], is_on, "")
            )
        for before, after in permutations(able, 2):
            follows = model.new_bool_var("")
            arcs.append((node[before], node[after], follows))
            minutes = table[self.tasks[before]["product"]][self.tasks[after]["product"]]
            model.add(self.changeover[after] == minutes).only_enforce_if(follows)
            model.add(self.start[after] >= self.end[before]).only_enforce_if(follows)
        model.add_circuit(arcs)
        model.add_no_overlap(intervals)

    def _share_dies_and_setters(self):
        model, by_die, changeovers = self.model, {}, []
        for t, task in enumerate(self.tasks):
            whole = model.new_interval_var(self.start[t], self.length[t], self.end[t], "")
            by_die.setdefault(task["die"], []).append(whole)
            ready = self._minutes(2 * self.month["horizon"])
            changeovers.append(model.new_interval_var(self.start[t], self.changeover[t], ready, ""))
        for die, uses in by_die.items():
            model.add_cumulative(uses, [1] * len(uses), self.month["copies"][die])
        if self.month["setters"]:
            model.add_cumulative(changeovers, [1] * len(changeovers), self.month["setters"])


class Printer(cp_model.CpSolverSolutionCallback):
    """It prints each plan's figures as it is found."""

    def __init__(self, shop, began):
        super().__init__()
        self._shop, self._began = shop, began

    def on_solution_callback(self):
        hours = sum(map(self.value, self._shop.changeover)) / 60
        late = sum(map(self.value, self._shop.late))
        print(
            json.dumps({"seconds": time.perf_counter() - self._began, "hours": hours, "late": late}),
            flush=True,
        )


def main():
    month, began = json.load(sys.stdin), time.perf_counter()
    shop, solver = ShopModel(month), cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = max(0.1, month["time_limit"] - (time.perf_counter() - began))
    solver.solve(shop.model, Printer(shop, began))


if __name__ == "__main__":
    main()
