"""How long the window keeps a planner waiting: its longest stall, and the time that Stop takes.

    python -m benchmarks.responsiveness [MONTH.xlsx ...] [--cpu]

A timer asks to run every 2 ms, and a stall is the longest gap between two of its runs. The baseline is the
time that the work itself takes in the same run, which is what a window with no background thread would stall
for. The baseline of Stop is waiting for the search to end. Idling shows the machine's own noise.
"""

import argparse
import os
import tempfile
import time
from functools import partial
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QEventLoop, QSettings, Qt, QTimer
from PySide6.QtWidgets import QApplication

from foundry_planner._gui.app import Workspace, prepare
from foundry_planner._gui.document import Origin

MONTHS = Path(__file__).parent / "months"
STOP_AFTER = (0.0, 0.3, 1.0, 3.0)
"""Seconds into a search."""


def wait_until(done):
    loop, timer = QEventLoop(), QTimer(interval=2)
    timer.timeout.connect(lambda: loop.quit() if done() else None)
    timer.start()
    loop.exec()


def pause(seconds):
    end = time.perf_counter() + seconds
    wait_until(lambda: time.perf_counter() >= end)


def longest_stall(clock, step):
    """The stall, counting the repaint that follows the step, and the step's own time, in milliseconds."""
    began, ticks = time.perf_counter(), [clock()]
    timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(clock()))
    timer.start()
    step()
    took = time.perf_counter() - began
    pause(0.3)
    timer.stop()
    return 1000 * max(map(float.__sub__, ticks[1:], ticks)), 1000 * took


def solve(window):
    window.planning.solve_from_nothing()
    wait_until(lambda: not window.document.busy)


def slowest_stop(window):
    """Milliseconds, over searches that were still running when stopped."""
    slowest = 0.0
    for seconds in STOP_AFTER:
        window.planning.solve_from_nothing()
        pause(seconds)
        if window.document.busy:
            began = time.perf_counter()
            window.menus.actions["stop"].trigger()
            wait_until(lambda: not window.document.busy)
            slowest = max(slowest, time.perf_counter() - began)
    return 1000 * slowest


def measure(window, month, folder, clock):
    stall = partial(longest_stall, clock)
    figures = {
        "Stall, idling": stall(lambda: pause(1)),
        "Stall, opening": stall(lambda: window.files.open([month])),
        "Stall, solving": stall(lambda: solve(window)),
    }
    figures["Stop"] = slowest_stop(window), figures["Stall, solving"][1]
    window.document.origin = Origin(month.stem, folder / month.with_suffix(".xlsx").name)
    figures["Stall, saving"] = stall(window.saving.save)
    return figures


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    usual = [MONTHS / f"{name}-01.xlsx" for name in ("typical", "plant", "large")]
    parser.add_argument("months", nargs="*", type=Path, default=usual)
    parser.add_argument(
        "--cpu", action="store_true", help="count stalls in processor time, for a busy machine"
    )
    arguments = parser.parse_args()
    clock = time.thread_time if arguments.cpu else time.perf_counter
    with tempfile.TemporaryDirectory() as folder:
        os.environ["FOUNDRY_PLANNER_HOME"] = folder
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        QApplication([])
        prepare()
        workspace = Workspace()
        window = workspace.window
        window.showNormal()
        window.resize(1920, 1080)
        workspace.begin([])
        pause(3)
        print("| Month | Wait | Longest, ms | Baseline, ms | Longest ÷ baseline |\n|---|---|---|---|---|")
        for month in arguments.months:
            for name, (wait, baseline) in measure(window, month, Path(folder), clock).items():
                print(
                    f"| {month.stem} | {name} | {wait:.0f} | {baseline:.0f} | {wait / baseline:.3f} |",
                    flush=True,
                )
        window.close()
        workspace.end()


if __name__ == "__main__":
    main()
