"""Quotation marks in text files and pasted blocks."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from foundry_planner._files.reading.grids.delimited import block_of, book_of_text
from foundry_planner._files.reading.grids.quoting import Splitter
from foundry_planner._model.faults import InputError
from tests.files.reading.months import as_text


@pytest.mark.parametrize("separator", "\t,;")
@pytest.mark.parametrize("column", [0, 1, 3])
@pytest.mark.parametrize(
    "names",
    [
        ['3/4" valve', "Hub", '1/2" valve'],
        ["Hub", '"', '"'],
        ['"Big valve', "Hub", 'valve 3/4"'],
        ['"never closed', "Hub", "Cover"],
        ['"Ромашка" ООО', "Hub", 'ООО "Лютик"'],
    ],
)
def test_a_lone_mark_never_joins_rows(separator, column, names):
    rows = [[f"SO-{number}", "300", "05.03.2027"] for number in range(3)]
    for row, name in zip(rows, names, strict=True):
        row.insert(column, name)
    text = "\r\n".join(separator.join(row) for row in rows)
    assert list(Splitter(text, separator).rows()) == rows


@pytest.mark.parametrize("separator", "\t,;")
def test_a_quoted_cell_keeps_its_lines(separator):
    rows = [["SO-1", "300", 'Acme\n12 High St, Leeds, "LS1"'], ["Two\r\nlines", "", "a;b"]]
    assert list(Splitter(as_text(rows, separator), separator).rows()) == rows


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.lists(st.text('a",\n', max_size=5), min_size=2, max_size=3), max_size=3))
def test_what_a_program_has_quoted_reads_back(rows):
    assert list(Splitter(as_text(rows), ",").rows()) == rows


def test_marks_that_were_not_doubled_stay_in_their_field():
    assert list(Splitter('"3/4" valve";"valve 1/2"";"5"', ";").rows()) == [['3/4" valve', 'valve 1/2"', "5"]]


def test_a_pasted_block_is_parted_by_tabs_alone():
    (sheet,) = book_of_text('Part\t"Pcs/\nshift"\r\n\r\nHub, big\t1,200\r\n', "Pasted").sheets
    assert sheet.rows == {1: {1: "Part", 2: "Pcs/\nshift"}, 3: {1: "Hub, big", 2: "1,200"}}
    assert sheet.cell(3, 2).address == "Pasted!B3"


def test_a_block_keeps_its_blank_rows_and_has_one_width():
    assert block_of('a\t"\n\nb\n') == [["a", '"'], ["", ""], ["b", ""]]


def test_a_pasted_block_has_the_limits_of_a_file():
    with pytest.raises(InputError, match="over the limit"):
        book_of_text("x" * 100_001, "Pasted")
