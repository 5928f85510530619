"""Each kind of order list that other systems export, beyond the sample files."""

import datetime as dt
import re
from collections import Counter
from dataclasses import replace

import pytest
from openpyxl import Workbook

from benchmarks import wide_export
from foundry_planner import Machine, Plan, Problem, Product, Result, read_month, write_plan
from foundry_planner._files.reading import (
    ColumnMapping,
    ReadOptions,
    SeveralSheets,
    UnclearColumns,
    open_books,
    read_books,
    read_files,
    review,
)
from foundry_planner._model.faults import InputError

PLANT = Problem(
    days=31,
    start_date=dt.date(2027, 3, 1),
    departments=("North",),
    machines=(Machine("North-1", "North"),),
    products=tuple(Product(name, 40, ("North",)) for name in ("HB-101", "CV-220", "700418")),
)
OWED = [("HB-101", 100, 5), ("CV-220", 250, 10), ("HB-101", 70, 20)]


def cell(text):
    """@5 is the fifth of March."""
    if re.fullmatch(r"@-?\d+", text):
        return dt.date(2027, 2, 28) + dt.timedelta(int(text[1:]))
    return float(text) if re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?", text) else text or None


@pytest.fixture
def export(tmp_path):
    def write(rows=None, **sheets):
        book = Workbook()
        for name, text in ({"Report": rows} if rows else sheets).items():
            sheet = book.create_sheet(name)
            for row in text.split("; "):
                sheet.append([cell(value) for value in row.split("|")])
        book.save(tmp_path / "export.xlsx")
        return tmp_path / "export.xlsx"

    return write


def read(path, *columns, base=PLANT, sheet=None, **options):
    mappings = (ColumnMapping("orders", columns, sheet),) if columns or sheet else ()
    return read_files([path], base=base, options=ReadOptions(mappings=mappings, **options))


def owed(reading):
    return [(order.product, order.quantity, order.due) for order in reading.problem.orders]


def told(reading):
    return " ".join(map(str, reading.notices))


def with_columns(headings, *values):
    """The three lines, each with its order, product and due day, and then these columns."""
    starts = ("SO-1|HB-101|@5", "SO-2|CV-220|@10", "SO-3|HB-101|@20", "SO-4|CV-220|@25")
    rows = [f"{start}|{more}" for start, more in zip(starts, values, strict=False)]
    return "; ".join([f"Order|Product|Due|{headings}", *rows])


