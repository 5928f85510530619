"""An hour plan in the whole window: solved, replanned round a broken die, promised, saved and recovered."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QPushButton, QTreeWidget

from foundry_planner._gui.document import Selection
from foundry_planner._gui.promise.dialog import PromiseDialog
from foundry_planner._gui.shell.snapshot import Snapshot
from foundry_planner._model.problem import CalendarEntry
from tests.hour_shops import hour_plan, hour_problem

LEFT = Qt.MouseButton.LeftButton
SHOP = hour_problem(("P", 3400, 5), ("Q", 500, 5), days=5, parts={"P": {"die": "D", "dies": 1}})
PLAN = hour_plan(("A-1", "P", 0, 3520), ("A-2", "Q", 0, 620))
DAY_3_AT_14 = 2 * 1440 + 480


def set_now(field, day, time):
    field.day.setCurrentText(day)
    field.clock.selectAll()
    QTest.keyClicks(field.clock, f"{time}\r")


def test_the_headline_speaks_of_hours_and_only_methods_that_can_plan_them_are_offered(window, solve):
    box = window.methods.methods
    box.setCurrentIndex(box.count() - 1)
    window.document.open(SHOP)
    assert "no plan can have fewer than 4 changeover hours" in window.headline.phrases.text()
    assert not box.model().item(box.count() - 1).isEnabled()
    solve(window)
    assert window.headline.verdict.text() == "4 changeover hours, proven fewest; 2 die changes"


def test_a_die_breaks_at_two_on_day_three(window, qtbot, planner, tmp_path):
    document, seen = window.document, {}
    document.open(SHOP, PLAN)
    document.select(Selection(product="P", machine="A-1"))

    def fill_in():
        dialog = QApplication.activeModalWidget()
        try:
            # The breakdown is entered first, and follows the time as that is set.
            QTest.mouseClick(dialog.add_die, LEFT)
            set_now(dialog.now, "Day 3", "1400")
            seen["outlook"] = dialog.outlook.text()
        finally:
            QTest.mouseClick(dialog.go, LEFT)

    QTimer.singleShot(0, fill_in)
    with qtbot.waitSignal(window.planning.solver.finished, timeout=60_000):
        window.menus.actions["replan"].trigger()
    assert "Die D is away at day 3, 14:00, when A-1 needs it for P." in seen["outlook"]
    assert document.problem.calendar == (CalendarEntry(3, 3, 0, "D", from_minute=480),)
    assert "replanned from day 3, 14:00" in window.headline.phrases.text()
    stopped, resumed = sorted(
        (run for run in document.plan.runs if run.product == "P"), key=lambda run: run.start_minute
    )
    assert (stopped.end_minute, resumed.first_day) == (DAY_3_AT_14, 4)
    assert document.result.evaluation.complete

    assert "Die D is away, day 3, 14:00 to day 4, 06:00." in window.side.details.summary.text()
    next(b for b in window.findChildren(QPushButton) if b.text() == "List the changes").click()
    changes = window.findChild(QDialog, "What changed").findChild(QTreeWidget)
    told = {changes.topLevelItem(row).text(3) for row in range(changes.topLevelItemCount())}
    assert told == {"ends 2 h 40 min earlier", "new run"}

    snapshot = Snapshot(document.problem, document.plan, "Shop")
    assert Snapshot.from_json(snapshot.to_json()) == snapshot
    before = document.result
    planner.files.append(tmp_path / "shop.xlsx")
    window.menus.actions["save"].trigger()
    qtbot.waitUntil(lambda: not document.unsaved)
    with qtbot.waitSignal(document.opened, timeout=60_000):
        window.files.open([tmp_path / "shop.xlsx"])
    assert (document.plan, document.problem.calendar) == (before.plan, before.problem.calendar)
    assert (document.problem.now, document.result.evaluation.complete) == (DAY_3_AT_14, True)


def test_a_promise_starts_from_a_clock_time(window, qtbot):
    window.document.open(SHOP, PLAN)
    dialog = PromiseDialog(window, window.document)
    dialog.show()
    dialog.form.product.setCurrentText("Q")
    QTest.keyClicks(dialog.form.pieces, "800")
    # 500 are made, and the two hours that are left of day 3 cannot make up the rest.
    set_now(dialog.form.now, "Day 3", "4")
    QTest.mouseClick(dialog.ask_button, LEFT)
    qtbot.waitUntil(lambda: not dialog.is_searching, timeout=60_000)
    assert dialog.view.chosen.order.due == 4
    assert "Changeover hours: still 4" in dialog.view.changes.toPlainText()
    assert "14 machine-hours would change, on A-2." in dialog.view.changes.toPlainText()
    dialog.reject()


def test_a_letter_in_an_open_menu_picks_its_entry_and_leaves_the_schedule_alone(window, planner, tmp_path):
    document = window.document
    document.open(SHOP, PLAN)
    window.tabs.schedule.gantt.picking.pick(PLAN.runs[:1])
    window.tabs.schedule.setFocus()
    planner.files.append(tmp_path / "shop.xlsx")
    QTest.keyClick(window.windowHandle(), Qt.Key.Key_F, Qt.KeyboardModifier.AltModifier)
    QTest.keyClick(QApplication.activePopupWidget().windowHandle(), "s")  # In the schedule it splits a run.
    assert (document.plan, document.origin.name) == (PLAN, "shop")
