"""Products, routings, changeovers, melt and clock times, as planners keep them."""

import datetime as dt
from dataclasses import replace

import pytest

from foundry_planner import Changeover, MeltLimit, Plan, Result, Routing, Stock, read_month, write_plan
from foundry_planner._files.reading import ReadOptions, open_books, read_books, read_files
from foundry_planner._model.calendar import open_times, shifts_of
from foundry_planner._model.making import makings_of
from tests.files.reading.months import NO_SHEETS

SETTINGS = [["Setting", "Value"], ["Days", 14], ["Start date", dt.date(2027, 3, 1)], ["Plan by", "hour"]]
MASTER = ["Product", "Cycle", "Tonnage", "Family"]
SHOP = NO_SHEETS | {
    "Orders": [["Order", "Product", "Quantity", "Due"], ["O1", "P", 900, 5], ["O2", "Q", 400, 9]],
    "Products": [MASTER, ["P", 60, 400, "F"], ["Q", 90, 700, "G"]],
    "Machines": [["Machine", "Tonnage"], ["M1", 400], ["M2", 700], ["M3", 900]],
    "Settings": SETTINGS,
}


@pytest.fixture
def shop(month):
    return lambda **sheets: month(**(SHOP | sheets))


@pytest.fixture
def read(shop, tmp_path):
    """The problem, which must also survive a save."""

    def problem(**sheets):
        found = read_files(shop(**sheets)).problem
        write_plan(tmp_path / "saved.xlsx", Result(problem=found, plan=Plan()), overwrite=True)
        assert read_month(tmp_path / "saved.xlsx").problem == found
        return found

    return problem


def with_product_column(heading, *values):
    rows = zip(SHOP["Products"], (heading, *values), strict=True)
    return {"Products": [[*row, value] for row, value in rows]}


def rates(problem, product):
    return {machine: round(making.rate, 6) for machine, making in makings_of(problem)[product].items()}


def test_products_and_tonnage_are_a_whole_plant(read):
    problem = read(Products=[MASTER, ["P", 60, "400/900", "F"], ["Q", 90, "700 t", "G"]])
    assert problem.departments == ("400 t", "700 t", "900 t")
    assert (rates(problem, "P"), rates(problem, "Q")) == ({"M1": 480, "M3": 480}, {"M2": 320, "M3": 320})


def test_cycles_and_a_list_of_machines_are_enough_to_start(shop):
    reading = read_files(
        shop(Products=[["Part", "Cycle"], ["P", 60], ["Q", 90]], Machines=[["Machine"], ["M1"]])
    )
    assert rates(reading.problem, "Q") == {"M1": 320}
    assert "every machine was taken to fit" in str(reading.notices[0])


def test_a_part_master_is_read_under_any_name(read):
    master = [
        ["Tooling list 2027"],
        [
            "Part No",
            "Description",
            "Mould No",
            "No. of cavities",
            "Cycle time (sec)",
            "Tonnage (T)",
            "Rate, $",
        ],
        ["P", "Cover", "D-1", 2, 60, 400, 1.2],
        ["Q", "Lid", "D-1", 1, 90, 900, 0.8],
    ]
    problem = read(Products=None, Sheet7=master)
    assert [(p.die, p.rate) for p in problem.products] == [("D-1", None)] * 2
    assert (rates(problem, "P")["M1"], rates(problem, "Q")) == (960, {"M3": 320})


def test_a_master_with_a_row_for_each_machine_gives_routings(read):
    master = [["Изделие", "Машина", "Цикл, с", "Пресс-форма"], ["P", "M1", 60, "D"], ["P", "M2", 30, "D"]]
    problem = read(Products=None, Справочник=[*master, ["Q", "M1, M3", 90, "E"]])
    assert (rates(problem, "P"), rates(problem, "Q")) == ({"M1": 480, "M2": 960}, {"M1": 320, "M3": 320})


def test_an_exports_part_master_leaves_the_plant_alone(shop, tmp_path):
    plant = shop()[0].rename(tmp_path / "plant.xlsx")
    prices = [["Product", "Rate", "Currency", "Stock"], ["P", 1.2, "EUR", 7], ["Q", 0.8, "EUR", 0]]
    export = shop(Products=prices, Machines=None, Settings=None)[0]
    assert read_files([plant, export]).problem == read_files([plant]).problem


def test_the_narrowest_routing_holds(read):
    routings = [
        ["Product", "Where", "Rate", "Cycle"],
        ["p", None],
        ["P", "700 t", None, 30],
        ["P", "m3", 100],
    ]
    settings = [*SETTINGS, ["Efficiency", "50%"], ["Shift hours", "7:30"]]
    problem = read(Routings=routings, Settings=settings, **with_product_column("Scrap", "20%", None))
    assert problem.routings[2] == Routing("P", "M3", 100)
    assert rates(problem, "P") == {"M1": 180, "M2": 360, "M3": 80}


