import datetime as dt
from dataclasses import replace

from foundry_planner._model.calendar import shifts_of
from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.plan import Plan, days_of_plan
from foundry_planner._model.problem import CalendarEntry, Machine, Order, Pin
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.result import Result
from foundry_planner._model.validation import find_faults
from foundry_planner._solvers.days.diagnosis import find_remedies
from foundry_planner._solvers.diagnosis import edits
from foundry_planner._solvers.solve import solve
from tests.builders import make_plan, make_problem, tiny_problem
from tests.oracle import fewest_changeovers

SHORT_OF_DIES = make_problem(("P", 200, 5), dies={"P": 1})
HIGH_FLOOR = make_problem(("P", 500, 10), alpha=0.9)


def verified(remedies):
    for remedy in remedies:
        assert evaluate(remedy.problem, remedy.plan).complete and not find_faults(remedy.problem)
    return {remedy.kind: str(remedy) for remedy in remedies}


def offered(problem):
    return verified(solve(problem).remedies)


def never_finds(problem, start):
    return Result(problem=problem, plan=Plan())


def test_a_later_due_day_or_one_more_die():
    assert offered(SHORT_OF_DIES) == {
        "due": "Move the due day of P from day 5 to day 7. That is the earliest due day that works.",
        "dies": "Add 1 die for P, making 2.",
    }


def test_no_order_is_left_out_that_could_stay():
    # Small has the lowest priority, but Large must go too, and then there is room for Small.
    problem = make_problem(
        ("Small", 10, 5, 1), ("Large", 140, 5, 2), ("Vital", 60, 5, 9), days=5, machines={"A": 1}
    )
    assert offered(problem)["leave-out"] == "Leave out 1 order: Large."


def test_dies_are_added_for_all_that_are_short_at_once():
    orders = [("P", 200, 5), ("Q", 350, 5), ("R", 100, 5)]
    problem = make_problem(*orders, machines={"A": 6}, dies=dict.fromkeys("PQR", 1))
    assert offered(problem)["dies"] == "Add 3 dies: 1 for P, 2 for Q."


def test_a_due_day_is_not_called_earliest_when_the_one_before_was_only_not_found():
    def finds_late(problem, start):
        return Result(problem=problem, plan=make_plan(("A-1", "P", 3, 9)))

    _, remedies = find_remedies(Result(problem=SHORT_OF_DIES, plan=Plan()), finds_late, lambda: False)
    assert verified(remedies) == {"due": "Move the due day of P from day 5 to day 9."}


def test_nothing_is_offered_without_a_complete_plan():
    reasons, remedies = find_remedies(Result(problem=SHORT_OF_DIES, plan=Plan()), never_finds, lambda: False)
    assert [reason.kind for reason in reasons] == ["dies"] and remedies == ()


def test_after_a_stop_nothing_is_solved_but_the_plan_can_still_be_accepted():
    problem = make_problem(("P", 200, 5), ("Q", 400, 10), ("R", 50, 10), dies={"P": 1}, alpha=0.9)
    result = Result(problem=problem, plan=make_plan(("A-1", "P", 1, 7), ("A-2", "Q", 1, 10)))
    assert verified(find_remedies(result, None, lambda: True)[1]) == {
        "postpone": "Keep the nearest plan, and go on for 4 more days, to day 14. "
        "Move 3 due days: P to day 7, Q to day 14, R to day 12. Lower alpha from 0.9 to 0.64.",
        "accept": "Accept what the nearest plan delivers. Move 1 due day: P to day 7. "
        "Cut 1 order: Q to 290 pieces by day 10. Leave out 1 order: R. Lower alpha from 0.9 to 0.61.",
    }


def test_the_floor_as_the_only_obstacle():
    result = solve(HIGH_FLOOR)  # Day 1 gives at most 40 of an even 50.
    (reason,) = result.reasons
    assert str(reason).startswith("Every order fits, but not with alpha 0.9. The highest that works is 0.8.")
    assert reason.proven and result.remedies[0].problem == replace(HIGH_FLOOR, alpha=0.8)


def test_alpha_is_not_called_highest_without_a_proof():
    plan = make_plan(("A-1", "P", 1, 10), ("A-2", "P", 2, 10))
    for alpha, words in [
        (0.9, "Every order fits, but not with alpha 0.9. It works with 0.4."),
        (0.7, "Every order fits, but no plan was found with alpha 0.7. One was found with 0.4."),
    ]:
        result = Result(problem=replace(HIGH_FLOOR, alpha=alpha), plan=plan, algorithm="best")
        (reason,), remedies = find_remedies(result, never_finds, lambda: False)
        assert str(reason).startswith(words) and reason.proven == (alpha == 0.9)
        assert verified(remedies) == {"alpha": f"Lower alpha from {alpha} to 0.4."}


