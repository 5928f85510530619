import random
from dataclasses import replace

from foundry_planner._model.result import Result
from foundry_planner._solvers.days.diagnosis import explain, impossibilities
from foundry_planner._solvers.diagnosis.explanation import FLOOR_KINDS
from tests.builders import make_plan, make_problem, tiny_problem

FITS = make_problem(("P", 260, 10), ("Q", 260, 10))
HALF = make_plan(("A-1", "P", 1, 10), ("A-2", "Q", 1, 2))


def said(**fields):
    return [(reason.kind, reason.proven, reason.orders, str(reason)) for reason in explain(Result(**fields))]


def test_a_complete_plan_needs_no_reason():
    assert said(problem=FITS, plan=make_plan(("A-1", "P", 1, 10), ("A-2", "Q", 1, 10))) == []


def test_an_edited_plan_just_does_not_make_enough():
    assert said(problem=replace(FITS, alpha=0.6), plan=HALF) == [
        ("plan", False, ("Q",), "This plan makes 50 of the 260 pieces of Q by day 10."),
        (
            "floor-missed",
            False,
            (),
            "This plan is under the floor on 8 days, at worst by 2 pieces on day 3.",
        ),
    ]


def test_a_search_that_found_nothing_claims_nothing():
    ((kind, proven, orders, text),) = said(problem=FITS, plan=HALF, algorithm="greedy")
    assert (kind, proven, orders) == ("not-found", False, ("Q",))
    assert "may still exist" in text and "about 87% of its shifts" in text  # 52 of 60
    assert "cut short" in said(problem=FITS, plan=HALF, algorithm="best", cut_short=True)[0][3]


def test_a_proof_by_the_search_is_told_as_one_even_after_an_edit():
    for algorithm in ("best", None):
        kind, proven, _, text = said(problem=FITS, plan=HALF, algorithm=algorithm, proven_infeasible=True)[0]
        assert (kind, proven) == ("proof", True) and "no simple count" in text


def test_late_orders_that_no_count_names_are_told_apart():
    orders = [("P", 900, 5), ("Near", 100, 8), ("Far", 100, 8), ("Small", 20, 10)]
    problem = make_problem(
        *orders, machines={"A": 2, "B": 1}, can={"P": "A", "Near": "A", "Far": "B"}, dies={"P": 1}
    )

    def kinds(algorithm):
        return [
            (kind, orders)
            for kind, _, orders, _ in said(problem=problem, plan=make_plan(), algorithm=algorithm)
        ]

    assert kinds("best") == [("dies", ("P",)), ("knock-on", ("Near", "Small")), ("not-found", ("Far",))]


def test_every_shortfall_and_missed_floor_has_a_reason():
    for seed in range(300):
        rng, problem = random.Random(seed), tiny_problem(seed)
        runs = [(m.name, rng.choice(problem.orders).product, 1, rng.randint(1, 2)) for m in problem.machines]
        result = Result(
            problem=problem,
            plan=make_plan(*runs),
            algorithm=rng.choice([None, "best", "greedy"]),
            proven_infeasible=rng.random() < 0.3,
        )
        result = replace(result, reasons=explain(result))
        assert all(result.reason_for(order.order) for order in result.evaluation.shortfalls)
        assert not result.evaluation.floor_misses or any(r.kind in FLOOR_KINDS for r in result.reasons)
        assert len({str(reason) for reason in result.reasons}) == len(result.reasons)
        if any(reason.proven for reason in result.reasons):
            assert result.proven_infeasible or impossibilities(problem)
