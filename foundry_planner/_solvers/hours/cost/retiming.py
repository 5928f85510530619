"""The best times and quantities for a plan's lots, in the order that they have.

While each event of a lot stays within its stage, that is a linear program. An event that presses against the
edge of its stage is given the next one, and the program is solved again, for as long as the cost falls.
"""

from collections.abc import Callable

import numpy as np
from highspy import Highs, HighsModelStatus

from foundry_planner._model.demand import TOLERANCE
from foundry_planner._model.hours.shop import Floats, Ints, Shop, ShopPlan, ShopRun
from foundry_planner._solvers.highs import Program
from foundry_planner._solvers.hours.cost.lots import END, READY, START, Lots, lots_of
from foundry_planner._solvers.hours.cost.rounding import rounded
from foundry_planner._solvers.hours.cost.stages import Stages
from foundry_planner._solvers.hours.cost.stocks import add_stocks

_NUDGES = np.array([[-1, -1, -1], [1, 1, -1]]) * 1e-5
"""[way, event]; prices for a tick that bring free events to a stage's edge: all late, or far apart."""
_MOST_SWEEPS, _MOST_IDLE_ROUNDS, _LEAST_GAIN = 3, 4, 2e-4
_ODD_HALF = 0.4321
"""Events often fall on a half, where noise would round two of them apart."""


def retimed(shop: Shop, stages: Stages, plan: ShopPlan, should_stop: Callable[[], bool]) -> ShopPlan | None:
    """The plan need only be nearly complete. None if no complete one is found. That is still to be judged."""
    if not plan:
        return None
    lots = lots_of(shop, stages, plan)
    stage = stages.stage_of(lots.ticks, np.array([[True], [False], [False]]))
    best = _Timing(shop, stages, lots, stage, _NUDGES[0])
    if not best.solve():
        return None
    for _ in range(_MOST_SWEEPS):
        before = best.cost
        for nudges in _NUDGES:
            best = _pushed(best, nudges, should_stop)
        if not _is_gain(before, best.cost):
            break
    return best.plan()


def _pushed(timing: "_Timing", nudges: Floats, should_stop: Callable[[], bool]) -> "_Timing":
    """A lot crosses an edge one event at a time, so the cost may stand still for some rounds."""
    idle_rounds = 0
    while idle_rounds < _MOST_IDLE_ROUNDS and not should_stop():
        successor = timing.successor(nudges)
        if not successor.solve():
            break
        idle_rounds = 0 if _is_gain(timing.cost, successor.cost) else idle_rounds + 1
        timing = successor
    return timing


def _is_gain(before: float, after: float) -> bool:
    return before - after > _LEAST_GAIN * (1 + after)


