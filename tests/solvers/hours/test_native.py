"""Machine code must do just what its Python source does, and other Python must be refused."""

import math
from typing import NamedTuple

import numpy as np
import pytest
from numpy.typing import NDArray

from foundry_planner._solvers.hours.search.native import machine_code
from foundry_planner._solvers.hours.search.native.machine_code import Compiled
from foundry_planner._solvers.hours.search.native.records import Table, table_of
from foundry_planner._solvers.hours.search.native.values import OutsideSubsetError

LIMIT = 7


class Item:
    whole: int
    flag: bool
    part: float


class Sheet(NamedTuple):
    head: Item
    items: Table[Item]
    small: NDArray[np.int32]
    results: NDArray[np.float64]


def new_sheet():
    small = np.arange(-3, 3, dtype=np.int32).reshape(2, 3)
    return Sheet(table_of(Item, 1)[0], table_of(Item, 2, 3), small, np.zeros(10))


def quotient_and_rest(sheet: Sheet, number: int) -> tuple[int, int]:
    return number // 4, number % -3


def counted(sheet: Sheet) -> bool:
    sheet.head.whole += 1
    return True


def every_construct(sheet: Sheet, number: int) -> bool:
    """It uses every part of the subset."""
    sheet.results[0], sheet.results[1] = quotient_and_rest(sheet, number)
    sheet.results[2] = math.ceil(number / 4) + 100 * int(number / 4)
    sheet.results[3] = min(number, 2.5, LIMIT) - max(-number, 1) + abs(number)
    sheet.results[4] = ((number << 3) ^ (number >> 1)) & 255
    sheet.results[5] = sheet.small[1, 2] * sheet.small[0, 0] + len(sheet.small) * sheet.small.shape[1]
    sheet.head.flag = (number > 0 and counted(sheet)) or (not number and counted(sheet)) or -5 < number <= -2
    total = turns = 0
    for index in range(number, LIMIT):
        if index % 2:
            continue
        total += index if index > 0 else 1
        if total > 9:
            break
    while turns < number:
        turns += 2
    sheet.results[6], sheet.results[7] = total, turns
    sheet.head.part = number / 3
    sheet.items[1, 2] = sheet.head
    return number != 3


def with_a_list(sheet: Sheet, number: int) -> bool:
    return number in [1, 2]


def with_a_narrowed_float(sheet: Sheet, number: int) -> bool:
    number = number / 2
    return number > 0


def with_a_step(sheet: Sheet, number: int) -> bool:
    for index in range(0, number, 2):
        sheet.results[index] = 1
    return True


def is_positive(sheet: Sheet, number: int) -> bool:
    return number > 0


def test_machine_code_does_what_python_does():
    compiled = Compiled(every_construct)
    for number in range(-9, 10):
        by_python, by_machine = new_sheet(), new_sheet()
        assert compiled.bound_to(by_machine)(number) == every_construct(by_python, number)
        assert by_machine.results.tolist() == by_python.results.tolist()
        assert by_machine.items.tolist() == by_python.items.tolist()


@pytest.mark.parametrize("function", [with_a_list, with_a_narrowed_float, with_a_step])
def test_other_python_is_refused_with_its_line(function):
    with pytest.raises(OutsideSubsetError, match=f"line {function.__code__.co_firstlineno + 1}:"):
        Compiled(function)


def test_an_array_of_another_kind_is_refused():
    with pytest.raises(TypeError, match="results"):
        Compiled(is_positive).bound_to(new_sheet()._replace(results=np.zeros(10, dtype=np.float32)))


def test_a_field_that_python_would_misread_is_refused():
    class Box:
        size: float

    with pytest.raises(TypeError, match="size"):
        table_of(Box, 1)


def test_the_cache_saves_compiling_unless_it_is_damaged(tmp_path, monkeypatch):
    translations = []
    translate = machine_code.translated
    monkeypatch.setattr(
        machine_code, "translated", lambda entry: translations.append(entry) or translate(entry)
    )

    Compiled(is_positive, tmp_path)
    assert Compiled(is_positive, tmp_path).bound_to(new_sheet())(1)
    assert len(translations) == 1

    (file,) = tmp_path.iterdir()
    file.write_bytes(file.read_bytes()[:-9])
    assert Compiled(is_positive, tmp_path).bound_to(new_sheet())(1)
    assert len(translations) == 2


def test_a_cache_that_cannot_be_written_does_no_harm(tmp_path):
    (tmp_path / "file").touch()
    assert not Compiled(is_positive, tmp_path / "file" / "cache").bound_to(new_sheet())(-1)
