import gc
import weakref

from foundry_planner._gui.document import Document
from tests.builders import make_plan, make_problem


def test_a_dropped_document_is_collected_with_its_undo_steps():
    """With the lowest PySide6, a step that is collected before its stack was freed twice, and crashed."""
    document = Document()
    document.open(make_problem(("P", 100, 5)))
    machine = document.problem.machines[0].name
    for last_day in (4, 5):
        document.edit_plan("Stretch", make_plan((machine, "P", 1, last_day)))
    dropped, step = weakref.ref(document), document.undo_stack.command(0)
    del document
    gc.collect()  # This puts the step, which is still held, first in the collector's order.
    del step
    gc.collect()
    assert dropped() is None
