import os
import subprocess
import sys

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from foundry_planner._gui.schedule import mouse
from foundry_planner._gui.schedule.run_dialog import RunDialog
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Pin
from tests.builders import make_plan, make_problem
from tests.gui.schedule.desk import CONTROL, LEFT, PLAIN, SHIFT, P, Q, R, from_day, month


def test_a_drag_moves_a_run_in_one_undo_step_and_the_selection_follows(desk):
    desk.drag(("A-1", 3), ("A-3", 8))
    assert desk.runs == {("A-3", "P", 7, 10), Q, R}
    assert desk.picked == {("A-3", "P", 7, 10)}
    desk.document.undo_stack.undo()
    assert desk.runs == {P, Q, R}
    assert desk.picked == {P}
    assert desk.document.selection.product == "P"


def test_a_drag_shows_its_effect_before_anything_changes(desk):
    desk.hold(("B-1", 1), ("A-2", 5))
    assert desk.note.splitlines() == [
        "R on A-2, day 5 to day 7",
        "Changeovers: 3 → 4",
        # Q keeps day 4 (20 pieces) and days 8 and 9 (50).
        "Order Q, 170 due day 12: 100 missing",
        "Takes 3 days from Q.",
        "Hold Shift to swap them instead.",
    ]
    assert desk.document.undo_stack.count() == 0
    desk.let_go()
    assert desk.document.result.evaluation.changeovers == 4


def test_machines_that_can_take_the_run_are_marked(desk):
    idle = desk.colour(desk.at("C-1", 13))
    desk.hold(("A-1", 3), ("A-1", 4))
    assert desk.gantt.trial.able == {"A-1", "A-2", "A-3", "C-1"}
    assert desk.colour(desk.at("C-1", 13)) != idle
    assert desk.colour(desk.at("B-1", 13)) == idle
    desk.let_go()


def test_a_machine_that_cannot_make_it_refuses_the_drop(desk):
    desk.drag(("A-1", 3), ("B-1", 9))
    assert desk.runs == {P, Q, R}
    assert desk.note == "B-1 cannot make P."


def test_a_pinned_run_cannot_be_covered(open_desk):
    desk = open_desk(month(pins=(Pin(*Q),)))
    desk.drag(("A-1", 3), ("A-2", 3))
    assert desk.runs == {P, Q, R}
    assert "Q is pinned on A-2" in desk.note


@pytest.mark.parametrize("keys", ["Esc", "Ctrl+Z"])
def test_escape_or_undo_cancels_a_drag(desk, keys):
    desk.hold(("A-1", 3), ("A-3", 8))
    desk.press(keys)
    assert desk.gantt.trial is None
    desk.let_go()
    assert desk.runs == {P, Q, R}
    assert desk.picked == {P}


def test_shortcuts_wait_until_the_drag_is_over(desk):
    desk.hold(("A-1", 3), ("A-3", 8))
    desk.press("Delete")
    desk.let_go()
    assert desk.runs == {("A-3", "P", 7, 10), Q, R}


def test_either_end_stretches(desk):
    desk.drag(("A-1", 5, 0.95), ("A-3", 8))
    desk.drag(("A-2", 4, 0.05), ("A-2", 13))
    assert desk.runs == {("A-1", "P", 2, 8), ("A-2", "Q", 9, 9), R}


def test_control_copies_and_shift_swaps(desk):
    desk.drag(("B-1", 1), ("A-3", 1), CONTROL)
    desk.drag(("A-1", 2), ("A-2", 6), SHIFT)
    swapped = {("A-1", "Q", 2, 5), ("A-2", "Q", 4, 5), ("A-2", "P", 6, 9)}
    assert desk.runs == {R, ("A-3", "R", 1, 3), *swapped}


def test_several_runs_are_selected_and_dragged_together(desk):
    desk.drag(("A-3", 12), ("A-1", 5))
    assert desk.picked == {P, Q}
    desk.click("B-1", 2, keys=CONTROL)
    desk.click("A-1", 3, keys=CONTROL)
    assert desk.picked == {Q, R}
    desk.drag(("A-2", 5), ("A-2", 8))
    assert desk.runs == {P, ("A-2", "Q", 7, 12), ("B-1", "R", 4, 6)}


def test_nothing_is_edited_during_a_solve(desk):
    desk.hold(("A-1", 3), ("A-3", 8))
    desk.document.set_busy(True)
    desk.let_go()
    desk.drag(("A-1", 3), ("A-3", 8))
    desk.press("Delete", "P", "S", "Ctrl+Right", "Shift+P", "N")
    assert desk.document.undo_stack.count() == 0
    assert not desk.view.findChildren(RunDialog)


def test_a_read_only_view_selects_and_does_not_edit(open_desk):
    desk = open_desk(read_only=True)
    desk.drag(("A-1", 3), ("A-3", 8))
    desk.press("Delete")
    assert (desk.runs, desk.picked, desk.view.menu_actions()) == ({P, Q, R}, {P}, [])


def test_in_mid_month_only_the_days_from_today_move(open_desk):
    desk = open_desk(from_day(6, month()))
    desk.drag(("A-1", 3), ("A-3", 8))
    assert desk.note == "The days before day 6 are past, and cannot be changed."
    desk.drag(("A-2", 7), ("A-3", 8))
    assert desk.runs == {P, ("A-2", "Q", 4, 5), ("A-3", "Q", 7, 10), R}


