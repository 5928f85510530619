"""Hour plans under mouse and keys. A machine makes a piece a minute; a changeover takes two hours."""

import datetime as dt
import math
from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.lanes import RowsBy
from foundry_planner._gui.schedule.run_dialog import RunDialog
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import CalendarEntry, Changeover
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.result import Result
from tests.gui.schedule.desk import CONTROL, LEFT, PLAIN, SHIFT
from tests.hour_shops import hour_plan, hour_problem, random_hour_plan, tiny_shop

P, Q, R = ("A-1", "P", 0, 320), ("A-1", "Q", 320, 640), ("A-2", "R", 0, 320)
ONE_DIE = {name: {"die": "D", "dies": 1} for name in "PR"}


def shop(**rules):
    rules = {"changeovers": [Changeover("R", "Q", 0.5)], "machines": {"A": 3}} | rules
    return hour_problem(("P", 200, 1), ("Q", 200, 1), ("R", 200, 1), **rules)


@pytest.fixture
def open_shop(open_desk):
    def open_shop(problem=None, runs=(P, Q, R), zoom="1"):
        desk = open_desk(problem or shop(), hour_plan(*runs), size=(1100, 520))
        desk.press(zoom)
        return desk

    return open_shop


def at(desk, row, minute):
    """`row` is a machine, or the number of a row."""
    frame = desk.gantt.frame
    return QPoint(round(frame.x_of(minute)), round(frame.y(desk.gantt.board.row_of.get(row, row) + 0.5)))


def click(desk, row, minute):
    QTest.mouseClick(desk.surface, LEFT, PLAIN, at(desk, row, minute))


def times(runs):
    return {(run.machine, run.product, run.start_minute, run.end_minute) for run in runs}


def runs_of(desk):
    return times(desk.document.plan.runs)


def test_a_run_dropped_between_two_pushes_the_later_and_the_card_tells_it_first(open_shop):
    desk = open_shop()
    desk.hold(at(desk, "A-2", 160), at(desk, "A-1", 160 + 326))
    assert desk.note.splitlines() == [
        "R on A-1, day 1, 11:20 to day 1, 16:40",
        "This run makes 200 pieces.",
        "Changeover P → R: 2 h",
        "Changeover R → Q: 30 min",
        "Changeover hours: 6 → 4.5",
        "No due day is affected.",
        "1 other run shifts: Q",
        "Hold Shift to swap them instead.",
    ]
    assert runs_of(desk) == {P, Q, R}
    desk.let_go()
    assert runs_of(desk) == {P, ("A-1", "R", 320, 640), ("A-1", "Q", 640, 870)}
    desk.document.undo_stack.undo()
    assert (runs_of(desk), times(desk.gantt.picking.runs)) == ({P, Q, R}, {R})


@pytest.mark.parametrize(
    ("wanted", "start"),
    [(188, 195), (486, 480), (1000 - 320 - 9, 1000 - 320), (1107, 1100), (8, 0)],
    ids=["quarter hour", "shift", "before a neighbour", "after a neighbour", "the same time"],
)
def test_a_drag_snaps(open_shop, wanted, start):
    desk = open_shop(runs=(R, ("A-3", "P", 1000, 1100)) if wanted < 1100 else (R, ("A-3", "P", 900, 1100)))
    desk.drag(at(desk, "A-2", 160), at(desk, "A-3", 161 + wanted))
    assert ("A-3", "R", start, start + 320) in runs_of(desk)


def test_a_run_dropped_in_closed_time_starts_when_the_machine_opens(open_shop):
    desk = open_shop(shop(calendar=[CalendarEntry(1, 1, 2)]))
    desk.drag(at(desk, "A-2", 160), at(desk, "A-2", 1300))
    assert ("A-2", "R", 1440, 1760) in runs_of(desk)


