"""Draws the manual's screenshots into docs/images/, from the bundled examples.

python docs/screenshots.py
"""

import os
import tempfile
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QEventLoop, QSettings, QTimer
from PySide6.QtWidgets import QApplication

from foundry_planner._gui.app import Workspace, prepare
from foundry_planner._gui.document import Selection
from foundry_planner._gui.shell.appearance import choose_appearance
from foundry_planner._gui.shell.files import EXAMPLES
from foundry_planner._gui.shell.tabs import COMPARE, ORDERS, PLANT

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


def select_longest_run(document):
    run = max(document.plan.runs, key=lambda run: run.last_day - run.first_day)
    document.select(Selection(product=run.product, run=run))


def shoot_all(window):
    simple, with_rules, overloaded = EXAMPLES
    shoot(window, "welcome", 1200, 640)
    open_and_solve(window, simple)
    select_longest_run(window.document)
    shoot(window, "schedule", 1600, 1000)
    window.tabs.turn_to(ORDERS)
    shoot(window, "orders", height=700)
    window.tabs.turn_to(COMPARE)
    search(window, window.tabs.view(COMPARE).run_all_methods)
    shoot(window, "compare", height=800)

    open_and_solve(window, overloaded)
    shoot(window, "does-not-fit")

    choose_appearance("dark")
    window.files.open_example(with_rules)
    window.tabs.turn_to(PLANT)
    shoot(window, "plant", height=700)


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
