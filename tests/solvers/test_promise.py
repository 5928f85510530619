import random
from dataclasses import replace

import pytest

from foundry_planner import InputError, Pin, Product, solve
from foundry_planner._model.plan import days_of_plan
from foundry_planner._model.promise import Question, with_order
from foundry_planner._model.promise_wording import costs, findings
from foundry_planner._model.replan import actuals_from_plan
from foundry_planner._solvers.promising import answer_question
from foundry_planner._solvers.promising.trials import Trials, _harm
from tests.builders import make_plan, make_problem, tiny_problem
from tests.oracle import fewest_changeovers

# One machine makes 30 a day, and 20 on the day of a changeover. P needs days 1 to 3, and Q two more.
MONTH = make_problem(("P", 80, 3), ("Q", 50, 10), machines={"A": 1})
PLAN = make_plan(("A-1", "P", 1, 3), ("A-1", "Q", 4, 5))


def ask(product, pieces, by=None, month=MONTH, plan=PLAN, **options):
    return answer_question(Question(month, plan, "New", product, pieces, by), **options)


def words(sentences):
    return " ".join(map(str, sentences))


def test_the_earliest_day_moves_an_order_that_has_time_to_spare():
    answer = ask("P", 60)
    offer = answer.earliest
    assert (offer.order.due, answer.earlier_is_impossible) == (5, True)
    assert offer.result.plan == make_plan(("A-1", "P", 1, 5), ("A-1", "Q", 6, 7))
    assert (offer.added_changeovers, len(offer.moved), offer.result.evaluation.complete) == (0, 4, True)
    assert "An earlier day is proven impossible." in words(findings(answer))


def test_a_surplus_is_promised_without_moving_anything():
    offer = ask("P", 30, month=make_problem(("P", 50, 3), ("Q", 50, 10), machines={"A": 1})).earliest
    assert (offer.order.due, offer.moved) == (2, ())


def test_a_product_that_has_no_order_can_be_promised():
    month = replace(MONTH, products=(*MONTH.products, Product("R", 10, ("A",))))
    offer = ask("R", 50, month=month).earliest
    assert (offer.order.due, offer.added_changeovers) == (5, 1)


def test_pins_and_past_days_are_kept():
    pinned = replace(MONTH, pins=(Pin("A-1", "Q", 4, 5),))
    assert ask("P", 50, month=pinned).earliest.order.due == 7
    under_way = replace(MONTH, actuals=actuals_from_plan(MONTH, PLAN, 5))
    offer = ask("P", 50, month=under_way).earliest
    assert offer.order.due == 6
    assert days_of_plan(offer.result.plan, 1, 4) == days_of_plan(PLAN, 1, 4)


def test_a_day_past_the_end_is_an_estimate():
    # Days 4 to 8 make 150 while Q still fits. The other 110, and a changeover, take four more days.
    answer = ask("P", 260)
    assert (answer.earliest.order.due, answer.earliest.is_estimate) == (14, True)
    assert (answer.impossible_through, answer.earlier_is_impossible) == (10, False)
    assert "estimate" in words(findings(answer))


def test_an_estimate_waits_for_the_products_unfinished_orders():
    month = make_problem(("P", 590, 1), machines={"A": 1})
    # 300 pieces are left over, which take days 11 to 20.
    assert ask("P", 50, month=month, plan=make_plan(("A-1", "P", 1, 10))).earliest.order.due == 22


def test_by_a_day_it_says_how_many_fit_and_what_would_give_way():
    month = make_problem(("P", 80, 3), ("Q", 50, 6), machines={"A": 1})
    answer = ask("P", 90, by=6, month=month)
    assert (answer.pieces_by_the_day, answer.by_the_day.giving_way) == (30, ())
    assert [order.order for order in answer.at_any_cost.giving_way] == ["Q"]
    assert "Q ready on day 8" in words(costs(answer.at_any_cost))
    assert answer.earliest.order.due == 9


def test_by_a_day_that_nothing_could_meet():
    answer = ask("P", 90, by=4)
    assert (answer.pieces_by_the_day, answer.at_any_cost, answer.impossible_at_any_cost) == (30, None, True)


def test_by_a_day_with_time_to_spare():
    answer = ask("P", 60, by=9)
    assert (answer.pieces_by_the_day, answer.offers[0].order.due, answer.earliest.order.due) == (60, 9, 5)
    assert words(findings(answer)).startswith("Yes")


