import re
from itertools import pairwise

from foundry_planner._model.palette import product_colour
from tests.builders import make_problem

PROBLEM = make_problem(("P01", 10, 1), ("P02", 10, 1))
NAMES = [f"P{number:02}" for number in range(1, 400)]


def channels(name):
    return bytes.fromhex(product_colour(PROBLEM, name)[1:])


def test_every_colour_takes_dark_text():
    for name in [*NAMES, "", "Корпус 7", "\ud800", "9" * 5000]:
        assert re.fullmatch("#[0-9a-f]{6}", product_colour(PROBLEM, name))
        red, green, blue = ((part / 255) ** 2.2 for part in channels(name))
        luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue
        assert (luminance + 0.05) / 0.05 > 7  # Contrast with black, as WCAG measures it.


def test_neighbours_in_a_series_differ_clearly():
    for one, other in pairwise(map(channels, NAMES)):
        assert max(abs(a - b) for a, b in zip(one, other, strict=True)) > 30


def test_removing_a_product_recolours_no_other():
    assert product_colour(make_problem(("P02", 10, 1)), "P02") == product_colour(PROBLEM, "P02")
