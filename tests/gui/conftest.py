"""Windows run offscreen, with settings and data folders of their own, and leave no thread running."""

import os

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import pytest
from PySide6.QtCore import QCoreApplication, QSettings, QThread


@pytest.fixture(autouse=True)
def own_folders(qapp, tmp_path_factory, monkeypatch):
    """A plain `QSettings()` and the data folder both start empty."""
    home = tmp_path_factory.mktemp("home")
    QCoreApplication.setOrganizationName("foundry-planner-tests")
    QCoreApplication.setApplicationName("foundry-planner-tests")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(home))
    monkeypatch.setenv("FOUNDRY_PLANNER_HOME", str(home))
    return home


@pytest.fixture(autouse=True)
def no_leaked_thread(monkeypatch):
    started = []
    start = QThread.start

    def record(thread, *arguments):
        started.append(thread)
        start(thread, *arguments)

    monkeypatch.setattr(QThread, "start", record)
    yield
    leaked = [thread for thread in started if thread.isRunning()]
    for thread in leaked:
        # Qt aborts the whole process if a running thread is destroyed.
        getattr(thread, "stop", thread.requestInterruption)()
        thread.wait()
    assert not leaked, "a QThread was still running when the test ended"
