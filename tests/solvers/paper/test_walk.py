"""The walk works from changes alone, so each of its claims is held against the one evaluation."""

from dataclasses import replace

import numpy as np
import pytest

from foundry_planner._model.days.measure import measure
from foundry_planner._model.days.month import IDLE, month_of
from foundry_planner._model.problem import Pin
from foundry_planner._solvers.days.paper.changes import Changes, Outlook
from foundry_planner._solvers.days.paper.evolution import FoundryPopulation
from foundry_planner._solvers.days.paper.layout import Layout
from foundry_planner._solvers.days.paper.tables import Tables
from foundry_planner._solvers.days.paper.trim import trimmed
from foundry_planner._solvers.days.paper.walk import FoundryWalk
from foundry_planner._solvers.days.pins import legal_base
from tests.builders import make_problem, tiny_problem

SEEDS = range(150)


def tables_of(problem, **options):
    return Tables(month_of(problem), legal_base(problem), **options)


def with_more_pins(problem, seed):
    """Pins scattered days of a legal plan, so that runs meet pins of their own product and of others."""
    tables, rng = tables_of(problem), np.random.default_rng(seed)
    population, month = FoundryPopulation(tables), tables.month
    grid = population.legal_grid(rng.random(population.size) < 0.2)
    runs = month.plan_of(np.where(rng.random(grid.shape) < 0.3, grid, IDLE)).runs
    return replace(problem, pins=tuple(Pin(r.machine, r.product, r.first_day, r.last_day) for r in runs))


def walked(tables, flips):
    walk = FoundryWalk(tables)
    for bit in flips:
        walk.flip(bit)
    return walk


def test_every_step_is_legal_and_judged_as_the_evaluation_judges_it():
    drops = 0
    for seed in SEEDS:
        problem = with_more_pins(tiny_problem(seed), seed) if seed % 3 == 0 else tiny_problem(seed)
        tables, rng = tables_of(problem, impossible=seed % 4 == 0), np.random.default_rng(seed)
        walk, flips = FoundryWalk(tables), []
        for _ in range(25):
            measures = measure(tables.month, walk.point())
            assert measures.legal, seed
            assert (walk.violation == 0, -walk.objective) == (measures.complete, measures.changeovers), seed
            if walk.violation:
                allowed = walk.can_worsen_each(tables.bits)
                assert allowed.tolist() == [walk.can_worsen(bit) for bit in tables.bits], seed
                bits = tables.bits[allowed]
            else:
                bits = walk.improving()
                truth = [measure(tables.month, walked(tables, [*flips, b]).point()).complete for b in bits]
                assert walk.feasible_after(bits).tolist() == truth, seed
                bits = bits[np.array(truth, dtype=bool)]
                drops += bool(len(bits))
            if not len(bits):
                break
            flips.append(int(rng.choice(bits)))
            walk.flip(flips[-1])
    assert drops > 30


def test_changes_foretell_what_a_start_does():
    for seed in SEEDS:
        tables, rng = tables_of(tiny_problem(seed)), np.random.default_rng(seed)
        layout, month = Layout(tables), tables.month
        for bit in rng.permutation(tables.bits)[:12]:
            m, day, product = int(tables.machine[bit]), int(tables.day[bit]), int(tables.product[bit])
            if not layout.can_start(m, day, product):
                continue
            changes = Changes(Outlook(layout), tables.cell[[bit]], tables.product[[bit]])
            short, before = layout.short.copy(), measure(month, layout.grid)
            short[:, changes.gained.product] -= changes.short(changes.gained)[1]
            short[:, changes.lost.product] += changes.short(changes.lost)[1]
            layout.place(m, day, product)
            rise = (measure(month, layout.grid).pieces - before.pieces).sum(axis=0)
            assert changes.output(slice(0, month.days))[:, 0] == pytest.approx(rise), seed
            assert layout.short == pytest.approx(short), seed


def test_a_run_gives_way_where_its_only_die_is_taken():
    layout = Layout(tables_of(make_problem(("P", 100, 6), days=6, dies={"P": 1})))
    layout.place(0, 3, 0)
    assert not layout.can_start(1, 4, 0)
    layout.place(1, 0, 0)
    assert layout.grid.tolist() == [[IDLE] * 3 + [0] * 3, [0] * 3 + [IDLE] * 3]


def test_mounted_and_pinned_products_run_on_with_no_bit_set():
    problem = make_problem(
        ("P", 9, 4), ("Q", 9, 4), days=4, mounted={"A-1": "P"}, pins=(Pin("A-1", "Q", 3, 3),)
    )
    assert tables_of(problem).opening.tolist() == [[0, 0, 1, 1], [IDLE] * 4]


def test_a_population_is_feasible_where_the_evaluation_says_so():
    feasible = 0
    for seed in SEEDS:
        tables = tables_of(tiny_problem(seed))
        population = FoundryPopulation(tables)
        points = np.random.default_rng(seed).random((6, population.size)) < 0.2
        objectives, violations = population.evaluate(points)
        assert objectives.tolist() == (-points.sum(axis=1)).tolist()
        for point, violation in zip(points, violations, strict=True):
            assert (violation == 0) == measure(tables.month, population.grid(point)).complete, seed
            assert measure(tables.month, population.legal_grid(point)).legal, seed
            feasible += violation == 0
    assert feasible > 30


def test_trimming_stops_at_the_floor():
    # 50 pieces take days 1 and 2, but the floor of 5 a day keeps the only machine running.
    for alpha, days_worked in ((0.0, 2), (0.5, 5)):
        month = month_of(make_problem(("P", 50, 5), days=5, machines={"A": 1}, alpha=alpha))
        assert (trimmed(month, np.zeros((1, 5), dtype=np.int64)) == 0).sum() == days_worked


def test_trimming_loses_nothing_and_leaves_no_day_that_could_go():
    def no_worse(after, before):
        return (
            after.legal
            and after.piece_days_late <= before.piece_days_late + 1e-6
            and after.floor_missing.sum() <= before.floor_missing.sum() + 1e-6
        )

    for seed in SEEDS:
        tables = tables_of(tiny_problem(seed))
        population, month = FoundryPopulation(tables), tables.month
        grid = population.legal_grid(np.random.default_rng(seed).random(population.size) < 0.2)
        before, short = measure(month, grid), trimmed(month, grid)
        assert no_worse(measure(month, short), before), seed
        for run_end in np.argwhere(
            (short != IDLE) & (short != np.pad(short[:, 1:], ((0, 0), (0, 1)), constant_values=IDLE))
        ):
            shorter = short.copy()
            shorter[tuple(run_end)] = IDLE
            assert not no_worse(measure(month, shorter), before), seed
