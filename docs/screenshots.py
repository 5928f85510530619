"""Draws the manual's screenshots into docs/images/, from the bundled examples.

python docs/screenshots.py
"""

import os
import tempfile
from dataclasses import replace
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QEventLoop, QSettings, QTimer
from PySide6.QtWidgets import QApplication

from foundry_planner._gui.app import Workspace, prepare
from foundry_planner._gui.document import Selection
from foundry_planner._gui.shell.appearance import choose_appearance
from foundry_planner._gui.shell.files import EXAMPLES
from foundry_planner._gui.shell.tabs import COMPARE, ORDERS, PLANT
from foundry_planner._model.problem import CalendarEntry
from foundry_planner._model.replan import actuals_from_plan

IMAGES = Path(__file__).parent / "images"


def shoot(window, name, width=1440, height=900):
    window.resize(width, height)
    loop = QEventLoop()
    QTimer.singleShot(400, loop.quit)
    loop.exec()
    window.grab().save(str(IMAGES / f"{name}.png"))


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
    order = max(document.result.evaluation.shortfalls, key=lambda order: order.missing)
    document.select(Selection(product=order.product, order=order.order))


def replan_after_a_breakdown(window, today=10):
    problem, plan = window.document.problem, window.document.plan
    machine = next(run.machine for run in plan.runs if run.first_day < today < run.last_day - 4)
    broken = replace(
        problem,
        actuals=actuals_from_plan(problem, plan, today),
        calendar=(*problem.calendar, CalendarEntry(today, today + 3, 0, machine)),
    )
    window.document.edit_problem("Breakdown", broken)
    search(window, window.planning.repair)


def shoot_all(window):
    simple, with_rules, overloaded = EXAMPLES
    shoot(window, "welcome", 1200, 600)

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
        shoot_all(workspace.window)
        workspace.window.close()
        workspace.end()


if __name__ == "__main__":
    main()
