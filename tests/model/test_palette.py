import math
import random
import re
from dataclasses import replace
from itertools import combinations, pairwise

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


def test_a_product_keeps_its_colour_when_one_of_another_colour_is_removed():
    assert product_colour(make_problem(("P02", 10, 1)), "P02") == product_colour(PROBLEM, "P02")


def colours_of(problem):
    return [bytes.fromhex(product_colour(problem, product.name)[1:]) for product in problem.products]


def test_up_to_eleven_products_all_differ_clearly_whatever_their_names():
    rng = random.Random(1)
    for _ in range(30):
        names = {f"{rng.choice('ABC')}-{rng.randrange(999)}" for _ in range(rng.randint(2, 11))}
        problem = make_problem(*((name, 10, 1) for name in sorted(names)))
        for one, other in combinations(colours_of(problem), 2):
            assert math.dist(one, other) > 50


def test_eighteen_products_all_differ_and_one_more_recolours_none():
    problem = make_problem(*((f"Part {7 * number}", 10, 1) for number in range(19)))
    for count in range(1, 19):
        fewer = colours_of(replace(problem, products=problem.products[:count]))
        assert (len(set(fewer)), fewer) == (count, colours_of(problem)[:count])


def test_products_of_one_family_differ_among_many():
    problem = make_problem(*((f"P{11 * number}", 10, 1) for number in range(88)))
    products = [replace(product, family=f"F{row % 11}") for row, product in enumerate(problem.products)]
    colours = colours_of(replace(problem, products=products))
    assert all(len(set(colours[family::11])) == 8 for family in range(11))
