from dataclasses import replace

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from foundry_planner._gui.document import Selection
from foundry_planner._gui.replan import replan
from foundry_planner._gui.replan.dialog import ReplanDialog
from foundry_planner._model.days.month import month_of
from foundry_planner._model.plan import days_of_plan
from foundry_planner._model.problem import CalendarEntry, Order
from tests.builders import make_plan, make_problem


@pytest.fixture
def run(qtbot, document, solver, answer, shown):
    """Opens the dialog on day 4 of a plan that meets every rule, and waits for the solve."""
    problem = make_problem(("P", 200, 10), ("Q", 50, 10), machines={"A": 3}, alpha=0.0)
    document.open(problem, make_plan(("A-1", "P", 1, 7), ("A-2", "Q", 8, 9)))

    def run(*steps):
        def on_day_four(dialog):
            dialog.now.day.setCurrentIndex(3)
            steps[0](dialog)

        answer(on_day_four, *steps[1:])
        replan(shown(QWidget()), document, solver)
        qtbot.waitUntil(lambda: not document.busy, timeout=60_000)

    return run


def test_a_plan_that_still_holds_is_kept(document, solver, run, hands):
    plan = document.plan

    def confirm(dialog):
        assert hands.column(dialog.made, "Made") == ["80", "0"]
        assert hands.column(dialog.mounted, "Mounted") == ["P", "", ""]
        assert "still meets every rule" in dialog.outlook.text()
        dialog.go.click()

    run(confirm)
    assert solver.jobs[0].keep_plan
    assert (document.problem.today, document.plan) == (4, plan)


def test_a_breakdown_and_a_rush_order_are_planned_round(document, run, hands):
    past = days_of_plan(document.plan, 1, 3)

    def enter(dialog):
        hands.type(dialog.made, 0, "Made", "60")
        dialog.breakdowns.add_button.click()
        for text in ("A-1", "5", "10"):
            hands.write(dialog.breakdowns, text)
        dialog.rush_orders.add_button.click()
        assert not dialog.go.isEnabled()
        for text in ("Rush", "Cap", "40", "6", "10", "a"):
            hands.write(dialog.rush_orders, text)
        assert "1 of 3 orders on time" in dialog.outlook.text()
        dialog.go.click()

    run(enter)
    problem = document.problem
    assert (problem.calendar, problem.orders[2]) == (
        (CalendarEntry(5, 10, 0, "A-1"),),
        Order("Rush", "Cap", 40, 6),
    )
    assert dict(problem.actuals.made)["P"] == 60
    assert document.result.evaluation.complete
    assert days_of_plan(document.plan, 1, 3) == past


def test_a_rush_order_leaves_the_floor_alone(document, solver, run, hands):
    document.edit_problem("Alpha", replace(document.problem, alpha=0.4))

    def enter(dialog):
        hands.paste(dialog.rush_orders, "Rush\tP\t100\t10\n")
        dialog.afresh.click()
        dialog.go.click()

    run(enter)
    assert not solver.jobs[0].keep_plan
    assert month_of(document.problem).floor.tolist() == pytest.approx([0.4 * 250 / 10] * 7)


def test_another_day_keeps_corrections_and_cancel_changes_nothing(document, run, hands, press):
    def enter(dialog):
        hands.type(dialog.made, 1, "Made", "7")
        hands.type(dialog.mounted, 0, "Mounted", "")
        dialog.now.day.setCurrentIndex(4)
        assert hands.column(dialog.made, "Made") == ["110", "7"]
        assert hands.column(dialog.mounted, "Mounted") == ["", "", ""]
        QTimer.singleShot(0, dialog.reject)

    run(enter, press("Discard"))
    assert document.undo_stack.count() == 0


def test_a_breakdown_starts_from_the_selected_machine_and_enter_does_not_discard_it(
    document, run, hands, press
):
    document.select(Selection(machine="A-3"))

    def enter(dialog):
        dialog.breakdowns.add_button.click()
        assert hands.column(dialog.breakdowns, "Where") == ["A-3"]
        QTimer.singleShot(0, dialog.reject)

    def confirm(question):
        assert question.defaultButton().text() == "Go back"
        press("Discard")(question)

    run(enter, confirm)


def test_a_second_replan_cannot_go_back_before_the_first(document, run, shown):
    run(lambda dialog: dialog.go.click())
    dialog = shown(ReplanDialog(None, document))
    assert (dialog.now.day.itemText(0), dialog.now.day.currentText()) == ("Day 4", "Day 4")
    dialog.now.day.setCurrentIndex(2)
    assert dialog.draft.problem.today == 6


def test_a_rush_order_that_no_department_can_make_is_corrected_first(run, hands, document):
    document.edit_problem("Add department", replace(document.problem, departments=("A", "B")))

    def enter(dialog):
        dialog.rush_orders.add_button.click()
        for text in ("Rush", "Cap", "40", "6", "10"):
            hands.write(dialog.rush_orders, text)
        assert "No department can make “Cap”" in dialog.outlook.text()
        assert not dialog.go.isEnabled()
        hands.write(dialog.rush_orders, "A")
        dialog.go.click()

    run(enter)
