import os

import pytest

from foundry_planner import CalendarEntry, InputError, Pin, Status, solve
from foundry_planner._model.days.month import month_of
from foundry_planner._solvers.background import solve_in_process
from foundry_planner._solvers.days.bound import least_changeovers
from foundry_planner._solvers.days.pins import legal_base
from foundry_planner._solvers.worker import Worker, WorkerError
from tests.builders import make_plan, make_problem, tiny_problem
from tests.oracle import fewest_changeovers

SMALL = make_problem(("P", 100, 5), ("Q", 300, 10))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"algorithm": "fastest"}, "no method"),
        ({"restarts": 3}, "takes no parameter restarts"),
        ({"algorithm": "modified", "candidates": 0}, "candidates must be"),
        ({"algorithm": "greedy", "keep_plan": True}, "only 'best'"),
        ({"time_limit": 0}, "time_limit"),
        ({"time_limit": float("nan")}, "time_limit"),
        ({"seed": -1}, "seed"),
    ],
)
def test_a_bad_argument_is_named(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        solve(SMALL, **arguments)


def test_a_faulty_problem_is_refused():
    with pytest.raises(InputError):
        solve(make_problem(("P", -5, 5)))


def test_the_cheap_bound_never_exceeds_the_optimum():
    for seed in range(300, 400):
        problem = tiny_problem(seed)
        fewest = fewest_changeovers(problem)
        assert fewest is None or least_changeovers(month_of(problem)) <= fewest, seed


def test_a_pin_that_begins_on_a_closed_day_is_mounted_the_day_before():
    problem = make_problem(("P", 10, 9), calendar=(CalendarEntry(4, 4, 0),), pins=(Pin("A-1", "P", 4, 5),))
    assert month_of(problem).plan_of(legal_base(problem)) == make_plan(("A-1", "P", 3, 5))


def test_pins_that_leave_no_legal_plan_are_named_and_the_others_are_not():
    pins = (Pin("A-1", "P", 1, 2), Pin("A-3", "P", 6, 7), Pin("A-2", "Q", 1, 2))
    problem = make_problem(("P", 10, 9), ("Q", 10, 9), machines={"A": 3}, changeovers_per_day=1, pins=pins)
    with pytest.raises(InputError) as error:
        legal_base(problem)
    assert [place.row for place in error.value.faults[0].places] == [0, 2]


def test_a_child_process_gives_the_same_plan_and_reports_on_the_way():
    reports = []
    result = solve_in_process(SMALL, on_progress=reports.append)
    assert (result.plan, result.status) == (solve(SMALL).plan, Status.OPTIMAL)
    assert reports[-1].best.evaluation.complete


def test_a_stop_before_the_child_starts_is_not_lost():
    result = solve_in_process(SMALL, "random", restarts=1_000_000, stop=lambda: True)
    assert result.cut_short


def test_errors_cross_from_the_child():
    with pytest.raises(InputError) as error:
        solve_in_process(make_problem(("P", -5, 5)))
    assert error.value.faults[0].places


def test_a_child_that_dies_is_an_error_and_not_a_hang():
    worker = Worker()
    worker.close()
    with pytest.raises(WorkerError):
        worker.notes(wait=5)


def test_a_child_that_was_prepared_answers_the_call_that_follows():
    worker = Worker()
    try:
        worker.prepare(os.getpid)
        worker.start(bool)
        while not worker.done:
            worker.notes(wait=0.02)
    finally:
        worker.close()
    assert worker.result is True
