"""From opening a month, through solving and stopping, to the exported workbook."""

from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QTreeWidget

from foundry_planner._files.reading import read_files
from foundry_planner._gui.shell.changes import show_changes
from foundry_planner._gui.shell.welcome import Card
from foundry_planner._gui.solving import Job
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import CalendarEntry, Pin
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.result import Result
from foundry_planner._solvers.registry import METHODS
from tests.builders import make_plan, make_problem
from tests.hour_shops import hour_plan, hour_problem

PLAN = make_plan(("A-1", "P", 1, 4), ("A-1", "Q", 6, 8), ("A-2", "R", 1, 7))


def choose(window, method):
    window.methods.methods.setCurrentIndex(window.methods.methods.findData(method))


def start_endless_search(window):
    choose(window, "modified")
    window.methods.parameters["restarts"].setValue(1_000_000)
    window.toolbar.solve.click()


def test_open_solve_stop_export(window, planner, qtbot, tmp_path):
    next(card for card in window.findChildren(Card) if card.text() == "A simple month").click()
    document = window.document
    assert window.headline.verdict.text() == f"{len(document.problem.orders)} orders to plan"

    start_endless_search(window)
    assert window.toolbar.solve.text() == "Stop"
    assert not window.menus.actions["open"].isEnabled()
    qtbot.waitUntil(lambda: document.result.evaluation.complete, timeout=60_000)
    shown = document.result.evaluation.changeovers
    assert document.busy and window.status.progress.isVisible()
    with qtbot.waitSignal(window.planning.solver.finished, timeout=60_000):
        qtbot.keyClick(window, Qt.Key.Key_Escape)
    assert document.result.cut_short and document.result.evaluation.complete
    assert document.result.evaluation.changeovers <= shown

    planner.files = [tmp_path / "out"]
    window.menus.actions["export"].trigger()
    reading = read_files([tmp_path / "out.xlsx"])
    assert (reading.problem, reading.plan) == (document.problem, document.plan)


def test_a_solve_is_proven_in_the_headline_and_is_one_undo_step(window, month, solve):
    window.document.open(month)
    solve(window)
    assert window.headline.verdict.text() == "3 changeovers, proven fewest"
    assert "3 of 3 orders on time" in window.headline.phrases.text()
    assert len(window.document.solves) == 1

    window.menus.actions["undo"].trigger()
    assert window.headline.verdict.text() == "3 orders to plan"
    assert not window.menus.actions["undo"].isEnabled()
    window.menus.actions["redo"].trigger()
    window.methods.alpha.setValue(0.1)
    assert window.document.problem.alpha == 0.1
    assert window.document.result.algorithm is None
    assert window.headline.verdict.text() == "3 changeovers, proven fewest"  # By counting, this time.
    window.menus.actions["undo"].trigger()
    assert window.methods.alpha.value() == 0
    assert "proven" in window.headline.verdict.text()


def test_a_stop_before_the_search_starts_keeps_the_present_plan(window, month):
    window.document.open(month, PLAN)
    start_endless_search(window)
    window.planning.solver.stop_and_wait()
    assert not window.document.busy
    assert window.document.result.evaluation.complete


def test_a_stopped_search_with_no_complete_plan_leaves_the_present_one(window, month, qtbot, monkeypatch):
    poor = Result(problem=month, plan=make_plan(("A-1", "P", 1, 1)), algorithm="random", cut_short=True)
    monkeypatch.setattr("foundry_planner._solvers.background.solve_in_process", lambda *_, **__: poor)
    window.document.open(month, PLAN)
    with qtbot.waitSignal(window.planning.solver.finished, timeout=60_000):
        window.toolbar.solve.click()
    assert (window.document.plan, list(window.document.solves)) == (PLAN, [poor])


