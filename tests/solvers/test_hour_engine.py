import random
from dataclasses import replace

import pytest

from foundry_planner import InputError, Plan, Status, evaluate, solve
from foundry_planner._model.die_stops import with_stopped_dies_off
from foundry_planner._model.next_month import month_after
from foundry_planner._model.problem import CalendarEntry, Changeover, MeltLimit, Pin, Unfinished
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.engine import engine_for
from foundry_planner._solvers.judge import judge
from tests.hour_shops import hour_plan, hour_problem, planted_shop


def counts(problem):
    return [(reason.kind, str(reason)) for reason in engine_for(problem).impossibilities(problem)]


def replanned(problem, plan, minute):
    return replace(problem, actuals=actuals_from_plan(problem, plan, minute // 1440 + 1, minute % 1440))


def test_no_count_and_no_bound_speaks_against_a_plan_that_exists():
    """Each order takes all that is made by its day, so a count that is out by a minute can show."""
    shops = 0
    for seed, (problem, plan) in enumerate(filter(None, map(planted_shop, range(70)))):
        rng, whole = random.Random(seed), evaluate(problem, plan)
        first, second = sorted(rng.randrange(1440 * problem.days) for _ in range(2))
        once = replanned(problem, plan, first)
        for month in (problem, once, replanned(once, plan, second)):
            result = judge(month, plan)
            assert (result.evaluation.complete, counts(month)) == (True, []), seed
            assert result.bound <= result.evaluation.objective + 1e-6, seed
            assert result.evaluation.changeover_hours == whole.changeover_hours, seed
            timed, before = ([(r.period, r.running_from) for r in e.runs] for e in (result.evaluation, whole))
            assert timed == before, seed
        shops += 1
    assert shops > 35


def test_a_detour_keeps_a_month_from_being_ruled_out():
    lines = [Changeover("P", "Q", 23), Changeover("P", "Flush", 0), Changeover("Flush", "Q", 0)]
    plant = {"machines": {"A": 1}, "mounted": {"A-1": "P"}, "changeovers": lines}
    assert not counts(hour_problem(("Q", 1439, 1), parts={"P": {}, "Flush": {}}, **plant))
    plant["changeovers"] = lines[:1]
    assert counts(hour_problem(("Q", 61, 1), parts={"P": {}}, **plant))[0][0] == "machines"


SHARED_DIE = {"P": {"die": "D", "dies": 1}, "Q": {"die": "D"}}
METAL = {"P": {"alloy": "Al", "weight": 2.0}, "Q": {"alloy": "Al", "weight": 1.0}}
SHORT_OF = {
    "departments": hour_problem(("P", 700, 1), ("Q", 501, 1), machines={"A": 1}),
    "dies": hour_problem(("P", 800, 1), ("Q", 800, 1), parts=SHARED_DIE),
    "setters": hour_problem(("P", 9, 1), ("Q", 9, 1), changeovers_at_once=1, changeover_hours=13),
    "melt": hour_problem(("P", 1000, 2), ("Q", 500, 2), parts=METAL, melt=[MeltLimit("Al", 1000)]),
}


def test_a_count_gives_its_numbers():
    numbers = {
        "departments": "only department A can do takes at least 24.1 machine-hours with its changeovers",
        "dies": "P, Q share die D, and need it for at least 26.7 hours by day 1, but its 1 copy has 24.",
        "setters": "take at least 26 hours, but with 1 at once there are 24.",
        "melt": "take 2,500 kg of Al, but at 1,000 kg a day no more than 2,000 kg can be poured by then.",
    }
    for cause, problem in SHORT_OF.items():
        ((kind, text),) = counts(problem)
        assert (kind, numbers[cause] in text) == (cause, True), text


@pytest.mark.parametrize(
    ("cause", "kind", "text"),
    [
        ("dies", "dies", "Add 1 die for Q, making 2."),
        ("setters", "setters", "Allow 2 changeovers at once instead of 1."),
        ("melt", "melt", "Melt 1,260 kg of Al a day instead of 1,000."),
    ],
)
def test_a_remedy_eases_the_cause_and_is_verified(cause, kind, text):
    result = solve(SHORT_OF[cause], time_limit=10)
    assert result.status is Status.INFEASIBLE
    assert text in [str(remedy) for remedy in result.remedies if remedy.kind == kind]
    assert all(evaluate(remedy.problem, remedy.plan).complete for remedy in result.remedies)


def test_a_day_plan_that_does_not_fit_is_offered_the_hour_plan():
    by_day = hour_problem(("P", 500, 1), ("Q", 500, 1), machines={"A": 1}, plan_by="day")
    remedy = solve(by_day).remedies[0]
    assert (remedy.kind, remedy.problem) == ("hours", replace(by_day, plan_by="hour"))
    assert evaluate(remedy.problem, remedy.plan).complete
    assert "hours" not in {remedy.kind for remedy in solve(replace(by_day, changeover_hours=None)).remedies}


def test_changeovers_that_cannot_all_be_their_shortest_are_counted():
    """P and Q are a moment apart, but one of them must be mounted first."""
    problem = hour_problem(("P", 700, 1), ("Q", 700, 1), parts=SHARED_DIE, machines={"A": 1}, days=1)
    ((_, text),) = counts(problem)
    assert "changeovers take at least 2 hours, but the machines have only 0.6 left" in text


def test_a_repair_that_is_stopped_at_once_keeps_the_runs_that_break_no_rule():
    problem = hour_problem(("P", 100, 3), ("Q", 100, 3), ("R", 100, 3), parts=SHARED_DIE)
    start = hour_plan(("A-1", "P", 0, 220), ("A-2", "Q", 100, 320), ("A-2", "R", 900, 1120))
    result = solve(problem, start=start, keep_plan=True, stop=lambda: True)
    assert result.evaluation.legal
    assert {run.product for run in result.plan.runs} >= {"P", "R"}


def test_a_method_that_plans_only_by_the_day_says_so():
    with pytest.raises(InputError, match="greedy plans only by the day"):
        solve(hour_problem(("P", 500, 1)), "greedy")


def test_progress_gives_the_plan_and_its_bound():
    reports = []
    result = solve(hour_problem(("P", 900, 2), ("Q", 500, 1)), on_progress=reports.append)
    assert (result.status, result.bound, result.lower_bound) == (Status.OPTIMAL, 4, None)
    assert {report.best.bound for report in reports} == {4}
    assert (result.history[-1].objective, result.seconds_to_proof is None) == (4, False)


def test_a_replan_finishes_the_changeover_and_the_least_run_that_are_under_way():
    problem = hour_problem(("P", 100, 3), parts={"P": {"least_run": 5}})
    plan = hour_plan(("A-1", "P", 0, 420))
    under_way = replanned(problem, plan, 30)
    assert under_way.actuals.unfinished == (Unfinished("A-1", 90, 300),)
    given_up = evaluate(under_way, hour_plan(("A-1", "P", 0, 30), ("A-2", "P", 30, 450)))
    assert {violation.rule for violation in given_up.violations} == {"under-way", "least-run"}
    assert solve(under_way, start=hour_plan(("A-1", "P", 0, 30))).plan == plan


def test_a_die_that_has_been_used_elsewhere_cannot_be_gone_on_with():
    """A-1 still has the short way from P to R, but no longer the die that P and Q share."""
    problem = hour_problem(
        ("P", 100, 3), ("Q", 100, 3), parts=SHARED_DIE | {"R": {}}, changeovers=[Changeover("P", "R", 0.5)]
    )
    past = (("A-1", "P", 0, 220), ("A-2", "Q", 220, 440))
    later = replanned(problem, hour_plan(*past), 500)
    assert (
        later.actuals.dies_taken_off
        == replanned(later, hour_plan(*past), 900).actuals.dies_taken_off
        == ("A-1",)
    )
    nexts = [evaluate(later, hour_plan(*past, ("A-1", product, 500, 700))) for product in "PQR"]
    assert [[violation.rule for violation in fate.violations] for fate in nexts] == [["die-gone"]] * 2 + [[]]
    assert (nexts[2].runs[1].previous_product, nexts[2].runs[1].changeover_minutes) == ("P", 30)

    more = replace(later, orders=[replace(order, quantity=900) for order in later.orders])
    repaired = solve(more, start=hour_plan(*past), keep_plan=True, time_limit=2).plan
    assert evaluate(replace(more, actuals=None), repaired).legal


def test_a_die_that_breaks_in_its_least_run_is_put_on_again_when_it_is_back():
    problem = hour_problem(("P", 300, 2), parts={"P": {"least_run": 3, "dies": 1}}, machines={"A": 1})
    plan = hour_plan(("A-1", "P", 0, 420))
    broken = replace(replanned(problem, plan, 200), calendar=[CalendarEntry(1, 1, 0, "P", from_minute=200)])
    broken = with_stopped_dies_off(broken, replace(broken, calendar=()))
    assert evaluate(broken, hour_plan(("A-1", "P", 0, 200), ("A-1", "P", 1440, 1780))).complete
    for_longer = replace(broken, calendar=[CalendarEntry(1, 2, 0, "P", from_minute=200, to_minute=1200)])
    assert "its die is away for part of that time, and can make at most 120" in counts(for_longer)[0][1]


def test_today_has_used_part_of_its_melt_and_changeovers():
    problem = hour_problem(
        ("P", 300, 3), ("Q", 9, 3), parts=METAL, melt=[MeltLimit("Al", 400)], changeovers_per_day=1
    )
    plan = hour_plan(("A-1", "P", 0, 320), ("A-2", "Q", 400, 530))
    assert list(map(str, evaluate(replanned(problem, plan, 400), plan).violations)) == [
        "2 changeovers on day 1; the setters can do 1.",
        "410 kg of Al are poured on day 1; the melt gives 400 kg.",
    ]


def test_pins_are_held_to_the_minute_and_only_true_clashes_are_faults():
    pins = [Pin("A-1", "P", 1, 1, 0, 300), Pin("A-2", "Q", 1, 1, 300, 600)]
    problem = hour_problem(("P", 100, 3), ("Q", 100, 3), parts=SHARED_DIE, pins=pins)
    assert solve(problem, time_limit=1).evaluation.complete
    (fault,) = find_faults(replace(problem, pins=[pins[0], replace(pins[1], from_minute=299)]))
    assert "at day 1, 10:59 it is pinned to more machines: A-1, A-2" in str(fault)


def test_an_idle_machine_keeps_its_product_into_the_next_month():
    problem = hour_problem(("P", 100, 3), ("Q", 100, 3), mounted={"A-2": "Q"})
    assert [m.mounted for m in month_after(problem, hour_plan(("A-1", "P", 0, 220))).machines] == ["P", "Q"]
    assert [m.mounted for m in month_after(problem, Plan()).machines] == [None, "Q"]
