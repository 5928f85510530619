import datetime as dt
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF
from PySide6.QtGui import QAction, QColor, QPalette, QTextDocumentFragment
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from foundry_planner._gui.document import Selection
from foundry_planner._model.palette import product_colour
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import CalendarEntry, Pin, Problem
from tests.builders import make_plan, make_problem
from tests.gui.schedule.desk import CONTROL, LEFT, PLAN, P, Q, R, from_day, month

BIG = month(days=90, machines={"A": 60, "B": 1})


def words(tip):
    return QTextDocumentFragment.fromHtml(tip).toPlainText().splitlines()


def test_the_papers_size_fits_a_full_hd_window_with_its_charts(open_desk):
    desk = open_desk(
        month(days=31, machines={"A": 27, "B": 1}, start_date=dt.date(2027, 3, 1)), size=(1600, 810)
    )
    assert desk.gantt.verticalScrollBar().maximum() == desk.gantt.horizontalScrollBar().maximum() == 0
    assert desk.view.charts.height() >= 150


def test_the_charts_draw_the_evaluation(open_desk):
    charts = open_desk(month(alpha=0.7, changeovers_per_day=1), make_plan(P, ("B-1", "R", 2, 3))).view.charts
    first, second = (
        {key: item.opts[key].tolist() for key in ("x", "y0", "height")} for item in charts.output.bars[:2]
    )
    assert first == {"x": [2.5, 3.5, 4.5, 5.5], "y0": [0] * 4, "height": [20, 30, 30, 30]}
    assert second == {"x": [2.5, 3.5], "y0": [20, 30], "height": [20, 30]}
    assert np.allclose(charts.output.limit.getData()[1], 0.7 * 360 / 14)
    assert charts.output.faults.getData()[0].tolist() == [1.5, *np.arange(6.5, 15)]
    assert charts.changeovers.bars[0].opts["height"].tolist() == [2]
    assert charts.changeovers.faults.getData()[0].tolist() == [2.5]


@pytest.mark.parametrize("over_charts", [False, True])
def test_zoom_keeps_the_day_under_the_pointer_and_the_charts_in_line(open_desk, over_charts):
    desk = open_desk(BIG)
    point, before = desk.at("A-1", 20), desk.gantt.frame
    desk.wheel(point, 3, CONTROL, on=desk.view.charts.viewport() if over_charts else None)
    frame = desk.gantt.frame
    assert frame.day_width > 1.5 * before.day_width
    assert frame.time_at(point.x()) == pytest.approx(before.time_at(point.x()), abs=0.02)
    desk.gantt.scroll_by(33, 0)
    for plot in (desk.view.charts.output, desk.view.charts.changeovers):
        for day in (18, 24):
            assert plot.box.mapViewToScene(QPointF(day, 0)).x() == pytest.approx(
                desk.gantt.frame.x(day), abs=1
            )
    desk.press("Ctrl+0")
    assert desk.gantt.frame.visible_days == range(1, 91)


def test_names_and_days_stay_in_view(open_desk):
    desk = open_desk(BIG)
    frame = desk.gantt.frame
    names, header = (0, frame.top, frame.left, 200), (0, 0, frame.width, frame.top)
    before = desk.picture()
    desk.gantt.scroll_by(0, 300)
    assert desk.picture().copy(*header) == before.copy(*header)
    assert desk.picture().copy(*names) != before.copy(*names)
    desk.gantt.scroll_by(300, -300)
    assert desk.picture().copy(*names) == before.copy(*names)


@pytest.mark.parametrize(
    ("problem", "cell"),
    [
        (month(calendar=(CalendarEntry(13, 13, 0),)), ("A-3", 13)),
        (month(calendar=(CalendarEntry(8, 8, 2, "A-2"),)), ("A-2", 8)),
        (month(pins=(Pin(*Q),)), ("A-2", 8)),
        (month(mounted={"B-1": "R"}), ("B-1", 1)),
        (month(can={"P": "B"}), ("A-1", 4)),
        (from_day(4, month()), ("A-3", 2)),
        (
            replace(
                month(), orders=(month().orders[0], replace(month().orders[1], due=6), month().orders[2])
            ),
            ("A-2", 8),
        ),
    ],
    ids=["closed", "short", "pinned", "carried over", "broken rule", "past", "late"],
)
def test_each_state_is_marked_where_it_holds_and_not_elsewhere(desk, problem, cell):
    before, elsewhere = desk.picture(*cell), desk.picture("C-1", 11)
    desk.document.edit_problem("Edit", problem)
    assert desk.picture(*cell) != before
    assert desk.picture("C-1", 11) == elsewhere


def test_selecting_a_product_lights_its_runs_and_due_days(desk):
    own, other = desk.at("A-2", 8), desk.at("A-1", 4)
    before, due = desk.colour(other), desk.picture("C-1", 12)
    assert before == product_colour(desk.document.problem, "P")
    desk.document.select(Selection(product="Q"))
    assert desk.colour(own) == product_colour(desk.document.problem, "Q")
    assert desk.colour(other) != before
    assert desk.picture("C-1", 12) != due


