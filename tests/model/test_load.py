from dataclasses import replace

import pytest

from foundry_planner._model.days.load import load_by_department
from foundry_planner._model.problem import Actuals, CalendarEntry, Problem, Product
from tests.builders import make_problem


def test_work_counts_from_its_due_day_against_the_shifts_open_by_then():
    problem = make_problem(("P", 90, 2), ("Q", 30, 4), days=4, calendar=(CalendarEntry(2, 2, 0),))
    (load,) = load_by_department(problem)
    assert load.days.tolist() == [1, 2, 3, 4]
    assert load.capacity.tolist() == [6, 6, 12, 18]
    assert load.load.tolist() == load.dedicated.tolist() == [0, 9, 9, 12]
    assert (load.peak, load.peak_day) == (1.5, 2)


def test_work_that_can_go_either_way_goes_where_there_is_room():
    """Shared half and half, A would show 35 shifts of its 30 although the month fits."""
    problem = make_problem(("P", 250, 10), ("Q", 200, 10), machines={"A": 1, "B": 1}, can={"P": "A"})
    a, b = load_by_department(problem)
    assert (a.dedicated[-1], b.dedicated[-1]) == (25, 0)
    assert (a.load[-1], b.load[-1]) == pytest.approx((25, 20), abs=0.1)


def test_each_department_counts_at_its_own_rate():
    problem = make_problem(("P", 300, 10), machines={"A": 1, "B": 1})
    a, b = load_by_department(replace(problem, products=(Product("P", 10, ("A", "B"), None, (("B", 20),)),)))
    assert 10 * a.load[-1] + 20 * b.load[-1] == pytest.approx(300)
    assert a.load[-1] == pytest.approx(b.load[-1], rel=0.1)


def test_in_mid_month_only_what_is_left_counts():
    problem = make_problem(("P", 200, 10), actuals=Actuals(9, (("P", 150),), (), (20,) * 10))
    (load,) = load_by_department(problem)
    assert (load.days.tolist(), load.load.tolist(), load.capacity.tolist()) == ([9, 10], [0, 5], [6, 12])


def test_a_month_that_is_still_being_built_has_a_load():
    assert load_by_department(Problem(days=5)) == ()
    a, b = load_by_department(make_problem(("P", 50, 5), machines={"A": 1, "B": 0}, can={"P": "B"}))
    assert a.peak == b.peak == 0
