"""What is remembered, the language, the theme and the keyboard."""

import gc
import subprocess
import sys
from collections import Counter

import pytest
from PySide6.QtCore import QEvent, QLocale, QObject, Qt
from PySide6.QtGui import QAction, QPalette
from PySide6.QtWidgets import QApplication, QMenu, QTreeWidget

from foundry_planner._gui import theme
from foundry_planner._gui.shell import preferences
from foundry_planner._gui.shell.errors import log_path
from foundry_planner._gui.shell.tabs import COMPARE, ORDERS, PLANT
from foundry_planner._gui.shell.welcome import Welcome
from foundry_planner._resources import resource_path
from foundry_planner._text import current_language


def pick(window, menu, text):
    next(action for action in window.menus.menus[menu].actions() if action.text() == text).trigger()


def test_method_parameters_and_layout_are_remembered(start, month):
    window = start().window
    window.document.open(month)
    window.methods.methods.setCurrentIndex(window.methods.methods.findData("modified"))
    window.methods.parameters["candidates"].setValue(77)
    window.methods.time_limit.setValue(9)
    window.methods.seed.setValue(5)
    window.menus.actions["side"].trigger()
    window.findChild(QAction, "show_charts").trigger()
    job = window.methods.job()
    window.close()

    window = start().window
    window.document.open(month)
    assert window.methods.job() == job
    assert not window.side.isVisible() and not window.tabs.schedule.charts.isVisible()


def test_damaged_settings_give_the_defaults(start):
    for key in ("method", "seed", "best/time_limit", "layout/window", "layout/across", "language"):
        preferences.remember(key, "what?")
    job = start().window.methods.job()
    assert (job.algorithm, job.seed, job.time_limit) == ("best", 0, 30)


def test_another_language_rebuilds_the_window_around_the_same_work(start, month):
    workspace = start()
    old = workspace.window
    workspace.document.open(month)
    for tab in (COMPARE, PLANT, ORDERS):
        old.tabs.turn_to(tab)
    old.methods.alpha.setValue(0.25)
    pick(old, "language", "Русский")
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    window = workspace.window
    assert window is not old and window.isVisible() and window.isWindowModified()
    assert (current_language().code, QLocale().language()) == ("ru", QLocale.Language.Russian)
    assert QApplication.translate("QPlatformTheme", "Cancel") == "Отмена"
    assert (window.tabs.currentIndex(), window.methods.alpha.text()) == (ORDERS, "0,25")
    assert window.focusWidget() is window.tabs.view(ORDERS).grid
    window.menus.actions["undo"].trigger()
    assert workspace.document.problem == month


@pytest.fixture
def usual_palette():
    yield
    QApplication.styleHints().unsetColorScheme()
    QApplication.setPalette(QPalette())


def test_icons_follow_the_theme(usual_palette, window, qtbot):
    def ink():
        image = window.menus.actions["open"].icon().pixmap(64).toImage()
        return image.pixelColor(8, 30).lightness()  # On the folder's left edge.

    pick(window, "appearance", "Dark")
    qtbot.waitUntil(lambda: theme.is_dark() and ink() > 150)
    pick(window, "appearance", "Light")
    qtbot.waitUntil(lambda: not theme.is_dark() and ink() < 100)


def test_no_key_has_two_meanings(window, month):
    window.document.open(month)
    everywhere = (
        a for a in window.findChildren(QAction) if a.shortcutContext() == Qt.ShortcutContext.WindowShortcut
    )
    in_menus = (action for menu in window.menuBar().findChildren(QMenu) for action in menu.actions())
    keys = Counter(keys.toString() for action in {*everywhere, *in_menus} for keys in action.shortcuts())
    assert keys["F5"] == 1
    assert [key for key, count in keys.items() if count > 1] == []


def test_the_list_of_keys_reaches_into_the_schedule_s_menus(window, month):
    window.document.open(month)
    window.menus.actions["keys"].trigger()
    (tree,) = window.findChildren(QTreeWidget)
    for keys in ("F5", "Ctrl+Left", "Ctrl+Shift+V"):
        assert tree.findItems(keys, Qt.MatchFlag.MatchRecursive, 1)
    gc.collect()
    assert window.menus.menus["file"].actions(), "listing a menu must not hand its ownership to Python"