@pytest.mark.parametrize(
    ("heading", "typed", "field", "value"),
    [
        ("Scrap", "4%", "scrap", 0.04),
        ("Scrap, %", 4, "scrap", 0.04),
        ("Scrap %", 0.04, "scrap", 0.04),
        ("Брак, %", "0,5", "scrap", 0.005),
        ("Setup time, min", 90, "changeover_hours", 1.5),
        ("Changeover hours", "90 min", "changeover_hours", 1.5),
        ("Переналадка", "1:30", "changeover_hours", 1.5),
        ("Min run", 8, "least_run", 8),
        ("Weight (g)", 1250, "weight", 1.25),
        ("Holding cost per week", "$0.70", "holding_cost", 0.1),
        ("Tooling", "D-7", "die", "D-7"),
        ("Tooling", 2, "dies", 2),
    ],
)
def test_units_in_headings_and_cells(shop, heading, typed, field, value):
    problem = read_files(shop(**with_product_column(heading, typed, "-"))).problem
    assert getattr(problem.products[0], field) == value


def test_stock_is_the_opening_stock(read):
    assert read(**with_product_column("On hand", 300, 0)).stock == (Stock("P", 300),)


@pytest.mark.parametrize(
    ("sheet", "lines"),
    [
        ([["From", "To", "Hours"], ["f", "G", 2], ["empty", "any", 0]], [("F", "G", 2), ("-", None, 0)]),
        ([[None, "P", "Q"], ["P", "x", 2], ["Q", 3, 0]], [("P", "Q", 2), ("Q", "P", 3)]),
        (
            [["To \\ From", "F", "G"], ["F", 0, 2], ["G", None, 1]],
            [("F", "F", 0), ("G", "F", 2), ("G", "G", 1)],
        ),
        (
            [["M2, minutes"], [None, "F", "G"], ["F", None, 90], ["G", 30]],
            [("F", "G", 1.5, "M2"), ("G", "F", 0.5, "M2")],
        ),
        (
            [["From / To", "Q"], ["P", 2], [], ["Costs"], ["From / To", "Q"], ["P", 70]],
            [("P", "Q", 2, None, 70)],
        ),
    ],
)
def test_changeovers_as_lines_or_a_matrix(read, sheet, lines):
    assert read(Changeovers=sheet).changeovers == tuple(Changeover(*line) for line in lines)


def test_melt(read):
    products = [[*MASTER[:3], "Alloy", "Weight"], ["P", 60, 400, "AK12", 2], ["Q", 90, 700, "ak12", 1]]
    problem = read(Products=products, Melt=[["Alloy", "Capacity, t a day"], ["AK12", 1.5], ["Total", 2]])
    assert problem.melt == (MeltLimit("AK12", 1500), MeltLimit(None, 2000))
    assert problem.products[1].alloy == "AK12"


def test_a_total_under_the_melt_is_said_to_be_a_limit(shop):
    products = [[*MASTER[:3], "Alloy", "Weight"], ["P", 60, 400, "AK12", 2], ["Q", 90, 700, "AK9", 1]]
    month = read_month(*shop(Products=products, Melt=[["Alloy", "Kg a day"], ["AK12", 900], ["Total", 900]]))
    assert "The total in Melt!A3 was read as a limit on all metal together." in month.notices


def test_a_shop_with_no_specialization_misses_new_parts_in_products(shop):
    orders = [*SHOP["Orders"], *([f"N{number}", f"New-{number}", 10, 5] for number in range(4))]
    (fault,) = read_books(open_books(shop(Orders=orders))).faults
    assert "4 ordered parts are missing from Products" in str(fault)


HEAD = ["From", "To", "Shifts", "Hours", "Overtime"]


@pytest.mark.parametrize(
    ("lines", "closed"),
    [
        ([[2, 2, "-", 20]], [(2640, 2880)]),
        ([["2 14:00", "2 17:00", 0]], [(1920, 2100)]),
        ([[dt.datetime(2027, 3, 2, 22), "02:00"]], [(2400, 2640)]),
        ([["03.03.2027 03:00", "03.03.2027 06:00", 0]], [(2700, 2880)]),
        ([["01.03.2027", "02.03.2027", None, "12:00-13:00"]], [(360, 420), (1800, 1860)]),
        ([["Mon 22:00", "Tue 02:00", 0]], [(960, 1200), (11040, 11280)]),
        ([["Sat", "Sat", 0], [6, 6, 1, None, "x"]], [(7680, 8640), (17280, 18720)]),
        (
            [["Sat", "Sat", 0], ["6 08:00", "6 12:00", None, None, 1]],
            [(7200, 7320), (7560, 8640), (17280, 18720)],
        ),
    ],
)
def test_the_calendar_to_the_minute(read, lines, closed):
    spans = open_times(read(Calendar=[HEAD, *lines]))[0].spans
    is_open = {minute for start, end in spans for minute in range(start, end)}
    assert set(range(14 * 1440)) - is_open == {minute for gap in closed for minute in range(*gap)}


