import random
from dataclasses import replace

import pytest

from foundry_planner import evaluate
from foundry_planner._model.edit import Refused
from foundry_planner._model.hours import edits
from foundry_planner._model.hours.edits import Spot
from foundry_planner._model.problem import Actuals, CalendarEntry, Changeover, Pin, Routing
from tests.hour_shops import hour_plan, hour_problem, random_hour_plan, tiny_shop

PROBLEM = hour_problem(("P", 100, 3), ("Q", 100, 3), ("R", 100, 3), changeovers=[Changeover("R", "Q", 0.5)])
PLAN = hour_plan(("A-1", "P", 0, 220), ("A-1", "Q", 220, 440), ("A-2", "R", 0, 220))
P, Q, R = PLAN.runs


def times(edit):
    return [(run.machine, run.product, run.start_minute, run.end_minute) for run in edit.plan.runs]


def test_a_run_dropped_between_two_pushes_the_later_and_shortens_its_changeover():
    edit = edits.move(PROBLEM, PLAN, {R: Spot("A-1", 250)})
    assert times(edit) == [("A-1", "P", 0, 220), ("A-1", "R", 220, 440), ("A-1", "Q", 440, 570)]
    assert ([run.product for run in edit.placed], [run.product for run in edit.pushed]) == (["R"], ["Q"])


def test_a_run_keeps_its_pieces_on_a_slower_machine_and_across_closed_time():
    problem = replace(PROBLEM, routings=[Routing("Q", "A-2", rate=240)], calendar=[CalendarEntry(1, 1, 1)])
    edit = edits.move(problem, PLAN, {Q: Spot("A-2", 400)})
    assert times(edit)[-1] == ("A-2", "Q", 400, 1440 + 30 + 200 - 80)


def test_pieces_start_and_ends_can_be_set():
    assert times(edits.set_pieces(PROBLEM, PLAN, P, 150.5))[:2] == [
        ("A-1", "P", 0, 271),
        ("A-1", "Q", 271, 491),
    ]
    assert times(edits.set_pieces(PROBLEM, PLAN, P, 50))[:2] == [("A-1", "P", 0, 170), ("A-1", "Q", 220, 440)]
    assert times(edits.set_start(PROBLEM, PLAN, R, 77))[-1] == ("A-2", "R", 77, 297)
    assert times(edits.stretch(PROBLEM, PLAN, Q, 100, 250))[1] == ("A-1", "Q", 220, 340)


def test_a_split_keeps_the_pieces():
    edit = edits.split(PROBLEM, PLAN, P, 180)
    assert times(edit)[:3] == [("A-1", "P", 0, 180), ("A-1", "P", 195, 235), ("A-1", "Q", 235, 455)]
    with pytest.raises(Refused, match="making pieces"):
        edits.split(PROBLEM, PLAN, P, 60)


def test_deleting_a_run_gives_its_time_to_the_longer_changeover_that_follows():
    plan = hour_plan(("A-1", "R", 0, 220), ("A-1", "Q", 220, 350), ("Gone", "P", 0, 9))
    assert times(edits.delete(PROBLEM, plan, [plan.runs[0], plan.runs[2]])) == [("A-1", "Q", 130, 350)]


def test_a_pinned_run_is_not_pushed_but_takes_its_pin_along():
    pinned = edits.pin(PROBLEM, PLAN, [Q]).problem
    assert pinned.pins == (Pin("A-1", "Q", 1, 1, 220, 440),)
    with pytest.raises(Refused, match="Q is pinned on A-1"):
        edits.set_pieces(pinned, PLAN, P, 101)
    assert edits.move(pinned, PLAN, {Q: Spot("A-2", 500)}).problem.pins == (Pin("A-2", "Q", 1, 1, 500, 630),)
    assert edits.unpin(pinned, PLAN, [Q]).problem == PROBLEM


def test_the_past_stays():
    problem = replace(PROBLEM, actuals=Actuals(1, [("P", 100)], [("A-1", "Q")], (), minute=400))
    with pytest.raises(Refused, match="before day 1, 12:40 is past"):
        edits.delete(problem, PLAN, [P])
    assert ("A-1", "Q", 220, 400) in times(edits.move(problem, PLAN, {Q: Spot("A-2", 0)}))


def test_what_is_pushed_past_the_end_is_reported():
    edit = edits.set_pieces(PROBLEM, PLAN, P, 1e6)
    assert (times(edit)[0], edit.displaced) == (("A-1", "P", 0, 4320), (Q,))


def test_any_move_keeps_every_product_its_pieces_and_overlaps_nothing():
    moves = 0
    for seed in range(150):
        rng, problem = random.Random(seed), tiny_shop(seed)
        plan, problem = random_hour_plan(problem, seed), replace(problem, days=30)
        if not plan.runs:
            continue
        spot = Spot(rng.choice(problem.machines).name, rng.randrange(3000))
        try:
            edit = edits.move(problem, plan, {rng.choice(plan.runs): spot})
        except Refused as refusal:
            assert "cannot make" in str(refusal)
            continue
        before, after = evaluate(problem, plan), evaluate(problem, edit.plan)
        assert "overlap" not in {violation.rule for violation in after.violations}
        for product in problem.products:
            old, new = (sum(r.pieces for r in e.runs if r.product == product.name) for e in (before, after))
            assert old - 1e-6 <= new < old + 3, seed
        moves += 1
    assert moves > 80


def test_swapped_neighbours_stay_neighbours_and_others_change_places():
    longer = hour_plan(("A-1", "P", 0, 500), ("A-1", "Q", 500, 720))
    assert times(edits.swap(PROBLEM, longer, *longer.runs)) == [("A-1", "Q", 0, 220), ("A-1", "P", 220, 720)]
    assert times(edits.swap(PROBLEM, PLAN, Q, R))[1:] == [("A-1", "R", 220, 440), ("A-2", "Q", 0, 220)]


def test_closing_up_pulls_back_all_but_pinned_runs():
    plan = hour_plan(("A-1", "P", 50, 270), ("A-1", "Q", 400, 620), ("A-2", "R", 100, 320))
    problem = replace(PROBLEM, pins=[Pin("A-2", "R", 1, 1, 100, 320)])
    closed = edits.close_up(problem, plan, plan.runs)
    assert times(closed) == [("A-1", "P", 0, 220), ("A-1", "Q", 220, 440), ("A-2", "R", 100, 320)]
    with pytest.raises(Refused, match="no gap"):
        edits.close_up(problem, closed.plan, closed.plan.runs)


def test_a_restated_run_pushes_others_only_as_far_as_its_new_pieces_need():
    edit = edits.restate(PROBLEM, PLAN, R, "R", Spot("A-1", 220), 10)
    assert times(edit) == [("A-1", "P", 0, 220), ("A-1", "R", 220, 350), ("A-1", "Q", 350, 480)]
