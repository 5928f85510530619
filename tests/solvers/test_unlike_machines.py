"""Routings and tonnage tell a department's machines apart. No day bound, proof or remedy may suffer."""

from dataclasses import replace

from foundry_planner import Machine, Order, Problem, Product, Routing, Status, solve
from foundry_planner._model.days.load import load_by_department
from foundry_planner._model.days.month import month_of
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.days.best.pools import pools_of
from foundry_planner._solvers.days.bound import least_changeovers
from foundry_planner._solvers.days.diagnosis.proofs import impossibilities
from foundry_planner._solvers.diagnosis import edits
from tests.builders import tiny_routed_problem
from tests.oracle import fewest_changeovers
from tests.solvers.test_best import until_settled

SHOP = Problem(
    days=4,
    alpha=0,
    orders=[Order("O1", "P", 200, 4)],
    products=[Product("P", 10)],
    departments=["A"],
    machines=[Machine("A-1", "A"), Machine("A-2", "A"), Machine("A-3", "A")],
    routings=[Routing("P", "A-1", rate=20), Routing("P", "A-2")],
)


def test_counts_and_bounds_hold_for_every_plan():
    refuted = 0
    for seed in range(150):
        problem = tiny_routed_problem(seed)
        assert not find_faults(problem), seed
        if (fewest := fewest_changeovers(problem)) is None:
            refuted += bool(impossibilities(problem))
        else:
            assert not impossibilities(problem), seed
            assert least_changeovers(month_of(problem)) <= fewest, seed
    assert refuted > 10


def test_optimal_and_infeasible_agree_with_exhaustive_search():
    statuses = set()
    for seed in range(40):
        problem = tiny_routed_problem(seed)
        fewest, result = fewest_changeovers(problem), solve(problem, **until_settled())
        assert result.evaluation.legal, seed
        if fewest is None:
            assert result.status is Status.INFEASIBLE, seed
        else:
            assert (result.status, result.evaluation.changeovers) == (Status.OPTIMAL, fewest), seed
        statuses.add(result.status)
    assert len(statuses) == 2


def test_a_department_counts_although_its_last_machine_cannot_make_the_product():
    assert pools_of(month_of(SHOP)) == [[0], [1], [2]]
    assert load_by_department(SHOP)[0].peak > 0
    # Eleven shifts on the fast machine give 220.
    assert [(run.machine, run.product) for run in solve(SHOP).plan.runs] == [("A-1", "P")]


def test_an_added_machine_is_like_one_that_is_there():
    problem, message = edits.add_machines(replace(SHOP, machines=SHOP.machines[:2]), ["A"])
    assert month_of(problem).rate[:, 0].tolist() == [20, 10, 10]
    assert str(message).endswith("Each is like A-2.")


def test_products_that_share_a_die_gain_its_copy_together():
    shared = replace(SHOP, products=[Product("P", 10, die="D"), Product("Q", 10, dies=1, die="D")])
    problem, _ = edits.add_dies(shared, {"P": 1})
    assert [product.dies for product in problem.products] == [2, 2]
