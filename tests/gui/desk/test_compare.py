from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLabel

from foundry_planner._gui.compare import CompareView, view
from foundry_planner._gui.compare.side_by_side import SideBySide
from foundry_planner._gui.schedule.gantt import Gantt
from foundry_planner._model.result import Milestone, Result
from foundry_planner._solvers.registry import METHODS
from tests.builders import make_plan, make_problem
from tests.hour_shops import hour_plan, hour_problem


@pytest.fixture
def compare(document, solver, shown):
    document.open(make_problem(("P", 100, 10)))
    return shown(CompareView(document, solver))


@pytest.fixture
def solves(document, compare):
    one = Result(
        problem=document.problem,
        plan=make_plan(("A-1", "P", 1, 4)),
        algorithm="best",
        lower_bound=1,
        seconds=1.0,
        history=(
            Milestone(0.001, 0, False, 1, 0, 1),
            Milestone(0.01, 2, True, 1, 2, 1),
            Milestone(0.1, 1, True, 1, 1, 1),
        ),
    )
    two = Result(
        problem=document.problem,
        plan=make_plan(("A-1", "P", 1, 2), ("A-2", "P", 1, 2)),
        algorithm="modified",
        parameters=(("restarts", 12), ("candidates", 1000)),
    )
    for solve in (one, two):
        document.keep_solve(solve)
    return one, two


def test_every_solve_is_listed(compare, solves, hands):
    table = compare.solves
    assert hands.column(table, "Changeovers") == ["1", "2"]
    assert hands.column(table, "Lower bound") == ["1", ""]
    assert hands.column(table, "Surplus") == ["10", "0"]
    assert hands.column(table, "Parameters") == ["", "L = 12, R = 1,000"]
    assert hands.column(table, "Outcome") == ["Proven fewest", "Complete"]


def test_only_complete_plans_are_plotted_against_time(compare, solves, hands):
    hands.click(compare.solves, 0, "Method")
    _bound, plans, _end = compare.charts.over_time.item.listDataItems()
    assert (list(10**plans.xData), list(plans.yData)) == (pytest.approx([0.01, 0.1, 1]), [2, 1, 1])


def test_showing_a_solve_is_undoable(document, compare, solves, hands):
    hands.click(compare.solves, 0, "Method")
    compare.show_button.click()
    assert document.result is solves[0]
    assert hands.column(compare.solves, "Note") == ["Shown now", ""]
    document.undo_stack.undo()
    assert not document.has_plan


@pytest.mark.parametrize(
    ("button", "quantity", "algorithm"),
    [("Keep the present data", 90, None), ("Go back to its data", 100, "best")],
)
def test_a_solve_of_older_data_is_marked_and_asks(
    document, compare, solves, hands, answer, press, button, quantity, algorithm
):
    document.edit_problem("Edit", make_problem(("P", 90, 10)))
    assert hands.column(compare.solves, "Note") == ["Data changed"] * 2
    hands.click(compare.solves, 0, "Method")
    answer(press(button))
    compare.show_button.click()
    assert (document.problem.orders[0].quantity, document.result.algorithm) == (quantity, algorithm)
    assert document.plan == solves[0].plan


def test_two_side_by_side(document, compare, solves, hands):
    hands.click(compare.solves, 0, "Method")
    assert not compare.pair_button.isEnabled()
    hands.click(compare.solves, 1, "Method", Qt.ControlModifier)
    compare.pair_button.click()
    pair = compare.findChild(SideBySide)
    assert "differ on 4 machine-days" in pair.summary.text()
    assert {"+1", "−10"} <= {label.text() for label in pair.findChildren(QLabel)}
    assert [side.plan for side in pair.documents] == [solve.plan for solve in solves]
    pair.showNormal()
    pair.resize(500, 500)
    QApplication.processEvents()
    assert [side.horizontalScrollBar().maximum() for side in pair.findChildren(Gantt)] == [0, 0]
    pair.close()
    assert document.undo_stack.count() == 0


