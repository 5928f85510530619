"""A field is declared once. Every declaration is taken through all that is built from it."""

import datetime as dt
import json
from dataclasses import replace

import pytest
from openpyxl import load_workbook

from foundry_planner import (
    CalendarEntry,
    Changeover,
    Machine,
    MeltLimit,
    Order,
    Pin,
    Plan,
    Problem,
    Product,
    Result,
    Routing,
    Stock,
    read_month,
    write_plan,
)
from foundry_planner._cli.canonical import problem_json
from foundry_planner._cli.problem_summary import problem_summary
from foundry_planner._files import layout
from foundry_planner._files.writing.template import template_workbook
from foundry_planner._gui.tables.declared import kind_of
from foundry_planner._model.faults import Place
from foundry_planner._model.inputs import kinds, tables
from foundry_planner._model.left_out import hour_data
from foundry_planner._model.validation import find_faults
from foundry_planner._text import current_language, use_language
from foundry_planner._text.catalog import LANGUAGES, load_language

SIMPLE = Problem(
    days=9,
    orders=[Order("O", "P", 100, 5)],
    products=[Product("P", 10, ["A"]), Product("Q", 10, ["A"])],
    departments=["A", "B"],
    machines=[Machine("M", "A")],
    calendar=[CalendarEntry(3, 3)],
    pins=[Pin("M", "P", 3, 3)],
)
ROWS = {
    "stock": Stock("P", 5),
    "routings": Routing("P", "M"),
    "changeovers": Changeover(hours=1),
    "melt": MeltLimit(None, 500),
}
DECLARATIONS = [
    *((None, field) for field in tables.SETTINGS.values()),
    *((table, field) for table in tables.TABLES for field in table.fields.values()),
]


def sample(field):
    """A sound value that is not the default, or None for a field that only names its row."""
    match field.kind:
        case kinds.Name(None):
            return None if field.required else "Q"
        case kinds.Name(refers):
            return {"DEPARTMENT": "B", "PLACE": "A", "PRODUCT_OR_FAMILY": "Q"}.get(refers.name)
        case kinds.Whole(_, most):
            return 6 if most > 6 else 2
        case kinds.Sizes():
            return (400, 700)
        case kinds.Amount():
            return 7.5
        case kinds.Share():
            return 0.25
        case kinds.DayNumber():
            return 4
        case kinds.Moment(_, is_end):
            return 4 if is_end else 2
        case kinds.Date():
            return dt.date(2027, 3, 1)
        case kinds.Clock():
            return dt.time(7, 30)
        case kinds.Flag():
            return True
        case kinds.Choice(options):
            return options[-1].value
    raise AssertionError(f"no sample for {field.kind}")


def month_for(table, field):
    """The simplest month in which the field can be set."""
    if table and table.name in ROWS:
        return replace(SIMPLE, **{table.name: [ROWS[table.name]]})
    if table is tables.MACHINES:
        return replace(SIMPLE, pins=())
    return replace(SIMPLE, changeover_cost=1) if field.name == "goal" else SIMPLE


def with_value(problem, table, field, value):
    if table is None:
        return replace(problem, **{field.name: value})
    first, *rest = table.rows(problem)
    return replace(problem, **{table.name: [replace(first, **{field.name: value}), *rest]})


def each(declarations):
    names = [f"{table.name if table else 'settings'}.{field.name}" for table, field in declarations]
    return pytest.mark.parametrize(("table", "field"), declarations, ids=names)


SAMPLED = [(table, field) for table, field in DECLARATIONS if sample(field) is not None]


@pytest.fixture(params=LANGUAGES)
def language(request):
    before = current_language()
    use_language(load_language(request.param))
    yield
    use_language(before)


@each(SAMPLED)
def test_a_value_is_shown_by_inspect_and_raises_the_version_only_if_it_must(table, field):
    before = month_for(table, field)
    month = with_value(before, table, field, sample(field))
    assert not find_faults(month)
    assert layout.version_for(month) == max(field.since, layout.version_for(before))
    assert problem_summary(month, ()) != problem_summary(before, ())
    # The JSON gives what the calendar comes to, and this line takes no shift away.
    if table is not tables.CALENDAR or field.name in ("shifts", "hours"):
        assert json.dumps(problem_json(month)) != json.dumps(problem_json(before))
    if field.hours_only:
        assert field.label in hour_data(month)


@pytest.mark.usefixtures("language")
def test_every_value_survives_a_save(tmp_path):
    month = replace(SIMPLE, **{name: [row] for name, row in ROWS.items()}, pins=())
    month = replace(month, calendar=[CalendarEntry(3, 3), CalendarEntry(5, 5, 2)], pins=SIMPLE.pins)
    for table, field in SAMPLED:
        if (table, field.name) != (tables.CALENDAR, "shifts"):  # A line has shifts or hours.
            month = with_value(month, table, field, sample(field))
    month = replace(month, routings=[*month.routings, Routing("P", "M")])
    write_plan(tmp_path / "month.xlsx", Result(problem=month, plan=Plan()))
    saved = read_month(tmp_path / "month.xlsx")
    assert saved.problem == month
    assert saved.notices == ()


@each([pair for pair in DECLARATIONS if isinstance(pair[1].kind, kinds.Whole | kinds.Amount | kinds.Share)])
def test_a_number_out_of_range_is_refused_at_its_place(table, field):
    place = Place(table.name, 0, field.name) if table else Place(field.name)
    for value in (-1, float("nan"), 1e13):
        month = with_value(month_for(table, field), table, field, value)
        assert place in [fault.places[0] for fault in find_faults(month)], value


@pytest.mark.usefixtures("language")
def test_the_template_explains_every_field():
    cells = [cell for sheet in template_workbook() for row in sheet.rows for cell in row]
    notes = {cell.comment.text for cell in cells if cell.comment}
    for table, field in DECLARATIONS:
        # Customers and deliveries come from order lists.
        if table is not tables.STOCK and field.name != "customer":
            assert str(field.help) in notes, field.name


@pytest.mark.usefixtures("language")
def test_a_cell_of_the_window_reads_back_what_it_shows():
    for _, field in SAMPLED:
        if not isinstance(field.kind, kinds.DayNumber | kinds.Moment):
            kind, value = kind_of(field), sample(field)
            assert kind.parse(kind.text(value, SIMPLE), SIMPLE) == value, field.name


def test_a_simple_month_is_saved_as_version_1_was(tmp_path):
    write_plan(tmp_path / "month.xlsx", Result(problem=SIMPLE, plan=Plan()))
    book = load_workbook(tmp_path / "month.xlsx")
    assert not {"Products", "Routings", "Changeovers", "Melt"} & set(book.sheetnames)
    assert [cell.value for cell in book["Calendar"][1]] == ["From", "To", "Where", "Shifts"]
    assert list(book["Settings"].values)[1:] == [
        ("Days", 9),
        ("Alpha", 0.5),
        ("Start date", None),
        ("Changeovers per day", None),
        ("Backlog due", None),
        ("Format version", 1),
    ]
