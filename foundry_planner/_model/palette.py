"""A product's colour, the same in the window, the workbook and on paper."""

import math
import re
import zlib
from functools import lru_cache

from foundry_planner._model.problem import Problem

_GOLDEN_TURN = (3 - math.sqrt(5)) / 2
# (lightness, chroma) in the Oklab space, where equal steps look equal. All take dark text.
_TONES = ((0.86, 0.085), (0.78, 0.11), (0.91, 0.06), (0.82, 0.125))
_LAST_NUMBER = re.compile(r"([0-9]{1,9})(?=[^0-9]*$)")


def product_colour(problem: Problem, product: str) -> str:
    """As "#rrggbb". It follows from the name alone, so no edit of the problem changes it."""
    return _colour_of(product)


@lru_cache(maxsize=4096)
def _colour_of(name: str) -> str:
    # Names in a series, such as P01, P02 and P03, step round the hues as far apart as can be.
    number = _LAST_NUMBER.search(name)
    series = _LAST_NUMBER.sub("", name).encode(errors="replace")
    step = zlib.crc32(series) % 100_003 + (int(number[0]) if number else 0)
    lightness, chroma = _TONES[step % len(_TONES)]
    hue = math.tau * step * _GOLDEN_TURN
    return _from_oklab(lightness, chroma * math.cos(hue), chroma * math.sin(hue))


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