def test_all_methods_are_run_and_the_open_plan_stays(qtbot, document, solver, compare, monkeypatch):
    monkeypatch.setattr(view, "_SECONDS_EACH", 0.3)
    with qtbot.waitSignal(solver.finished, timeout=60_000):
        compare.all_button.click()
        assert not compare.all_button.isEnabled()
    assert [job.algorithm for job in solver.jobs] == list(METHODS)
    assert compare.solves.cells.rowCount() == len(document.solves) > 1
    assert not document.has_plan


def test_a_range_of_alpha_plots_its_cost(qtbot, document, solver, compare, answer):
    def choose(dialog):
        dialog.step.setValue(0.75)
        dialog.go.click()

    answer(choose)
    with qtbot.waitSignal(solver.finished, timeout=60_000):
        compare.alpha_button.click()
    # With no floor four days make 110. With one, a machine runs all ten days and makes 290.
    curve = compare.charts.surplus.item.listDataItems()[0]
    assert (list(curve.xData), list(curve.yData)) == ([0, 0.75, 1], [10, 190, 190])
    assert document.problem.alpha == 0
    document.edit_problem("Edit", replace(document.problem, days=11))
    assert not compare.charts.surplus.isVisible()


def test_labels_on_a_narrow_plot_keep_clear_of_each_other(qtbot, document, compare):
    plan = make_plan(("A-1", "P", 1, 10))
    for tenths in range(11):
        problem = replace(document.problem, alpha=tenths / 10)
        document.keep_solve(Result(problem=problem, plan=plan, algorithm="best"))
    axis = compare.charts.surplus.across
    ((_, wide),), ((_, narrow),) = axis.tickValues(0, 1, 1000), axis.tickValues(0, 1, 150)
    assert len(wide) == 11
    assert 2 <= len(narrow) <= 150 / compare.fontMetrics().horizontalAdvance("0.5 ")


def test_the_cheapest_plan_is_set_against_the_others(document, solver, shown, hands):
    # One changeover costs 200, and holding 100 pieces over a night costs 100.
    problem = hour_problem(("P", 100, 3), parts={"P": {"holding_cost": 1}}, changeover_cost=100)
    first, second, third = (hour_plan(("A-1", "P", start, start + 220)) for start in (0, 1440, 2880))
    document.open(problem, second)
    compare = shown(CompareView(document, solver))
    assert compare.goals_button.isVisible() and not compare.all_button.isVisible()
    document.keep_solve(Result(problem=problem, plan=first, algorithm="best"))
    document.keep_solve(Result(problem=replace(problem, goal="cost"), plan=third, algorithm="best"))
    assert hands.column(compare.solves, "Goal") == ["Fewest changeovers", "Lowest cost"]
    assert hands.column(compare.solves, "Total cost") == ["400.00", "200.00"]
    assert hands.column(compare.solves, "Note") == ["", ""]
    assert "saves 200 (50.0%) against the plan with the fewest" in compare.savings.text()
    assert "saves 100 (33.3%) against your own plan" in compare.savings.text()
    bars = [item.opts for item in compare.charts.costs.item.items if hasattr(item, "opts")]
    assert {bar["name"]: list(bar["height"]) for bar in bars} == {
        "Cost of changeovers": [200, 200, 200],
        "Cost of holding": [200, 0, 100],
    }


@pytest.mark.parametrize(("bound", "goals"), [(None, ["changeovers", "cost"]), (2, ["cost"])])
def test_only_a_proven_solve_stands_for_its_goal(document, solver, shown, monkeypatch, bound, goals):
    problem, jobs = hour_problem(("P", 100, 3), changeover_cost=100), []
    plan = hour_plan(("A-1", "P", 0, 220))
    document.open(problem, plan)
    document.keep_solve(Result(problem=problem, plan=plan, algorithm="best", bound=bound))
    monkeypatch.setattr(solver, "run", jobs.extend)
    shown(CompareView(document, solver)).goals_button.click()
    assert [job.problem.goal for job in jobs] == goals