def test_opening_one_sunday_leaves_the_other_closures_and_downtime():
    calendar = (
        CalendarEntry(6, 7, 0, weekly=True),
        CalendarEntry(13, 14, 1, "A"),
        CalendarEntry(14, 14, 0, "A-2"),
    )
    problem = make_problem(("P", 610, 14), days=14, start_date=dt.date(2027, 3, 1), calendar=calendar)
    remedy = next(remedy for remedy in solve(problem).remedies if remedy.kind == "calendar")
    assert verified([remedy]) == {"calendar": "Work all three shifts on 14 March."}
    assert (shifts_of(remedy.problem) - shifts_of(problem)).tolist() == [[0] * 13 + [3], [0] * 14]


def test_one_more_changeover_a_day():
    problem = make_problem(("P", 20, 1), ("Q", 20, 1), changeovers_per_day=1)
    assert offered(problem)["setters"] == "Allow 2 changeovers a day instead of 1."


def test_only_the_pin_in_the_way_is_released():
    pins = (Pin("A-1", "Q", 8, 10), Pin("A-2", "Q", 1, 4))
    problem = make_problem(("P", 250, 5), ("Q", 50, 10), pins=pins)
    assert offered(problem)["pins"] == "Release 1 pin: Q on A-2 from day 1."


def test_an_overloaded_month_needs_time_machines_or_fewer_orders():
    remedies = offered(make_problem(("P", 290, 10), ("Q", 290, 10, 5), ("R", 110, 10), ("S", 20, 10, 5)))
    assert remedies["horizon"] == "Plan 3 days longer, to day 13, and move the due day of P, Q, R, S to then."
    assert remedies["machines"] == "Add 1 machine to department A."
    assert remedies["leave-out"] == "Leave out 1 order: P."  # R is too small, and Q matters more.


def test_backlog_that_is_planned_for_the_last_day_moves_with_the_horizon():
    remedies = offered(make_problem(("P", 170, -3), days=5, machines={"A": 1}))
    assert remedies["horizon"] == "Plan 1 day longer, to day 6, and move the due day of P to then."


def test_new_machines_get_names_that_are_free():
    problem = make_problem(("P", 10, 5), machines={"A": 1, "B": 1})
    problem = replace(problem, machines=(Machine("a-2", "A"), Machine("B-1", "B")))
    changed, _ = edits.add_machines(problem, ["A", "A"])
    assert [machine.name for machine in changed.machines] == ["a-2", "A-3", "A-4", "B-1"]


def test_several_bottlenecks_need_a_combined_remedy():
    problem = make_problem(("P", 200, 5), ("Q", 10, 5), machines={"A": 3}, dies={"P": 1}, can={"Q": ""})
    assert "Make 2 changes together. Leave out 1 order: Q. Add 1 die for P, making 2." in map(
        str, solve(problem).remedies
    )


def test_alpha_is_lowered_too_when_no_lever_is_enough_alone():
    def finds_only_without_a_floor(problem, start):
        return Result(problem=problem, plan=make_plan(("A-1", "P", 1, 7)))

    result = Result(problem=replace(SHORT_OF_DIES, alpha=0.5), plan=Plan())
    assert verified(find_remedies(result, finds_only_without_a_floor, lambda: False)[1]) == {
        "combined": "Make 2 changes together. Move the due day of P from day 5 to day 7. "
        "Lower alpha from 0.5 to 0."
    }


def test_in_mid_month_remedies_keep_the_past():
    problem, plan = make_problem(("P", 150, 10), machines={"A": 1}), make_plan(("A-1", "P", 1, 6))
    problem = replace(
        problem,
        actuals=actuals_from_plan(problem, plan, 4),
        orders=(*problem.orders, Order("Rush", "P", 120, 4)),
    )
    result = solve(problem, start=plan)
    assert verified(result.remedies)["due"].startswith("Move the due day of Rush from day 4 to")
    assert all(days_of_plan(remedy.plan, 1, 3) == days_of_plan(plan, 1, 3) for remedy in result.remedies)


def one_step_less(problem, remedy):
    if remedy.kind == "alpha":
        return replace(problem, alpha=min(problem.alpha, remedy.problem.alpha + 0.01))
    pairs = zip(problem.orders, remedy.problem.orders, strict=True)
    return replace(problem, orders=tuple(replace(new, due=new.due - (new != old)) for old, new in pairs))


def test_remedies_work_and_their_superlatives_are_true():
    helped = superlatives = 0
    for seed in range(60):
        problem = tiny_problem(seed)
        result = solve(problem)
        helped += bool(verified(result.remedies))
        for remedy in result.remedies:
            if "earliest" in str(remedy) or "highest" in str(remedy):
                assert fewest_changeovers(one_step_less(problem, remedy)) is None, seed
                superlatives += 1
    assert helped > 10 and superlatives > 2


def test_the_same_month_gets_the_same_remedies():
    problem = make_problem(("P", 400, 5), ("Q", 300, 10), dies={"P": 1}, alpha=0.9)
    first = solve(problem).remedies
    assert first and first == solve(problem).remedies
