"""Whatever a saved workbook says in any language must be a word that the reader knows."""

import re

import pytest

from foundry_planner._files import layout
from foundry_planner._files.reading.vocabulary import heading_fields, setting_named, sheet_kind
from foundry_planner._text import Message
from foundry_planner._text.catalog import LANGUAGES, load_language


def pairs(code, messages):
    language = load_language(code)
    return [(m.template, language.translate(m.template, None)) for m in messages if isinstance(m, Message)]


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_layout_is_known_in_every_language(code):
    sheets = (*layout.INPUT_SHEETS, layout.SCHEDULE, *layout.REPORT_SHEETS)
    for english, text in pairs(code, [sheet.name for sheet in sheets]):
        assert sheet_kind(text) == (sheet_kind(english)[0], 0), text
    for english, text in pairs(code, vars(layout.Heading).values()):
        # Some headings are known only in their own table, and are tested by saving it.
        assert (english.lower() in heading_fields(text)) == (english.lower() in heading_fields(english)), text
    for english, text in pairs(code, vars(layout.Setting).values()):
        assert setting_named(text) == setting_named(english) is not None, text


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_headings_that_a_fault_proposes_are_known(code):
    advice = load_language(code).translate(
        "“{heading}” holds yes and no. If they say whether the department can make the product, "
        "head the column “Can make”; if not, head it “Note”.",
        None,
    )
    _, can, aside = re.findall("[“«](.*?)[”»]", advice)
    assert (list(heading_fields(can)), list(heading_fields(aside))) == (["can"], ["aside"])
