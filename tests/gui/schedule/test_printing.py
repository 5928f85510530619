import datetime as dt
import errno
import io
import re
from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QColor, QGuiApplication, QImage
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog

from foundry_planner import write_plan
from foundry_planner._gui.printing import Printing
from foundry_planner._gui.printing.contents import Contents
from foundry_planner._gui.printing.printout import Printout, page_layout, pdf_of
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.frame import Cell
from foundry_planner._gui.schedule.wording import about_cell
from foundry_planner._gui.shell import preferences, questions
from foundry_planner._model.palette import product_colour
from foundry_planner._model.problem import Actuals
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.work_lists import setters_list, whole_plan
from tests.builders import make_plan, make_problem
from tests.gui.schedule.desk import LEFT, PLAN, P, R, from_day, month

SMALL = Result(problem=month(), plan=PLAN)
LONG = Result(
    problem=make_problem(("P", 100, 90), days=90, machines={"A": 70}, start_date=dt.date(2027, 1, 1)),
    plan=make_plan(*((f"A-{number}", "P", 1, 90) for number in range(1, 71))),
)


def texts(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


@pytest.fixture
def choose(monkeypatch):
    def choose(path, kind=""):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), kind))

    return choose


@pytest.fixture
def exported():
    return []


@pytest.fixture
def printing(desk, exported):
    return Printing(desk.view, SMALL, "March", exported.append)


def test_the_setters_list_goes_by_time_and_leaves_out_what_is_mounted():
    problem = month(mounted={"B-1": "R", "A-1": "Q"})
    plan = make_plan(P, R, ("C-1", "P", 1, 4), ("A-1", "Q", 8, 9), ("B-1", "R", 8, 8))

    def listed(problem):
        runs = [
            task.run for task in setters_list(Result(problem=problem, plan=plan), whole_plan(problem)).records
        ]
        return [
            (r.first_day, r.department, r.machine, r.previous_product, r.product, r.last_day) for r in runs
        ]

    later = [(8, "A", "A-1", "P", "Q", 9), (8, "B", "B-1", "R", "R", 8)]
    assert listed(problem) == [(1, "C", "C-1", None, "P", 4), (2, "A", "A-1", "Q", "P", 5), *later]
    assert listed(from_day(7, problem, plan)) == later


@pytest.mark.parametrize("paper", ["A4", "A3"])
def test_every_machine_day_is_whole_on_exactly_one_page(paper):
    printout = Printout(LONG, page_layout(paper), Contents(changeovers=False, orders=False))
    cells = []
    for page in printout.pages:
        frame = page.frame
        assert frame.height + page.charts_height <= printout.body.height()
        assert frame.width <= printout.body.width() + 1e-6
        assert frame.height - frame.top == len(frame.visible_rows) * frame.row_height
        cells += [(row, day) for row in frame.visible_rows for day in frame.visible_days]
    assert sorted(cells) == [(row, day) for row in range(70) for day in range(1, 91)]
    charted = [day for page in printout.pages if page.charts_height for day in page.frame.visible_days]
    assert charted == list(range(1, 91))


def test_each_page_repeats_its_headers():
    pages = texts(pdf_of(LONG, "A4", Contents(charts=False)))
    schedule = [page for page in pages if page.startswith("Schedule")]
    setters = pages[len(schedule) :]
    assert len(schedule) == 6
    assert all(
        "2027" in page and "Mon" in page and len(re.findall(r"A-\d+", page)) == 35 for page in schedule
    )
    assert all("Runs until" in page and "Friday, 1 January" in page for page in setters)
    assert re.findall(r"A-(\d+)", " ".join(setters)) == [str(number) for number in range(1, 71)]
    assert pages[-1].count(f"Page {len(pages)} of {len(pages)}") == 1


def test_the_papers_size_takes_one_a4_page_with_its_charts():
    problem = month(days=31, machines={"A": 27, "B": 1}, start_date=dt.date(2027, 3, 1))
    pages = Printout(
        Result(problem=problem, plan=PLAN), page_layout("A4"), Contents(changeovers=False, orders=False)
    ).pages
    assert [page.charts_height > 0 for page in pages] == [True]


