from dataclasses import replace

import pytest

from foundry_planner._model.faults import Place
from foundry_planner._model.problem import CalendarEntry, Machine, Order, Pin
from foundry_planner._model.validation import find_faults
from tests.builders import make_problem, tiny_problem

SOUND = make_problem(("P", 100, 5), dies={"P": 1})


def test_sound_months_have_no_faults():
    assert not any(find_faults(tiny_problem(seed)) for seed in range(100))
    assert not find_faults(make_problem(("P", 100, 5), can={"P": ()}))


@pytest.mark.parametrize(
    ("change", "place"),
    [
        ({"alpha": float("nan")}, Place("alpha")),
        ({"days": 733}, Place("days")),
        ({"orders": (Order("O", "P", float("inf"), 5),)}, Place("orders", 0, "quantity")),
        ({"orders": (Order("O", "R", 1, 5),)}, Place("orders", 0, "product")),
        ({"orders": (Order("O", "P", 1, 5), Order("o ", "P", 1, 6))}, Place("orders", 1, "name")),
        ({"machines": (Machine("A", "A"), Machine("M", "A"))}, Place("machines", 0, "name")),
        ({"calendar": (CalendarEntry(7, 7, 0, weekly=True),)}, Place("calendar", 0, "first")),
        ({"calendar": (CalendarEntry(5, 4, 0),)}, Place("calendar", 0, "last")),
        ({"pins": (Pin("A-1", "P", 1, 11),)}, Place("pins", 0, "last_day")),
        ({"pins": (Pin("A-1", "P", 1, 3), Pin("A-2", "P", 3, 4))}, Place("pins", 1, "machine")),
    ],
)
def test_a_fault_points_at_its_value(change, place):
    assert [fault.places[0] for fault in find_faults(replace(SOUND, **change))] == [place]
