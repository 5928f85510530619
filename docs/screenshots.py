"""Draws the manual's screenshots into docs/images/, from the bundled examples.

python docs/screenshots.py
"""

import csv
import datetime as dt
import os
import tempfile
from dataclasses import replace
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QEventLoop, QSettings, QTimer
from PySide6.QtWidgets import QApplication, QDialog

from foundry_planner._gui.app import Workspace, prepare
from foundry_planner._gui.document import Selection
from foundry_planner._gui.shell.appearance import choose_appearance
from foundry_planner._gui.shell.files import EXAMPLES
from foundry_planner._gui.shell.tabs import COMPARE, ORDERS, PLANT, SHOP_FLOOR
from foundry_planner._model.problem import CalendarEntry
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.timing import MINUTES_PER_DAY

IMAGES = Path(__file__).parent / "images"
EXPORT_HEADINGS = (
    *("SO No", "Customer Name", "Part No", "QTY_ORDER", "Qty Shipped"),
    *("Rate", "Amount", "Promised Date", "Line Status"),
)
PRICE = 12.4


def shoot(window, name, width=1440, height=900):
    window.resize(width, height)
    loop = QEventLoop()
    QTimer.singleShot(400, loop.quit)
    loop.exec()
    window.grab().save(str(IMAGES / f"{name}.png"))


def on_next_dialog(visit, answer):
    """Visits the next dialog that opens, and then closes it with that answer."""

    def look():
        dialog = QApplication.activeModalWidget()
        if dialog is None:
            QTimer.singleShot(100, look)
            return
        try:
            visit(dialog)
        finally:
            dialog.done(answer)

    QTimer.singleShot(100, look)


def write_export(path, problem, today):
    """The month's orders as an ERP lists them that morning, with one cancelled and one new."""
    *orders, cancelled = problem.orders[:4]
    new = replace(orders[1], name="SO-31090", due=today + 12)
    with path.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(EXPORT_HEADINGS)
        for order in (*orders, cancelled, *problem.orders[4:], new):
            is_shipped = order.due < today and order is not cancelled
            status = "Cancelled" if order is cancelled else "Closed" if is_shipped else "Open"
            pieces = int(order.quantity)
            due = problem.start_date + dt.timedelta(order.due - 1)
            figures = (pieces, pieces * is_shipped, f"{PRICE:.2f}", f"{PRICE * pieces:.2f}")
            table.writerow((order.name, order.customer, order.product, *figures, due, status))


def search(window, begin):
    loop = QEventLoop()
    window.planning.solver.finished.connect(loop.quit)
    begin()
    loop.exec()
    window.document.undo_stack.setClean()


def open_and_solve(window, example):
    window.files.open_example(example)
    search(window, window.planning.solve)
    window.banners.dismiss_all()


def select_late_order(document):
    order = document.result.evaluation.shortfalls[0]
    document.select(Selection(product=order.product, order=order.order))


def replan_after_a_breakdown(window, today=10):
    problem, plan = window.document.problem, window.document.plan
    busy = {run.machine for run in plan.runs if run.first_day < today < run.last_day - 4}
    machine = next(machine.name for machine in problem.machines if machine.name in busy)
    broken = replace(
        problem,
        actuals=actuals_from_plan(problem, plan, today),
        calendar=(*problem.calendar, CalendarEntry(today, today + 3, 0, machine)),
    )
    window.document.edit_problem("Breakdown", broken)
    search(window, window.planning.repair)


def shoot_hour_plan(window, example, export, today=5):
    open_and_solve(window, example)
    window.side.hide()
    shoot(window, "hours", 1600, 760)
    window.tabs.turn_to(SHOP_FLOOR)
    shoot(window, "shop-floor", height=620)
    window.side.show()

    def shoot_review(dialog):
        shoot(dialog, "review", 1560, 620)
        on_next_dialog(shoot_update, QDialog.DialogCode.Rejected)

    def shoot_update(dialog):
        dialog.now.show_minute((today - 1) * MINUTES_PER_DAY)
        dialog.now.changed.emit()
        shoot(dialog, "update", 1100, 560)

    write_export(export, window.document.problem, today)
    on_next_dialog(shoot_review, QDialog.DialogCode.Accepted)
    window.order_lists.update([export], show_review=True)


def shoot_all(window, folder):
    simple, with_rules, by_hour, overloaded = EXAMPLES
    shoot(window, "welcome", 1200, 680)
    shoot_hour_plan(window, by_hour, folder / "open-orders.csv")

    open_and_solve(window, with_rules)
    window.side.hide()
    shoot(window, "schedule", 1600, 1040)
    window.side.show()
    replan_after_a_breakdown(window)
    shoot(window, "replan", height=1000)

    open_and_solve(window, simple)
    window.tabs.turn_to(COMPARE)
    search(window, window.tabs.view(COMPARE).run_all_methods)
    shoot(window, "compare", height=800)

    open_and_solve(window, overloaded)
    shoot(window, "does-not-fit", height=1000)
    window.tabs.turn_to(ORDERS)
    select_late_order(window.document)
    shoot(window, "orders", height=800)

    choose_appearance("dark")
    window.files.open_example(overloaded)
    window.tabs.turn_to(PLANT)
    shoot(window, "plant", height=760)


def main():
    with tempfile.TemporaryDirectory() as folder:
        os.environ |= {"FOUNDRY_PLANNER_HOME": folder, "FOUNDRY_PLANNER_LANGUAGE": "en"}
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        QApplication([])
        prepare()
        choose_appearance("light")
        workspace = Workspace()
        workspace.window.showNormal()
        shoot_all(workspace.window, Path(folder))
        workspace.window.close()
        workspace.end()


if __name__ == "__main__":
    main()
