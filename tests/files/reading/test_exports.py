"""Order lists in the shapes that ERP systems export, each read together with a plant."""

import csv
import re
from collections import Counter
from pathlib import Path

import pytest

from foundry_planner._files.reading import read_files
from foundry_planner._model.faults import InputError

EXPORTS = Path(__file__).parent / "exports"
EXPECTED = list(csv.reader((EXPORTS / "expected.csv").read_text(encoding="utf-8").splitlines()))[1:]
RATES = {"HB-101": 42, "CV-220": 48, "FL-090": 40, "BR-315": 44, "Корпус 7": 45, "Крышка 12": 50}


@pytest.mark.parametrize(("files", "expected"), EXPECTED, ids=[files.split()[-1] for files, _ in EXPECTED])
def test_each_export_gives_what_is_expected(files, expected):
    paths = [EXPORTS / name for name in files.split()]
    if refused_at := re.search(r"refused, naming (\w+)", expected):
        with pytest.raises(InputError, match=f"!{refused_at[1]}"):
            read_files(paths)
        return
    reading = read_files(paths)
    pieces = Counter()
    for order in reading.problem.orders:
        pieces[order.product, order.due] += order.quantity
    # Of a range of days, the first: a week's pieces are due on its Monday.
    wanted = re.findall(r"(?:^|; )([^;]+) x (\d+) on day (\d+)", expected)
    assert pieces == {(product, int(day)): int(count) for product, count, day in wanted}
    rates = {product.name: product.rate for product in reading.problem.products}
    assert RATES.items() <= rates.items()
    if word := re.search(r"a notice with the word (\S+)", expected):
        assert word[1] in " ".join(map(str, reading.notices))