START = """
import sys
from pathlib import Path
from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication
from foundry_planner._gui.app import run

def solve_and_close():
    window = next(widget for widget in QApplication.topLevelWidgets() if hasattr(widget, "planning"))
    if window.document.busy and window.document.plan.runs:
        timer.stop()
        print(window.windowTitle(), window.close())
    elif window.document.is_open:
        window.planning.solve()

QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, sys.argv[2])
timer = QTimer(QApplication([]), interval=20)
timer.timeout.connect(solve_and_close)
timer.start()
sys.exit(run([Path(sys.argv[1])]))
"""


def test_the_application_opens_its_file_and_ends_cleanly_in_mid_solve(own_folders, request):
    command = [sys.executable, "-c", START, resource_path("examples", "overloaded.xlsx"), own_folders]
    ended = subprocess.run(command, capture_output=True, timeout=60, cwd=request.config.rootpath)
    assert ended.returncode == 0
    assert ended.stdout.startswith(b"A month that does not fit") and ended.stdout.split()[-1] == b"True"
    assert b"Traceback" not in ended.stderr + log_path().read_bytes()


def test_no_part_flashes_up_as_a_window_while_the_tabs_are_built(start, month, qapp):
    shown = []

    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Show and watched.isWidgetType() and watched.isWindow():
                shown.append(type(watched).__name__)
            return False

    watcher = Watcher()
    qapp.installEventFilter(watcher)
    window = start().window
    window.document.open(month)
    for tab in range(window.tabs.count()):
        window.tabs.view(tab)
    qapp.removeEventFilter(watcher)
    assert shown == ["MainWindow"]


def test_the_window_fits_a_small_screen(window, month):
    window.document.open(month)
    for tab in (COMPARE, PLANT, ORDERS):
        window.tabs.turn_to(tab)
    assert window.minimumSizeHint().width() <= 1366
    assert window.minimumSizeHint().height() <= 700


def test_recent_files_do_not_make_the_window_taller(window, tmp_path):
    least = window.welcome.minimumSizeHint().height()
    preferences.set_recent_files([tmp_path / f"{number}.xlsx" for number in range(6)])
    assert Welcome(window.files, window.saving).minimumSizeHint().height() == least


def test_keys_reach_the_table_in_front_without_a_click_in_it(window, qtbot):
    window.files.new()
    QApplication.clipboard().setText("Casting\t2")
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    assert len(window.document.problem.machines) == 2

    bar = window.tabs.tabBar()
    qtbot.mouseClick(bar, Qt.MouseButton.LeftButton, pos=bar.tabRect(ORDERS).center())
    qtbot.keyClick(window.focusWidget(), Qt.Key.Key_Insert)
    assert len(window.document.problem.orders) == 1


def test_the_edit_menu_acts_on_the_table_in_front(window, month):
    window.document.open(month)
    window.tabs.turn_to(ORDERS)
    QApplication.clipboard().setText("S\tP\t10\t5")
    window.menus.menus["edit"].aboutToShow.emit()
    pick(window, "edit", "Paste as new rows")
    assert window.document.problem.orders[-1].name == "S"
    window.menus.actions["schedule"].trigger()
    window.menus.menus["edit"].aboutToShow.emit()
    assert "Paste" not in [action.text() for action in window.menus.menus["edit"].actions()]


def test_a_narrow_window_keeps_the_whole_toolbar(window, month, qtbot):
    window.document.open(month)
    window.showNormal()
    window.resize(2000, 700)
    window.methods.methods.setCurrentIndex(window.methods.methods.findData("modified"))
    qtbot.waitUntil(lambda: window.methods.width() == window.methods.sizeHint().width())
    replan = window.toolbar.widgetForAction(window.menus.actions["replan"])
    qtbot.waitUntil(lambda: replan.toolButtonStyle() == Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
    window.resize(window.toolbar.sizeHint().width() - 60, 700)
    qtbot.waitUntil(
        lambda: replan.toolButtonStyle() == Qt.ToolButtonStyle.ToolButtonIconOnly and replan.isVisible()
    )