AMOUNTS = [
    ("QTY_ORDER|QTY_SHIP", "130|30", "250|0", "70|", "40|40"),
    ("Ordered|Despatched|Outstanding", "130|30|100", "250||250", "70|0|70", "40|40|-"),
    ("Кол-во в заказе|Кол-во отгр.", "130|30", "250|0", "70|0"),
    ("План, шт|Факт, шт|Дефицит", "130|30|100", "250|0|250", "70|0|70"),
    ("Total Qty|Rcvd", "130|30", "250|0", "70|0"),
    ("MOrderQty|MShipQty|MBackOrderQty", "130|0|100", "250|0|250", "70|0|70"),
    ("Qty|Backordered", "130|100", "250|250", "70|70"),
    ("Заказано|Отгружено|Остаток", "130|30|100", "250||250", "70||70", "40|40|"),
    ("Количество|Отгружено, шт", "130|30", "250|", "70|", "40|45"),
    ("Кол-во|Остаток на складе", "100|30", "250|900", "70|30"),
    ("Кол-во|Остаток", "100|30", "250|900", "70|30"),
    ("Qty|Price|Balance", "100|0.5|50", "250|0.2|50", "70|0.1|7"),
    ("Qty|Balance", "100|1850", "250|1812.5", "70|700"),
    ("Qty|Open Amount|Open Qty", "130|900|100", "250|800|250", "70|70|70"),
    ("Qty|Open Qty|To Make", "130|120|100", "250|250|250", "70|70|70"),
    ("Ordered|Shipped|Cancelled", "130|20|10", "250|0|0", "70|0|0", "40|0|40"),
    ("Quantity|Ship Qty", "100|100", "250|250", "70|70"),
    ("Quantity|Shipped, kg|% shipped", "100|12|10", "250|14|0", "70|0|0"),
    ("Qty|Shipped|Balance kg", "130|30|12", "250|0|80", "70|0|14"),
    ("Qty|WO No|WO Qty Completed|WO Qty Remaining", "100|W1|30|70", "250|W2|250|0", "70|||"),
    ("qtyOpen|Qty allocated", "100|5", "250|6", "70|7"),
    ("Qty|Amount|Rate", "100|1850|18.5", "250|500|2", "70|70|1"),
    ("Qty|Rate|Currency", "100|18.5|EUR", "250|2|EUR", "70|17|EUR"),
    ("Qty|Rate|Disc|Net value", "100|18.5|10|1665", "250|2|5|475", "70|17|0|1190"),
]
STATUSES = [
    ("Qty|Статус", "100|Частично отгружен", "250|Выполняется", "70|Не выполнен", "9|Выполнен"),
    ("Qty|Status", "100|Partially Delivered", "250|To Deliver and Bill", "70|On Hold", "tbc|CANCELED"),
    ("Qty|Order Status|Line Status", "100|Open|Open", "250|Open|Open", "70|Open|Open", "9|Cancelled|Open"),
    ("Qty|Closed", "100|No", "250|No", "70|", "9|Yes"),
    ("Qty|Cancelled", "100|0", "250|0", "70|0", "9|1"),
    ("Qty|Reason for Rejection", "100|", "250|", "70|", "9|Too expensive"),
    ("Qty|WO Status", "100|Completed", "250|Closed", "70|Released"),
    ("Qty|Work Order|Status", "100|W1|Completed", "250|W2|Closed", "70|W3|Released"),
    ("Job No|Qty|Status", "W1|100|Completed", "|250|", "W3|70|Released"),
    ("Qty|Payment Status|Ship To State", "100|Closed|OH", "250|Open|OH", "70|Complete|TX"),
    ("Qty|Статус оплаты", "100|Закрыт", "250|Выполнен", "70|"),
]
DATES = [
    ("Qty|Order Date|Invoice Due Date", "100|@-20|@40", "250|@-9|@50", "70|@-3|@60"),
    ("Qty|Ship Date|WO Due Date", "100|@-2|@3", "250||@8", "70||@15"),
]


@pytest.mark.parametrize("columns", [*AMOUNTS, *STATUSES, *DATES], ids=lambda columns: columns[0])
def test_only_what_is_left_to_make_is_planned(export, columns):
    reading = read(export(with_columns(*columns)))
    assert owed(reading) == OWED
    assert reading.problem.products == PLANT.products


