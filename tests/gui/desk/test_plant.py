import datetime as dt
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from foundry_planner._gui.data_tabs import OrdersView, PlantView
from foundry_planner._model.faults import Place
from foundry_planner._model.problem import CalendarEntry, Pin, Problem
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.validation import find_faults
from tests.builders import make_plan, make_problem


@pytest.fixture
def plant(document, shown):
    return shown(PlantView(document))


@pytest.fixture
def tab(plant):
    def turn_to(title):
        editor = next(editor for editor in plant.editors if editor.table.title == title)
        plant.tabs.setCurrentWidget(editor)
        return editor

    return turn_to


def test_a_month_is_built_from_nothing(document, shown, tab, hands):
    document.open(Problem(days=31))
    hands.type(tab("Settings"), 0, "Value", "10")
    hands.type(tab("Settings"), 1, "Value", "01.03.2027")
    hands.type(tab("Settings"), 2, "Value", "0")
    departments = tab("Departments")
    departments.add_button.click()
    hands.write(departments, "Hall")
    hands.write(departments, "2", Qt.Key_Return)
    orders = shown(OrdersView(document))
    orders.add_button.click()
    assert {number for _, number in orders.cells.faults} == {2, 4}, "quantity and rate are still wanted"
    for text in ("Hub", "Hub", "100", "5 March"):
        hands.write(orders, text)
    hands.write(orders, "10", Qt.Key_Return)
    assert document.problem == make_problem(
        ("Hub", 100, 5), machines={"Hall": 2}, start_date=dt.date(2027, 3, 1)
    )


@pytest.mark.parametrize(
    ("title", "heading", "old", "new"),
    [
        ("Departments", "Department", "'A", "'Hall"),
        ("Machines", "Machine", "'A-1'", "'Buhler'"),
        ("Specialization", "Product", "'P'", "'Hub'"),
    ],
)
def test_a_rename_follows_through(document, tab, hands, title, heading, old, new):
    hands.type(tab("Rates"), 0, "A", "12")
    problem = document.problem
    orders = tuple(replace(order, name=f"No. {n}") for n, order in enumerate(problem.orders))
    document.edit_problem(
        "Today", replace(problem, orders=orders, actuals=actuals_from_plan(problem, document.plan, 3))
    )
    before = document.result
    hands.type(tab(title), 0, heading, new.strip("'"))
    assert repr(document.problem) == repr(before.problem).replace(old, new)
    assert set(map(repr, document.plan.runs)) == {repr(run).replace(old, new) for run in before.plan.runs}


@pytest.mark.parametrize("name", ["a-2", "B"])
def test_a_name_that_is_taken_is_refused(document, tab, hands, name):
    hands.type(tab("Machines"), 0, "Machine", name)
    assert document.undo_stack.count() == 0


def test_a_near_miss_is_named(tab, hands):
    hands.type(tab("Pins"), 0, "Machine", "A2")
    assert "Did you mean “A-2”?" in tab("Pins").message.text()


def test_deleting_a_department_leaves_no_reference(document, tab, hands):
    hands.click(tab("Departments"), 0, "Department")
    tab("Departments").delete_button.click()
    assert "'A" not in repr((document.problem, document.plan))
    assert find_faults(document.problem) == ()


def test_the_count_adds_and_takes_machines_at_the_end(document, tab, hands):
    hands.type(tab("Departments"), 0, "Machines", "3")
    assert hands.column(tab("Machines"), "Machine") == ["A-1", "A-2", "A-3", "B-1"]
    hands.type(tab("Departments"), 0, "Machines", "1")
    assert [run.machine for run in document.plan.runs] == ["A-1", "B-1"]


def test_a_product_with_orders_is_not_deleted(document, tab, hands):
    hands.click(tab("Specialization"), 0, "Product")
    tab("Specialization").delete_button.click()
    assert "There are orders for P" in tab("Specialization").message.text()
    assert document.undo_stack.count() == 0


@pytest.mark.parametrize("heading", ["Product", "A"])
def test_space_ticks_the_selection(document, tab, hands, heading):
    marks = tab("Specialization")
    hands.click(marks, 0, heading)
    hands.press(marks, Qt.Key_A, Qt.ControlModifier)
    hands.press(marks, Qt.Key_Space)
    assert {product.departments for product in document.problem.products} == {("A", "B")}


def test_a_pasted_matrix_goes_by_its_names(document, tab, hands):
    hands.paste(tab("Specialization"), "\tB\tA\nr\t\tx\nNew\tда\tнет\n", 0, "Product")
    able = {product.name: product.departments for product in document.problem.products}
    assert able == {"P": ("A", "B"), "Q": ("A", "B"), "R": ("A",), "New": ("B",)}
    hands.paste(tab("Specialization"), "Product\tA\tZ\nP\t1\t1\n")
    assert "no department named Z" in tab("Specialization").message.text()


def test_pasted_machines_rename_in_place_unless_they_are_known(document, tab, hands):
    hands.paste(tab("Machines"), "B-1\tB\tR\nLeft\tA\t\n", 0, "Machine")
    assert [(m.name, m.mounted) for m in document.problem.machines] == [
        ("A-1", "P"),
        ("Left", None),
        ("B-1", "R"),
    ]


