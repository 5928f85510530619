"""A synthetic export as wide as real ones: 37 columns, work orders beside the lines, and other sheets."""

import datetime as dt
import random
from collections import Counter
from pathlib import Path

from openpyxl import Workbook

START = dt.date(2027, 3, 1)
HEADINGS = [
    "Plant", "Sales Org", "SO No", "Item", "Order Type", "SO Date", "Customer Code", "Customer Name",
    "Customer PO", "Part No", "Description", "Alloy", "UoM", "QTY_ORDER", "Qty Shipped", "Qty Invoiced",
    "Balance Qty", "On Hand", "Rate", "Amount", "Open Balance", "Currency", "Requested deliv.date",
    "Promised Date", "Last Ship Date", "Line Status", "Payment Status", "WO No", "WO Status", "WO Qty",
    "WO Qty Completed", "Department", "Machine", "Start Date", "End Date", "Shifts", "Remarks",
]  # fmt: skip


def part_names(count: int) -> list[str]:
    return [f"DC-{1000 + 7 * number}" for number in range(count)]


def write_plant(path: Path, parts: list[str]) -> None:
    chance = random.Random(len(parts))
    _write(
        path,
        {
            "Departments": [["Department", "Machines"], ["Small", 12], ["Large", 10]],
            "Specialization": [["Product", "Small", "Large"], *([p, n % 2, 1] for n, p in enumerate(parts))],
            "Products": [["Product", "Rate"], *([part, chance.randrange(300, 700, 10)] for part in parts)],
            "Settings": [["Setting", "Value"], ["Days", 31], ["Alpha", 0], ["Start date", START]],
        },
    )


def write_export(path: Path, parts: list[str], lines: int = 4_800, seed: int = 0) -> Counter[tuple[str, int]]:
    """Gives the pieces that are left to make, by product and due day."""
    chance = random.Random(seed)
    rows, owed = [], Counter[tuple[str, int]]()
    prices = {part: round(chance.uniform(2, 60), 2) for part in parts}
    for index in range(lines):
        order, line = divmod(index, 4)
        part, ordered = chance.choice(parts), chance.randrange(50, 1500, 10)
        shipped = chance.choice((0, 0, 0, ordered // 2, ordered))
        status = "Closed" if shipped == ordered else chance.choices(("Open", "Cancelled"), (19, 1))[0]
        day = chance.randint(-5, 60) if chance.random() < 0.1 else chance.randint(61, 1826)
        due, left, price = START + dt.timedelta(day - 1), ordered - shipped, prices[part]
        if status == "Open":
            owed[part, day] += left
        sale = [
            *("P1", 1000, f"SO-{40000 + order}", 10 * line + 10, chance.choice(("Casting", "Part", "Order"))),
            *(START - dt.timedelta(order % 300 + 6), f"C{order % 40}", f"Works {order % 40}", f"PO{order}"),
            *(part, "Housing", "AlSi9", "PC", ordered, shipped, shipped, left, chance.randrange(400)),
            *(price, round(price * ordered, 2), round(price * left, 2), "EUR", due - dt.timedelta(order % 4)),
            *(due, START - dt.timedelta(3) if shipped else None, status, chance.choice(("Open", "Closed"))),
        ]
        work = [
            *(
                f"WO{index}",
                chance.choice(("Released", "Completed")),
                ordered + 20,
                chance.randrange(ordered),
            ),
            *("Casting", f"DCM-{index % 9}", due - dt.timedelta(9), due - dt.timedelta(5), 2, "Machine"),
        ]
        rows.append(sale + work if chance.random() < 0.6 else sale)
    in_progress = [[row[27], row[9], row[31], row[32], row[33], row[34]] for row in rows[:400] if row[27:]]
    _write(
        path,
        {
            "Part master": [["Part No", "Description", "Rate"], *([p, "Housing", prices[p]] for p in parts)],
            "Report": [["Open sales orders"], [], HEADINGS, *rows],
            "WIP": [["WO No", "Part No", "Department", "Machine", "Start Date", "End Date"], *in_progress],
            "Report old": [HEADINGS, *rows[: lines // 10]],
        },
    )
    return owed


def _write(path: Path, sheets: dict[str, list[list]]) -> None:
    book = Workbook(write_only=True)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