def test_ends_stretch_and_control_copies_and_shift_swaps(open_shop):
    desk = open_shop()
    desk.drag(at(desk, "A-1", 317), at(desk, "A-1", 421))
    assert runs_of(desk) == {("A-1", "P", 0, 420), ("A-1", "Q", 420, 740), R}
    desk.drag(at(desk, "A-1", 200), at(desk, "A-1", 650), SHIFT)
    assert runs_of(desk) == {("A-1", "Q", 0, 320), ("A-1", "P", 320, 740), R}
    desk.drag(at(desk, "A-2", 160), at(desk, "A-3", 160), CONTROL)
    assert {R, ("A-3", "R", 0, 320)} < runs_of(desk)


def test_a_changeover_has_its_true_length_and_closed_time_is_shaded(open_shop):
    desk = open_shop(shop(calendar=[CalendarEntry(1, 1, 0, "A-3", from_minute=600, to_minute=700)]))
    fill = product_colour(desk.document.problem, "R")

    def colours(row, minutes):
        return {desk.colour(at(desk, row, minute) + QPoint(0, 9)) for minute in minutes}

    assert colours("A-2", range(100, 116, 2)) != {fill}
    assert colours("A-2", range(124, 140, 2)) == {fill}
    assert colours("A-3", (605, 695)) == {desk.gantt.look.closed.name()}
    assert colours("A-3", (590, 710)) == {desk.gantt.look.ground.name()}


def test_a_run_of_minutes_is_seen_and_picked_in_a_whole_quarter(open_shop):
    runs = (("A-1", "P", 0, 60_000), ("A-1", "Q", 60_000, 60_010), ("A-1", "P", 60_010, 90_000))
    desk = open_shop(hour_problem(("P", 200, 90), ("Q", 10, 90), days=90, changeover_hours=0), runs, zoom="0")
    point = at(desk, "A-1", 60_005)
    near = {desk.colour(point + QPoint(dx, 9)) for dx in range(-1, 4)}
    assert product_colour(desk.document.problem, "Q") in near
    QTest.mouseClick(desk.surface, LEFT, PLAIN, point + QPoint(2, 0))
    assert times(desk.gantt.picking.runs) == {runs[1]}


def test_it_zooms_to_the_selected_shift(open_shop):
    desk = open_shop(shop(days=90), zoom="0")
    assert desk.gantt.frame.visible_days == range(1, 91)
    click(desk, "A-3", 1440 * 40 + 700)
    desk.press("8")
    assert desk.gantt.frame.visible_time == pytest.approx((1440 * 40 + 480, 1440 * 40 + 960), abs=1)


def test_with_nothing_selected_it_zooms_to_today(open_shop):
    problem = shop(days=20)
    desk = open_shop(replace(problem, actuals=actuals_from_plan(problem, hour_plan(P), 9, 480)), zoom="0")
    desk.press("7")
    assert desk.gantt.frame.visible_time == pytest.approx((8 * 1440, 15 * 1440), abs=10)


@pytest.mark.parametrize("place", [("A-1", 400, 800), ("A-2", 200, 800)], ids=["beside", "below"])
def test_neighbours_of_one_colour_are_told_apart_and_an_edit_recolours_nothing(open_shop, place):
    problem = hour_problem(*((f"P{number}", 1, 1) for number in range(19)))
    first, second = next(
        (one.name, other.name)
        for one, other in combinations(problem.products, 2)
        if product_colour(problem, one.name) == product_colour(problem, other.name)
    )
    machine, start, end = place
    desk = open_shop(problem, (("A-1", first, 0, 400), (machine, second, start, end)))
    fill = product_colour(problem, second)

    def middle_and_foot(row, minute):
        return [desk.colour(at(desk, row, minute) + QPoint(0, down)) for down in (0, 10)]

    middle, foot = middle_and_foot(machine, 780)
    assert (middle_and_foot("A-1", 380), middle) == ([fill, fill], fill)
    assert math.dist(QColor(foot).getRgb(), QColor(fill).getRgb()) > 80
    desk.document.edit_plan("Delete", hour_plan((machine, second, start, end)))
    assert middle_and_foot(machine, 780) == [fill, fill]