def test_closing_in_mid_solve_leaves_a_complete_plan_to_be_saved(window, month, monkeypatch):
    found = Result(problem=month, plan=PLAN, algorithm="random")
    monkeypatch.setattr("foundry_planner._solvers.background.solve_in_process", lambda *_, **__: found)
    window.document.open(month, PLAN)
    before = window.document.result
    window.toolbar.solve.click()
    window.planning.solver._thread.wait()
    window.planning.solver.stop_and_wait()
    assert window.document.result is before and list(window.document.solves) == [found]


def test_a_repair_keeps_the_bound_that_a_solve_has_proven(window, qtbot, monkeypatch):
    shop = hour_problem(("P", 100, 2), ("Q", 100, 2))
    plan = hour_plan(("A-1", "P", 0, 220), ("A-1", "Q", 220, 440), ("A-1", "P", 440, 600))
    repaired = Result(problem=shop, plan=plan, algorithm="best", bound=4)
    monkeypatch.setattr("foundry_planner._solvers.background.solve_in_process", lambda *_, **__: repaired)
    window.document.open(shop)
    window.document.adopt("Solve", Result(problem=shop, plan=Plan(plan.runs[:1]), bound=5))
    with qtbot.waitSignal(window.planning.solver.finished, timeout=60_000):
        window.menus.actions["repair"].trigger()
    assert "6 changeover hours; no plan can have fewer than 5" in window.headline.verdict.text()


def test_closing_in_mid_solve_asks_nothing_and_leaves_no_thread(window, month, qtbot):
    window.document.open(month)
    start_endless_search(window)
    qtbot.waitUntil(lambda: bool(window.document.plan.runs), timeout=60_000)
    assert window.close()
    assert not window.planning.solver.running


def test_jobs_that_are_not_adopted_are_only_kept(window, month, qtbot):
    window.document.open(month)
    with qtbot.waitSignal(window.planning.solver.finished, timeout=60_000):
        window.planning.solver.run([Job(month, name, adopt=False) for name in ("greedy", "best")])
    assert [result.algorithm for result in window.document.solves] == ["greedy", "best"]
    assert not window.document.has_plan


def test_an_error_in_the_search_frees_the_document_and_is_raised(window, month, qtbot):
    window.document.open(month, PLAN)
    with (
        qtbot.captureExceptions() as caught,
        qtbot.waitSignal(window.planning.solver.finished, timeout=60_000),
    ):
        window.planning.solver.run([Job(month, "no such method")])
    assert [kind for kind, *_ in caught] == [ValueError]
    assert (window.document.busy, window.document.plan) == (False, PLAN)


def test_only_the_parameters_that_apply_are_enabled(window, month):
    window.document.open(month)
    for name, method in METHODS.items():
        choose(window, name)
        shown = {name for name, box in window.methods.parameters.items() if box.isVisible()}
        assert shown == {parameter.name for parameter in method.parameters}
        assert window.methods.job().parameters == {p.name: p.default for p in method.parameters}
        assert str(method.good_for) in window.status.good_for.text()


def test_a_half_typed_field_counts_when_solving_by_key(window, month, qtbot):
    window.document.open(month)
    assert not window.methods.seed.isVisible()
    window.menus.actions["seed"].trigger()
    qtbot.keyClicks(window.methods.seed, "42")
    with qtbot.waitSignal(window.planning.solver.finished, timeout=60_000):
        qtbot.keyClick(window.methods.seed, Qt.Key.Key_F5)
    assert window.document.result.seed == 42


def test_solving_again_keeps_pins_and_says_what_moved(window, month, solve):
    window.document.open(replace(month, pins=(Pin("A-2", "Q", 9, 10),)), PLAN)
    result = solve(window)
    assert result.evaluation.complete
    assert "changed" in window.banners.shown["moves"].text
    window.menus.actions["undo"].trigger()
    assert not window.banners.shown