def test_cyrillic_and_long_names_are_kept():
    name, long = "Корпус", "Крышка-" + "0123456789" * 9
    problem = make_problem((name, 50, 9), (long, 50, 9), machines={"Цех": 2})
    plan = make_plan(("Цех-1", name, 1, 4), ("Цех-2", long, 1, 4))
    schedule, setters = texts(pdf_of(Result(problem=problem, plan=plan), "A4", Contents()))
    assert all(name in page and "Цех-2" in page for page in (schedule, setters))
    assert long in setters.replace(" ", "")


def test_a_long_department_name_runs_on_beside_its_machines():
    problem = make_problem(("P", 50, 9), machines={"Pressure die casting": 3})
    problem = replace(
        problem, machines=tuple(replace(m, name=f"M{n}") for n, m in enumerate(problem.machines))
    )
    (page,) = texts(
        pdf_of(
            Result(problem=problem, plan=make_plan()),
            "A4",
            Contents(charts=False, changeovers=False, orders=False),
        )
    )
    assert "Pressure die casting" in page


def test_black_and_white_has_no_colour():
    def inks(colour):
        page = PdfReader(io.BytesIO(pdf_of(SMALL, "A4", Contents(colour=colour)))).pages[0]
        return [set(values) for values, name in page.get_contents().operations if name in (b"scn", b"SCN")]

    assert {len(ink) for ink in inks(False)} == {1}
    assert any(len(ink) > 1 for ink in inks(True))


def test_export_as_pdf_on_the_chosen_paper(printing, choose, tmp_path):
    choose(tmp_path / "plan 1.2", "PDF on A3 paper (*.pdf)")
    printing.export_pdf()
    page = PdfReader(tmp_path / "plan 1.2.pdf").pages[0]
    assert (page.mediabox.width, page.mediabox.height) == (1191, 842)


def test_the_picture_holds_the_bars_and_the_charts(printing, choose, tmp_path):
    choose(tmp_path / "plan.png")
    printing.export_png()
    image = QImage(str(tmp_path / "plan.png"))
    seen = {image.pixel(x, y) for x in range(0, image.width(), 15) for y in range(0, image.height(), 9)}
    department = "#35659f"
    assert {QColor(name).rgb() for name in (department, *(product_colour(month(), p) for p in "PQR"))} <= seen
    assert image.pixel(0, 0) == QColor("white").rgb()


@pytest.mark.parametrize(
    ("export", "name"), [(Printing.export_pdf, "plan.pdf"), (Printing.export_png, "plan.png")]
)
def test_a_full_disk_leaves_the_old_file_whole(printing, choose, tmp_path, monkeypatch, export, name):
    def fail(path, data):
        path.write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / name).write_text("old")
    choose(tmp_path / name)
    monkeypatch.setattr(Path, "write_bytes", fail)
    told = []
    monkeypatch.setattr(questions, "tell", lambda parent, statement, cause: told.append(cause))
    assert not export(printing)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
    assert "No space left on device" in told[0]


def test_the_preview_follows_its_choices_and_prints_them(printing, tmp_path, qtbot):
    preview = printing.preview()
    assert len(preview.pages.sheets) == 2
    for part in ("schedule", "charts", "changeovers"):
        preview.parts[part].click()
    assert not preview.print_button.isEnabled()
    preview.parts["changeovers"].click()
    assert len(preview.pages.sheets) == 1
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    preview.print_on(printer)
    (page,) = texts((tmp_path / "printed.pdf").read_bytes())
    assert "Day 4: 1 changeover" in page


def test_print_on_windows_says_that_no_printer_is_installed(printing, monkeypatch):
    told = []
    preview = printing.preview()
    monkeypatch.setattr(questions, "tell", lambda _parent, _title, text: told.append(text))
    monkeypatch.setattr(QPrinter, "outputFormat", lambda _: QPrinter.OutputFormat.PdfFormat)
    with monkeypatch.context() as patch:
        patch.setattr("sys.platform", "win32")
        preview.print_button.click()
    assert told == ["No printer is installed. Add one in the system's settings, or export as PDF."]


