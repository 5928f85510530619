"""An open list says what is still owed, and no piece is ever promised twice."""

import random
from collections import Counter
from dataclasses import replace
from types import SimpleNamespace

import pytest

from foundry_planner._model.demand import demands_of, horizon_notices
from foundry_planner._model.evaluation import detail_of, evaluate
from foundry_planner._model.open_orders import apply_list, compare_list
from foundry_planner._model.plan import days_of_plan
from foundry_planner._model.problem import Order, Pin, Product
from foundry_planner._model.replan import actuals_from_plan, with_made
from foundry_planner._model.stock import after_recount, in_hand
from foundry_planner._model.validation import find_faults
from tests.builders import make_plan, make_problem

FIRST, SECOND, OTHER = Order("SO-1", "P", 100, 4), Order("SO-2", "P", 130, 8), Order("SO-3", "Q", 170, 8)
MONTH = replace(make_problem(("P", 1, 1), ("Q", 1, 1), days=8), orders=(FIRST, SECOND, OTHER))
PLAN = make_plan(("A-1", "P", 1, 8), ("A-2", "Q", 3, 8))
"""By the morning of day 5 it has made 110 of P and 50 of Q."""


def morning_of(problem, plan, today, **made):
    expected = actuals_from_plan(problem, plan, today)
    morning = replace(problem, actuals=expected)
    for product, pieces in made.items():
        morning = with_made(morning, product, pieces)
    return after_recount(morning, dict(expected.made))


def bring(orders, today=5, problem=MONTH, plan=PLAN, left_out=(), **made):
    morning = morning_of(problem, plan, today, **made)
    return apply_list(morning, plan, compare_list(morning, replace(morning, orders=tuple(orders)), left_out))


def delivered(old, new):
    changes = compare_list(replace(MONTH, orders=tuple(old)), replace(MONTH, orders=tuple(new))).changes
    return {change.order.name: change.delivered for change in changes}


def line(order, product, cancelled, due=None):
    return SimpleNamespace(order=order, product=product, cancelled=cancelled, due=due)


def test_the_pieces_of_a_shipped_order_do_not_serve_the_next():
    problem = bring([SECOND, OTHER]).problem
    assert [demand.made for demand in demands_of(problem)] == [10, 50]
    stopped_early = make_plan(("A-1", "P", 1, 5), ("A-2", "Q", 3, 8))
    assert [(o.order, o.missing) for o in evaluate(problem, stopped_early).shortfalls] == [("SO-2", 90)]
    assert evaluate(problem, PLAN).complete
    assert evaluate(problem, PLAN).surplus == 0


def test_an_order_that_the_list_shows_as_cancelled_frees_its_pieces():
    assert in_hand(bring([SECOND, OTHER], left_out=[line("so-1", "P", True)]).problem)["P"] == 110
    assert in_hand(bring([SECOND, OTHER], left_out=[line("SO-1", "P", False)]).problem)["P"] == 10
    assert in_hand(bring([SECOND, OTHER], left_out=[line("SO-1", "Q", True)]).problem)["P"] == 10


def test_a_release_cancelled_long_ago_does_not_speak_for_the_one_that_shipped():
    assert in_hand(bring([SECOND, OTHER], left_out=[line("SO-1", "P", True, due=2)]).problem)["P"] == 10


def test_a_closed_release_is_not_taken_for_the_one_that_follows_it():
    following = replace(FIRST, due=8)
    assert in_hand(bring([following, SECOND, OTHER]).problem)["P"] == 110
    closed = line("SO-1", "P", False, due=4)
    assert in_hand(bring([following, SECOND, OTHER], left_out=[closed]).problem)["P"] == 10


def test_a_newer_order_that_ships_first_leaves_the_older_one_short():
    problem = bring([FIRST, replace(SECOND, quantity=50), OTHER]).problem
    older = demands_of(problem)[0]
    assert (older.made, older.due) == (30, 8)


def test_delivering_more_than_was_made_is_told_and_is_no_debt():
    update = bring([FIRST, OTHER])
    assert "P (by 20)" in str(update.notices[0])
    assert in_hand(update.problem)["P"] == 0
    assert in_hand(morning_of(update.problem, PLAN, 6))["P"] == 30


def test_a_count_explains_a_delivery_whether_it_comes_with_the_list_or_later():
    at_once = bring([FIRST, OTHER], P=135)
    later = morning_of(bring([FIRST, OTHER]).problem, PLAN, 5, P=135)
    assert at_once.notices == ()
    assert in_hand(at_once.problem)["P"] == in_hand(later)["P"] == 5


def test_a_product_whose_last_order_is_gone_keeps_its_past_and_its_rate():
    pinned = replace(MONTH, pins=(Pin("A-2", "Q", 3, 6),))
    update = bring([FIRST, SECOND], problem=pinned, Q=170)
    assert update.plan == make_plan(("A-1", "P", 1, 8), ("A-2", "Q", 3, 4))
    assert (update.problem.pins, update.problem.products) == ((Pin("A-2", "Q", 3, 4),), MONTH.products)
    assert len(update.notices) == 2 and not find_faults(update.problem)
    assert evaluate(update.problem, update.plan).complete


def test_on_day_one_the_floor_follows_the_new_orders():
    update = bring([FIRST, SECOND, replace(OTHER, quantity=570)], today=1, problem=replace(MONTH, alpha=0.5))
    assert detail_of(evaluate(update.problem, PLAN)).floor.sum() == pytest.approx(400)
    assert update.problem.actuals is None


