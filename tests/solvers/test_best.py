from dataclasses import replace

import pytest

from benchmarks.generate import draw_month
from foundry_planner import CalendarEntry, Order, Pin, Plan, Status, evaluate, solve
from foundry_planner._model.days.month import month_of
from foundry_planner._model.replan import actuals_from_plan, differences
from foundry_planner._solvers.days.best.proving import prove
from foundry_planner._solvers.days.bound import least_by_product
from foundry_planner._solvers.days.control import Control
from foundry_planner._solvers.days.pins import legal_base
from tests.builders import make_plan, make_problem, tiny_problem
from tests.oracle import fewest_changeovers


def until_settled():
    """Arguments that stop a solve once its count or its impossibility is proven."""
    settled = []

    def watch(progress):
        if progress.best.status in (Status.OPTIMAL, Status.INFEASIBLE):
            settled.append(True)

    return {"stop": lambda: bool(settled), "on_progress": watch}


@pytest.mark.parametrize("plant_rules", [False, True])
def test_optimal_and_infeasible_agree_with_exhaustive_search(plant_rules):
    kinds = set()
    for seed in range(120 if plant_rules else 50):
        problem = tiny_problem(seed, plant_rules=plant_rules)
        if seed % 3 == 0:
            problem = replace(problem, alpha=1)  # So that the floor binds often.
        fewest, result = fewest_changeovers(problem), solve(problem, **until_settled())
        assert result.evaluation.legal, seed
        if fewest is None:
            assert result.status is Status.INFEASIBLE, seed
            kinds.add("infeasible")
        else:
            assert (result.status, result.evaluation.changeovers) == (Status.OPTIMAL, fewest), seed
            kinds.add("floor" if fewest > fewest_changeovers(replace(problem, alpha=0)) else "orders")
    assert kinds == {"infeasible", "floor", "orders"}


def test_the_run_model_alone_agrees_with_exhaustive_search():
    for seed in range(100, 250):
        problem = tiny_problem(seed)
        control = Control(month_of(problem), legal_base(problem))
        prove(control.month, control, floor_binds=seed % 2 == 0)
        fewest = fewest_changeovers(problem)
        assert control.infeasible == (fewest is None), seed
        if fewest is not None:
            assert (control.bound, control.measures.changeovers, control.proven) == (fewest, fewest, True), (
                seed
            )


def test_the_floor_forces_an_extra_run():
    # One machine makes the 110 in four days, but only 20 on day 1, under the floor of 27.5.
    assert solve(make_problem(("P", 110, 4), days=4, alpha=0)).evaluation.changeovers == 1
    result = solve(make_problem(("P", 110, 4), days=4, alpha=1))
    assert (result.status, result.evaluation.changeovers) == (Status.OPTIMAL, 2)


def split_is_needed():
    # Each order is 19 days of one machine, and no two fit on one in 30. With four machines for five
    # orders one must be split: 10 + 10 days make 58 shifts, enough for its 56. So 6 is fewest.
    return make_problem(*((name, 560, 30) for name in "PQRST"), days=30, machines={"A": 4})


def test_a_bound_above_the_cheap_one_comes_from_the_second_process():
    problem = split_is_needed()
    result = solve(problem)
    assert least_by_product(month_of(problem)).sum() == 5
    assert (result.status, result.lower_bound, result.cut_short) == (Status.OPTIMAL, 6, False)
    assert 0 < result.seconds_to_proof <= result.seconds


def test_a_seed_repeats_itself_even_with_two_processes():
    assert solve(split_is_needed(), seed=3).plan == solve(split_is_needed(), seed=3).plan


def test_a_stopped_search_keeps_its_plan_and_claims_no_proof():
    result = solve(split_is_needed(), stop=lambda: True)
    assert (result.status, result.lower_bound, result.seconds_to_proof) == (Status.FEASIBLE, 5, None)
    assert result.cut_short


def test_machine_days_are_cut_and_then_output_is_levelled():
    # Three orders of two days each on three machines and six days: one after another is evenest.
    problem = make_problem(("P", 50, 6), ("Q", 50, 6), ("R", 50, 6), days=6, machines={"A": 3})
    evaluation = solve(problem).evaluation
    assert (evaluation.changeovers, evaluation.machine_days, evaluation.surplus) == (3, 6, 0)
    assert evaluation.unevenness == pytest.approx(0.2)  # 20, 30, 20, ... against 25.


@pytest.mark.parametrize("family", ["typical", "even", "plant", "quarter", "large"])
def test_drawn_months_are_proven(family):
    assert solve(draw_month(family, 1), **until_settled()).status is Status.OPTIMAL


def test_the_nearest_plan_serves_the_higher_priority_first_and_still_makes_the_rest():
    problem = make_problem(("Low", 110, 4, 1), ("High", 110, 4, 5), days=12, machines={"A": 1})
    result = solve(problem)
    assert result.status is Status.INFEASIBLE
    assert result.plan == make_plan(("A-1", "High", 1, 4), ("A-1", "Low", 5, 8))
    assert result.reasons


