"""What a bar says when it is too short for its product's name."""

import pytest

from foundry_planner._gui.schedule.lettering import Lettering
from foundry_planner._gui.schedule.short_names import short_names
from tests.hour_shops import hour_plan, hour_problem

NAMES = ("Gear case", "Gear case HD", "Junction box", "Heat sink 60", "Heat sink 90")


@pytest.fixture
def written(monkeypatch):
    """Gives the texts on the bars of a schedule."""
    texts, write = [], Lettering.write

    def record(lettering, painter, left, middle, text, ink):
        texts.append(text)
        write(lettering, painter, left, middle, text, ink)

    def written(desk):
        texts.clear()
        desk.picture()
        return list(texts)

    monkeypatch.setattr(Lettering, "write", record)
    return written


def test_a_short_form_fits_no_other_name():
    assert short_names(NAMES).of("Junction box")[:2] == ["Junction", "box"]
    assert short_names(NAMES).of("Junction box")[-1] == "Junc…"
    assert [short_names(NAMES).of(name) for name in ("Gear case", "Heat sink 60")] == [[], []]
    assert short_names(("4136-A", "4136-B", "4100-A")).of("4136-A") == ["…36-A"]
    assert short_names(("PRT-4136", "PRT-5100")).of("PRT-4136")[0] == "4136"


def test_a_shrinking_bar_goes_from_one_line_to_two_to_no_name_and_never_shows_a_stub(open_desk, written):
    problem = hour_problem(*((name, 10, 1) for name in NAMES), days=2, changeover_hours=0)
    desk, seen = open_desk(problem, hour_plan(), size=(1100, 520)), []
    for end in range(400, 0, -10):
        runs = (("A-1", "Gear case", 0, end), ("A-1", "Junction box", end, 2880))
        desk.document.edit_plan("Shorten", hour_plan(*runs))
        texts = [text for text in written(desk) if text != "Junction box"]
        if texts not in seen:
            seen.append(texts)
    assert seen == [["Gear case"], ["Gear", "case"], []]


def test_a_plan_of_short_runs_opens_on_a_week_and_later_plans_leave_the_zoom_alone(open_desk):
    problem = hour_problem(("P", 10, 1), ("Q", 10, 1), days=28)
    short = hour_plan(*(("A-1", "PQ"[shift % 2], 240 * shift, 240 * shift + 240) for shift in range(40)))
    long = hour_plan(("A-1", "P", 0, 4000), ("A-1", "Q", 4000, 9000))
    desk = open_desk(problem, short, size=(1100, 520))
    assert desk.gantt.frame.visible_days == range(1, 8)
    desk.document.edit_plan("Merge", long)
    assert desk.gantt.frame.visible_days == range(1, 8)
    desk.document.open(problem, long)
    assert desk.gantt.frame.visible_days == range(1, 29)


def test_a_setters_short_changeover_bears_its_machine(open_desk, written):
    runs = (("A-1", "P", 0, 3000), ("A-2", "Q", 120, 3000), ("A-3", "R", 240, 3000))
    problem = hour_problem(
        *((name, 10, 7) for name in "PQR"), days=7, machines={"A": 3}, changeovers_at_once=1
    )
    desk = open_desk(problem, hour_plan(*runs), size=(1200, 620))
    desk.press("T")
    assert written(desk) == ["A-1", "A-2", "A-3"]