def test_a_late_order_that_loses_pieces_to_the_new_one_is_named():
    # P has 50 of its 70 on its due day. The 80 that are made by day 3 finish it even if 10 go elsewhere.
    month, plan = make_problem(("P", 70, 2), machines={"A": 1}), make_plan(("A-1", "P", 1, 3))
    offer = ask("P", 10, month=month, plan=plan).earliest
    assert (offer.order.due, offer.delayed) == (1, ())
    assert "would lack more on their due days: P by 10 pieces." in words(costs(offer))


def test_a_late_order_is_no_obstacle_and_is_delayed_only_if_need_be():
    month = make_problem(("P", 80, 3), ("Q", 50, 1), machines={"A": 1})
    offer = ask("P", 30, month=month).earliest
    assert (offer.order.due, [(order.order, order.day_complete) for order in offer.delayed]) == (
        4,
        [("Q", 6)],
    )

    roomy = make_problem(("P", 80, 3), ("Q", 50, 1), machines={"A": 1, "B": 1}, can={"Q": ("A",)})
    offer = ask("P", 20, month=roomy).earliest
    assert (offer.order.due, offer.delayed) == (1, ())


def test_a_day_before_a_late_order_of_the_product_may_be_possible_where_later_ones_are_not():
    month = make_problem(("P", 5000, 5), machines={"A": 1})
    answer = ask("P", 50, month=month, plan=make_plan(("A-1", "P", 1, 10)))
    assert (answer.earliest.order.due, answer.earlier_is_impossible) == (2, True)


def test_a_stop_claims_only_what_was_shown():
    answer = ask("P", 60, by=5, stop=lambda: True)
    assert answer.cut_short
    assert answer.impossible_through < 5
    assert "No way was found" not in words(findings(answer))


@pytest.mark.parametrize(
    ("product", "told"), [(Product("R", None, ("A",)), "no rate"), (Product("R", 10), "No machine")]
)
def test_a_product_that_cannot_be_made_is_refused(product, told):
    with pytest.raises(InputError, match=told):
        ask("R", 5, month=replace(MONTH, products=(*MONTH.products, product)))


def check_against_the_exhaustive_search(seed):
    rng, month = random.Random(seed), tiny_problem(seed)
    plan = solve(month, "greedy").plan
    if seed % 3 == 0:
        month = replace(month, actuals=actuals_from_plan(month, plan, 2))
    question = Question(month, plan, "New", rng.choice(month.products).name, rng.randint(1, 60))
    try:
        answer = answer_question(question)
    except InputError:
        return False
    assert all(offer.delivers and not offer.giving_way for offer in answer.offers)
    late = {order.order for order in question.present.evaluation.shortfalls}
    if any(order.product == other.product for order in month.orders if order.name in late
           for other in (*month.orders, question.order(1)) if other.name not in late):  # fmt: skip
        return False  # A late order would take pieces from a sound one, which the search below cannot see.
    sound = tuple(replace(order, quantity=0) if order.name in late else order for order in month.orders)
    floorless = replace(month, orders=sound, alpha=0.0)
    days = range(month.today, month.days + 1)
    possible = [d for d in days if fewest_changeovers(with_order(floorless, question.order(d))) is not None]
    first_possible = min(possible, default=month.days + 1)
    assert answer.impossible_through < first_possible
    assert min(month.days + 1, *(offer.order.due for offer in answer.offers)) == first_possible
    return True


def test_tiny_months_get_the_day_that_an_exhaustive_search_finds():
    assert sum(map(check_against_the_exhaustive_search, range(15))) >= 6


def test_a_little_lateness_of_an_order_that_is_late_anyway_is_not_worth_moving_the_plant():
    month = make_problem(("P", 110, 1), ("Q", 290, 10), ("R", 290, 10), machines={"A": 4})
    others = (("A-3", "Q", 1, 10), ("A-4", "R", 1, 10))
    swapped = (("A-4", "Q", 1, 10), ("A-3", "R", 1, 10))
    question = Question(month, make_plan(("A-1", "P", 1, 4), *others), "New", "P", 20)
    trials, order = Trials(question, 0, keep_floor=False), question.order(1)
    gentle = trials._evaluated(order, make_plan(("A-1", "P", 1, 4), ("A-2", "P", 4, 4), *others))
    sooner = trials._evaluated(order, make_plan(("A-1", "P", 1, 4), ("A-2", "P", 3, 3), *swapped))
    assert sooner.result.evaluation.lateness < gentle.result.evaluation.lateness
    assert not gentle.delayed
    assert _harm(gentle) < _harm(sooner)
