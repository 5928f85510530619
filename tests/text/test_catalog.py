import datetime as dt
import subprocess
import sys

import pytest

from foundry_planner._text import tr, use_language
from foundry_planner._text.catalog import load_language

VARIABLES = ("FOUNDRY_PLANNER_LANGUAGE", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")


@pytest.mark.skipif(sys.platform in ("win32", "darwin"), reason="the language is not in the environment")
@pytest.mark.parametrize(
    ("environment", "code"),
    [
        ({}, "en"),
        ({"LANG": "ru_RU.UTF-8"}, "ru"),
        ({"LANG": "de_DE.UTF-8"}, "en"),
        ({"LANG": "ru_RU.UTF-8", "LC_ALL": "C"}, "en"),
        ({"LANG": "ru_RU.UTF-8", "LC_MESSAGES": "en_GB.UTF-8"}, "en"),
        ({"LANG": "en_US.UTF-8", "LANGUAGE": "kk:ru:en"}, "ru"),
        ({"LANG": "en_US.UTF-8", "FOUNDRY_PLANNER_LANGUAGE": "ru"}, "ru"),
    ],
)
def test_no_code_follows_the_system(monkeypatch, environment, code):
    for name in VARIABLES:
        monkeypatch.setenv(name, environment.get(name, ""))

    assert load_language(None).code == code


def test_english_loads_no_qt():
    code = (
        "import sys, foundry_planner._text.catalog as c; c.load_language(); print('PySide6' in sys.modules)"
    )

    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


def test_russian_dates_and_numbers():
    russian = load_language("ru")

    assert russian.date(dt.date(2027, 3, 5)) == "5 марта"
    assert russian.date(dt.date(2027, 5, 9), short=True) == "9 мая"
    assert (russian.month(3), russian.weekday(1, short=True)) == ("Март", "Пн")
    assert russian.number(12241.5) == "12\N{NO-BREAK SPACE}241,5"
    assert (russian.number(100), russian.number(0.5, 2)) == ("100", "0,50")


@pytest.mark.parametrize("code", ["en", "ru"])
def test_english_plurals_serve_where_there_is_no_translation(code):
    use_language(load_language(code))

    assert [tr("[ox|oxen]", n=n) for n in (0, 1, 1.5, 21)] == ["oxen", "ox", "oxen", "oxen"]
