"""The window as its commands and menus see it."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMainWindow

from foundry_planner._gui.document import Document
from foundry_planner._gui.shell.banners import Banners
from foundry_planner._gui.shell.files import Files
from foundry_planner._gui.shell.method_bar import MethodBar
from foundry_planner._gui.shell.order_lists import OrderLists
from foundry_planner._gui.shell.planning import Planning
from foundry_planner._gui.shell.recovery import Recovery
from foundry_planner._gui.shell.saving import Saving
from foundry_planner._gui.shell.side_panel import SidePanel
from foundry_planner._gui.shell.tabs import Tabs


class WindowParts(QMainWindow):
    """The parts that commands act on. `MainWindow` adds the menus, which are built from the commands."""

    language_chosen = Signal(str)

    def __init__(self, document: Document, recovery: Recovery) -> None:
        super().__init__()
        self.document = document
        self.banners = Banners()
        self.methods = MethodBar(document)
        self.saving = Saving(self, document)
        self.files = Files(self, document, self.saving, recovery)
        self.planning = Planning(self, document, self.methods, self.banners)
        self.order_lists = OrderLists(self, document, self.files, self.saving, self.planning.solver)
        self.tabs = Tabs(document, self.planning.solver)
        self.side = SidePanel(document)

    def commit_typing(self) -> None:
        """A half-typed cell or field counts, as a command given by a key leaves the focus where it is."""
        if typing := self.focusWidget():
            typing.clearFocus()
            if typing.isVisible():
                typing.setFocus()