def test_a_weekly_line(document, tab, hands):
    calendar = tab("Calendar")
    calendar.add_button.click()
    for text in ("Sat", "Sunday", ""):
        hands.write(calendar, text)
    hands.write(calendar, "2", Qt.Key_Return)
    assert document.problem.calendar[-1] == CalendarEntry(6, 7, 2, None, weekly=True)
    hands.type(calendar, 2, "To", "5")
    assert "both be days" in calendar.message.text()


def test_esc_takes_a_new_line_away_but_not_one_that_was_begun(document, tab, hands):
    calendar, before = tab("Calendar"), document.problem
    calendar.add_button.click()
    hands.press(calendar, Qt.Key_Escape)
    assert document.problem == before
    calendar.add_button.click()
    hands.write(calendar, "5")
    hands.press(calendar, Qt.Key_Escape)
    assert document.problem.calendar[-1] == CalendarEntry(5, 5, 0)


def test_the_first_department_makes_every_product_until_a_tick_is_taken_away(document, tab, hands):
    document.open(make_problem(("P", 5, 5), ("Q", 5, 5), machines={}))
    tab("Departments").commands.add_row()
    hands.write(tab("Departments"), "A", Qt.Key_Return)
    hands.click(tab("Specialization"), 1, "A")
    assert [product.departments for product in document.problem.products] == [("A",), ()]


def test_parts_not_made_here_are_listed_and_can_be_taken_off(document, plant, tab, hands):
    assert not plant.tabs.isTabVisible(plant.tabs.count() - 1)
    document.open(replace(document.problem, not_made_here=("Bolt", "Nut")))
    assert plant.tabs.isTabVisible(plant.tabs.count() - 1)
    parts = tab("Not made here")
    hands.paste(parts, "p", 0, "Product")
    assert "There are orders for p" in parts.message.text()
    hands.click(parts, 0, "Product")
    parts.delete_button.click()
    assert document.problem.not_made_here == ("Nut",)


def test_contradicting_pins_are_both_marked(document, plant, tab, hands):
    pins = tab("Pins")
    hands.paste(pins, "A-1\tQ\t2\t3\n")
    assert document.problem.pins[1] == Pin("A-1", "Q", 2, 3)
    assert {row for row, _ in pins.cells.faults} == {0, 1}
    assert not plant.tabs.tabIcon(plant.tabs.indexOf(pins)).isNull()


def test_a_shorter_month_ends_the_plan_with_it(document, tab, hands):
    hands.type(tab("Settings"), 0, "Value", "2")
    assert [run.last_day for run in document.plan.runs] == [2, 2]


@pytest.mark.parametrize(("line", "text"), [(0, "0"), (0, "100000"), (1, "7"), (1, "01.01.0001"), (2, "1.5")])
def test_a_setting_out_of_range_is_refused(document, tab, hands, line, text):
    hands.type(tab("Settings"), line, "Value", text)
    assert document.undo_stack.count() == 0


@pytest.mark.parametrize(
    ("place", "title", "cell"),
    [(Place("calendar", 1, "shifts"), "Calendar", (1, 3)), (Place("alpha"), "Settings", (2, 1))],
)
def test_a_revealed_place_turns_to_its_table(document, plant, place, title, cell):
    document.place_revealed.emit(place)
    editor = plant.tabs.currentWidget()
    assert (editor.table.title, editor.grid.selected_cells()) == (title, [cell])


def test_load_is_shown_before_any_solve(document, plant, hands):
    # X takes 18 shifts by day 4, when A's one machine has had 12.
    document.open(
        make_problem(("X", 180, 4), ("Y", 30, 10), machines={"A": 1, "B": 1}, can={"X": "A", "Y": "B"})
    )
    assert hands.column(plant.load.peaks, "Peak load, %") == ["150", "10"]
    assert [plot.title.text() for plot in plant.load.plots] == ["A: overloaded by day 4", "B"]
    assert list(plant.load.plots[0].item.listDataItems()[-2].yData) == list(range(3, 33, 3))
    hands.click(plant.load.peaks, 1, "Department")
    assert [plot.title.text() for plot in plant.load.plots] == ["B"]


def test_deleting_in_mid_month_leaves_no_fault_that_no_table_shows(document, shown, tab, hands):
    """Q has no department and goes with its order; R is deleted by hand after its order."""
    problem = make_problem(("P", 100, 5), ("Q", 80, 4), ("R", 20, 10), can={"Q": ()})
    plan = make_plan(("A-1", "P", 1, 4), ("A-2", "R", 1, 1))
    document.open(replace(problem, actuals=actuals_from_plan(problem, plan, 3)), plan)
    orders = shown(OrdersView(document))
    for editor, heading in ((orders, "Order"), (orders, "Order"), (tab("Specialization"), "Product")):
        hands.click(editor, 1, heading)
        editor.delete_button.click()
        assert find_faults(document.problem) == ()
    assert document.problem.actuals.made == (("P", 50),)
