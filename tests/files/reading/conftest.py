import pytest
from openpyxl import Workbook

from foundry_planner._cli.canonical import problem_json
from foundry_planner._files.reading import read_files
from foundry_planner._model.faults import InputError
from tests.files.reading.months import SHEETS


@pytest.fixture
def month(tmp_path):
    """Writes the month with those sheets replaced, or left out for None, and then text `files`."""

    def write(*, merged=(), hidden=(), cells=(), files=(), **sheets):
        book, paths = Workbook(), [tmp_path / "month.xlsx"]
        for name, rows in (SHEETS | sheets).items():
            for row in rows or ():
                (book[name] if name in book else book.create_sheet(name)).append(row)
        for address in merged:
            sheet, cell_range = address.split("!")
            book[sheet].merge_cells(cell_range)
        for row in hidden:
            book["Orders"].row_dimensions[row].hidden = True
        for address in cells:
            book["Orders"][address] = cells[address]
        book.save(paths[0])
        for name in files:
            paths.append(tmp_path / name)
            paths[-1].write_bytes(files[name])
        return paths if len(book.sheetnames) > 1 else paths[1:]

    return write


@pytest.fixture
def reads_the_same(month):
    """Asserts it, and gives the notices."""

    def check(**change):
        plain, reading = problem_json(read_files(month()).problem), read_files(month(**change))
        assert problem_json(reading.problem) == plain
        return " ".join(map(str, reading.notices))

    return check


@pytest.fixture
def refusal():
    def faults(paths):
        with pytest.raises(InputError) as refused:
            read_files(paths)
        return str(refused.value)

    return faults
