from dataclasses import replace

import pytest

from foundry_planner._files.reading import read_files
from foundry_planner._model.problem import CalendarEntry
from foundry_planner._resources import resource_path
from foundry_planner._solvers.days.diagnosis import impossibilities
from foundry_planner._solvers.solve import solve


def example(name):
    return read_files([resource_path("examples", f"{name}.xlsx")]).problem


def has_a_complete_plan(problem):
    found = []

    def watch(progress):
        if progress.best and progress.best.evaluation.complete:
            found.append(progress.best)

    return solve(problem, on_progress=watch, stop=lambda: bool(found)).evaluation.complete


@pytest.mark.parametrize("name", ["simple-month", "plant-rules", "die-casting", "overloaded"])
def test_an_example_is_what_its_script_writes_and_opens_without_a_notice(script, name):
    reading = read_files([resource_path("examples", f"{name}.xlsx")])

    assert reading.problem == script("make_examples").EXAMPLES[name]()
    assert not reading.notices


def test_the_simple_month_is_the_papers_model_at_the_papers_size():
    month = example("simple-month")

    assert (month.days, len(month.machines), len(month.orders), len(month.products)) == (31, 28, 36, 36)
    assert not (month.calendar or month.pins or any(product.dies for product in month.products))
    assert has_a_complete_plan(month)


def test_the_plant_example_has_every_rule_and_fits():
    month = example("plant-rules")

    assert len(month.orders) > len(month.products)
    assert month.calendar and month.pins and month.changeovers_per_day
    assert any(machine.mounted for machine in month.machines)
    assert any(product.dies and product.department_rates for product in month.products)
    assert has_a_complete_plan(month)


def test_the_die_casting_shop_has_the_rules_of_an_hour_plan_and_fits():
    month = example("die-casting")

    assert month.by_hour and month.melt and month.changeovers and month.changeovers_at_once
    assert len({product.die for product in month.products}) < len(month.products)
    assert has_a_complete_plan(month)


def test_the_overloaded_month_has_two_bottlenecks_that_a_die_and_a_sunday_cure():
    month = example("overloaded")
    one_more_die = tuple(replace(p, dies=2) if p.name == "Heat sink" else p for p in month.products)
    first_sunday_open = (month.calendar[0], *(CalendarEntry(day, day, 0) for day in (14, 21, 28)))

    assert len(impossibilities(month)) == 2
    assert len(impossibilities(replace(month, products=one_more_die))) == 1
    assert len(impossibilities(replace(month, calendar=first_sunday_open))) == 1
    assert has_a_complete_plan(replace(month, products=one_more_die, calendar=first_sunday_open))