SHAPES = {
    "Item is a line": "Doc No|Item|Material|Qty|Req. deliv.date; 1|10|HB-101|100|@5; 1|20|CV-220|250|@10; "
    "1|30|HB-101|70|@20",
    "Item is a product": "SO #|Item|Description|Qty|Promised|Requested; 1|HB-101|Housing|100|@5|@5; "
    "1|CV-220|Cover|250|@10|@10; 2|HB-101|Housing|70|@20|@20",
    "a promise before a wish": "Order|Part|Qty|Requested Date|Confirmed Date; 1|HB-101|100|@2|@5; "
    "2|CV-220|250|@9|@10; 3|HB-101|70|@9|@20",
    "no heading of ours": "custNm|soNbr|soNum|mfgPn|qtyOpen|dueDt; A|x|1|HB-101|100|@5; "
    "A|x|2|CV-220|250|@10; B|x|3|HB-101|70|@20",
    "releases": "Order|Part|Qty|Due; B-1|HB-101|100|@5; B-2|CV-220|250|@10; B-1|HB-101|70|@20",
    "a line for each work order": "Order|Line|Part|Qty|Due|WO No; 1|1|HB-101|100|@5|W1; "
    "1|1|HB-101|100|@5|W2; 1|2|CV-220|250|@10|W3; 2|1|HB-101|70|@20|W4",
    "order rows over their lines": "Order|Customer|Due|Part|Qty; 1|Works|@5||; |||HB-101|100; 2|Works|@10||; "
    "|||CV-220|250; 3|Works|@20||; |||HB-101|70",
    "groups by customer": "Order|Part|Qty|Due; Customer: Works 1; 1|HB-101|100|@5; 2|CV-220|250|@10; "
    "Total Works 1||350; Customer: Works 2; 3|HB-101|70|@20; Total Works 2||70; Grand total||420",
    "groups by product": "Part|Order|Qty|Due; HB-101; |1|100|@5; ||100; CV-220; |2|250|@10; ||250; HB-101; "
    "|3|70|@20",
    "subtotals that bear a name": "Order|Part|Qty|Due; 1|HB-101|100|@5; 1|CV-220|250|@10; 1||350; "
    "2|HB-101|70|@20; *|HB-101|70",
    "two levels of sums": "Клиент||; Заказ клиента||; Номенклатура|Дата отгрузки|Осталось отгрузить; "
    "Завод 1||350; Заказ клиента 7 от 01.02.2027||100; HB-101|@5|100; Заказ клиента 8 от 01.02.2027||250; "
    "CV-220|@10|250; Завод 2||70; Заказ клиента 9 от 03.02.2027||70; HB-101|@20|70; Итого||420",
    "the date in the group": "Номенклатура|Срок|Количество; Заказ 7|@5|100; HB-101||100; Заказ 8|@10|250; "
    "CV-220||250; Заказ 9|@20|70; HB-101||70",
    "codes with descriptions": "Order|Item|Qty|Due; 1|HB-101 - Housing|100|@5; 2|CV-220 - Cover|250|@10; "
    "3|HB-101 - Housing|70|@20",
    "headings on each page": "Order|Part|Qty|Shipped|Due; 1|HB-101|130|30|@5; Page 1; "
    "Order|Part|Qty|Shipped|Due; 2|CV-220|250|0|@10; 3|HB-101|70|0|@20",
    "a column with no heading": "Order||Part|Due||Qty|Shipped; 1|x|HB-101|@5|y|130|30; "
    "2|x|CV-220|@10|y|250|0; 3|x|HB-101|@20|y|70|0",
    "typed dates across": "Изделие|Всего|05.03|10 марта|20 марта; HB-101|170|100|-|70; CV-220|250|0|250|",
    "headings over two rows": "Заказ|Срок|Количество|||Сумма; "
    "Номенклатура||Заказано|Отгружено|Осталось|Заказано; "
    "HB-101|@5|130|30|100|900; CV-220|@10|250||250|800; HB-101|@20|70||70|700",
    "under a banner": "Order|Values|Values|Values|Values; Order|Part|Due|Order Qty|Balance Qty; "
    "1|HB-101|@5|130|100; 2|CV-220|@10|250|250; 3|HB-101|@20|70|70",
    "dates as Excel's numbers": "|Type|Date|Due Date|Num|Qty; HB-101; |Sales Order|46426|46451|1|100; "
    "|Sales Order|46426|46466|3|70; Total HB-101|||||170; CV-220; |Sales Order|46419|46456|2|250; "
    "Summe|||||420",
    "an account beside a name": "Order|Line|Sold-to party|Customer name|Part|Qty|Due; "
    "1|10|C17|Works 1|HB-101|100|@5; 1|20|C17|Works 1|CV-220|250|@10; 2|10|C18|Works 2|HB-101|70|@20",
    "a pivot table": "Part|Order|Qty|Due; HB-101|1|60|@5; |4|40|@5; |3|70|@20; CV-220|2|250|@10",
}


@pytest.mark.parametrize("rows", SHAPES.values(), ids=SHAPES)
def test_every_shape_gives_the_same_deliveries(export, rows):
    pieces = Counter()
    for product, quantity, due in owed(read(export(rows))):
        pieces[product, due] += quantity
    assert pieces == {(product, due): quantity for product, quantity, due in OWED}


@pytest.mark.parametrize(
    ("shape", "names", "customers"),
    [
        ("Item is a line", ["1/10", "1/20", "1/30"], [None] * 3),
        ("an account beside a name", ["1/10", "1/20", "2/10"], ["Works 1", "Works 1", "Works 2"]),
        ("groups by customer", ["1", "2", "3"], ["Works 1", "Works 1", "Works 2"]),
        ("two levels of sums", ["7", "8", "9"], ["Завод 1", "Завод 1", "Завод 2"]),
        ("order rows over their lines", ["1", "2", "3"], ["Works"] * 3),
    ],
)
def test_orders_keep_their_numbers_and_customers(export, shape, names, customers):
    orders = read(export(SHAPES[shape])).problem.orders
    assert [order.name for order in orders] == names
    assert [order.customer for order in orders] == customers


