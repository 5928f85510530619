"""Months that do not fit: which orders are kept, what is proven, and what the planner is told."""

import random
from dataclasses import replace

import pytest

from benchmarks.generate import draw_overloaded
from foundry_planner import CalendarEntry, Order, Pin, Result, evaluate, solve
from foundry_planner._model.days.month import month_of
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.headline import orders_on_time
from foundry_planner._model.replan import differences
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.days.best.selection import SelectionModel
from foundry_planner._solvers.days.best.targets import Targets
from foundry_planner._solvers.days.diagnosis import find_remedies, late_by_count
from foundry_planner._solvers.judge import judge
from tests.builders import make_plan, make_problem, tiny_problem
from tests.oracle import nearest_rank


def until(phase):
    """Arguments that stop a solve when it reaches that phase."""
    phases = set()
    return {"stop": lambda: phase in phases, "on_progress": lambda progress: phases.add(str(progress.phase))}


def late(result):
    return {order.order: order.day_complete for order in result.evaluation.shortfalls}


def crowded_tiny_months(seeds):
    """Tiny months with further orders, so that products have several, and some are due together."""
    for seed in seeds:
        problem, rng = tiny_problem(seed), random.Random(seed)
        more = [
            replace(
                order, name=f"{order.name}b", due=rng.randint(1, problem.days), priority=rng.choice([1, 3])
            )
            for order in problem.orders
            if rng.random() < 0.7
        ]
        if len(problem.machines) <= 2:
            yield replace(problem, orders=(*problem.orders, *more))


def test_the_nearest_plan_ranks_as_that_of_an_exhaustive_search():
    compared = 0
    for problem in crowded_tiny_months(range(45)):
        if (best := nearest_rank(problem))[0]:
            assert detail_of(solve(problem).evaluation).rank[1:3] == best[:2], problem
            compared += 1
    assert compared > 10


def test_no_more_orders_are_said_to_be_late_than_must_be():
    exact = several = 0
    for problem in crowded_tiny_months(range(150)):
        must, _, _ = nearest_rank(problem, by_priority=False)
        targets, proven = Targets(month_of(problem), finishing=False), len(problem.orders)
        if any(targets.all):
            ones = 0 * targets.month.order_priority + 1
            proven -= SelectionModel(targets).solve(ones, lambda: False).most_value
        assert max(proven, late_by_count(problem)) <= must, problem
        exact += proven == must > 0
        several += proven > late_by_count(problem)
    assert exact > 40 and several > 3


def test_one_order_on_time_beats_all_nearly_on_time_and_the_rest_follow_at_once():
    # Each takes ten days of the one machine.
    problem = make_problem(*((name, 280, 10) for name in "PQR"), days=31, machines={"A": 1})
    result = solve(problem)
    assert sorted(late(result).values()) == [20, 30]
    assert str(orders_on_time(result)) == "1 of 3 orders on time (at least 2 orders must be late)"
    assert judge(problem, make_plan(), known=result).least_late == 2


@pytest.mark.parametrize(("priority", "given_up"), [(1, {"Large"}), (3, {"P", "Q"})])
def test_two_small_orders_outweigh_a_large_one_unless_it_has_priority(priority, given_up):
    problem = make_problem(("Large", 170, 6, priority), ("P", 80, 6), ("Q", 80, 6), days=6, machines={"A": 1})
    result = solve(problem)
    assert (set(late(result)), result.least_late) == (given_up, 1)


def test_a_late_order_is_finished_even_if_its_changeover_costs_more_than_the_delay():
    problem = make_problem(("P", 140, 5), ("Small", 10, 5), days=6, machines={"A": 1})
    assert late(solve(problem)) == {"Small": 6}


def test_a_missed_floor_makes_no_order_late():
    result = solve(make_problem(("P", 500, 10), alpha=0.9))
    assert (result.proven_infeasible, result.least_late, late(result)) == (True, 0, {})


def test_of_orders_due_together_the_higher_priority_is_served_first_and_then_the_smaller():
    problem = make_problem(("P", 60, 2), ("P", 20, 2), ("P", 30, 2, 2), machines={"A": 1})
    orders = evaluate(problem, make_plan(("A-1", "P", 1, 2))).orders
    assert [order.missing for order in orders] == [60, 0, 0]


