import datetime as dt

import pytest

from foundry_planner._model.problem import CalendarEntry, Machine, Order, Pin, Problem, Product
from tests.builders import make_plan


@pytest.fixture
def month():
    """Every plant rule, and no Latin letter in any name. The lid has one die, and cannot be on time."""
    return Problem(
        days=14,
        alpha=0.25,
        start_date=dt.date(2027, 3, 1),
        changeovers_per_day=2,
        backlog_due=5,
        orders=(
            Order("З-1", "Корпус", 1200, 14, 2),
            Order("З-2", "Корпус", 100, -1),
            Order("З-3", "Крышка", 400, 6),
            Order("З-4", "Фланец", 90, 20),
        ),
        products=(
            Product("Корпус", 40, ("Север", "Юг"), None, (("Юг", 32.5),)),
            Product("Крышка", 20, ("Юг",), 1),
            Product("Фланец", 30, ("Север",)),
            Product("Втулка", 15, ("Север",), 2),
        ),
        departments=("Север", "Юг"),
        machines=(Machine("Первая", "Север", "Корпус"), Machine("Вторая", "Юг"), Machine("Третья", "Юг")),
        calendar=(
            *(CalendarEntry(day, day, 2, "Север", weekly=True) for day in range(1, 7)),
            CalendarEntry(7, 7, 0, weekly=True),
            CalendarEntry(9, 10, 1, "Третья"),
        ),
        pins=(Pin("Первая", "Корпус", 1, 5),),
    )


@pytest.fixture
def plan():
    return make_plan(("Первая", "Корпус", 1, 13), ("Вторая", "Крышка", 1, 8), ("Третья", "Корпус", 2, 6))