def test_keys_move_by_the_zoom_and_pass_a_neighbour(open_shop):
    desk = open_shop()
    click(desk, "A-2", 200)
    desk.press("Ctrl+Right", "Ctrl+Right", "Shift+Right")
    assert ("A-2", "R", 30, 365) in runs_of(desk)
    desk.press("G")
    assert ("A-2", "R", 0, 335) in runs_of(desk)
    click(desk, "A-1", 500)
    desk.press("Ctrl+Left")
    assert {("A-1", "Q", 0, 320), ("A-1", "P", 320, 640)} < runs_of(desk)


def test_arrows_stop_at_every_run(open_shop):
    desk = open_shop(shop(days=90), zoom="0")
    desk.press("Right", "Right")
    assert times(desk.gantt.picking.runs) == {Q}


def test_a_longer_changeover_takes_the_time_that_a_run_has_left_and_pushes_nothing(open_shop):
    desk = open_shop(runs=(("A-1", "R", 0, 320), ("A-1", "Q", 320, 550), ("A-1", "P", 550, 870)))
    desk.drag(at(desk, "A-1", 160), at(desk, "A-2", 160))
    assert runs_of(desk) == {R, ("A-1", "Q", 230, 550), ("A-1", "P", 550, 870)}


def test_split_pin_and_delete(open_shop):
    desk = open_shop()
    click(desk, "A-2", 245)
    desk.press("S", "P")
    assert runs_of(desk) == {P, Q, ("A-2", "R", 0, 240), ("A-2", "R", 255, 335)}
    assert [(pin.from_minute, pin.to_minute) for pin in desk.document.problem.pins] == [(255, 335)]
    desk.drag(at(desk, "A-1", 160), at(desk, "A-2", 160))
    assert "R is pinned on A-2" in desk.note
    click(desk, "A-2", 300)
    desk.press("Delete")
    assert (runs_of(desk), desk.document.problem.pins) == ({P, Q, ("A-2", "R", 0, 240)}, ())


def test_pieces_and_start_can_be_typed(open_shop, qtbot):
    desk = open_shop(shop(start_date=dt.date(2026, 3, 2)))
    click(desk, "A-2", 200)
    desk.press("Return")
    dialog = desk.view.findChild(RunDialog)
    qtbot.waitUntil(dialog.fields.pieces.hasFocus)
    QTest.keyClicks(dialog.fields.pieces, "many")
    assert not dialog.confirm.isEnabled()
    dialog.fields.pieces.selectAll()
    QTest.keyClicks(dialog.fields.pieces, "250")
    # The small hours of 3 March are in the night shift of day 1.
    dialog.fields.start.day.setCurrentText("Tuesday, 3 March")
    dialog.fields.start.clock.selectAll()
    QTest.keyClicks(dialog.fields.start.clock, "207\r")
    assert "R on A-2, 3 March 02:07 to 3 March 08:17" in dialog.effect.text()
    QTest.keyClick(dialog, Qt.Key.Key_Return)
    assert ("A-2", "R", 1207, 1577) in runs_of(desk)


def test_a_typed_start_or_count_that_cannot_be_kept_is_pointed_out(open_shop, qtbot):
    desk = open_shop()
    click(desk, "A-1", 500)
    desk.press("Return")
    dialog = desk.view.findChild(RunDialog)
    qtbot.waitUntil(dialog.fields.pieces.hasFocus)
    assert "busy or closed" not in dialog.effect.text()
    dialog.fields.start.clock.selectAll()
    QTest.keyClicks(dialog.fields.start.clock, "11:00\r")
    assert "Q on A-1, day 1, 11:20" in dialog.effect.text() and "busy or closed" in dialog.effect.text()
    dialog.fields.pieces.setText("900")
    assert "to day 1 night, 04:20" in dialog.effect.text() and "no time for all" not in dialog.effect.text()
    dialog.fields.pieces.setText("9999999")
    assert "no time for all" in dialog.effect.text()
    dialog.reject()


def test_a_new_run_makes_what_is_missing(open_shop):
    desk = open_shop(runs=(P, Q))
    click(desk, "A-3", 485)
    desk.press("N")
    QTest.keyClick(desk.view.findChild(RunDialog), Qt.Key.Key_Return)
    assert ("A-3", "R", 480, 800) in runs_of(desk)


