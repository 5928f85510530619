"""The plant's name for a product, where a list writes more: "[HB-101] Housing", "000000700418"."""

import re
from collections import Counter
from collections.abc import Collection

from foundry_planner._model.names import name_key

_PADDED = re.compile(r"0+(\d+)")
_PADDED_WIDTH = 10
"""A shorter code, such as 00417, has its zeros as part of its name."""
_FORMS = (
    re.compile(r"\[(.+?)\] ?.*"),
    re.compile(r"(.+?) \(.*\)"),
    re.compile(r".* [(\[](.+)[)\]]"),
    re.compile(r"(.+?)(?: [-–—/|] |[:,] ).*"),
    re.compile(r".+:(.+)"),
)
"""Ways to write a code with its description. In each, the group is the code."""


def codes_in(texts: Collection[str], known: Collection[str]) -> dict[str, str]:
    """The code for each of a column's distinct `texts` that the plant knows only by its code."""
    strangers = [text for text in texts if name_key(text) not in known]
    padded = [text for text in strangers if len(text) >= _PADDED_WIDTH]
    found = [_known_codes(_codes(_PADDED, padded), known)]
    for form in _FORMS:
        codes = _codes(form, strangers)
        # A form must be the column's habit: a lone "HB-101 (left)" may well be another part than HB-101.
        if 2 * len(codes) > len(texts):
            found.append(_known_codes(codes, known))
    return max(found, key=len)


def _codes(form: re.Pattern[str], texts: Collection[str]) -> dict[str, str]:
    return {text: match[1].strip() for text in texts if (match := form.fullmatch(text))}


def _known_codes(codes: dict[str, str], known: Collection[str]) -> dict[str, str]:
    """Two texts that give one code are two parts, of which the plant may know neither."""
    uses = Counter(codes.values())
    return {text: code for text, code in codes.items() if name_key(code) in known and uses[code] == 1}
