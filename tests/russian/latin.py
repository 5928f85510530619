"""Finds English in what should be Russian."""

import re

_SAME_IN_RUSSIAN = {
    *("Foundry", "Planner", "Excel", "CSV", "PDF", "HiGHS", "Qt", "LGPL", "MIT", "Python", "OK"),
    *("English", "Language"),  # The way back, for one who cannot read Russian.
    *("Ctrl", "Shift", "Alt", "Esc", "Ins", "Del", "Return", "Enter", "Backspace"),
}
_MARKUP = re.compile(r"<[^<>]*>|&\w+;|&")


def english_in(texts):
    """The texts that have a word in Latin letters."""
    return sorted(
        {text for text in texts if set(re.findall("[A-Za-z]{2,}", _MARKUP.sub("", text))) - _SAME_IN_RUSSIAN}
    )
