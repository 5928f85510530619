"""The real catalogue's sentences, with their fields filled in."""

import datetime as dt
import re
import xml.etree.ElementTree as ET
from dataclasses import replace

import pytest

from foundry_planner._gui.tables.typed import read_date, read_day
from foundry_planner._resources import resource_path
from foundry_planner._text import current_language, tr, use_language
from foundry_planner._text.catalog import load_language


@pytest.fixture(autouse=True)
def russian(english):
    use_language(load_language("ru"))


def test_a_noun_follows_its_number():
    counts = [tr("{n} [shift|shifts]", n=n) for n in (0, 1, 1.5, 2, 5, 11, 21, 112)]
    assert ", ".join(counts) == "0 смен, 1 смена, 1,5 смены, 2 смены, 5 смен, 11 смен, 21 смена, 112 смен"


def test_no_day_stands_where_it_would_have_to_be_declined():
    """A day may be "день 5", which cannot follow "с" or "к"."""
    catalogue = ET.parse(resource_path("translations", "foundry_planner_ru.ts"))
    forms = [text for translation in catalogue.iter("translation") for text in translation.itertext()]
    assert any("{day}" in form for form in forms)
    declined = re.compile(r"\b(с|со|к|ко|до|от|из|после|раньше|позже) \{(day|due|done)\}", re.IGNORECASE)
    assert [form for form in forms if declined.search(form)] == []


@pytest.mark.parametrize("number", range(1, 13))
def test_a_date_can_be_typed_as_it_is_shown(month, number):
    date, language = dt.date(2027, number, 5), current_language()
    assert read_date(f"{language.date(date)} 2027") == date
    shown = f"{language.weekday(date.isoweekday(), short=True)} {language.date(date, short=True)}"
    assert read_day(shown, (), replace(month, start_date=date.replace(day=1))) == 5