def test_the_preview_exports_what_it_shows(printing, choose, tmp_path):
    preview = printing.preview()
    preview.parts["changeovers"].click()
    choose(tmp_path / "plan.pdf")
    QTest.mouseClick(preview.pdf_button, LEFT)
    assert len(PdfReader(tmp_path / "plan.pdf").pages) == 1


def test_an_export_is_named_after_the_month_and_says_when_it_was_printed(
    printing, exported, tmp_path, monkeypatch
):
    preferences.remember("folder", str(tmp_path))
    monkeypatch.setattr(
        QFileDialog, "getSaveFileName", lambda parent, title, suggested, kinds: (suggested, "")
    )
    printing.export_pdf()
    assert exported == [tmp_path / "March.pdf"]
    assert all(re.search(r"March, printed .* at \d\d:\d\d", page) for page in texts(exported[0].read_bytes()))


def test_the_preview_remembers_its_choices(printing):
    first = printing.preview()
    first.colour.click()
    first.parts["charts"].click()
    first.reject()
    assert printing.preview().contents == Contents(charts=False, colour=False)


def test_long_names_do_not_spread_a_month_over_two_sheets(qapp):
    problem = make_problem(("P", 100, 31), days=31, machines={"Литьё под давлением, новый корпус": 2})
    result = Result(problem=problem, plan=make_plan((problem.machines[0].name, "P", 1, 31)))
    assert len(Printout(result, page_layout("A4"), Contents(changeovers=False, orders=False)).pages) == 1


def test_the_window_goes_on_painting_while_a_picture_is_packed(printing, choose, tmp_path):
    choose(tmp_path / "plan.png")
    cursors = []
    QTimer.singleShot(0, lambda: cursors.append(QGuiApplication.overrideCursor().shape()))
    assert printing.export_png()
    assert cursors == [Qt.WaitCursor]


def test_paper_screen_and_workbook_agree_on_what_comes_off_after_a_replan(tmp_path):
    """P ran on days 1 to 4 and Q is to run on 7 and 8, but on the morning of day 5 R is found mounted."""
    problem = make_problem(("P", 110, 10), ("Q", 50, 10), ("R", 20, 10), machines={"A": 1})
    problem = replace(problem, actuals=Actuals(5, (("P", 110),), (("A-1", "R"),), (0.0,) * 10))
    result = Result(problem=problem, plan=make_plan(("A-1", "P", 1, 4), ("A-1", "Q", 7, 8)))
    write_plan(tmp_path / "plan.xlsx", result)

    assert list(load_workbook(tmp_path / "plan.xlsx")["Runs"].values)[-1][4:6] == ("R", "Q")
    (page,) = Printout(result, page_layout("A4"), Contents(schedule=False, charts=False, orders=False)).pages
    assert page.columns[0][-1].cells[3:5] == ("R", "Q")
    board, cell = Board(result), Cell(0, 6 * 1440)
    assert "Changeover on day 7; R comes off." in [
        line.text for line in about_cell(board, cell, board.bar_at(*cell))
    ]


def test_late_orders_are_printed_with_their_customers():
    problem = make_problem(("P", 500, 2), ("Q", 20, 5))
    problem = replace(problem, orders=[replace(order, customer="Acme") for order in problem.orders])
    result = Result(problem=problem, plan=make_plan(("A-1", "P", 1, 2), ("A-2", "Q", 5, 5)))
    page = Printout(result, page_layout("A4"), Contents()).pages[-1]
    assert [row.cells[:2] for row in page.columns[0]] == [
        ("Late orders",),
        ("P", "Acme"),
        ("Orders at risk",),
        ("Q", "Acme"),
    ]


def test_the_preview_shows_its_pages_without_asking_for_a_printer(printing, monkeypatch):
    """On Windows, a default printer that is switched off would hold the window."""
    monkeypatch.delattr("foundry_planner._gui.printing.preview.QPrinter")
    picture = printing.preview().pages.grab().toImage()
    shades = {picture.pixel(x, y) for x in range(30, picture.width() - 30, 3) for y in range(30, 200, 3)}
    assert 0xFFFFFFFF in shades and len(shades) > 20
