"""The plan operations, with no window."""

import random
from collections import Counter
from dataclasses import replace

import pytest

from foundry_planner._model.days import edits
from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.plan import Run, days_of_plan
from foundry_planner._model.problem import CalendarEntry, Pin
from tests.builders import make_plan
from tests.gui.schedule.desk import PLAN, P, Q, R, from_day, month, spans


def test_a_run_dropped_inside_another_cuts_it_in_two():
    edit = edits.move(month(), PLAN, [Run(*R)], -2, 4)
    assert spans(edit.plan.runs) == {P, ("A-2", "Q", 4, 4), ("A-2", "R", 5, 7), ("A-2", "Q", 8, 9)}
    assert spans(edit.displaced) == {("A-2", "Q", 5, 7)}


def test_what_is_left_of_a_covered_run_does_not_start_on_a_closed_day():
    problem = month(calendar=(CalendarEntry(6, 7, 0),))
    edit = edits.move(problem, PLAN, [Run(*P)], 1, 0)
    assert spans(edit.plan.runs) == {("A-2", "P", 2, 5), ("A-2", "Q", 8, 9), R}
    assert evaluate(problem, edit.plan).legal


def test_what_goes_past_the_horizon_is_cut_off():
    assert ("A-1", "P", 13, 14) in spans(edits.move(month(), PLAN, [Run(*P)], 0, 11).plan.runs)
    with pytest.raises(edits.Refused, match="within the horizon"):
        edits.move(month(), PLAN, [Run(*P)], 0, 13)


@pytest.mark.parametrize(("run", "days"), [(("A-1", "P", 1, 4), 2), (("A-1", "Q", 5, 6), -4)])
def test_a_swap_on_one_machine_loses_no_day(run, days):
    plan = make_plan(("A-1", "P", 1, 4), ("A-1", "Q", 5, 6))
    swapped = spans(edits.swap(month(), plan, Run(*run), 0, days).plan.runs)
    assert swapped == {("A-1", "Q", 1, 2), ("A-1", "P", 3, 6)}


def test_a_swap_is_refused_if_the_other_product_cannot_go_back():
    with pytest.raises(edits.Refused, match="B-1 cannot make Q"):
        edits.swap(month(), PLAN, Run(*R), -2, 4)


def test_a_split_puts_the_second_part_off_to_the_next_open_day():
    edit = edits.split(month(calendar=(CalendarEntry(8, 8, 0),)), PLAN, Run(*Q), 7)
    assert spans(edit.plan.runs) == {P, ("A-2", "Q", 4, 6), ("A-2", "Q", 9, 11), R}


def test_a_split_takes_nothing_from_the_next_run():
    plan = make_plan(Q, ("A-2", "P", 10, 12))
    split = spans(edits.split(month(), plan, Run(*Q), 7).plan.runs)
    assert split == {("A-2", "Q", 4, 6), ("A-2", "Q", 8, 9), ("A-2", "P", 10, 12)}
    with pytest.raises(edits.Refused, match="no room"):
        edits.split(month(), plan, Run(*Q), 9)


def test_the_pinned_days_of_a_run_travel_with_it():
    edit = edits.move(month(pins=(Pin("A-1", "P", 3, 4),)), PLAN, [Run(*P)], 2, 5)
    assert spans(edit.problem.pins) == {("A-3", "P", 8, 9)}


def test_a_drop_where_it_was_changes_nothing():
    problem = from_day(4, month(pins=(Pin(*P),)))
    edit = edits.move(problem, PLAN, [Run(*P)], 0, 0)
    assert (edit.problem, edit.plan) == (problem, PLAN)


def held(items):
    return [(item.machine, day) for item in items for day in range(item.first_day, item.last_day + 1)]


@pytest.mark.parametrize("seed", range(12))
def test_no_edits_double_book_a_day_break_a_pin_or_touch_the_past(seed):
    rng, made = random.Random(seed), 0
    start = from_day(seed % 5 + 1, month(calendar=(CalendarEntry(7, 7, 0),)))
    problem, plan = start, PLAN
    for _ in range(120):
        first = rng.randint(-1, 15)
        new = Run(rng.choice(problem.machines).name, rng.choice("PQR"), first, first + rng.randint(0, 6))
        some = rng.sample(plan.runs, min(len(plan.runs), rng.randint(1, 3)))
        step = (rng.randint(-2, 2), rng.randint(-5, 5))
        choices = [(edits.add, new)]
        if some:
            choices += [(edits.move, some, *step), (edits.copy, some, *step), (edits.swap, some[0], *step)]
            choices += [(edits.change, some[0], new), (edits.split, some[0], first), (edits.delete, some[:1])]
            choices += [(edits.pin, some[:1]), (edits.unpin, some)]
        operation, *arguments = rng.choice(choices)
        try:
            edit = operation(problem, plan, *arguments)
        except edits.Refused:
            continue
        problem, plan, made = edit.problem, edit.plan, made + 1
        assert max(Counter(held(plan.runs)).values(), default=1) == 1
        assert max(Counter(held(problem.pins)).values(), default=1) == 1
        assert {violation.rule for violation in evaluate(problem, plan).violations} <= {"closed"}
        assert days_of_plan(plan, 1, start.today - 1) == days_of_plan(PLAN, 1, start.today - 1)
        assert replace(problem, pins=()) == start
    assert made > 15
