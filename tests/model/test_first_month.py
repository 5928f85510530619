import datetime as dt
from dataclasses import replace

import pytest

from foundry_planner._model.first_month import blank_month, shifts_by_weekday, with_suggested_period
from foundry_planner._model.problem import CalendarEntry, Order

TODAY = dt.date(2027, 3, 10)


@pytest.mark.parametrize(
    ("dues", "start", "days"),
    [
        pytest.param([-400, 3, 900, 1800], TODAY, 31, id="five years, from today"),
        pytest.param([5, 40], TODAY, 40, id="a short list to its end"),
        pytest.param([-9, -2], TODAY, 31, id="all overdue"),
        pytest.param([2], TODAY, 7, id="time to catch up"),
        pytest.param([-700, 93, 100], dt.date(2027, 6, 1), 17, id="a later month and a stray old order"),
        pytest.param([-364, -360, -350], dt.date(2026, 3, 1), 24, id="an old list"),
    ],
)
def test_the_suggested_days(dues, start, days):
    base = blank_month(TODAY)
    read = replace(base, orders=tuple(Order(str(due), "P", 1, due) for due in dues))
    suggested = with_suggested_period(base, read, TODAY)
    assert (suggested.start_date, suggested.days) == (start, days)


def test_a_weekly_line_may_wrap_round():
    month = replace(blank_month(TODAY), calendar=(CalendarEntry(7, 1, 1, weekly=True),))
    assert shifts_by_weekday(month) == [1, 3, 3, 3, 3, 3, 1]