def test_only_what_lies_ahead_of_now_moves(open_shop):
    problem = shop()
    desk = open_shop(replace(problem, actuals=actuals_from_plan(problem, hour_plan(P, Q, R), 1, 240)))
    desk.drag(at(desk, "A-2", 100), at(desk, "A-3", 100))
    assert desk.note == "The time before day 1, 10:00 is past, and cannot be changed."
    desk.drag(at(desk, "A-2", 280), at(desk, "A-3", 280))
    assert runs_of(desk) == {P, Q, ("A-2", "R", 0, 240), ("A-3", "R", 240, 440)}


def test_rows_by_die_show_a_clash_and_a_drag_there_mends_it(open_shop):
    desk = open_shop(shop(parts=ONE_DIE))
    desk.press("D")
    rows = [(lane.group, lane.name) for lane in desk.gantt.board.lanes]
    assert rows == [("D", "Copy 1"), ("D", "No copy"), ("Q", "Copy 1")]
    desk.drag(at(desk, 1, 160), at(desk, 2, 160 + 325))
    assert runs_of(desk) == {P, Q, ("A-2", "R", 320, 640)}
    assert len(desk.gantt.board.lanes) == 2
    desk.press("M")
    assert "R: Waits for its die, which is on A-1." in desk.tip(at(desk, "A-2", 100))


def test_rows_by_setter_show_a_clash_and_a_wait(open_shop):
    desk = open_shop(shop(changeovers_at_once=1))
    desk.press("T")
    assert [lane.name for lane in desk.gantt.board.lanes] == ["Setter 1", "No setter"]
    desk.drag(at(desk, 1, 60), at(desk, 1, 180))
    assert [lane.name for lane in desk.gantt.board.lanes] == ["Setter 1"]
    assert "Waits for a setter, who is at A-1." in desk.tip(at(desk, 0, 180))


def test_a_die_that_is_away_is_shown_in_its_row(open_shop):
    away = CalendarEntry(1, 1, 0, "D", from_minute=480)
    desk = open_shop(shop(parts=ONE_DIE, calendar=[away]), (P, Q))
    desk.press("D")
    assert "Die D is away, day 1, 14:00 to day 2, 06:00" in desk.tip(at(desk, 0, 900))


def test_rows_by_die_that_grew_out_of_sight_can_be_scrolled_to(open_shop):
    desk = open_shop(shop(machines={"A": 60}), (P,))
    desk.press("D")
    assert desk.gantt.verticalScrollBar().maximum() == 0
    desk.view.hide()
    desk.document.edit_plan("Fill", hour_plan(*((f"A-{row}", "P", 0, 320) for row in range(1, 61))))
    desk.view.show()
    desk.gantt.scroll_to(59, 1)
    assert 59 in desk.gantt.frame.visible_rows


def test_a_row_of_clashes_appears_exactly_when_the_rule_is_broken():
    clashes = 0
    for seed in range(150):
        problem = tiny_shop(seed)
        result = Result(problem=problem, plan=random_hour_plan(problem, seed))
        broken = {violation.rule for violation in result.evaluation.violations}
        for rows_by, rule in ((RowsBy.DIE, "dies"), (RowsBy.SETTER, "setters")):
            if "overlap" not in broken:
                has_clash = any(lane.is_clash for lane in Board(result, rows_by=rows_by).lanes)
                assert has_clash == (rule in broken), seed
                clashes += has_clash
    assert clashes > 10


def test_scrolling_by_strips_leaves_the_picture_that_a_whole_repaint_gives(open_shop):
    runs = [(f"A-{row}", "PQR"[row % 3], 20 * row, 20 * row + 1500) for row in range(1, 61)]
    desk = open_shop(shop(machines={"A": 60}), runs, zoom="0")
    click(desk, "A-3", 900)

    def on_screen():
        QApplication.processEvents()
        return desk.view.screen().grabWindow(desk.view.winId()).toImage()

    before = on_screen()
    for distance in (7, 51, 200, -33):
        desk.gantt.scroll_by(0, distance)
        scrolled = on_screen()
    desk.surface.update()
    assert before != scrolled == on_screen()
