"""What `best` is measured against: the paper's model in HiGHS, written two ways, with no help."""

import math
import time
from contextlib import closing

import numpy as np
from highspy import HighsModelStatus

from foundry_planner._model.days.month import Month
from foundry_planner._solvers.highs import Program
from foundry_planner._solvers.worker import Channel, Worker


def textbook(month: Month, time_limit: float) -> int | None:
    """Changeovers found with a binary for each machine, product and day: the paper's (5) to (10)."""
    program = Program()
    machines, products = np.nonzero(month.rate)
    shape = (len(machines), month.days)
    holds = program.add_columns(np.zeros(shape), 1, integer=True)
    starts = program.add_columns(np.ones(shape), 1, integer=False)
    changes = program.add_rows(np.zeros(shape), np.inf)
    program.put(changes, starts)
    program.put(changes, holds, -1)
    program.put(changes[:, 1:], holds[:, :-1])
    program.put(program.add_rows(0, np.ones(month.shifts.shape))[machines], holds)

    rate = month.rate[machines, products][:, None]
    in_time = np.arange(month.days) <= _dues(month)[products][:, None]
    orders = program.add_rows(month.need[:, -1], np.inf)[products][:, None]
    floors = program.add_rows(month.floor, np.inf)
    for columns, shifts in ((holds, 3), (starts, -1)):
        program.put(orders, columns, shifts * rate * in_time)
        program.put(floors, columns, shifts * rate)
    highs = program.to_highs()
    highs.setOptionValue("time_limit", float(time_limit))
    highs.run()
    value = highs.getInfo().objective_function_value
    return round(value) if math.isfinite(value) else None


def unaided_run_model(month: Month, time_limit: float) -> float:
    """Seconds to the proof, or the limit. Presolve often slows it, so the sooner of with and without."""
    seconds = time_limit
    for presolve in ("off", "on"):
        # HiGHS can overrun its own limit by minutes on this model.
        with closing(Worker()) as worker:
            worker.start(_time_proof, month, presolve)
            while not worker.notes(wait=1):
                pass
            worker.notes(wait=seconds)
            seconds = min(seconds, worker.result or seconds)
    return seconds


def _time_proof(channel: Channel, month: Month, presolve: str) -> float | None:
    channel.send("started")
    began = time.perf_counter()
    highs = _run_model(month).to_highs()
    highs.setOptionValue("presolve", presolve)
    highs.run()
    return time.perf_counter() - began if highs.getModelStatus() == HighsModelStatus.kOptimal else None


def _run_model(month: Month) -> Program:
    """An integer for each department, product, first and last day, with least run counts and no floor."""
    program = Program()
    sizes = np.bincount(month.department)
    supply = np.zeros((len(sizes), month.days + 1))
    supply[:, 0], supply[:, -1] = sizes, -sizes
    flow = program.add_rows(supply, supply)
    idle = program.add_columns(np.zeros((len(sizes), month.days)), np.inf, integer=False)
    program.put(flow[:, :-1], idle)
    program.put(flow[:, 1:], idle, -1)
    for p, due in enumerate(_dues(month).tolist()):
        need = math.ceil(month.need[p, -1] / month.rate[:, p].max())
        shifts_row = program.add_rows(need, np.inf)
        count_row = program.add_rows(math.ceil(need / (3 * due + 2)), np.inf)
        first, last = np.triu_indices(due + 1)
        useful = 3 * (last - first) - 1 < need
        first, last = first[useful], last[useful]
        for department in np.unique(month.department[month.rate[:, p] > 0]):
            runs = program.add_columns(np.ones(len(first)), sizes[department], integer=True)
            program.put(flow[department, first], runs)
            program.put(flow[department, last + 1], runs, -1)
            program.put(shifts_row, runs, np.minimum(need, 3 * (last - first) + 2))
            program.put(count_row, runs)
    return program


def _dues(month: Month) -> np.ndarray:
    dues = np.zeros(len(month.products), dtype=int)
    dues[month.order_product] = month.order_due
    return dues
