import pytest

from foundry_planner._model.days.month import month_of
from foundry_planner._solvers.days.control import Control
from tests.builders import make_plan, make_problem


@pytest.mark.parametrize("store", [Control.keep, Control.offer])
def test_an_illegal_plan_is_never_stored(store):
    month = month_of(make_problem(("P", 100, 10), dies={"P": 1}))
    control = Control(month, month.empty_grid())
    on_two_machines = month.grid_of(make_plan(("A-1", "P", 1, 4), ("A-2", "P", 1, 4)))
    assert not store(control, on_two_machines).legal
    assert (month.plan_of(control.grid), control.revision) == (make_plan(), 0)


def test_keep_takes_a_legal_plan_that_offer_would_not():
    month = month_of(make_problem(("P", 100, 10)))
    control = Control(month, month.grid_of(make_plan(("A-1", "P", 1, 4))))
    longer = make_plan(("A-1", "P", 1, 9))
    control.offer(month.grid_of(longer))
    assert control.measures.machine_days == 4
    control.keep(month.grid_of(longer))
    assert (month.plan_of(control.grid), control.measures.machine_days) == (longer, 9)