def test_a_schedules_backlog_is_overdue(export):
    reading = read(export("Part|Past due|CW 10|CW 11; HB-101|30|100|; 000000000000700418|||5"))
    assert owed(reading) == [("HB-101", 30, 0), ("HB-101", 100, 8), ("700418", 5, 15)]


@pytest.mark.parametrize(
    ("rows", "cell"),
    [
        ("Product|Qty|Due; HB-101|100|; CV-220|100|@5", "C2"),
        ("Product|Qty|Due; HB-101|200|@5; CV-220|100|; 700418|100|", "C3"),
        ("Product|Qty|Due; HB-101|100|@5; CV-220; HB-101|70|@20", "B3"),
        ("Order|Product|Qty|Due; 1|HB-101|100|@5; 1|HB-101|100|@5", "A3"),
        ("Order|Product|Qty|Due; 1|HB-101|100|@5; 2|HB-101 (left)|100|@5; 3|CV-220|5|@5", "B3"),
        (with_columns("Qty|Remaining", "100|100", "250|", "70|70"), "E3"),
        (with_columns("Qty|Shipped", "100|some", "250|0", "70|0"), "E2"),
        ("Part|@5|Apr|@20; HB-101|100|5|70", "C1"),
    ],
)
def test_a_line_that_cannot_be_understood_is_refused_with_its_cell(export, rows, cell):
    with pytest.raises(InputError, match=f"Report!{cell}"):
        read(export(rows))


@pytest.mark.parametrize(
    ("rows", "answer"),
    [
        (with_columns("Qty|Balance", "130|100", "300|250", "90|70"), ("quantity", "Balance")),
        (with_columns("Qty|Quantity|Shipped", "1|130|30", "2|250|0", "3|70|0"), ("ordered", "Quantity")),
        (with_columns("Due date|Qty", "@6|100", "@10|250", "@20|70"), ("due", "due")),
    ],
)
def test_a_tie_is_asked_and_one_answer_settles_it(export, rows, answer):
    with pytest.raises(UnclearColumns, match="either may be"):
        read(export(rows))
    assert owed(read(export(rows), answer)) == OWED


def test_a_chosen_quantity_is_planned_as_it_stands(export):
    path = export(with_columns("Qty|Shipped|Open Qty|Status", "100|9|91|Closed", "250|0|250|", "70|0|70|"))
    assert owed(read(path, ("quantity", "Qty"), ("status", ""))) == OWED
    assert owed(read(path, ("status", "")))[0] == ("HB-101", 91, 5)


@pytest.mark.parametrize(
    ("choice", "cause"), [({"sheet": "Reprot"}, "The sheets are: Report"), ({}, "No column is headed “ETA”")]
)
def test_a_choice_that_the_file_cannot_meet_is_refused(export, choice, cause):
    with pytest.raises(InputError, match=cause):
        read(export(SHAPES["releases"]), ("due", "ETA"), **choice)


def test_of_several_lists_the_old_copy_is_passed_over_and_equals_are_asked(export):
    today, other = SHAPES["releases"], "Order|Part|Qty|Due; 1|HB-101|5|@5"
    reading = read(export(**{"Orders (2)": other, "Лист1": today, "Заказы старые": other, "WIP": other}))
    assert owed(reading) == OWED
    assert "read from the sheet “Лист1”" in told(reading)
    with pytest.raises(SeveralSheets):
        read(export(Monday=other, Tuesday=today))
    assert owed(read(export(Monday=other, Tuesday=today), sheet="tuesday")) == OWED