def test_pins_stay_and_the_rest_is_solved_around_them():
    problem = make_problem(("P", 80, 10), ("Q", 200, 10), pins=(Pin("A-2", "P", 5, 6),))
    result = solve(problem)
    assert (result.status, result.evaluation.changeovers) == (Status.OPTIMAL, 2)
    assert any(run.machine == "A-2" and run.product == "P" for run in result.plan.runs)


def test_with_everything_pinned_the_plan_comes_back_unsearched():
    plan = make_plan(("A-1", "P", 1, 4), ("A-1", "Q", 5, 9), ("A-2", "P", 2, 3))
    pins = tuple(Pin(run.machine, run.product, run.first_day, run.last_day) for run in plan.runs)
    phases = []
    problem = make_problem(("P", 80, 10), ("Q", 100, 10), pins=pins)
    result = solve(problem, start=plan, on_progress=lambda progress: phases.append(str(progress.phase)))
    assert (result.plan, result.status) == (plan, Status.OPTIMAL)
    assert "Levelling daily output" not in phases


def test_a_present_plan_that_breaks_rules_is_a_start_and_no_more():
    problem = make_problem(("P", 80, 10), ("Q", 100, 10), dies={"P": 1})
    start = make_plan(("A-1", "P", 1, 4), ("A-2", "P", 1, 9), ("Z-9", "Q", 1, 2))
    assert solve(problem, start=start).status is Status.OPTIMAL


def test_solving_again_after_a_pin_leaves_a_good_plan_alone():
    problem = draw_month("plant", 2)
    first = solve(problem)
    run = first.plan.runs[0]
    pinned = replace(problem, pins=(Pin(run.machine, run.product, run.first_day, run.last_day),))
    again = solve(pinned, start=first.plan, seed=1)
    assert again.status is Status.OPTIMAL
    assert len(differences(first.plan, again.plan)) < first.evaluation.machine_days / 20
    shifts = dict(zip(month_of(problem).machines, month_of(problem).shifts, strict=True))
    assert all(shifts[run.machine][run.last_day - 1] for run in first.plan.runs), "a run ends on a closed day"


def test_a_lumpy_present_plan_is_still_levelled():
    problem = make_problem(("P", 50, 6), ("Q", 50, 6), ("R", 50, 6), days=6, machines={"A": 3})
    start = make_plan(("A-1", "P", 1, 2), ("A-2", "Q", 1, 2), ("A-3", "R", 1, 2))
    assert solve(problem, start=start).evaluation.unevenness == pytest.approx(0.2)


def test_the_nearest_plan_makes_no_needless_surplus():
    # Late gets one die, so it is done on day 6. The others fit, in two days each.
    others = [(name, 50, 30, 5) for name in "PQRSTU"]
    problem = make_problem(("Late", 170, 2), *others, days=30, dies={"Late": 1})
    evaluation = solve(problem).evaluation
    assert (len(evaluation.shortfalls), evaluation.machine_days, evaluation.surplus) == (1, 18, 0)
    assert evaluation.unevenness < 0.85  # No two runs overlap: 2 × 12 idle days of 30.


class TestRepair:
    plan = make_plan(("A-1", "P", 1, 8), ("A-2", "Q", 2, 6), ("A-2", "R", 8, 10), ("A-3", "R", 1, 1))

    @pytest.fixture
    def mid_month(self):
        problem = make_problem(("P", 230, 12), ("Q", 140, 12), ("R", 80, 12), days=12, machines={"A": 3})
        return replace(problem, actuals=actuals_from_plan(problem, self.plan, 4))

    def test_a_plan_that_still_holds_stays_exactly(self, mid_month):
        assert solve(mid_month, start=self.plan, keep_plan=True).plan == self.plan

    def test_a_rush_order_adds_one_run_and_moves_nothing(self, mid_month):
        product = replace(mid_month.products[0], name="Rush")
        orders = (*mid_month.orders, Order("Rush", "Rush", 50, 6))
        problem = replace(mid_month, orders=orders, products=(*mid_month.products, product))
        result = solve(problem, start=self.plan, keep_plan=True)
        assert result.evaluation.complete
        assert Plan(tuple(run for run in result.plan.runs if run.product != "Rush")) == self.plan

    def test_a_short_breakdown_lengthens_the_run_that_it_hits(self, mid_month):
        problem = replace(mid_month, calendar=(CalendarEntry(5, 6, 0, "A-1"),))
        assert not evaluate(problem, self.plan).complete
        result = solve(problem, start=self.plan, keep_plan=True)
        assert result.plan == Plan((*self.plan.runs, *make_plan(("A-1", "P", 9, 10)).runs))

    def test_solving_afresh_keeps_the_past_and_counts_it_in_the_bound(self, mid_month):
        # Three changeovers are past. P and Q are mounted, and R still needs a run.
        result = solve(mid_month, start=self.plan)
        assert (result.status, result.lower_bound) == (Status.OPTIMAL, 4)
        assert set(make_plan(("A-3", "R", 1, 1)).runs) <= set(result.plan.runs)
