"""Which column is which, and in what unit."""

import pytest

from tests.files.reading.months import (
    CALENDAR,
    HEAD,
    MACHINES,
    ORDERS,
    PINS,
    march,
    with_column,
    with_heading,
)


@pytest.mark.parametrize(
    "headings",
    [
        "Sales Order #|Item Number|Order Qty.|Req. Date|Rate per shift|Moulds",
        "ORDER_ID|PRODUCT_CODE|ORDER_QTY|DUE_DT|RATE_PER_SHIFT|DIE_COUNT",
        "OrderNumber|ItemName|QtyOrdered|DueDate|ShiftRate|DieSets",
        "Work Order|Item code|Balance qty|Due day of month|Rate (pcs/8h shift)|Available dies",
        "№ заказа|Наименование изделия|Кол-во, шт.|Срок (число месяца)|Норма выработки, шт/смену|Кол-во форм",
        "Заказ|Отливка|План на месяц, шт|Желаемая дата отгрузки|Сменное задание|Пресс-формы",
        "Заказ / Order|Изделие / Product|Количество / Quantity|Срок / Due|Норма / Rate|Формы / Dies",
        "Заказ|Изделие|Koличество|Cрок|Hорма|Формы",
    ],
)
def test_usual_headings(reads_the_same, headings):
    reads_the_same(Orders=[headings.split("|"), *ORDERS])


@pytest.mark.parametrize(
    "heading",
    [
        "Quantity reserved",
        "Quantity, kg",
        "Qty per box",
        "Rate, $",
        "Rate, pcs/hour",
        "Scrap rate",
        "Due week",
    ],
)
def test_a_lookalike_column_is_passed_over(reads_the_same, heading):
    rows = [[row[-1], *row[:-1]] for row in with_column(heading, 5, 6, 7, 5)]
    assert f"Passed over 1 column: “{heading}”" in reads_the_same(Orders=rows)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        *(("Quantity", new) for new in ("Quantity (boxes)", "Qty (x1000)", "Объем, руб.", "Количество, т")),
        *(("Rate", new) for new in ("Rate per day", "Норма, шт/ч", "Rate (sec/pc)", "Rate (min/shift)")),
        *(("Rate", new) for new in ("Rate (EUR)", "Производительность, шт/мес", "Норма, тыс. шт/смену")),
        *(("Due", new) for new in ("Due (week)", "Срок, нед.")),
    ],
)
def test_another_unit_is_refused(month, refusal, old, new):
    assert f"The cell holds “{new}”" in refusal(month(Orders=with_heading(old, new)))


@pytest.mark.parametrize(
    ("change", "cell"),
    [
        ({"Orders": [HEAD, [None, None, "kg", "day", "pcs/shift"], *ORDERS]}, "Orders!C1"),
        ({"Orders": with_column("Ед. изм.", "шт", "тыс. шт")}, "Orders!G3"),
        ({"Rates": [["Rates, pieces per hour"], ["Product", "South"], ["Housing", 5]]}, "Rates!A1"),
        ({"Calendar": [["From", "To", "Where", "Shifts (lost)"], *CALENDAR]}, "Calendar!D1"),
        ({"Settings": [["Horizon (weeks)", 4], ["Start date", march(1)]]}, "Settings!A1"),
        ({"Orders": with_column("Qty", 1, 2, 3, 4)}, "Orders!C1, Orders!G1"),
        ({"Orders": with_column("Wanted", march(9)), "cells": {"D1": "Date"}}, "Orders!D1, Orders!G1"),
        ({"Calendar": [["From", "Days", "Where", "Shifts"], [10, 3, "N2", 0]]}, "Calendar!B1"),
        ({"Calendar": [["Wann", "Schichten"], [7, 0]]}, "Calendar!A1"),
    ],
)
def test_a_doubtful_column_is_refused(month, refusal, change, cell):
    assert refusal(month(**change)).startswith(f"{cell}: ")


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"Orders": with_heading("Quantity", "Amount")}, "“Amount” was read as Quantity"),
        ({"Calendar": [["From", "To", "Line", "Shifts"], *CALENDAR]}, "“Line” was read as Where"),
        ({"Pinned": [["Machine", "Product", "From", "Ends"], PINS[1]]}, "“Ends” was read as To"),
        ({"Machines": [["Станок", "Участок", "Что стоит"], *MACHINES]}, "“Что стоит” was read as Mounted"),
        ({"Pinned": None, "Fixed": PINS}, "Fixed!C1 was read as Pinned"),
    ],
)
def test_a_guess_is_told(reads_the_same, change, told):
    assert told in reads_the_same(**change)


@pytest.mark.parametrize("units", [("kg", "pcs"), ("в резерве", "заказано")])
def test_headings_over_two_rows(reads_the_same, units):
    rows = [[*HEAD[:3], None, *HEAD[3:]], [None, None, *units], *([*o[:2], 7, *o[2:]] for o in ORDERS)]
    reads_the_same(Orders=rows, merged=["Orders!C1:D1", *(f"Orders!{c}1:{c}2" for c in "ABEFG")])
