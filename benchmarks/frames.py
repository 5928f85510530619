"""How long the schedule takes over a frame, and over judging an edit, in the real window.

    python -m benchmarks.frames [MONTH.xlsx] [--cpu] [--time-limit SECONDS]

Each figure runs from an input event to the end of the repaint that it causes. Every step of a drag is
at a new place, where the pointer rests until the plan is judged. A month may be planned by the day or by
the hour. The baseline is Qt's own table, of the same size and with the same plan in its cells, scrolled
by the same steps.
"""

import argparse
import os
import statistics
import tempfile
import time
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QEvent, QEventLoop, QPoint, QPointF, QSettings, Qt
from PySide6.QtGui import QColor, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QTableWidget, QTableWidgetItem

from foundry_planner._files.reading import read_files
from foundry_planner._gui.app import Workspace, prepare
from foundry_planner._gui.schedule.handling import handling_of
from foundry_planner._gui.schedule.lanes import RowsBy
from foundry_planner._gui.shell.tabs import ORDERS, PLANT, SHOP_FLOOR
from foundry_planner._gui.tables.products import Products
from foundry_planner._model.palette import product_colour
from foundry_planner._model.plan import Plan
from foundry_planner._solvers.solve import solve

FRAMES = 100
LEFT, NO_BUTTON = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton
PLAIN, CONTROL = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ControlModifier


def settle():
    # A layout or a chart may ask for its repaint only in a later round of events.
    for _ in range(3):
        QApplication.processEvents()


def timed(clock, action, *arguments):
    began = clock()
    action(*arguments)
    settle()
    return 1000 * (clock() - began)


def wheel(area, notches, modifiers):
    point, turn = QPointF(area.viewport().rect().center()), QPoint(0, 120 * notches)
    event = QWheelEvent(
        point, point, QPoint(), turn, NO_BUTTON, modifiers, Qt.ScrollPhase.NoScrollPhase, False
    )
    QApplication.sendEvent(area.viewport(), event)


