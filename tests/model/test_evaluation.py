import random
from dataclasses import replace

import pytest

from foundry_planner import CalendarEntry, Pin, Plan, Problem, Product, Run, evaluate
from foundry_planner._model.demand import demands_of, horizon_notices
from foundry_planner._model.evaluation import detail_of
from tests.builders import make_plan, make_problem, tiny_problem


def rules_broken(problem, *runs):
    return [violation.rule for violation in evaluate(problem, make_plan(*runs)).violations]


def test_agrees_with_the_papers_equations():
    """Equations (5) to (10), written out literally, on random plans: legal, illegal, complete and not."""
    verdicts = set()
    for seed in range(600):
        problem, rng = tiny_problem(seed, plant_rules=False), random.Random(seed)
        days, machines, orders = range(1, problem.days + 1), problem.machines, problem.orders
        product = {p.name: p for p in problem.products}
        y = {(i, m, o): 0 for i in (0, *days) for m in machines for o in orders}
        for m in machines:
            for _ in range(rng.choice([1, 1, 1, 2])):
                o, first = rng.choice(orders), rng.choice([1, 1, rng.choice(days)])
                for i in range(first, rng.choice([problem.days, rng.randint(first, problem.days)]) + 1):
                    y[i, m, o] = 1

        def pieces(i, m, o, y=y, product=product):
            return product[o.product].rate * y[i, m, o] * (2 + y[i - 1, m, o])

        eq6 = sum(y[i, m, o] * (1 - y[i - 1, m, o]) for i in days for m in machines for o in orders)
        eq7 = [sum(pieces(i, m, o) for i in days[: o.due] for m in machines) >= o.quantity for o in orders]
        floor = problem.alpha * sum(o.quantity for o in orders) / problem.days
        eq8 = [sum(pieces(i, m, o) for m in machines for o in orders) >= floor - 1e-9 for i in days]
        eq9 = all(sum(y[i, m, o] for o in orders) <= 1 for i in days for m in machines)
        eq10 = all(held <= (m.department in product[o.product].departments) for (_, m, o), held in y.items())

        runs = tuple(Run(m.name, o.product, i, i) for (i, m, o), held in y.items() if held)
        evaluation = evaluate(problem, Plan(runs))
        assert evaluation.legal == (eq9 and eq10)
        assert evaluation.complete == (all(eq7) and all(eq8) and eq9 and eq10)
        if evaluation.legal:
            assert evaluation.changeovers == eq6
            assert [not order.missing for order in evaluation.orders] == eq7
            assert [miss.day for miss in evaluation.floor_misses] == [i for i in days if not eq8[i - 1]]
        verdicts.add((evaluation.legal, evaluation.complete))
    assert verdicts == {(False, False), (True, False), (True, True)}


def test_figures_of_a_small_plan():
    # 20 + 30 + 30 = 80 pieces on days 1 to 3, against an even 20 a day: |0| + 10 + 10 + 20 = 40 of 80.
    evaluation = evaluate(make_problem(("P", 70, 4), days=4), make_plan(("A-1", "P", 1, 3)))
    assert (evaluation.changeovers, evaluation.machine_days, evaluation.surplus) == (1, 3, 10)
    assert evaluation.unevenness == pytest.approx(0.5)
    assert evaluation.orders[0].day_complete == 3


def test_going_back_to_a_product_after_an_idle_day_is_a_changeover():
    plan = make_plan(("A-1", "P", 1, 1), ("A-1", "P", 3, 3), ("A-1", "P", 4, 4))
    assert evaluate(make_problem(("P", 10, 4)), plan).changeovers == 2


def test_lateness_counts_each_day_from_the_due_day_in_shifts_times_priority():
    # Made by days 2, 3, 4: 50, 80, 110. Missing 50 + 20 + 0 pieces, which is 7 shifts, at priority 3.
    evaluation = evaluate(make_problem(("P", 100, 2, 3)), make_plan(("A-1", "P", 1, 4)))
    assert (evaluation.piece_days_late, evaluation.lateness) == (70, pytest.approx(21))
    assert (evaluation.orders[0].missing, evaluation.orders[0].made_by_due) == (50, 50)


