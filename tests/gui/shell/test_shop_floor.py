"""The Shop floor tab and its printing, through the real window."""

import io
from dataclasses import replace

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from foundry_planner._gui.document import Selection
from foundry_planner._gui.printing.choices import last_contents
from foundry_planner._gui.printing.contents import Contents
from foundry_planner._gui.printing.preview import Preview
from foundry_planner._gui.printing.printout import Printout, page_layout, pdf_of
from foundry_planner._gui.shell.tabs import SCHEDULE, SHOP_FLOOR
from foundry_planner._gui.shop_floor.view import LOAD, MELT, SETTERS, STOCK
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import MeltLimit
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.work_lists import Scope
from tests.builders import make_plan, make_problem
from tests.hour_shops import hour_plan, hour_problem

LEFT = Qt.MouseButton.LeftButton
PLAN = make_plan(("A-1", "P", 1, 4), ("A-3", "Q", 3, 4), ("B-1", "R", 8, 9))


@pytest.fixture
def month():
    """It is the morning of day 2."""
    problem = make_problem(("P", 110, 5), ("Q", 50, 10), ("R", 50, 10), machines={"A": 3, "B": 1})
    return replace(problem, actuals=actuals_from_plan(problem, PLAN, 2))


@pytest.fixture
def floor(window, month):
    window.document.open(month, PLAN)
    click_tab(window.tabs.tabBar(), SHOP_FLOOR)
    return window.tabs.view(SHOP_FLOOR)


def click_tab(bar, index):
    QTest.mouseClick(bar, LEFT, pos=bar.tabRect(index).center())


def click(view, index):
    QTest.mouseClick(view.viewport(), LEFT, pos=view.visualRect(index).center())


def column(view, heading):
    number = [column.heading for column in view.cells.columns].index(heading)
    return [view.cells.index(line, number).data() for line in range(view.cells.rowCount())]


def pages_of(result, contents):
    pdf = PdfReader(io.BytesIO(pdf_of(result, "A4", contents)))
    return [" ".join(page.extract_text().split()) for page in pdf.pages]


def test_two_clicks_tell_what_a_machine_does_tomorrow(floor):
    places = floor.work.places
    click(places, places.model().findItems("A-3")[0].index())
    assert floor.work.choice.day.currentText() == "Day 3"
    assert column(floor.work.shifts, "Product") == ["Q"] * 3
    assert column(floor.work.shifts, "Pieces") == ["", "10", "10"]
    floor.work.choice.later.click()
    assert column(floor.work.shifts, "Pieces") == ["10", "10", "10"]


def test_the_lists_follow_an_edit_and_keep_their_place(window, floor):
    click_tab(floor.tabs, SETTERS)
    assert column(floor.work.setters, "Machine") == ["A-3"]
    window.document.edit_plan("Move", make_plan(("A-1", "P", 1, 4), ("A-2", "Q", 3, 4)))
    assert column(floor.work.setters, "Machine") == ["A-2"]


def test_enter_on_a_line_goes_to_its_run(window, floor):
    shifts = floor.work.shifts
    click(shifts.grid, shifts.cells.index(4, 0))
    QTest.keyClick(shifts.grid, Qt.Key.Key_Return)
    assert (window.tabs.currentIndex(), window.document.selection.run) == (SCHEDULE, PLAN.runs[1])


def test_tomorrows_lists_print_with_a_sheet_for_each_department_that_works(window, floor):
    floor.print_button.click()
    preview = window.findChild(Preview)
    shifts, setters = pages_of(window.document.result, preview.contents)
    assert shifts.startswith("Shift list · A · Day 3")
    assert all(words in shifts for words in ("A-1: Day 3", "A-3: Day 3", "Counted"))
    assert "Day 3: 1 changeover" in setters and "B-1" not in setters
    preview.parts["stock"].click()
    assert last_contents() == Contents()


def test_asking_for_shift_lists_does_not_print_a_month_of_them(window, floor):
    window.menus.actions["print"].trigger()
    preview = window.findChild(Preview)
    preview.parts["shifts"].click()
    assert preview.contents.scope == Scope(3, 3)


def test_a_click_on_the_heat_map_lists_the_orders_behind_it(floor):
    click_tab(floor.tabs, LOAD)
    heat_map = floor.load.map
    cell = heat_map.model().index(1, 1)
    click(heat_map, cell)
    assert cell.data() == "67%, 48 of 72 h"
    assert column(floor.load.orders, "Order") == ["R", "Changeovers"]
    assert column(floor.load.orders, "Hours planned") == ["40.0", "8.0"]


def test_the_stock_chart_follows_the_selected_product(window, floor):
    click_tab(floor.tabs, STOCK)
    stock = floor.stock
    click(stock.products.grid, stock.products.cells.index(1, 0))
    assert (stock.chart.series.title, column(stock.deliveries, "For orders")) == ("Q", ["", "Q"])
    window.document.select(Selection(product="R"))
    assert (stock.chart.series.title, stock.products.current_record.product) == ("R", "R")
    assert stock.chart.figures_at(stock.chart.width() - 20) == "Day 10\nPieces due: 50\nIn stock: 0"


def test_turning_to_the_stock_leaves_the_keyboard_in_its_table(floor):
    floor.setFocus()
    click_tab(floor.tabs, STOCK)
    assert floor.stock.products.grid.hasFocus()


def test_a_simple_month_has_no_melt_and_an_unplanned_one_no_shop_floor(window, floor, month):
    assert not floor.tabs.isTabVisible(MELT)
    products = [replace(product, alloy="Al", weight=1) for product in month.products]
    window.document.edit_problem("Weigh", replace(month, products=products, melt=[MeltLimit("Al", 50)]))
    click_tab(floor.tabs, MELT)
    assert [chart.series.bad_days for chart in floor.melt.charts] == [(4,)]
    assert "Al: 10 kg over" in pages_of(window.document.result, Contents().with_only(["melt"]))[-1]
    window.side.problems.refresh()
    assert window.side.problems.findItems("More than 50 kg of Al", Qt.MatchFlag.MatchStartsWith)
    window.document.edit_plan("Clear", Plan())
    assert (window.tabs.isTabVisible(SHOP_FLOOR), window.tabs.currentIndex()) == (False, SCHEDULE)


def test_load_and_stock_are_printed(qapp, month):
    load, stock = pages_of(Result(problem=month, plan=PLAN), Contents().with_only(["load", "stock"]))
    assert "48 of 72 h" in load
    assert stock.count("Pieces due") == 3


def test_an_hour_plan_with_short_runs_is_also_printed_week_by_week(qapp):
    def days_of_pages(minutes, scope=None):
        result = Result(
            problem=hour_problem(("P", 100, 20), days=20), plan=hour_plan(("A-1", "P", 0, minutes))
        )
        pages = Printout(result, page_layout("A4"), Contents().with_only(["schedule"], scope)).pages
        return [page.frame.visible_days for page in pages]

    assert days_of_pages(9000) == [range(1, 21)]
    assert days_of_pages(220) == [range(1, 21), range(1, 8), range(8, 15), range(15, 21)]
    assert days_of_pages(220, Scope(2, 3)) == [range(2, 4)]