def test_a_repair_leaves_the_rest_of_the_plan_alone(window, month, qtbot):
    without_q = make_plan(("A-1", "P", 1, 4), ("A-2", "R", 1, 7))
    window.document.open(month, without_q)
    choose(window, "greedy")
    with qtbot.waitSignal(window.planning.solver.finished, timeout=60_000):
        qtbot.keyClick(window, Qt.Key.Key_F6)
    assert window.document.result.evaluation.complete
    assert set(without_q.runs) < set(window.document.plan.runs)
    # 80 pieces of Q take three days: 20, 30 and 30.
    assert window.banners.shown["moves"].text.startswith("3 machine-days changed, on 1 machine.")

    window.banners.shown["moves"].findChild(QPushButton).click()
    changes = window.findChild(QTreeWidget)
    (new,) = set(window.document.plan.runs) - set(without_q.runs)
    listed = [changes.topLevelItem(0).text(column) for column in range(5)]
    assert (changes.topLevelItemCount(), listed) == (
        1,
        [new.machine, f"day {new.first_day}", f"day {new.last_day}", "–", "Q"],
    )
    changes.setCurrentItem(changes.topLevelItem(0))
    assert window.tabs.schedule.gantt.picking.runs == (new,)


def test_pins_that_cannot_stand_are_listed_as_faults(window, solve):
    pins = (Pin("A-1", "P", 1, 2), Pin("A-2", "Q", 1, 2))
    window.document.open(make_problem(("P", 10, 5), ("Q", 10, 5), pins=pins, changeovers_per_day=1))
    solve(window)
    assert "No plan can hold" in window.side.problems.item(1).text()
    assert not window.document.unsaved


@pytest.mark.parametrize("answer", ["Repair the plan", "Solve afresh"])
def test_in_mid_month_the_planner_chooses_how_to_go_on(window, month, planner, solve, answer):
    under_way = replace(month, actuals=actuals_from_plan(month, PLAN, 5))
    window.document.open(replace(under_way, calendar=(CalendarEntry(10, 10, 0),)), PLAN)
    planner.answers = [answer]
    result = solve(window)
    assert window.planning.solver.jobs[0].keep_plan == (answer == "Repair the plan")
    assert result.evaluation.complete
    if answer == "Repair the plan":
        assert result.plan == PLAN
        assert window.banners.shown["moves"].text.startswith("Nothing had to move")


def test_a_repair_that_cannot_help_does_not_say_that_none_was_needed(window, qtbot):
    """One machine makes at most 290 in ten days, and it already does."""
    window.document.open(make_problem(("P", 500, 10), machines={"A": 1}), make_plan(("A-1", "P", 1, 10)))
    with qtbot.waitSignal(window.planning.solver.finished, timeout=60_000):
        window.menus.actions["repair"].trigger()
    assert window.banners.shown["moves"].text.startswith("No better plan was found")


def test_the_list_of_changes_is_wide_enough_for_long_names(window, month):
    window.document.open(month)
    show_changes(window, window.document, make_plan(("Pressure casting-1", "Bearing cover", 3, 3)))
    changes = window.findChild(QTreeWidget)
    assert sum(map(changes.columnWidth, range(5))) <= changes.viewport().width()


@pytest.mark.parametrize(("stopped", "words"), [(True, "stopped after"), (False, "longer time limit")])
def test_only_a_search_that_was_stopped_is_called_stopped(window, month, stopped, words):
    window.document.open(month)
    ended = replace(window.document.result, plan=PLAN, lower_bound=1, algorithm="best", cut_short=True)
    window.document.adopt("Solve", replace(ended, stopped=stopped))
    assert words in window.status.search.text()


def test_a_plan_of_the_planners_own_that_has_a_cost_is_kept_for_comparison(window):
    problem, plan = hour_problem(("P", 100, 3), changeover_cost=100), hour_plan(("A-1", "P", 0, 500))
    window.document.open(problem, plan)
    for _ in range(2):
        window.planning.solver.run([Job(problem, "best", adopt=False)])
        window.planning.solver.stop_and_wait()
    assert [solve.plan for solve in window.document.solves if solve.algorithm is None] == [plan]