def test_orders_of_a_product_are_served_by_due_day():
    problem = make_problem(("P", 60, 5), ("P", 40, 2))
    late, early = evaluate(problem, make_plan(("A-1", "P", 1, 3))).orders
    assert (early.missing, early.day_complete, late.missing, late.day_complete) == (0, 2, 20, None)


def test_a_run_spans_a_closed_day_for_free_and_short_days_give_less():
    calendar = (CalendarEntry(2, 2, 0), CalendarEntry(2, 3, 2, "A-1"))
    problem = make_problem(("P", 70, 4), days=4, calendar=calendar, alpha=1)
    evaluation = evaluate(problem, make_plan(("A-1", "P", 1, 4)))
    assert detail_of(evaluation).pieces[0].tolist() == [20, 0, 20, 30]
    assert (evaluation.changeovers, evaluation.machine_days) == (1, 3)
    assert detail_of(evaluation).floor.tolist() == pytest.approx([70 * n / 17 for n in (6, 0, 5, 6)])


def test_a_mounted_product_needs_no_changeover_and_a_department_has_its_own_rate():
    problem = make_problem(("P", 10, 4), mounted={"A-1": "P"})
    problem = replace(problem, products=(Product("P", 10, ("A",), department_rates=(("A", 7),)),))
    evaluation = evaluate(problem, make_plan(("A-1", "P", 1, 1)))
    assert (evaluation.changeovers, evaluation.surplus) == (0, 11)


@pytest.mark.parametrize(
    ("rules", "runs", "broken"),
    [
        ({"dies": {"P": 1}}, [("A-1", "P", 1, 3), ("A-2", "P", 3, 4)], "dies"),
        ({"changeovers_per_day": 1}, [("A-1", "P", 1, 3), ("A-2", "Q", 1, 4)], "changeovers"),
        ({"calendar": (CalendarEntry(2, 2, 0),)}, [("A-1", "P", 2, 3)], "closed"),
        ({"pins": (Pin("A-1", "P", 2, 3),)}, [("A-1", "P", 1, 2)], "pin"),
        ({"can": {"P": ()}}, [("A-1", "P", 1, 2)], "specialization"),
        ({}, [("A-1", "P", 1, 2), ("A-1", "Q", 2, 2)], "overlap"),
        ({}, [("A-1", "P", 9, 11)], "horizon"),
        ({}, [("Z-1", "P", 1, 2)], "machine"),
        ({}, [("A-1", "X", 1, 2)], "product"),
    ],
)
def test_each_rule_is_judged(rules, runs, broken):
    assert rules_broken(make_problem(("P", 10, 5), ("Q", 10, 5), **rules), *runs) == [broken]


def test_orders_beyond_both_ends_of_the_horizon_are_settled_and_named():
    # Two days after the horizon, one machine makes 10 × (3 × 2 − 1) = 50.
    problem = make_problem(("Old", 10, -2), ("Big", 80, 12), ("Small", 50, 12))
    assert [(d.quantity, d.due) for d in demands_of(problem)] == [(10, 7), (30, 10), (0, 10)]
    assert [str(notice).rsplit(": ")[1] for notice in horizon_notices(problem)] == [
        "Old.",
        "Big (30).",
        "Small.",
    ]


def test_an_empty_month_can_be_judged():
    assert evaluate(Problem(days=3), Plan()).complete


def test_a_change_to_any_one_of_many_orders_is_not_mistaken_for_a_month_already_judged():
    """A problem's hash is taken from a few of its rows, so most of these share one."""
    problem = make_problem(*((f"P{number}", 10, 5) for number in range(40)))
    for row, order in enumerate(problem.orders):
        orders = (*problem.orders[:row], replace(order, quantity=11), *problem.orders[row + 1 :])
        missing = [fate.missing for fate in evaluate(replace(problem, orders=orders), Plan()).orders]
        assert missing == [10] * row + [11] + [10] * (39 - row)