@pytest.mark.parametrize(
    "selection", [Selection(product="P"), Selection(machine="A-50", day=72), Selection(product="P", day=71)]
)
def test_revealing_scrolls_to_the_selection(open_desk, selection):
    desk = open_desk(BIG, make_plan(("A-50", "P", 70, 74)))
    desk.document.select(selection, reveal=True)
    assert desk.gantt.frame.body.contains(QPointF(desk.at("A-50", 72)))


def test_hovering_explains_a_bar_and_a_day_with_names_as_they_are(open_desk):
    name = "<b>x</b> & y"
    problem = make_problem((name, 80, 2), start_date=dt.date(2027, 3, 1), alpha=0.5)
    desk = open_desk(problem, make_plan(("A-1", name, 1, 3)))
    assert words(desk.tip(desk.at("A-1", 2))) == [
        f"{name} on A-1, 1 March to 3 March",
        "This run makes 80 pieces.",
        "Changeover on 1 March.",
        f"Order {name}, 80 due 2 March: 1 day late",
    ]
    day = [
        "Tuesday, 2 March",
        "Output: 30 pieces",
        "Floor: 4",
        "0 changeovers",
        f"Due: {name}",
        f"Late: {name}",
    ]
    for widget in (desk.view.charts.viewport(), desk.surface):
        desk.tip(desk.at("A-2", 5))
        assert words(desk.tip(QPoint(desk.at("A-1", 2).x(), 8), on=widget)) == day


def test_differences_are_marked_and_explained(desk):
    plain = desk.picture()
    desk.view.show_differences(PLAN)
    same = {day: desk.picture("A-2", day) for day in (5, 9, 11)}
    desk.view.show_differences(make_plan(P, ("A-2", "Q", 4, 8), ("A-2", "R", 11, 12), R))
    assert [desk.picture("A-2", day) == picture for day, picture in same.items()] == [True, False, False]
    assert words(desk.tip(desk.at("A-2", 11)))[-1] == "The other plan has R here."
    desk.view.show_differences(None)
    assert desk.picture() == plain


def test_a_name_beside_its_run_keeps_clear_of_the_other_plans_outline(open_desk):
    pictures = []
    for name in ("Bearing cover, left, machined", "Pump body, right, as it is cast"):
        desk = open_desk(make_problem((name, 10, 10), ("Q", 10, 10)), plan=make_plan(("A-1", name, 1, 1)))
        desk.view.show_differences(make_plan(("A-1", "Q", 2, 6)))
        pictures.append(desk.picture("A-1", 2))
    assert pictures[0] == pictures[1]


def test_linked_views_scroll_and_zoom_together(open_desk):
    one, other = open_desk(BIG, read_only=True), open_desk(BIG, read_only=True)
    one.view.link_scrolling(other.view)
    one.wheel(one.at("A-1", 20), 2, CONTROL)
    other.wheel(other.at("A-1", 20), -2)
    assert one.gantt.frame == other.gantt.frame
    assert min(one.gantt.frame.scroll_x, one.gantt.frame.scroll_y) > 0


def test_before_a_solve_it_invites_one_and_calls_nothing_late(open_desk, qtbot):
    desk, solve = open_desk(plan=Plan()), QAction()
    desk.view.offer_solve(solve)
    assert not desk.gantt.board.late_orders
    with qtbot.waitSignal(solve.triggered):
        QTest.mouseClick(desk.view.invitation.button, LEFT)
    desk.document.edit_plan("Solve", PLAN)
    assert not desk.view.invitation.isVisible()


@pytest.mark.parametrize(
    "problem",
    [Problem(days=31), Problem(days=1), replace(month(), orders=()), month(days=3, machines={"C": 1})],
)
def test_a_month_that_is_half_built_or_has_lost_its_machines_can_be_worked_on(desk, problem):
    desk.click("A-2", 8)
    desk.document.edit_problem("Edit", problem)
    desk.view.grab()
    desk.press("Ctrl+Down", "Shift+Right", "S", "Shift+P", "Down", "Ctrl+A", "Ctrl++")
    desk.drag(QPoint(200, 60), QPoint(400, 90))
    desk.view.grab()
    assert desk.pins == set()


def test_it_follows_a_dark_palette(desk):
    light, dark = QApplication.palette(), QPalette(QColor("#303030"))
    dark.setColor(QPalette.ColorRole.Base, QColor("#202020"))
    QApplication.setPalette(dark)
    try:
        QApplication.processEvents()
        assert desk.colour(desk.at("A-3", 3)) == "#202020"
        assert desk.view.charts.grab().toImage().pixelColor(2, 2).name() == "#202020"
    finally:
        QApplication.setPalette(light)
