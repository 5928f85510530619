"""Turns the commands into actions and menus, and keeps them in step with the document."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QAction, QActionGroup, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMenu, QToolBar

from foundry_planner._gui import theme
from foundry_planner._gui.shell import preferences
from foundry_planner._gui.shell.appearance import choose_appearance
from foundry_planner._gui.shell.commands import COMMANDS, MENUS, Command
from foundry_planner._gui.shell.files import EXAMPLES
from foundry_planner._gui.shell.icons import icon
from foundry_planner._gui.shell.labels import menu_text
from foundry_planner._gui.shell.parts import WindowParts
from foundry_planner._text import tr
from foundry_planner._text.catalog import LANGUAGES


class Menus(QObject):
    """The window's actions and menus, each under its name in `COMMANDS` and `MENUS`."""

    def __init__(self, window: WindowParts) -> None:
        super().__init__(window)
        self._window, document = window, window.document
        self.actions = {name: self._action(command) for name, command in COMMANDS.items()}
        self._borrowed: list[QAction] = []
        self.actions["quit"].setMenuRole(QAction.MenuRole.QuitRole)
        self.actions["about"].setMenuRole(QAction.MenuRole.AboutRole)
        looks = {"": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
        languages = {"": tr("As the system"), **LANGUAGES}
        self.menus = {
            "recent": QMenu(tr("Open &recent"), window),
            "examples": QMenu(tr("E&xamples"), window),
            "appearance": self._choice(tr("&Appearance"), "appearance", looks, choose_appearance),
            "language": self._choice(tr("&Language"), "language", languages, window.language_chosen.emit),
        }
        for example in EXAMPLES:
            self.menus["examples"].addAction(str(example.title), partial(window.files.open_example, example))
        for name, (title, entries) in MENUS.items():
            self.menus[name] = window.menuBar().addMenu(str(title))
            self.fill(self.menus[name], entries)

        for holder in (window.menuBar(), *self.menus.values()):
            holder.installEventFilter(self)
        self.menus["recent"].aboutToShow.connect(self._list_recent)
        self.menus["edit"].aboutToShow.connect(self._list_table_actions)
        window.tabs.schedule_built.connect(self._add_schedule_actions)
        for signal in (document.changed, document.busy_changed, document.undo_stack.indexChanged):
            signal.connect(self._refresh)
        self._refresh()
        self.colour_icons()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """In an open menu a letter picks an entry. Qt would give it to the schedule, where P pins a run."""
        if event.type() == QEvent.Type.ShortcutOverride and _is_letter(event):
            event.accept()
            return True
        return False

    def fill(self, holder: QMenu | QToolBar, entries: str) -> None:
        for entry in entries.split():
            if entry == "-":
                holder.addSeparator()
            else:
                holder.addAction(self.actions.get(entry) or self.menus[entry].menuAction())

    def colour_icons(self) -> None:
        for name, command in COMMANDS.items():
            if command.icon:
                self.actions[name].setIcon(icon(command.icon))

    def _action(self, command: Command) -> QAction:
        action = QAction(str(command.text), self._window)
        action.setShortcuts([QKeySequence(keys) for keys in command.keys])
        action.setToolTip(_tip(action))
        action.setIconVisibleInMenu(False)
        if command.short:
            action.setIconText(str(command.short))
        action.triggered.connect(lambda: self._run(command))
        return action

    def _run(self, command: Command) -> None:
        self._window.commit_typing()
        if command.enabled(self._window.document):
            command.run(self._window)

    def _choice(
        self, title: str, key: str, options: Mapping[str, str], choose: Callable[[str], None]
    ) -> QMenu:
        menu = QMenu(title, self._window)
        group = QActionGroup(menu)
        for value, text in options.items():
            action = group.addAction(menu.addAction(text))
            action.setCheckable(True)
            action.setChecked(value == preferences.recall(key, ""))
            action.triggered.connect(lambda _=False, value=value: choose(value))
        return menu

    def _list_recent(self) -> None:
        menu = self.menus["recent"]
        menu.clear()
        for path in preferences.recent_files():
            menu.addAction(menu_text(str(path)), partial(self._window.files.open, [path]))
        menu.addSeparator()
        clear = menu.addAction(tr("Clear this list"), partial(preferences.set_recent_files, []))
        clear.setEnabled(bool(preferences.recent_files()))

    def _list_table_actions(self) -> None:
        menu, tabs = self.menus["edit"], self._window.tabs
        for action in self._borrowed:
            menu.removeAction(action)
        self._borrowed = tabs.table_actions(tabs.currentIndex()) if tabs.isVisible() else []
        menu.addActions(self._borrowed)

    def _add_schedule_actions(self) -> None:
        schedule = self._window.tabs.schedule
        self.menus["plan"].addActions(schedule.menu_actions())
        self.menus["view"].addActions(schedule.view_actions())
        self._window.side.details.offer(schedule.run_actions())
        schedule.offer_solve(self.actions["solve"])

    def _refresh(self) -> None:
        document, stack = self._window.document, self._window.document.undo_stack
        for name, command in COMMANDS.items():
            self.actions[name].setEnabled(command.enabled(document))
        for name in ("recent", "examples", "language"):
            self.menus[name].setEnabled(not document.busy)
        undo, redo = menu_text(stack.undoText()), menu_text(stack.redoText())
        self.actions["undo"].setText(tr("&Undo: {step}", step=undo) if undo else tr("&Undo"))
        self.actions["redo"].setText(tr("&Redo: {step}", step=redo) if redo else tr("&Redo"))
        for name in ("undo", "redo"):
            self.actions[name].setToolTip(_tip(self.actions[name]))


def _is_letter(event: QEvent) -> bool:
    """Or a digit. With Ctrl held, a key gives neither."""
    return isinstance(event, QKeyEvent) and event.text().isalnum()


def _tip(action: QAction) -> str:
    words = "&".join(part.replace("&", "") for part in action.text().split("&&")).rstrip("…")
    keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    return theme.plain_tip(f"{words} ({keys})" if keys else words)
