"""The headline and the side panel say what is wrong, and lead to it."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QPushButton, QToolButton, QTreeWidget

from foundry_planner._gui.document import Selection
from foundry_planner._gui.shell.tabs import ORDERS, PLANT, SCHEDULE
from foundry_planner._model.plan import Run
from tests.builders import make_plan, make_problem


def click(qtbot, window, words):
    problems = window.side.problems
    problems.refresh()
    (item,) = problems.findItems(words, Qt.MatchFlag.MatchContains)
    problems.scrollToItem(item)
    qtbot.mouseClick(
        problems.viewport(), Qt.MouseButton.LeftButton, pos=problems.visualItemRect(item).center()
    )


def test_a_fault_blocks_solving_and_leads_to_its_cell(window, month, qtbot):
    window.document.open(replace(month, orders=(*month.orders[:2], replace(month.orders[2], quantity=-5))))
    assert window.headline.verdict.text() == "The data has 1 fault"
    window.toolbar.solve.click()
    assert not window.document.busy
    assert window.banners.shown["refusal"].text.startswith("Correct this first: R: Quantity is")

    click(qtbot, window, window.side.problems.item(1).text())
    assert window.tabs.currentIndex() == ORDERS
    assert window.focusWidget().currentIndex().row() == 2


def test_broken_rules_late_orders_and_floor_misses_lead_to_the_schedule(window, qtbot):
    problem = make_problem(
        ("P", 100, 2), ("Q", 20, 10), machines={"A": 1, "B": 1}, can={"Q": ("A",)}, alpha=0.5
    )
    window.document.open(problem, make_plan(("A-1", "P", 1, 4), ("B-1", "Q", 2, 3)))
    assert window.headline.verdict.text() == "1 rule is broken"
    window.tabs.turn_to(ORDERS)

    click(qtbot, window, "B-1 cannot make Q")
    assert window.document.selection.run == Run("B-1", "Q", 2, 3)
    assert window.tabs.currentIndex() == SCHEDULE
    # 20 pieces on day 1 and 30 on each day after: 50 by day 2, and 110 by day 4.
    click(qtbot, window, "P: 50 pieces short on day 2; complete on day 4.")
    assert window.document.selection.order == "P"
    # The floor is 0.5 × 120 ÷ 10.
    click(qtbot, window, "Up to 6 pieces a day short, from day 5 to day 10.")
    assert window.document.selection == Selection(day=5)


def test_a_remedy_lists_its_orders_and_can_be_applied_from_the_list(window, solve):
    problem = make_problem(("P", 200, 2))
    window.document.open(replace(problem, orders=(replace(problem.orders[0], customer="Acme"),)))
    solve(window)
    buttons = window.side.problems.findChildren(QPushButton)
    next(button for button in buttons if button.text() == "Show 1 order").click()
    listing = window.findChild(QDialog, "Orders that would change")
    row = listing.findChild(QTreeWidget).topLevelItem(0)
    assert [row.text(column) for column in range(6)] == ["P", "Acme", "P", "200", "day 2", "day 4"]
    next(button for button in listing.findChildren(QPushButton) if button.text() == "Apply").click()
    assert window.document.problem.orders[0].due == 4


def test_a_month_that_does_not_fit_says_so_at_once_and_a_remedy_mends_it(window, solve):
    overloaded = make_problem(("P", 200, 2))
    window.document.open(overloaded)
    assert window.headline.verdict.text() == "This month does not fit"

    solve(window)
    assert window.headline.verdict.text().startswith("No complete plan exists")
    window.side.problems.findChild(QPushButton).click()
    assert window.document.result.evaluation.complete
    assert window.headline.kind == "good"
    assert window.banners.shown["remedy"].text.startswith("Applied: ")
    window.menus.actions["undo"].trigger()
    assert not window.banners.shown
    assert window.document.problem == overloaded


def test_a_selected_product_shows_its_output_against_its_orders(window):
    name = "<b>P</b>"
    problem = make_problem((name, 50, 2), (name, 100, 4), days=5)
    window.document.open(problem, make_plan(("A-1", name, 1, 4)))
    window.document.select(Selection(product=name, run=Run("A-1", name, 1, 4)))
    details = window.side.details
    assert details.title.text() == name
    assert "This run: A-1, day 1 to day 4, 110 pieces." in details.summary.text()
    assert details.chart.made == [0, 20, 50, 80, 110, 110]
    assert details.chart.steps == [(2, 50, False), (4, 150, True)]
    assert details.chart.isVisible()

    window.document.select(Selection(day=2))
    assert "30 pieces on day 2" in details.summary.text()
    assert not details.chart.isVisible()


def test_a_selection_that_an_edit_removed_shows_nothing(window, month):
    window.document.open(month)
    window.document.select(Selection(product="R", machine="A-2", day=10))
    window.document.edit_problem("Shrink", make_problem(("P", 10, 2), days=3, machines={"B": 1}))
    assert not window.side.details.title.isVisible()


def test_a_product_with_no_department_leads_to_its_ticks(window, qtbot):
    window.document.open(make_problem(("P", 10, 5), ("Q", 10, 5), can={"Q": ()}))
    assert window.headline.verdict.text() == "1 product has no department"
    click(qtbot, window, "can make Q")
    grid = window.focusWidget()
    assert (window.tabs.currentIndex(), grid.accessibleName(), grid.currentIndex().data()) == (
        PLANT,
        "Specialization",
        "Q",
    )


def test_the_selected_run_is_pinned_and_unpinned_by_its_buttons(window, month):
    def press(text):
        buttons = window.side.details.buttons.findChildren(QToolButton)
        (button,) = (button for button in buttons if button.isVisible() and button.text() == text)
        button.click()

    window.document.open(month, make_plan(("A-1", "P", 1, 4)))
    window.tabs.schedule.gantt.picking.pick(window.document.plan.runs)
    press("Pin")
    assert len(window.document.problem.pins) == 1
    press("Unpin")
    assert not window.document.problem.pins


def test_a_line_that_an_edit_has_just_outdated_leads_nowhere(window, month):
    window.document.open(
        replace(month, products=(*month.products[:2], replace(month.products[2], rate=None)))
    )
    problems = window.side.problems
    problems.refresh()
    window.document.edit_problem("Shrink", make_problem(("P", 10, 2)))
    problems.itemClicked.emit(problems.item(1))
    assert window.tabs.currentIndex() == SCHEDULE


def test_an_edited_plan_that_falls_short_points_to_repair(window, month):
    window.document.open(month, make_plan(("A-1", "P", 1, 4)))
    window.side.problems.refresh()
    assert window.side.problems.findItems("Repair (F6)", Qt.MatchFlag.MatchStartsWith)