@pytest.mark.parametrize("notches", [-9, 0, 5])
def test_a_run_lands_under_the_pointer_at_any_zoom_and_scroll(open_desk, notches):
    """Judged by the painted pixels too, so that painting and hit testing cannot be wrong together."""
    problem = make_problem(("P", 20, 90), days=90, machines={"A": 60})
    desk = open_desk(problem, make_plan(("A-40", "P", 51, 51)))
    desk.wheel(desk.at("A-1", 5), notches, CONTROL)
    desk.gantt.scroll_to(44, 55)
    desk.gantt.scroll_by(7, 5)
    assert desk.gantt.frame.scroll_y > 0
    for across, machine, day in ((0.15, "A-43", 54), (0.9, "A-39", 52)):
        (run,) = desk.document.plan.runs
        desk.drag((run.machine, run.first_day), (machine, day, across))
        assert desk.runs == {(machine, "P", day, day)}
    desk.press("Esc")
    painted = QColor(desk.colour(desk.at("A-39", 52, 0.7) + QPoint(0, 5)))
    assert painted.getRgb() == pytest.approx(QColor(product_colour(problem, "P")).getRgb(), abs=8)


def test_a_run_lands_under_the_pointer_on_a_scaled_screen():
    test = f"{__file__}::test_a_run_lands_under_the_pointer_at_any_zoom_and_scroll"
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", test]
    done = subprocess.run(
        command, env=os.environ | {"QT_SCALE_FACTOR": "1.5"}, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout


def test_a_drag_past_the_edge_scrolls_on(open_desk, qtbot):
    desk = open_desk(month(machines={"A": 22, "B": 1}))
    desk.hold(("A-1", 3), QPoint(desk.at("A-1", 3).x(), desk.surface.height() + 80))
    qtbot.waitUntil(lambda: desk.note == "B-1 cannot make P.")
    desk.let_go()


def test_the_context_menu_acts_on_the_day_that_was_clicked(desk):
    point = desk.at("A-2", 6)
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, desk.surface.mapToGlobal(point))
    QApplication.sendEvent(desk.surface, event)
    menu = desk.view.plan_actions.menu
    QTest.mouseClick(menu, LEFT, PLAIN, menu.actionGeometry(desk.view.plan_actions.split).center())
    assert desk.runs == {P, ("A-2", "Q", 4, 5), ("A-2", "Q", 7, 10), R}


def test_a_double_click_on_free_days_adds_what_is_missing(open_desk):
    desk = open_desk(plan=make_plan(P, R, ("A-3", "R", 11, 12)))
    desk.click("A-3", 5)
    QTest.mouseDClick(desk.surface, LEFT, PLAIN, desk.at("A-3", 5))
    dialog = desk.view.findChild(RunDialog)
    assert dialog.product.currentText() == "Q (170 missing)"
    assert "Order Q, 170 due day 12: on time" in dialog.effect.text()
    QTest.keyClick(dialog, Qt.Key.Key_Return)
    assert ("A-3", "Q", 5, 10) in desk.runs


def test_a_drag_is_outlined_at_once_and_judged_when_the_pointer_rests(desk):
    desk.hold(("A-1", 2), ("A-3", 2))
    verdict = desk.gantt.trial.lines[1:]
    QTest.mouseMove(desk.surface, desk.at("A-3", 10))
    sketch = desk.gantt.trial
    assert [(stretch.row, stretch.period.first_day) for stretch in sketch.placed] == [(2, 10)]
    assert [(line.text, line.tone) for line in sketch.lines[1:]] == [(line.text, "faint") for line in verdict]
    desk.rest()
    assert desk.gantt.trial.lines[0] == sketch.lines[0]
    assert [order.product for order in desk.gantt.board.late_orders] == ["P"]


def test_a_drop_before_the_verdict_lands_where_the_pointer_is(desk):
    desk.hold(("A-1", 2), ("A-3", 2))
    QTest.mouseMove(desk.surface, desk.at("A-3", 10))
    QTest.mouseRelease(desk.surface, LEFT, PLAIN, desk.at("A-3", 10))
    QApplication.processEvents()
    assert ("A-3", "P", 10, 13) in desk.runs
    assert desk.gantt.trial is None


def test_a_moving_drag_leaves_no_trail(desk, monkeypatch):
    """Only a part of the chart is painted afresh, and the screen must come out as if all of it were."""
    monkeypatch.setattr(mouse, "_MANY_RUNS", 0)
    monkeypatch.setattr(mouse, "_REST_MILLISECONDS", 60_000)
    QTest.mousePress(desk.surface, LEFT, PLAIN, desk.at("A-1", 2))
    for place in (("A-3", 2), ("A-3", 2, 0.6), ("A-3", 9), ("B-1", 5), ("B-1", 7), ("A-2", 10), ("C-1", 3)):
        QTest.mouseMove(desk.surface, desk.at(*place))
        QApplication.processEvents()
        on_screen = desk.view.screen().grabWindow(desk.view.winId()).toImage()
        desk.surface.repaint()
        assert on_screen == desk.view.screen().grabWindow(desk.view.winId()).toImage(), place
    assert desk.gantt.trial.unjudged