def test_a_month_several_times_over_capacity_keeps_the_most_orders_and_dates_the_others():
    problem = draw_overloaded("fourfold", 1)
    result = solve(problem, **until("Looking for the nearest plan"))
    assert len(late(result)) == result.least_late > 10
    remedy = next(remedy for remedy in result.remedies if remedy.kind == "postpone")
    assert {change.order for change in remedy.orders} == set(late(result))
    assert all(change.new_due > change.due and change.customer for change in remedy.orders)
    assert evaluate(remedy.problem, remedy.plan).complete


class TestRepair:
    plan = make_plan(("A-1", "P", 1, 5), ("A-1", "Q", 6, 8), ("B-1", "R", 1, 7), ("B-1", "S", 9, 10))
    """R and S make more than is ordered, and S is not needed at all on day 10."""

    def repaired(self, *rush):
        orders = [("P", 140, 5), ("Q", 80, 8), ("R", 50, 10), ("S", 20, 10), *rush]
        can = {"P": "A", "Q": "A", "Rush": "A", "R": "B", "S": "B"}
        problem = make_problem(*orders, days=12, machines={"A": 1, "B": 1}, can=can)
        result = solve(problem, start=self.plan, keep_plan=True)
        assert {change.machine for change in differences(self.plan, result.plan)} == {"A-1"}
        return result

    def test_no_sound_order_gives_way_to_one_that_stays_late(self):
        result = self.repaired(("Rush", 900, 3, 9))
        assert late(result) == {"Rush": None}
        assert set(result.plan.runs) - set(self.plan.runs) == set(make_plan(("A-1", "Rush", 9, 12)).runs)

    def test_nor_to_one_that_counts_no_more(self):
        assert late(self.repaired(("Rush", 50, 5))) == {"Rush": 10}

    def test_only_one_gives_way_to_an_order_of_higher_priority(self):
        assert set(late(self.repaired(("Rush", 50, 5, 2)))) == {"P"}

    def test_an_order_that_fits_leaves_other_machines_alone_too(self):
        assert self.repaired(("Rush", 50, 12)).evaluation.complete


class TestReasons:
    def test_each_order_out_of_reach_has_its_own_numbers(self):
        problem = make_problem(("P", 100, 2), ("P", 10, 3), ("P", 400, 10), dies={"P": 1})
        result = judge(problem, make_plan(("A-1", "P", 1, 10)))
        assert [str(result.reason_for(order.name)) for order in problem.orders] == [
            "P needs 10 shifts by day 2. Its 1 die gives at most 5.",
            "For P/2 and the orders before it, P needs 11 shifts by day 3. Its 1 die gives at most 8.",
            "For P/3 and the orders before it, P needs 51 shifts by day 10. Its 1 die gives at most 29.",
        ]

    def test_a_shortage_of_dies_is_not_blamed_for_an_order_that_they_could_make(self):
        problem = make_problem(("P", 20, 2), ("P", 400, 10), dies={"P": 1})
        result = judge(problem, make_plan(("A-1", "P", 4, 10)))
        assert [result.reason_for(order.name).kind for order in problem.orders] == ["plan", "dies"]

    def test_an_order_behind_a_late_one_of_its_product_is_told_so(self):
        problem = make_problem(("P", 100, 2), ("P", 10, 6), dies={"P": 1})
        plan = make_plan(("A-1", "P", 5, 10))
        result = judge(problem, plan, known=Result(problem=problem, plan=plan, algorithm="best"))
        assert result.reason_for("P/2").kind == "queue"


def test_remedies_without_a_search_respect_dies_calendar_pins_and_later_months():
    problem = make_problem(
        ("P", 400, 5),
        ("Q", 300, 5),
        ("R", 500, 5),
        days=5,
        dies={"P": 1},
        changeovers_per_day=1,
        calendar=(CalendarEntry(5, 8, 0, "A-2"),),
        pins=(Pin("A-2", "R", 4, 4),),
        alpha=0.3,
    )
    problem = replace(problem, orders=(*problem.orders, Order("Later", "Q", 200, 30)))
    result = Result(problem=problem, plan=make_plan(("A-1", "P", 1, 5), ("A-2", "R", 4, 4)))
    _, remedies = find_remedies(result, None, lambda: True)
    assert [remedy.kind for remedy in remedies] == ["postpone", "accept"]
    for remedy in remedies:
        assert evaluate(remedy.problem, remedy.plan).complete and not find_faults(remedy.problem)
    assert all(change.new_quantity == change.quantity for change in remedies[0].orders)
