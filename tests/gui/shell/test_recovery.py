"""Work outlives a crash, and an unexpected error."""

import datetime as dt
import subprocess
import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import QTimer

from foundry_planner._gui.shell.errors import ErrorReporter, log_path
from foundry_planner._gui.shell.snapshot import Snapshot
from foundry_planner._model.plan import Plan
from foundry_planner._model.replan import actuals_from_plan
from tests.builders import make_plan, tiny_problem

CRASH = """
import os
from PySide6.QtCore import QCoreApplication, QTimer
from foundry_planner._gui.document import Document
from foundry_planner._gui.shell.recovery import Recovery
from foundry_planner._model.problem import Order, Problem

application, document = QCoreApplication(), Document()
recovery = Recovery(document)
document.edit_problem("Add", Problem(days=9, orders=(Order("Корпус", "no such product", 0, 3),)))
timer = QTimer(interval=10)
timer.timeout.connect(lambda: os._exit(0) if recovery._path.exists() else None)
timer.start()
application.exec()
"""


def test_a_snapshot_holds_any_month_exactly():
    plan = make_plan(("A-1", "P", 1, 2))
    for seed in range(40):
        problem = replace(tiny_problem(seed), start_date=dt.date(2027, 3, 1))
        problem = replace(problem, actuals=actuals_from_plan(problem, plan, 2))
        snapshot = Snapshot(problem, plan, "March")
        assert Snapshot.from_json(snapshot.to_json()) == snapshot


@pytest.mark.parametrize("text", ["", "[]", "{}", '{"name": 1, "other": 2}'])
def test_anything_else_is_no_snapshot(text):
    with pytest.raises(ValueError):
        Snapshot.from_json(text)


def test_a_half_built_month_is_offered_back_after_a_crash(start, planner, request):
    subprocess.run([sys.executable, "-c", CRASH], check=True, timeout=60, cwd=request.config.rootpath)
    planner.answers = ["Ask next time"]
    first = start()
    assert not first.window.files.offer_recovery()

    planner.answers = ["Restore"]
    assert first.window.files.offer_recovery()
    assert [order.name for order in first.document.problem.orders] == ["Корпус"]
    assert first.document.unsaved
    assert first.window.headline.kind == "fault"
    assert not start().window.files.offer_recovery()


def test_another_window_leaves_live_work_alone_and_a_clean_close_leaves_nothing(
    start, month, planner, own_folders
):
    first = start()
    first.document.open(month, Plan())
    first.window.methods.alpha.setValue(0.25)
    first.recovery.write_now()
    second = start()
    assert not second.window.files.offer_recovery()
    second.window.close()
    assert len(list(own_folders.glob("recovery/*.json"))) == 1

    planner.answers = ["Don't save"]
    first.window.close()
    assert not list(own_folders.glob("recovery/*"))


def test_an_unexpected_error_is_logged_and_keeps_the_work(start, month, planner, qtbot, own_folders):
    workspace = start()
    workspace.document.open(month)
    workspace.window.methods.alpha.setValue(0.25)
    planner.answers = ["Close"]
    with ErrorReporter(workspace.recovery.write_now):
        QTimer.singleShot(0, lambda: 1 / 0)
        qtbot.waitUntil(lambda: bool(planner.asked))
    assert "Your work is still here" in planner.asked[0]
    assert "ZeroDivisionError" in log_path().read_text(encoding="utf-8")
    assert len(list(own_folders.glob("recovery/*.json"))) == 1
    assert workspace.document.problem.alpha == 0.25


@pytest.mark.parametrize("left", [b"", bytes(64), b"12\xff"])
def test_a_lock_that_a_power_cut_has_spoilt_hides_nothing(start, month, planner, own_folders, left):
    (own_folders / "recovery").mkdir()
    (own_folders / "recovery" / "a.json").write_text(Snapshot(month, Plan(), "March").to_json(), "utf-8")
    (own_folders / "recovery" / "a.lock").write_bytes(left)
    planner.answers = ["Restore"]
    assert start().window.files.offer_recovery()


def test_an_export_of_a_month_that_was_never_saved_leaves_it_unsaved(start, month, planner, own_folders):
    workspace = start()
    workspace.document.open(month)
    workspace.window.methods.alpha.setValue(0.25)
    planner.files = [own_folders / "copy.xlsx"]
    workspace.window.saving.export()
    workspace.recovery.write_now()
    assert len(list(own_folders.glob("recovery/*.json"))) == 1
    planner.answers = ["Cancel"]
    assert not workspace.window.close()