def test_a_pin_of_some_hours(read):
    pin = read(Pinned=[["Machine", "Product", "From", "To"], ["M1", "P", "2 14:00", "3 06:00"]]).pins[0]
    assert (pin.first_day, pin.from_minute, pin.last_day, pin.to_minute) == (2, 480, 2, 1440)


def test_a_day_plan_uses_what_it_can_and_names_the_rest(shop):
    calendar = [HEAD, [1, 1, None, 20], ["Sat", "Sat", 0], [6, 6, 2, None, 1]]
    reading = read_files(shop(Calendar=calendar), options=ReadOptions(settings=(("plan_by", "day"),)))
    assert shifts_of(reading.problem)[0, [0, 5, 12]].tolist() == [2, 2, 0]
    assert "leaves out: Family. To use them" in str(reading.notices[-1])
    assert (reading.problem.alpha, replace(reading.problem, plan_by="hour").alpha) == (0.5, 0)


@pytest.mark.parametrize(
    ("sheets", "told"),
    [
        (
            {
                "Products": [
                    [*MASTER, "Die", "Dies"],
                    ["P", 60, 400, "F", "D", 1],
                    ["Q", 90, 700, "G", "D", 2],
                ]
            },
            "Products!F3, Products!F2: “Q” and “P” share the die D",
        ),
        ({"Products": [*SHOP["Products"], ["P", 61]]}, "Products!B4, Products!B2: “P” has 61 here"),
        (
            {"Products": [MASTER, ["P", None, 400], ["Q", 90, 700]]},
            "Products!B2, Products!A2: “P” has neither",
        ),
        ({"Products": [MASTER, ["P", 60, 400]]}, "Orders!B3: The product “Q” is missing from Products."),
        (with_product_column("Scrap", 4, 0), "Products!E2: Scrap is 4; expected a fraction"),
        (with_product_column("Min run, pcs", 500, 0), "Products!E1: The cell holds “Min run, pcs”"),
        ({"Machines": [["Machine"], ["M1"]]}, "Products!C2: “P” is placed by its Tonnage"),
        (
            {"Routings": [["Product", "Where", "Rate"], ["P", "M1", 5], ["P", "M1", 6]]},
            "Routings!C3, Routings!C2",
        ),
        ({"Routings": [["Product", "Where"], ["PP", "M1"]]}, "Routings!A2: The product “PP” is missing"),
        (
            {"Changeovers": [["From", "To", "Hours"], ["F", "G", 1], ["F", "G", 2]]},
            "Changeovers!C3, Changeovers!C2",
        ),
        ({"Changeovers": [["From", "To", "Hours"], ["F", "H", 1]]}, "Changeovers!B2: There is no product or"),
        (
            {"Changeovers": [["Alt", "Neu"], ["F", "G"]]},
            "Changeovers!A1: The headings on this sheet were not",
        ),
        ({"Melt": [["Alloy", "Kg a day"], [None, 500]]}, "Melt!B2: Melt is limited, but no product"),
        ({"Calendar": [HEAD, [2, 2, 2, 12]]}, "Calendar!D2, Calendar!C2: Shifts and Hours disagree"),
        (
            {"Settings": [*SETTINGS, ["Goal", "cost"]]},
            "Settings!B5: The goal is cost, but no costs are given.",
        ),
        ({"Settings": [*SETTINGS, ["Goal", "speed"]]}, "expected one of: changeovers, cost"),
        ({"Settings": [*SETTINGS, ["Shift hours", 12]]}, "Settings!B5: Shift hours is 12"),
        ({"Settings": [*SETTINGS, ["Efficency", 0.8]]}, "Did you mean “Efficiency”?"),
    ],
)
def test_refusals_name_their_cells(shop, refusal, sheets, told):
    assert told in refusal(shop(**sheets))


def test_a_footer_on_every_sheet_is_no_product(read):
    footed = {name: [*SHOP[name], [], ["Printed on Monday"]] for name in ("Products", "Machines")}
    assert read(**footed) == read()


def test_a_reports_warehouse_is_no_setting(shop):
    assert read_files(shop(Orders=[["Warehouse", 12], [], *SHOP["Orders"]])).problem.warehouse is None