def test_the_plant_keeps_its_rates_and_the_orders_what_the_list_does_not_tell():
    month = replace(MONTH, orders=(replace(FIRST, priority=3, customer="Acme"), SECOND, OTHER))
    new_part = Product("R", 7, ("A",))
    products = (replace(MONTH.products[0], rate=99, dies=4), MONTH.products[1], new_part)
    open_list = compare_list(month, replace(MONTH, products=products))
    assert (open_list.listed.orders, open_list.changes) == (month.orders, ())
    assert open_list.listed.products == (*MONTH.products, new_part)
    assert "other rates for P." in str(open_list.notices[0])

    weighted = replace(MONTH, orders=(FIRST, replace(SECOND, priority=2), OTHER))
    assert [order.priority for order in compare_list(month, weighted).listed.orders] == [1, 2, 1]


def releases(*terms, number="SO"):
    """Lines for P as (quantity, due), named as the reader names them."""
    if len(terms) == 1:
        return [Order(number, "P", *terms[0])]
    return [Order(f"{number}/{place}", "P", *term) for place, term in enumerate(terms, 1)]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        pytest.param(releases((10, 2)), releases((15, 6)), {"SO": 0}, id="grew and moved"),
        pytest.param(releases((10, 2), (30, 5)), releases((30, 5)), {"SO/1": 10}, id="first shipped"),
        pytest.param(releases((10, 2), (30, 5)), releases((30, 7)), {"SO/1": 10, "SO/2": 0}, id="and moved"),
        pytest.param(
            releases((10, 2), (30, 5), (20, 7)),
            releases((25, 5), (20, 7)),
            {"SO/1": 10, "SO/2": 5},
            id="names shift",
        ),
        pytest.param(
            releases((10, 2), (10, 5)), releases((10, 5), (10, 8)), {"SO/1": 10, "SO/2": 0}, id="rolling"
        ),
        pytest.param(
            [Order("SO/10", "P", 10, 2), Order("SO/20", "P", 10, 5)],
            [Order("SO/10", "P", 10, 8), Order("SO/20", "P", 10, 5)],
            {"SO/10": 0},
            id="a numbered line passes another",
        ),
        pytest.param(
            [Order("SO/10", "P", 10, 2), Order("SO/20", "Q", 10, 5)],
            [Order("SO", "Q", 10, 5)],
            {"SO/10": 10},
            id="one numbered line is left",
        ),
        pytest.param(
            [Order("SO/2027/41", "P", 10, 2)],
            [Order("SO/2027/58", "P", 10, 6)],
            {"SO/2027/41": 10, "SO/2027/58": 0},
            id="slashes within the number",
        ),
        pytest.param(releases((10, 2)), [Order("SO", "Q", 10, 2)], {"SO": 0}, id="product corrected"),
    ],
)
def test_lines_are_recognised_in_the_next_list(old, new, expected):
    assert delivered(old, new) == expected


def test_notices_stay_short_however_many_orders_there_are():
    orders = tuple(Order(f"SO-{n}", "P", 10, n - 1000) for n in range(3000))
    assert max(len(str(notice)) for notice in horizon_notices(replace(MONTH, orders=orders))) < 300


class Plant:
    """The true stock and order book, kept apart from the planner's, with a list for each morning."""

    def __init__(self, rng):
        self.rng, self.stock = rng, Counter()
        self.lines = [self.new_line(f"SO-{rng.randint(1, 4)}", due) for due in rng.sample(range(1, 20), 9)]

    def new_line(self, number, due):
        return Order(number, self.rng.choice("PQ"), self.rng.randint(5, 60), due)

    def work(self, day):
        """Ships some lines wholly or in part, lets some grow, and takes a new order."""
        kept = []
        for order in self.lines:
            shipped = min(order.quantity, self.stock[order.product], self.rng.choice([0, 0, 7, 99]))
            grown = 0 if shipped else self.rng.choice([0, 0, 0, 12])
            self.stock[order.product] -= shipped
            if shipped < order.quantity:
                kept.append(replace(order, quantity=order.quantity - shipped + grown))
        self.lines = [*kept, *(replace(self.new_line(f"N-{day}{p}", 12), product=p) for p in "PQ")]

    def order_list(self):
        sizes, seen = Counter(order.name for order in self.lines), Counter()
        for order in self.lines:
            seen[order.name] += 1
            yield replace(order, name=f"{order.name}/{seen[order.name]}") if sizes[order.name] > 1 else order


@pytest.mark.parametrize("seed", range(40))
def test_pieces_are_conserved_over_a_chain_of_mornings(seed):
    plant = Plant(random.Random(seed))
    plant.work(0)
    problem = replace(MONTH, days=12, orders=tuple(plant.order_list()))
    plan = make_plan(("A-1", "P", 1, 12), ("A-2", "Q", 1, 12))
    output = detail_of(evaluate(problem, plan)).pieces
    for today in range(2, 13):
        plant.stock.update(dict.fromkeys("PQ", 20 if today == 2 else 30))
        if plant.rng.random() < 0.25:
            continue
        plant.work(today)
        update = bring(plant.order_list(), today, problem, plan)
        problem = update.problem
        assert in_hand(problem) == dict(plant.stock)
        assert (update.notices, find_faults(problem)) == ((), ())
        assert days_of_plan(update.plan, 1, today - 1) == days_of_plan(plan, 1, today - 1)
        assert (detail_of(evaluate(problem, update.plan)).pieces == output).all()
        assert bring(plant.order_list(), today, problem, plan) == update
    assert any(stock.delivered for stock in problem.stock)
