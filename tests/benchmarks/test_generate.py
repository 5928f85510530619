import pytest

from benchmarks.generate import FAMILIES, draw_month, draw_month_and_plan
from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.validation import find_faults


@pytest.mark.parametrize("scale", [1, 2])
@pytest.mark.parametrize("family", FAMILIES)
def test_a_drawn_month_is_valid_and_its_plan_is_complete(family, scale):
    problem, plan = draw_month_and_plan(family, seed=1, scale=scale)

    assert not find_faults(problem)
    assert evaluate(problem, plan).complete
    assert len(problem.machines) == 28 * scale * (10 if family == "large" else 1)


@pytest.mark.parametrize(("family", "least", "most"), [("typical", 0.45, 0.68), ("tight", 0.80, 0.92)])
def test_orders_take_the_share_of_shifts_that_the_family_names(family, least, most):
    for seed in range(5):
        problem = draw_month(family, seed)
        rates = {product.name: product.rate for product in problem.products}
        shifts = sum(order.quantity / rates[order.product] for order in problem.orders)

        assert least - 0.001 <= shifts / (28 * 31 * 3) <= most + 0.001


def test_the_seed_decides_the_month():
    assert draw_month("plant", 1) == draw_month("plant", 1)
    assert draw_month("plant", 1) != draw_month("plant", 2)