class _Timing:
    """A timing is the program for one choice of stages. A *slot* is a lot in one stage."""

    def __init__(self, shop: Shop, stages: Stages, lots: Lots, stage: Ints, nudges: Floats) -> None:
        self._shop, self._stages, self._lots, self._stage = shop, stages, lots, stage
        self._program = program = Program()
        self._nudges = np.broadcast_to(nudges[:, None], stage.shape)
        self._events = program.add_columns(self._nudges, np.inf, integer=False)
        every_stage = np.arange(len(stages.period))
        is_within = (stage[READY, :, None] <= every_stage) & (every_stage <= stage[END, :, None])
        self._slot_lot, self._slot_stage = np.nonzero(is_within & stages.is_open[lots.machine])
        cell = lots.machine[self._slot_lot], lots.product[self._slot_lot]
        self._running = program.add_columns(shop.pace[cell] * shop.piece_cost[cell], np.inf, integer=False)
        self._earliest, self._latest = stages.edges[stage], stages.edges[stage + 1]
        self._keep_order()
        self._keep_slots(self._hold_in_place())
        self._count_pieces(shop.pace[cell])

    def solve(self) -> bool:
        self._highs: Highs = self._program.to_highs()
        events = self._events.ravel().astype(np.int32)
        earliest, latest = self._earliest.ravel().astype(float), self._latest.ravel().astype(float)
        self._highs.changeColsBounds(len(events), events, earliest, latest)
        self._highs.run()
        self._values = np.array(self._highs.getSolution().col_value)
        return self._highs.getModelStatus() == HighsModelStatus.kOptimal

    @property
    def cost(self) -> float:
        """Without the changeovers, which do not change."""
        nudged = (self._nudges * self._values[self._events]).sum()
        return float(self._highs.getInfo().objective_function_value - nudged)

    def successor(self, nudges: Floats) -> "_Timing":
        presses_later = np.array(self._highs.getSolution().col_dual)[self._events] < 0
        stage = self._stages.stage_of(self._values[self._events], presses_later)
        if self._shop.changeovers_per_day is not None:
            stage[START] = self._stage[START]
        return _Timing(self._shop, self._stages, self._lots, stage, nudges)

    def plan(self) -> ShopPlan | None:
        """Once the running minutes are whole, rounding all events alike keeps every gap between them."""
        values = rounded(self._highs, self._running)
        if values is None:
            return None
        whole = np.floor(values + _ODD_HALF).astype(np.int64)
        return self._runs(whole[self._events], whole[self._running])

    def _keep_order(self) -> None:
        program, lots, stages = self._program, self._lots, self._stages
        program.put(
            program.add_rows(np.zeros(len(lots.follows)), np.inf)[:, None],
            self._events.ravel()[lots.follows],
            [-1, 1],
        )
        offset, is_open = (table[lots.machine, self._stage] for table in (stages.offset, stages.is_open))
        setting = lots.setting_minutes - offset[READY] + offset[START]
        rows = program.add_rows(setting, setting)
        program.put(rows, self._events[READY], is_open[READY])
        program.put(rows, self._events[START], -1.0 * is_open[START])
        program.put(program.add_rows(lots.setting_minutes, np.inf), self._events[[START, READY]], [[-1], [1]])
        # Even a changeover that takes no time needs a run.
        least = np.maximum(lots.least_run, lots.changes & (lots.setting_minutes == 0))
        program.put(program.add_rows(least, np.inf)[self._slot_lot], self._running)

    def _hold_in_place(self) -> Ints:
        """Narrows the limits of events that rules hold in place. Returns the slots that may not pause."""
        shop, lots, edges = self._shop, self._lots, self._stages.edges
        self._latest[START, ~lots.changes & (lots.setting_minutes > 0)] = 0
        if shop.changeovers_per_day is not None:
            self._latest[START] -= self._latest[START] > self._earliest[START]
        is_sometimes_away = np.isin(shop.die[lots.product], [absence.die for absence in shop.die_absences])
        self._earliest[START] = np.maximum(self._earliest[START], lots.ticks[START] * is_sometimes_away)
        self._latest[END, is_sometimes_away] = lots.ticks[END, is_sometimes_away]
        is_pinned = np.zeros(len(self._slot_lot), dtype=bool)
        for pin in shop.pins:
            first, end = self._stages.tick_of([pin.start, pin.end])
            holds = (lots.machine == pin.machine) & (lots.ticks[START] < end) & (first < lots.ticks[END])
            self._latest[START, holds] = np.minimum(
                self._latest[START], np.maximum(first, lots.ticks[START])
            )[holds]
            self._earliest[END, holds] = np.maximum(self._earliest[END], np.minimum(end, lots.ticks[END]))[
                holds
            ]
            is_pinned |= (
                holds[self._slot_lot]
                & (edges[self._slot_stage] < end)
                & (first < edges[self._slot_stage + 1])
            )
        return np.flatnonzero(is_pinned)

    def _keep_slots(self, unbroken: Ints) -> None:
        """A slot lasts from its lot's being ready, or its stage's start, to the lot's end, or the stage's."""
        program, lot, stage, edges = self._program, self._slot_lot, self._slot_stage, self._stages.edges
        is_first, is_last = self._stage[READY, lot] == stage, self._stage[END, lot] == stage
        length = edges[stage + 1] * ~is_last - edges[stage] * ~is_first
        least = np.full(len(lot), -np.inf)
        least[unbroken] = length[unbroken]
        rows = program.add_rows(least, length)
        program.put(rows, self._running)
        program.put(rows, self._events[READY, lot], is_first)
        program.put(rows, self._events[END, lot], -1.0 * is_last)

    def _count_pieces(self, pace: Floats) -> None:
        shop, program, periods = self._shop, self._program, self._stages.periods
        product, period = self._lots.product[self._slot_lot], self._stages.period[self._slot_stage]
        program.put(add_stocks(program, periods, self._whole_need())[product, period], self._running, pace)
        program.put(program.add_rows(periods.summed(shop.floor), np.inf)[period], self._running, pace)
        for limit, use in zip(shop.melt_limit, shop.melt_use, strict=True):
            rows = program.add_rows(-np.inf, limit[periods.last_open_day])
            program.put(rows[period], self._running, pace * use[product])

    def _whole_need(self) -> Floats:
        """Where all of a product's lots have one pace, its need is rounded up to what whole minutes make."""
        shop, lots = self._shop, self._lots
        pace = shop.pace[lots.machine, lots.product]
        usual = np.ones((len(shop.products), 1))
        usual[lots.product, 0] = pace
        is_mixed = np.bincount(lots.product, pace != usual[lots.product, 0], len(usual)) > 0
        whole = np.ceil((shop.need - TOLERANCE / 2) / usual) * usual
        return np.where(is_mixed[:, None], shop.need, whole)

    def _runs(self, ticks: Ints, running: Ints) -> ShopPlan:
        lots, stages = self._lots, self._stages
        begins = np.maximum(ticks[READY, self._slot_lot], stages.edges[self._slot_stage])
        stretches = [*zip(range(ticks.shape[1]), ticks[START], ticks[READY], strict=True)]
        stretches += zip(self._slot_lot, begins, begins + running, strict=True)
        joined: list[ShopRun] = []
        for lot, start, end in sorted(stretch for stretch in stretches if stretch[1] < stretch[2]):
            run = ShopRun(int(lots.machine[lot]), int(lots.product[lot]), start, end)
            if joined and joined[-1][:2] == run[:2] and joined[-1].end == start:
                run = run._replace(start=joined.pop().start)
            joined.append(run)
        return tuple(
            run._replace(start=int(stages.start_minute(run.start)), end=int(stages.end_minute(run.end)))
            for run in joined
        )