def turning(clock, area, modifiers, stretch):
    """So many notches one way, and then back."""
    first = 1 if modifiers == CONTROL else -1
    notches = (first * (-1) ** (frame // stretch) for frame in range(FRAMES))
    return [timed(clock, wheel, area, notch, modifiers) for notch in notches]


def mouse(gantt, kind, row, day):
    point = gantt.frame.span(row, day, day).center()
    button = NO_BUTTON if kind == QEvent.Type.MouseMove else LEFT
    held = NO_BUTTON if kind == QEvent.Type.MouseButtonRelease else LEFT
    QApplication.sendEvent(gantt.viewport(), QMouseEvent(kind, point, point, button, held, PLAIN))


def until_judged(gantt):
    while gantt.trial and gantt.trial.unjudged:
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)


def lasts_two_days(run):
    return run.end_minute - run.start_minute >= 2 * 1440


def editing(clock, gantt):
    """Times for the frames of a drag, for the verdict on each, for its drop, and for undoing that."""
    gantt.fit()
    gantt.scroll_to(0, 1)
    settle()
    document, board, rows = gantt.document, gantt.board, gantt.frame.visible_rows[:-1]
    row, run = next((row, bar.run) for row in rows for bar in board.bars(row) if lasts_two_days(bar.run))
    held_day = run.first_day + (run.from_minute > 0)
    able = handling_of(board.problem, board.result.plan).able_machines(run.product)
    cells = [
        (other, day)
        for day in gantt.frame.visible_days[:-2]
        for other in rows
        if board.machines[other].name in able
        and day != held_day
        and (other != row or not board.problem.by_hour)
    ]
    frames, verdicts, drops, undos = [], [], [], []
    for drag in range(FRAMES // 5):
        mouse(gantt, QEvent.Type.MouseButtonPress, row, held_day)
        path = [cells[(7 * (5 * drag + step)) % len(cells)] for step in range(5)]
        for cell in path:
            frames.append(timed(clock, mouse, gantt, QEvent.Type.MouseMove, *cell))
            verdicts.append(frames[-1] + timed(clock, until_judged, gantt))
        drops.append(timed(clock, mouse, gantt, QEvent.Type.MouseButtonRelease, *path[-1]))
        if document.plan == board.result.plan:
            raise RuntimeError("the drag changed nothing, so its time means nothing")
        undos.append(timed(clock, document.undo_stack.undo))
    return {"Drag": frames, "Drag, until judged": verdicts, "Drop and judge": drops, "Undo": undos}


def deleting(clock, document):
    runs, times = document.plan.runs, []
    for gone in runs[:: len(runs) // 20 + 1]:
        times.append(timed(clock, document.edit_plan, "Delete", Plan(tuple(set(runs) - {gone}))))
        document.undo_stack.undo()
        settle()
    return times


def orders_table(window):
    window.tabs.turn_to(ORDERS)
    return window.tabs.view(ORDERS)


def products_table(window):
    window.tabs.turn_to(PLANT)
    plant = window.tabs.view(PLANT)
    plant.tabs.setCurrentWidget(next(table for table in plant.editors if isinstance(table.table, Products)))
    return plant.tabs.currentWidget()


def typing(clock, table, field):
    settle()
    cell = table.cells.index(0, [column.field for column in table.cells.columns].index(field))
    return [timed(clock, table.commands.type, cell, str(100 + step)) for step in range(FRAMES // 5)]


def reading_lists(clock, window):
    """For each page of the Shop floor tab, the times from a change of the data until it is shown afresh."""
    window.tabs.turn_to(SHOP_FLOOR)
    tabs, stack, times = window.tabs.view(SHOP_FLOOR).tabs, window.document.undo_stack, {}
    for page in filter(tabs.isTabVisible, range(tabs.count())):
        tabs.setCurrentIndex(page)
        settle()
        steps = [stack.undo] * 4 + [stack.redo] * 4
        times[f"Undo, in {tabs.tabText(page)}"] = [timed(clock, step) for step in steps]
    return times


def plain_table(result, size, frame):
    problem = result.problem
    table = QTableWidget(len(problem.machines), problem.days)
    rows = {machine.name: row for row, machine in enumerate(problem.machines)}
    table.setVerticalHeaderLabels(list(rows))
    for header, step in (
        (table.horizontalHeader(), frame.day_width),
        (table.verticalHeader(), frame.row_height),
    ):
        header.setMinimumSectionSize(1)
        header.setDefaultSectionSize(int(step))
    for run in result.plan.runs:
        for day in range(run.first_day, run.last_day + 1):
            item = QTableWidgetItem(run.product)
            item.setBackground(QColor(product_colour(problem, run.product)))
            table.setItem(rows[run.machine], day - 1, item)
    # The schedule repaints all of itself in every frame, so the table must too.
    table.verticalScrollBar().valueChanged.connect(lambda: table.viewport().update())
    table.resize(size)
    table.show()
    settle()
    return table


def measure(result, clock):
    workspace = Workspace()
    window = workspace.window
    window.showNormal()
    window.resize(1920, 1080)
    workspace.document.open(result.problem, result.plan)
    settle()
    view = window.tabs.schedule
    table = plain_table(result, view.size(), view.gantt.frame)
    times = {"Baseline: scroll a plain table": turning(clock, table, PLAIN, 50)}
    table.close()
    times["Scroll"] = turning(clock, view.gantt, PLAIN, 50)
    times["Zoom"] = turning(clock, view.gantt, CONTROL, 5)
    times |= editing(clock, view.gantt)
    view.show_differences(Plan(tuple(run for place, run in enumerate(result.plan.runs) if place % 10)))
    times["Scroll, with changes marked"] = turning(clock, view.gantt, PLAIN, 50)
    view.show_differences(None)
    for rows_by in (RowsBy.DIE, RowsBy.SETTER):
        view.controls.rows[rows_by].trigger()
        settle()
        rows = f"rows by {rows_by.name.lower()}"
        times[f"Zoom, {rows}"] = turning(clock, view.gantt, CONTROL, 5)
        times[f"Delete a run and judge, {rows}"] = deleting(clock, workspace.document)
    view.controls.rows[RowsBy.MACHINE].trigger()
    times["Change a quantity and judge"] = typing(clock, orders_table(window), "quantity")
    if result.problem.by_hour:
        times["Change a cycle and judge"] = typing(clock, products_table(window), "cycle")
    times |= reading_lists(clock, window)
    workspace.document.undo_stack.setClean()
    window.close()
    workspace.end()
    return times


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("month", nargs="?", default=Path(__file__).parent / "months" / "large-01.xlsx")
    parser.add_argument("--cpu", action="store_true", help="count processor time, for a busy machine")
    parser.add_argument("--time-limit", type=float, default=5, help="seconds for making the plan")
    arguments = parser.parse_args()
    result = solve(read_files([Path(arguments.month)]).problem, time_limit=arguments.time_limit)
    with tempfile.TemporaryDirectory() as folder:
        os.environ["FOUNDRY_PLANNER_HOME"] = folder
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        application = QApplication([])
        prepare()
        times = measure(result, time.process_time if arguments.cpu else time.perf_counter)
        application.quit()

    baseline = statistics.median(next(iter(times.values())))
    print(f"{len(result.problem.machines)} machines, {len(result.plan.runs)} runs, 1920 × 1080\n")
    print("| Action | Median, ms | Slowest, ms | Median ÷ baseline |\n|---|---|---|---|")
    for name, samples in times.items():
        median = statistics.median(samples)
        print(f"| {name} | {median:.1f} | {max(samples):.1f} | {median / baseline:.2f} |")


if __name__ == "__main__":
    main()
