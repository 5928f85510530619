import pytest

from foundry_planner._text import tr, use_language
from foundry_planner._text.russian import Russian

SHIFTS = "{n} [shift|shifts] for {name}"
RUSSIAN = {
    "Open <{name}> & solve…": ["Открыть <{name}> и решить…"],
    SHIFTS: ["{n} смена для {name}", "{n} смены для {name}", "{n} смен для {name}"],
}


@pytest.fixture
def translations(script):
    return script("translations")


@pytest.fixture
def project(tmp_path, translations):
    """A source folder and its catalogue, fully translated and compiled."""
    source, catalogue = tmp_path / "source", tmp_path / "ru.ts"
    source.mkdir()
    (source / "a.py").write_text(
        f'tr("Open <{{name}}> " "& solve…", name=x)\nMessage("{SHIFTS}", n=2, name=x)', encoding="utf-8"
    )
    translations.write_catalogue(translations.collect(source), RUSSIAN, catalogue)
    translations.update(source, catalogue)
    return source, catalogue


def test_each_number_takes_its_russian_form(project):
    use_language(Russian(project[1].with_suffix(".qm")))
    counts = {
        "смена": [1, 21, 101, -1, 0.999, 10**12 + 1],
        "смены": [2, 24, 1.5, 0.5, 5.25],
        "смен": [0, 5, 11, 12, 111, 1000],
    }
    for word, numbers in counts.items():
        assert {tr(SHIFTS, n=n, name="A").split(" ")[1] for n in numbers} == {word}
    assert tr("Open <{name}> & solve…", name="A") == "Открыть <A> и решить…"


def test_an_update_keeps_translations_adds_new_strings_and_drops_vanished_ones(project, translations):
    assert translations.check(*project) == []
    (project[0] / "a.py").write_text(f'tr("Save")\ntr("{SHIFTS}", n=1, name=x)')
    assert translations.check(*project) == [
        "no longer in the source: 'Open <{name}> & solve…'",
        "not translated: 'Save'",
    ]

    translations.update(*project)

    assert translations.read_catalogue(project[1]) == {"Save": [""], SHIFTS: RUSSIAN[SHIFTS]}
    assert translations.check(*project) == ["not translated: 'Save'"]


@pytest.mark.parametrize(
    ("first_form", "fault"),
    [
        ("", "not translated"),
        ("одна смена для {name}", "the fields differ"),
        ("{n} смена для {name", "a brace is unmatched"),
        ("{n} [смена|смены] для {name}", "an English plural is left"),
        ("{n} смена на {name}", "the .qm is out of date"),
    ],
)
def test_the_check_names_a_faulty_translation(project, translations, first_form, fault):
    edited = RUSSIAN | {SHIFTS: [first_form, *RUSSIAN[SHIFTS][1:]]}
    translations.write_catalogue(translations.collect(project[0]), edited, project[1])

    assert translations.check(*project) == [f"{fault}: {SHIFTS!r}"]


@pytest.mark.parametrize(
    "call", ['tr(f"Day {day}")', "Message(text)", 'tr("a" + b)', 'tr("Day {day}")', 'tr("[is|are] late")']
)
def test_a_call_that_cannot_be_translated_is_refused_with_its_line(tmp_path, translations, call):
    (tmp_path / "a.py").write_text(f"\n{call}")

    with pytest.raises(translations.TemplateError, match=r"a\.py:2: "):
        translations.collect(tmp_path)


def test_every_template_of_the_product_can_be_collected(translations):
    assert "day {number}" in translations.collect()


def test_the_russian_catalogue_is_complete_and_up_to_date(translations):
    assert translations.check() == [], "run `python packaging/translations.py`, translate, and run it again"
