import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from tests.gui.schedule.desk import Desk


@pytest.fixture
def open_desk(qtbot):
    desks = []

    def open_desk(*arguments, **options):
        desks.append(Desk(*arguments, **options))
        qtbot.waitUntil(desks[-1].view.isActiveWindow)
        return desks[-1]

    yield open_desk
    for desk in desks:
        desk.view.close()
        desk.view.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def desk(open_desk):
    return open_desk()
