from dataclasses import replace

from PySide6.QtTest import QTest

from foundry_planner._gui.schedule.run_dialog import RunDialog
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Pin
from tests.builders import make_plan
from tests.gui.schedule.desk import LEFT, P, Q, R, from_day, month


def test_arrows_walk_the_cells_and_select_the_run_there(desk):
    desk.press("Right", "Right")
    assert (desk.gantt.picking.cell, desk.picked) == (("A-1", 1440), {P})
    desk.press("Right", "Right", "Shift+Down")
    assert desk.picked == {P, Q}
    desk.press("End")
    assert (desk.gantt.picking.cell, desk.picked) == (("A-2", 13 * 1440), set())


def test_a_run_moved_by_keys_spares_what_it_passes_and_skips_machines_that_cannot_make_it(desk):
    desk.click("A-1", 3)
    desk.press("Ctrl+Down")
    assert ("A-2", "Q", 6, 9) in desk.runs
    desk.press("Ctrl+Down", "Ctrl+Down", "Ctrl+Right")
    assert desk.runs == {("C-1", "P", 3, 6), Q, R}
    desk.press("Ctrl+Down")
    assert desk.note == "There is no machine there."


def test_keys_stretch_both_ends(desk):
    desk.click("A-2", 5)
    desk.press("Shift+Right", "Shift+Right", "Shift+Left", "Ctrl+Shift+Left")
    assert desk.runs == {P, ("A-2", "Q", 3, 10), R}


def test_split_and_delete(desk):
    desk.click("A-2", 8)
    desk.press("S")
    assert desk.picked == {("A-2", "Q", 9, 10)}
    desk.press("Delete")
    assert desk.runs == {P, ("A-2", "Q", 4, 7), R}


def test_pinning_a_run_a_selection_and_everything(desk):
    desk.click("A-1", 3)
    desk.press("P")
    assert desk.pins == {P}
    desk.press("Shift+P", "U")
    assert desk.pins == {Q, R}
    desk.press("Ctrl+A", "P")
    assert desk.pins == {P, Q, R}
    desk.press("Shift+U")
    assert desk.pins == set()


def test_a_proof_outlives_pinning_but_not_unpinning(desk):
    # Counting finds a bound of 3 for any plan, so only a higher one shows what a search has proven.
    desk.document.adopt("Solve", replace(desk.document.result, lower_bound=4))
    desk.press("Shift+P")
    assert desk.document.result.lower_bound == 4
    desk.press("Shift+U")
    assert desk.document.result.lower_bound == 3


def test_a_pinned_run_stays_pinned_when_stretched_and_takes_its_pin_when_deleted(open_desk):
    desk = open_desk(month(pins=(Pin(*P),)))
    desk.click("A-1", 3)
    desk.press("Shift+Right")
    assert desk.pins == {("A-1", "P", 2, 6)}
    desk.press("Delete")
    assert desk.pins == set()


def test_a_pin_can_be_lifted_before_there_is_a_plan(open_desk):
    desk = open_desk(month(pins=(Pin(*P),)), Plan())
    desk.click("A-1", 2)
    desk.press("U")
    assert desk.pins == set()


def test_pinning_everything_leaves_out_the_past(open_desk):
    desk = open_desk(from_day(5, month()))
    desk.press("Shift+P")
    assert desk.pins == {("A-1", "P", 5, 5), ("A-2", "Q", 5, 9)}


def test_the_dialog_restates_a_run_and_holds_back_a_refused_one(open_desk):
    desk = open_desk(month(pins=(Pin(*Q),)))
    desk.click("A-1", 3)
    desk.press("Return")
    dialog = desk.view.findChild(RunDialog)
    dialog.machine.setCurrentText("A-2")
    assert not dialog.confirm.isEnabled()
    dialog.fields.last_day.setCurrentText("Day 3")
    QTest.mouseClick(dialog.confirm, LEFT)
    assert desk.runs == {("A-2", "P", 2, 3), Q, R}


def test_undo_keeps_the_scroll_position_and_the_selection(open_desk):
    desk = open_desk(month(days=90, machines={"A": 60}, can=None), make_plan(("A-40", "P", 51, 54)))
    desk.gantt.scroll_to(44, 60)
    desk.click("A-40", 52)
    frame, selection = desk.gantt.frame, desk.document.selection
    desk.press("Shift+Right", "P")
    desk.document.undo_stack.setIndex(0)
    assert (desk.gantt.frame, desk.document.selection) == (frame, selection)
