"""From an order list alone to a plan, by way of Excel."""

import pytest
from openpyxl import load_workbook

LIST = "Order,Product,Quantity,Due\nS1,Hub,500,2027-03-12\nS2,007,70,2027-03-19\nS3,Bolt,9,2027-03-19\n"


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_errors_name_the_cells_to_fill_and_then_it_solves(run, tmp_path, language):
    (tmp_path / "list.csv").write_text(LIST)
    assert run(f"template plant.xlsx --from list.csv --language {language}").code == 0
    book = load_workbook(tmp_path / "plant.xlsx")
    departments, products, not_made_here = book.worksheets[:3]
    assert [cell.value for cell in products["A"][1:]] == ["Hub", "007", "Bolt"]

    errors = run("inspect plant.xlsx list.csv --language en").err
    assert all(f"{sheet.title}!{cell}" in errors for sheet, cell in ((departments, "B2"), (products, "B3")))

    departments["B2"], products["B2"], products["B3"], not_made_here["A2"] = 2, 40, 10, "Bolt"
    book.save(tmp_path / "plant.xlsx")
    solved = run("solve plant.xlsx list.csv --json --algorithm greedy --language en")
    assert [order["order"] for order in solved.json["orders"]] == ["S1", "S2"]


def test_the_list_is_never_written_over(run, tmp_path):
    (tmp_path / "list.xlsx").write_text(LIST)
    assert "the order list itself" in run("template list.xlsx --from list.xlsx --overwrite").err
    assert (tmp_path / "list.xlsx").read_text() == LIST
