"""The tables of products, routings, changeovers and melt, and the switch between day and hour."""

from dataclasses import replace

import pytest
from PySide6.QtWidgets import QMessageBox

from foundry_planner import Changeover, Routing
from foundry_planner._gui.data_tabs import PlantView
from foundry_planner._model.inputs import tables
from foundry_planner._model.validation import find_faults


@pytest.fixture
def plant(document, shown):
    return shown(PlantView(document))


@pytest.fixture
def tab(plant):
    def turn_to(title):
        next(offer for offer in plant.more_tables.menu().actions() if offer.text() == title).trigger()
        return plant.tabs.currentWidget()

    return turn_to


@pytest.fixture
def shop(document):
    problem = document.problem
    products = [replace(p, family=family) for p, family in zip(problem.products, "FFG", strict=True)]
    lines = {"routings": [Routing("P", "A-1", 20)], "changeovers": [Changeover("P", "G", 2, "A")]}
    document.open(replace(problem, plan_by="hour", products=products, **lines))


def titles(plant):
    return {plant.tabs.tabText(at) for at in range(plant.tabs.count()) if plant.tabs.isTabVisible(at)}


def test_switching_says_what_changes_and_is_one_step(document, plant, answer, press):
    document.edit_problem("", replace(document.problem, changeover_hours=2))
    before, simple, said = document.result, titles(plant), []
    assert not simple & {"Products", "Routings", "Changeovers", "Melt"}

    def accept(box: QMessageBox):
        said.append(box.text())
        press("Plan by the hour")(box)

    answer(accept)
    plant.switch.click()
    assert "The plan also uses: Changeover hours." in said[0] and "cleared" in said[0]
    assert document.problem.by_hour and not document.plan.runs
    assert titles(plant) - simple == {"Products", "Routings", "Changeovers"}
    document.undo_stack.undo()
    assert document.result is before and titles(plant) == simple


def test_the_setting_switches_too(document, shop, tab, hands, qtbot):
    settings = tab("Settings")
    hands.type(settings, hands.column(settings, "Setting").index("Plan by"), "Value", "day")
    assert not document.problem.by_hour
    qtbot.waitUntil(lambda: "but the month keeps: Family, Changeovers." in settings.message.text())


def test_every_declared_field_has_its_column(shop, plant, tab, hands):
    for table in (tables.PRODUCTS, tables.MACHINES, tables.CALENDAR, tables.PINS, *tables.PLAIN_TABLES):
        editor = tab(
            next(e.table.title for e in plant.editors if getattr(e.table, "declared", None) is table)
        )
        for offer in editor.columns_button.menu().actions():
            offer.trigger()
        assert {column.field for column in editor.cells.columns} >= table.fields.keys()
    assert len(hands.column(tab("Settings"), "Setting")) == len(tables.SETTINGS)


def test_a_pasted_master_keeps_its_units(document, tab, hands):
    products = tab("Products")
    hands.paste(products, "Part\tCycle time\tScrap %\tSetup, min\tTonnage\nQ\t54\t0.5\t90\t400/700\n")
    product = document.problem.products[1]
    assert (product.cycle, product.scrap, product.changeover_hours) == (54, 0.005, 1.5)
    assert hands.column(products, "Tonnage, t")[1] == "400/700"
    hands.type(products, 1, "Scrap", "4")
    assert "percentage" in products.message.text() and document.problem.products[1] == product


def test_the_matrix_edits_lines_of_changeovers(document, shop, tab, hands):
    matrix, kept = tab("Changeover matrix"), document.problem.changeovers
    hands.paste(matrix, "\tG\tF\nG\t\t3\nF\t1:30\t0\n")
    added = {Changeover("G", "F", 3), Changeover("F", "G", 1.5), Changeover("F", "F", 0)}
    assert set(document.problem.changeovers) == {*kept, *added}
    hands.type(matrix, 0, "G", "")
    assert len(document.problem.changeovers) == 3


def test_the_matrix_shows_the_hours_that_hold_where_it_has_none(document, shop, tab, hands):
    problem = document.problem
    first, *others = problem.products
    products = (replace(first, changeover_hours=3), *others)
    document.edit_problem("Add", replace(problem, products=products, same_family_hours=1.5))
    matrix = tab("Changeover matrix")
    # Q has no hours of its own, and takes a shift.
    assert hands.column(matrix, "F") == ["1.5", "3–8"]
    hands.type(matrix, 1, "F", "4")
    assert hands.column(matrix, "F") == ["1.5", "4"]


def test_the_grey_hours_span_those_of_a_shared_die(document, shop, tab, hands):
    problem = document.problem
    products = tuple(replace(product, die="D", family="F") for product in problem.products)
    document.edit_problem("Share", replace(problem, products=products, changeovers=(), same_die_hours=0.5))
    assert hands.column(tab("Changeover matrix"), "F") == ["0.5"]


def test_names_are_followed_through_routings_and_changeovers(document, shop, tab, hands):
    hands.type(tab("Products"), 0, "Product", "Cover")
    hands.type(tab("Departments"), 0, "Department", "North")
    assert document.problem.routings == (Routing("Cover", "North-1", 20),)
    assert document.problem.changeovers == (Changeover("Cover", "G", 2, "North"),)
    departments = tab("Departments")
    hands.click(departments, 0, "Department")
    departments.delete_button.click()
    assert (document.problem.routings, document.problem.changeovers) == ((), ())
    assert not find_faults(document.problem)


def test_a_stop_gets_its_clock_times(document, shop, tab, hands):
    calendar = tab("Calendar")
    hands.type(calendar, 0, "From time", "14:00")
    hands.type(calendar, 0, "To time", "02:00")
    hands.type(calendar, 1, "Hours", "20")
    stop, short = document.problem.calendar
    assert (stop.from_minute, stop.to_minute, short.shifts, short.hours) == (480, 1200, 3, 20)
