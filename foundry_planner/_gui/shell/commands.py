"""Every command of the window and its place in the menus, as data."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from foundry_planner._gui.document import Document
from foundry_planner._gui.shell.at_risk import show_orders_at_risk
from foundry_planner._gui.shell.help import show_about, show_keys, show_log
from foundry_planner._gui.shell.parts import WindowParts
from foundry_planner._gui.shell.tabs import COMPARE, ORDERS, PLANT, SCHEDULE, SHOP_FLOOR
from foundry_planner._text import Message

if TYPE_CHECKING:
    from foundry_planner._gui.printing import Printing


def _always(document: Document) -> bool:
    return True


def _idle(document: Document) -> bool:
    return not document.busy


def _busy(document: Document) -> bool:
    return document.busy


def _open(document: Document) -> bool:
    return document.is_open


def _editable(document: Document) -> bool:
    return document.is_open and not document.busy


def _solvable(document: Document) -> bool:
    return _editable(document) and bool(document.problem.orders)


def _planned(document: Document) -> bool:
    return _editable(document) and bool(document.plan.runs)


def _has_risks(document: Document) -> bool:
    return _planned(document) and bool(document.result.evaluation.at_risk)


def _undoable(document: Document) -> bool:
    return not document.busy and document.undo_stack.canUndo()


def _redoable(document: Document) -> bool:
    return not document.busy and document.undo_stack.canRedo()


def printing_of(window: WindowParts) -> "Printing":
    """Imported on first use, to keep the start quick."""
    from foundry_planner._gui.printing import Printing

    return Printing(window, window.document.result, window.document.origin.name, window.saving.exported.emit)


@dataclass(frozen=True)
class Command:
    """One thing that the planner can ask for, from a menu, the toolbar or the keyboard."""

    text: Message
    run: Callable[[WindowParts], object]
    enabled: Callable[[Document], bool] = _always
    keys: tuple[str, ...] = ()
    icon: str | None = None
    short: Message | None = None
    """Its text on the toolbar."""


COMMANDS = {
    "new": Command(Message("&New empty month"), lambda window: window.files.new(), _idle, ("Ctrl+N",), "new"),
    "open": Command(
        Message("&Open…"), lambda window: window.files.choose(), _idle, ("Ctrl+O",), "open", Message("Open")
    ),
    "template": Command(Message("Get a &template…"), lambda window: window.saving.save_template(), _idle),
    "import_orders": Command(
        Message("&Import orders…"), lambda window: window.order_lists.import_orders(), _editable, ("Ctrl+I",)
    ),
    "import_specialization": Command(
        Message("Import speciali&zation…"), lambda window: window.files.import_specialization(), _editable
    ),
    "review": Command(
        Message("Open and &check the columns…"),
        lambda w: w.files.choose(show_review=True),
        _idle,
        ("Ctrl+Shift+O",),
    ),
    "save": Command(
        Message("&Save"), lambda window: window.saving.save(), _editable, ("Ctrl+S",), "save", Message("Save")
    ),
    "save_as": Command(
        Message("Save &as…"), lambda window: window.saving.save_as(), _editable, ("Ctrl+Shift+S",)
    ),
    "export": Command(
        Message("&Export to Excel…"),
        lambda window: window.saving.export(),
        _editable,
        ("Ctrl+E",),
        "export",
        Message("Export"),
    ),
    "pdf": Command(Message("Export as P&DF…"), lambda window: printing_of(window).export_pdf(), _planned),
    "png": Command(Message("Export as pict&ure…"), lambda window: printing_of(window).export_png(), _planned),
    "print_lists": Command(
        Message("Print tomorrow's &lists…"),
        lambda window: printing_of(window).preview_tomorrow(),
        _planned,
        ("Ctrl+Shift+P",),
    ),
    "print": Command(
        Message("&Print…"),
        lambda window: printing_of(window).preview(),
        _planned,
        ("Ctrl+P",),
        "print",
        Message("Print"),
    ),
    "quit": Command(Message("&Quit"), lambda window: window.close(), keys=("Ctrl+Q",)),
    "undo": Command(
        Message("&Undo"),
        lambda window: window.document.undo_stack.undo(),
        _undoable,
        ("Ctrl+Z",),
        "undo",
        Message("Undo"),
    ),
    "redo": Command(
        Message("&Redo"),
        lambda window: window.document.undo_stack.redo(),
        _redoable,
        ("Ctrl+Y", "Ctrl+Shift+Z"),
        "redo",
        Message("Redo"),
    ),
    "solve": Command(
        Message("&Solve"), lambda window: window.planning.solve(), _solvable, ("F5", "Ctrl+Return"), "solve"
    ),
    "solve_from_nothing": Command(
        Message("Solve from &nothing"),
        lambda window: window.planning.solve_from_nothing(),
        _solvable,
        ("Shift+F5",),
    ),
    "repair": Command(
        Message("Re&pair with few changes"), lambda window: window.planning.repair(), _planned, ("F6",)
    ),
    "stop": Command(Message("S&top"), lambda window: window.planning.solver.stop(), _busy, ("Esc",), "stop"),
    "update_orders": Command(
        Message("&Update from today's order list…"),
        lambda window: window.order_lists.update(),
        _planned,
        ("Ctrl+U",),
    ),
    "replan": Command(
        Message("&Replan in mid-month…"),
        lambda window: window.planning.replan(),
        _planned,
        ("Ctrl+R",),
        "replan",
        Message("Replan"),
    ),
    "promise": Command(
        Message("&When can we deliver…"),
        lambda window: window.planning.promise(),
        _planned,
        ("Ctrl+G",),
        "promise",
        Message("Promise"),
    ),
    "method": Command(
        Message("Choose the &method"),
        lambda window: window.methods.methods.setFocus(),
        _editable,
        ("Ctrl+M",),
    ),
    "seed": Command(Message("Change the see&d"), lambda window: window.methods.ask_for_seed(), _editable),
    "schedule": Command(
        Message("&Schedule"), lambda window: window.tabs.turn_to(SCHEDULE), _open, ("Ctrl+1",)
    ),
    "orders": Command(Message("&Orders"), lambda window: window.tabs.turn_to(ORDERS), _open, ("Ctrl+2",)),
    "plant": Command(Message("&Plant"), lambda window: window.tabs.turn_to(PLANT), _open, ("Ctrl+3",)),
    "compare": Command(Message("&Compare"), lambda window: window.tabs.turn_to(COMPARE), _open, ("Ctrl+4",)),
    "shop_floor": Command(
        Message("Shop &floor"), lambda window: window.tabs.turn_to(SHOP_FLOOR), _planned, ("Ctrl+7",)
    ),
    "problems": Command(
        Message("P&roblems"), lambda window: window.side.go_to_problems(), _open, ("Ctrl+5",)
    ),
    "at_risk": Command(
        Message("Orders at ris&k"),
        lambda window: show_orders_at_risk(window, window.document),
        _has_risks,
        ("Ctrl+6",),
    ),
    "side": Command(
        Message("Show or &hide the side panel"), lambda window: window.side.toggle(), _open, ("F9",)
    ),
    "dismiss": Command(
        Message("&Dismiss notices"), lambda window: window.banners.dismiss_all(), keys=("Ctrl+K",)
    ),
    "keys": Command(
        Message("&Keyboard shortcuts"),
        lambda window: show_keys(window, window.tabs.table_actions(ORDERS)),
        keys=("F1",),
    ),
    "log": Command(Message("Open the &log"), show_log),
    "about": Command(Message("&About Foundry Planner"), show_about),
}

# Names of commands and submenus; a dash is a separator.
MENUS = {
    "file": (
        Message("&File"),
        "new open review recent examples template - import_orders import_specialization - "
        "save save_as - export pdf png print print_lists - quit",
    ),
    "edit": (Message("&Edit"), "undo redo -"),
    "plan": (
        Message("&Plan"),
        "solve solve_from_nothing repair stop method seed - update_orders replan promise -",
    ),
    "view": (
        Message("&View"),
        "schedule orders plant compare shop_floor problems at_risk - side dismiss - appearance language -",
    ),
    "help": (Message("&Help"), "keys log - about"),
}
TOOLBAR = "open save export print - undo redo -"