def test_choices_and_parts_not_made_here_are_saved_with_the_month(export, tmp_path):
    rows = "Wer|Was|Wieviel|Wann; Works|HB-101|100|@5; Works|Bolt|9|@5"
    picks = (("customer", "Wer"), ("product", "Was"), ("quantity", "Wieviel"), ("due", "Wann"))
    problem = read(export(rows), *picks, skip_unknown=True).problem
    assert problem.not_made_here == ("Bolt",)
    write_plan(tmp_path / "plan.xlsx", Result(problem=problem, plan=Plan()))
    assert read_month(tmp_path / "plan.xlsx").problem == problem

    tomorrow = export(f"{rows}; Works|CV-220|250|@10")
    after = read_files([tmp_path / "plan.xlsx", tomorrow])
    assert owed(after) == OWED[:2]
    assert after.problem.products == PLANT.products
    assert review(open_books([tomorrow]), base=problem, only={"orders"}).is_known


def test_a_column_that_is_new_since_the_choices_were_kept_is_not_passed_in_silence(export):
    kept = replace(PLANT, list_choices=(("order", "Order"), ("product", "Product"), ("quantity", "Qty")))
    path = export(with_columns("Qty|Shipped", "130|30"))
    assert "“Shipped”" in told(read(path, base=kept)).partition("Passed over")[0]


def test_a_list_that_was_reviewed_once_asks_nothing_the_next_time(export):
    books = open_books([export(with_columns("Qty|Shipped|Rate|Amount", "130|30|2|260"))])
    first = review(books, base=PLANT)
    month = read_books(books, base=PLANT, options=ReadOptions(mappings=(first.mapping,))).problem
    assert (first.is_known, review(books, base=month).is_known) == (False, True)


def test_columns_that_add_up_to_the_quantity_are_pointed_out(export):
    reading = read(export(with_columns("Qty|Gel.|Offen", "130|30|100", "250|0|250")))
    assert "“Gel.” and “Offen” add up to “Qty”" in told(reading)


def test_unknown_parts_are_listed_together(export):
    rows = "; ".join(["Order|Part|Qty|Due", *(f"{n}|New-{n % 5}|10|@5" for n in range(20))])
    reading = read_books(open_books([export(rows)]), base=PLANT)
    assert reading.unknown_products == tuple(f"New-{n}" for n in range(5))
    assert [str(fault.message) for fault in reading.faults] == [
        "5 ordered parts are missing from Specialization: New-0, New-1, New-2, New-3, New-4."
    ]


def test_the_review_says_what_was_taken_and_left_out(export):
    columns = ("Qty|Shipped|Status", "130|30|Open", "250|0|Cancelled", "70|70|Open", "40|0|Open")
    found = review(open_books([export(with_columns(*columns))]), base=PLANT)
    assert " ".join(column.role for column in found.columns) == "order product due ordered delivered status"
    tallies = [(str(tally.why), tally.lines, tally.pieces) for tally in (found.taken, *found.left_out)]
    assert tallies == [("taken", 2, 140), ("status “Cancelled”", 1, 250), ("nothing left to make", 1, 0)]
    assert [bool(row.left_out) for row in found.rows] == [False, True, True, False]
    assert [(line.order, line.cancelled) for line in found.reading.left_out] == [
        ("SO-2", True),
        ("SO-3", False),
    ]
    assert not found.is_known


def test_a_list_that_is_not_understood_is_still_shown(export):
    found = review(open_books([export("Bericht; Was|Wieviel|Wann; HB-101|100|@5")]), base=PLANT)
    assert (found.reading, found.heading_row) == (None, 2)
    assert [(column.heading, column.role) for column in found.columns] == [
        ("Was", "product"),
        ("Wieviel", None),
        ("Wann", None),
    ]


def test_a_wide_export_changes_nothing_of_the_plant(tmp_path):
    parts = wide_export.part_names(300)
    wide_export.write_plant(tmp_path / "plant.xlsx", parts)
    wanted = wide_export.write_export(tmp_path / "export.xlsx", parts)
    plant = read_books(open_books([tmp_path / "plant.xlsx"]))
    assert [str(fault.message) for fault in plant.faults] == ["There are no orders."]
    problem = read_files([tmp_path / "plant.xlsx", tmp_path / "export.xlsx"]).problem
    pieces = Counter()
    for order in problem.orders:
        pieces[order.product, order.due] += order.quantity
    assert pieces == wanted
    assert set(problem.products) == set(plant.problem.products)
    assert replace(problem, orders=(), products=()) == replace(plant.problem, products=())
    assert {order.customer for order in problem.orders} == {f"Works {number}" for number in range(40)}
