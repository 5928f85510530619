"""Reruns the paper's table on the `typical` and `tight` months, and prints it as Markdown.

    python -m benchmarks.paper_table
    python -m benchmarks.paper_table --method greedy --method modified --jobs 1

Seconds are processor time, so that they hold on a busy machine and with several jobs.
"""

import argparse
import csv
import math
import os
import time
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from statistics import mean

from foundry_planner._files.reading import read_files
from foundry_planner._solvers.solve import solve

MONTHS = Path(__file__).parent / "months"
FAMILIES = ("typical", "tight")


@dataclass(frozen=True)
class Row:
    method: str
    in_paper: str
    parameters: dict[str, int] = field(default_factory=dict)


ROWS = (
    Row("random", "none found", {"restarts": 2000}),
    Row("greedy", "49"),
    Row("modified", "47", {"restarts": 12, "candidates": 1000}),
    Row("modified", "52", {"restarts": 60, "candidates": 100}),
    Row("modified", "none found", {"restarts": 200, "candidates": 10}),
    Row("genetic", "none found"),
    # As with greedy, one pass takes the paper's whole budget of evaluations.
    Row("adaptive", "left out", {"restarts": 1}),
)


@dataclass(frozen=True)
class Outcome:
    month: str
    changeovers: int | None
    """None if the plan is not complete."""
    evaluations: int
    seconds: float


def run(row: Row, path: Path, seed: int) -> Outcome:
    problem = read_files([path]).problem
    began = time.process_time()
    result = solve(problem, row.method, seed=seed, time_limit=math.inf, **row.parameters)
    seconds = time.process_time() - began
    changeovers = result.evaluation.changeovers if result.evaluation.complete else None
    return Outcome(path.stem, changeovers, result.evaluations or 0, seconds)


def line(row: Row, outcomes: list[Outcome], optimum: dict[str, int]) -> str:
    solved = {outcome.month: outcome.changeovers for outcome in outcomes if outcome.changeovers is not None}
    candidates = row.parameters.get("candidates")
    cells = (
        f"`{row.method}`" + (f", R = {candidates:,}" if candidates else ""),
        f"{row.parameters['restarts']:,}" if "restarts" in row.parameters else "",
        row.in_paper,
        f"{len(solved)} of {len(outcomes)}",
        f"{mean(solved.values()):.1f}" if solved else "",
        f"{mean(count / optimum[month] - 1 for month, count in solved.items()):.1%}" if solved else "",
        f"{mean(outcome.evaluations for outcome in outcomes):,.0f}",
        f"{mean(outcome.seconds for outcome in outcomes):.2f}",
    )
    return f"| {' | '.join(cells)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description="Rerun the paper's table.")
    parser.add_argument("--method", action="append", choices=sorted({row.method for row in ROWS}))
    parser.add_argument("--family", action="append", choices=FAMILIES)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="months solved at once")
    given = parser.parse_args()
    with (MONTHS / "known.csv").open(encoding="utf-8", newline="") as file:
        optimum = {known["month"]: int(known["changeovers"]) for known in csv.DictReader(file)}

    total = 0.0
    with ProcessPoolExecutor(given.jobs) as pool:
        for family in given.family or FAMILIES:
            paths = sorted(MONTHS.glob(f"{family}-*.xlsx"))
            print(f"`{family}`: the optimum averages {mean(optimum[path.stem] for path in paths):.1f}.\n")
            print("| Method | L | The paper | Solved | Changeovers | Above optimum | Evaluations | Seconds |")
            print("|---|--:|--:|--:|--:|--:|--:|--:|")
            for row in ROWS:
                if row.method in (given.method or [row.method]):
                    jobs = [pool.submit(run, row, path, given.seed) for path in paths]
                    outcomes = [job.result() for job in jobs]
                    total += sum(outcome.seconds for outcome in outcomes)
                    print(line(row, outcomes, optimum), flush=True)
            print()
    print(f"{total:.0f} s of processor time in all.")


if __name__ == "__main__":
    main()
