"""A product's colour, the same in the window, the workbook and on paper."""

import math
import re
import zlib
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from foundry_planner._model.problem import Problem

_LATEST = 5
_LAST_NUMBER = re.compile(r"([0-9]{1,9})(?=[^0-9]*$)")


class _Oklab(NamedTuple):
    """This is a colour in the Oklab space, where equal distances look equally different."""

    lightness: float
    a: float
    b: float


class _Part(NamedTuple):
    """This is all that a product's colour depends on."""

    name: str
    die: str
    family: str | None


def _tone(lightness: float, chroma: float, degrees: float) -> _Oklab:
    hue = math.radians(degrees)
    return _Oklab(lightness, chroma * math.cos(hue), chroma * math.sin(hue))


# All take dark text and can be shown on a screen. Any two are about 0.1 apart or more, which is five times
# the least difference that can be seen.
_COLOURS = (
    _tone(0.76, 0.12, 250),  # blue
    _tone(0.80, 0.13, 60),  # orange
    _tone(0.76, 0.14, 150),  # green
    _tone(0.89, 0.065, 345),  # pale pink
    _tone(0.75, 0.11, 200),  # teal
    _tone(0.93, 0.14, 100),  # yellow
    _tone(0.76, 0.14, 315),  # orchid
    _tone(0.91, 0.11, 160),  # mint
    _tone(0.75, 0.14, 15),  # salmon
    _tone(0.90, 0.06, 230),  # pale blue
    _tone(0.76, 0.14, 108),  # olive
    _tone(0.70, 0.16, 287),  # violet
    _tone(0.85, 0.18, 130),  # lime
    _tone(0.70, 0.055, 65),  # tan
    _tone(0.855, 0.12, 200),  # cyan
    _tone(0.83, 0.05, 115),  # sage
    _tone(0.69, 0.05, 265),  # slate
    _tone(0.78, 0.05, 345),  # mauve
)
_CALMEST = 11
"""The first so many products keep to the first so many colours."""


class Colouring(NamedTuple):
    """This is a product's colour."""

    code: str
    place: int
    """How many earlier products have the same."""


def product_colour(problem: Problem, product: str) -> str:
    """As "#rrggbb". It follows from the name, unless an earlier product that may run beside it has that."""
    colouring = colourings_of(problem).get(product)
    return colouring.code if colouring else _from_oklab(*_COLOURS[_own_colour(product) % _CALMEST])


@lru_cache(maxsize=8)
def colourings_of(problem: Problem) -> Mapping[str, Colouring]:
    return _colourings(tuple(_Part(p.name, p.die_name, p.family) for p in problem.products))


@lru_cache(maxsize=4)
def _colourings(parts: tuple[_Part, ...]) -> Mapping[str, Colouring]:
    chosen: dict[str, int] = {}
    listed: list[int] = []
    by_die: defaultdict[str, list[int]] = defaultdict(list)
    by_family: defaultdict[str | None, list[int]] = defaultdict(list)
    for part in parts:
        # Products of one die or family are run one after another, so they are the first to be told apart.
        kin = (by_die[part.die], by_family[part.family] if part.family else [], listed)
        choices = _CALMEST if len(listed) < _CALMEST else len(_COLOURS)
        chosen[part.name] = _free_colour(_own_colour(part.name), kin, choices)
        for group in kin:
            group.append(chosen[part.name])
    codes = [_from_oklab(*colour) for colour in _COLOURS]
    places = [count() for _ in _COLOURS]
    return {name: Colouring(codes[index], next(places[index])) for name, index in chosen.items()}


def _own_colour(name: str) -> int:
    """Names in a series, such as P01, P02 and P03, take the colours in turn."""
    number = _LAST_NUMBER.search(name)
    series = _LAST_NUMBER.sub("", name).encode(errors="replace")
    return zlib.crc32(series) + (int(number[0]) if number else 0)


def _free_colour(own: int, kin: Sequence[list[int]], choices: int) -> int:
    """The first from its own on that none of its kin has. The closest kin come first."""
    free = [(own + step) % choices for step in range(choices)]
    for group in kin:
        # Once all colours are used, only the latest are avoided, so that an edit recolours few products.
        taken = group if len(group) < len(_COLOURS) else group[-_LATEST:]
        free = [colour for colour in free if colour not in taken] or free
    return free[0]


def _from_oklab(lightness: float, a: float, b: float) -> str:
    # By way of the eye's three kinds of cone to linear red, green and blue, and then through the gamma.
    long = (lightness + 0.3963 * a + 0.2158 * b) ** 3
    medium = (lightness - 0.1056 * a - 0.0639 * b) ** 3
    short = (lightness - 0.0895 * a - 1.2915 * b) ** 3
    linear = (
        4.0767 * long - 3.3077 * medium + 0.2310 * short,
        -1.2684 * long + 2.6098 * medium - 0.3413 * short,
        -0.0042 * long - 0.7034 * medium + 1.7076 * short,
    )
    return "#" + "".join(f"{round(255 * min(1.0, max(0.0, light)) ** (1 / 2.2)):02x}" for light in linear)
