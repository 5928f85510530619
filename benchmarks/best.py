"""Measures `best` beside three baselines, and how its time and memory grow with the month.

python -m benchmarks.best                      everything, in about twenty minutes
python -m benchmarks.best --parts growth
python -m benchmarks.best --parts files --files march.xlsx april.xlsx
"""

import argparse
import csv
import resource
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from statistics import fmean, geometric_mean

from benchmarks.baselines import textbook, unaided_run_model
from benchmarks.generate import OVERLOADS, draw_month, draw_overloaded
from foundry_planner import Problem, Result, Status, read_month, solve
from foundry_planner._model.days.month import month_of
from foundry_planner._solvers.worker import Channel, Worker

MONTHS = Path(__file__).parent / "months"
PARTS = ("baselines", "files", "drawn", "growth", "overloaded")
RUN_MODEL_LIMIT = 20.0
PAPER_LIMIT = 10.0


def against_baselines(textbook_limit: float) -> None:
    with (MONTHS / "known.csv").open() as file:
        known = {row["month"]: row for row in csv.DictReader(file)}
    print_head("Month", "Known", "`best`", "Proof, s", "Whole, s", "Machine-days", "Unevenness", "`modified`",
          "Textbook", "Run model, s", "Times sooner")  # fmt: skip
    days, points, ratios = [], [], {}
    for name in (name for name in known if name.startswith(("typical", "tight", "even"))):
        problem = read_month(MONTHS / f"{name}.xlsx").problem
        result, paper = solve(problem), solve(problem, "modified")
        unaided = unaided_run_model(month_of(problem), RUN_MODEL_LIMIT)
        over = "over " if unaided >= RUN_MODEL_LIMIT else ""
        ratio = unaided / (result.seconds_to_proof or result.seconds)
        ratios.setdefault(name.split("-")[0], []).append(ratio)
        days.append(result.evaluation.machine_days - int(known[name]["machine_days"]))
        points.append(100 * (result.evaluation.unevenness - float(known[name]["unevenness"])))
        print_row(
            name,
            known[name]["changeovers"],
            _count(result),
            _proof(result),
            f"{result.seconds:.1f}",
            f"{days[-1]:+}",
            f"{points[-1]:+.2f}",
            paper.evaluation.changeovers if paper.evaluation.complete else "none",
            textbook(month_of(problem), textbook_limit) or "none",
            f"{over}{unaided:.2f}",
            f"{over}{ratio:.0f}",
        )
    print(f"\nAgainst known.csv: machine-days {fmean(days):+.2f}, unevenness {fmean(points):+.2f} points.")
    for family, values in ratios.items():
        print(f"{family}: proven {geometric_mean(values):.0f} times sooner than by the unaided run model.")


def on_files(paths: Iterable[Path]) -> None:
    print_head(
        "Month", "Status", "Changeovers", "Bound", "Proof, s", "Whole, s", "Machine-days", "Unevenness", "MB"
    )
    for path in paths:
        result, megabytes = solve_alone(read_month(path).problem)
        evaluation = result.evaluation
        print_row(
            path.stem,
            result.status,
            evaluation.changeovers,
            result.lower_bound or "",
            _proof(result),
            f"{result.seconds:.1f}",
            evaluation.machine_days,
            f"{evaluation.unevenness:.1%}",
            megabytes,
        )


def on_drawn_months(count: int) -> None:
    """Seeds from 1000 up; the method was tuned on lower ones."""
    print_head("Family", "Proven", "Proof, s (geometric mean)", "Slowest proof, s", "Gaps left")
    for family in ("typical", "tight", "even", "plant", "quarter", "large"):
        results = [_until_proven(draw_month(family, 1000 + seed)) for seed in range(count)]
        proofs = [result.seconds_to_proof for result in results if result.seconds_to_proof]
        gaps = [_count(result) for result in results if result.status is not Status.OPTIMAL]
        seconds = (f"{geometric_mean(proofs):.3f}", f"{max(proofs):.2f}") if proofs else ("", "")
        print_row(family, f"{len(proofs)} of {count}", *seconds, ", ".join(gaps))


def growth() -> None:
    print_head(
        "Size", "Machines", "Changeovers", "Proof, s", "× size 1", "Whole, s", "× size 1", "MB", "× size 1"
    )
    first = None
    for scale in (1, 2, 4, 7, 10):
        problem = draw_month("typical", 1000, scale)
        result, megabytes = solve_alone(problem)
        figures = (result.seconds_to_proof or result.seconds, result.seconds, megabytes)
        first = first or figures
        cells = [text for a, b in zip(figures, first, strict=True) for text in (f"{a:.3g}", f"{a / b:.1f}")]
        print_row(scale, len(problem.machines), _count(result), *cells)


def on_overloaded_months(count: int) -> None:
    """Late orders beside the proven least, and beside the paper's method in the same run."""
    print_head(
        "Month", "Orders", "Late", "At least", "Unfinished", "`modified`, late", "Remedies", "Whole, s"
    )
    for kind in OVERLOADS:
        for seed in range(1000, 1000 + count):
            problem = draw_overloaded(kind, seed)
            result, paper = solve(problem), solve(problem, "modified", time_limit=PAPER_LIMIT)
            late = result.evaluation.shortfalls
            print_row(
                f"{kind} {seed}",
                len(problem.orders),
                len(late),
                result.least_late,
                sum(not order.day_complete for order in late),
                len(paper.evaluation.shortfalls),
                len(result.remedies),
                f"{result.seconds:.1f}",
            )


def _until_proven(problem: Problem) -> Result:
    proven: list[bool] = []
    return solve(
        problem,
        stop=lambda: any(proven),
        on_progress=lambda progress: proven.append(progress.best.status is Status.OPTIMAL),
    )


def solve_alone(problem: Problem, time_limit: float | None = None) -> tuple[Result, int]:
    """In a fresh process, so that its peak memory is this solve's."""
    from benchmarks.best import solve_and_weigh  # Under its own name, which the child can import.

    with closing(Worker()) as worker:
        worker.start(solve_and_weigh, problem, time_limit)
        while not worker.done:
            worker.notes(wait=1)
        return worker.result


def solve_and_weigh(_: Channel, problem: Problem, time_limit: float | None) -> tuple[Result, int]:
    """With the peak megabytes of this process and of its prover, summed. Linux only."""
    result = solve(problem, time_limit=time_limit)
    # This process's `ru_maxrss` would start from its parent's.
    status = dict(line.split(":", 1) for line in Path("/proc/self/status").read_text().splitlines())
    prover = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    return result, (int(status["VmHWM"].split()[0]) + prover) // 1024


def _count(result: Result) -> str:
    if result.status is Status.FEASIBLE:
        return f"{result.evaluation.changeovers} (bound {result.lower_bound})"
    return (
        f"{result.evaluation.changeovers} proven" if result.status is Status.OPTIMAL else str(result.status)
    )


def _proof(result: Result) -> str:
    return f"{result.seconds_to_proof:.3f}" if result.seconds_to_proof else ""


def print_head(*titles: str) -> None:
    print()
    print_row(*titles)
    print_row(*["---"] * len(titles))


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--files", nargs="+", type=Path, default=[], help="further workbooks to solve")
    parser.add_argument("--textbook-limit", type=float, default=10.0, metavar="SECONDS")
    parser.add_argument("--drawn", type=int, default=20, metavar="N", help="fresh months of each family")
    parser.add_argument("--overloaded", type=int, default=1, metavar="N", help="months of each overload")
    arguments = parser.parse_args()
    if "baselines" in arguments.parts:
        against_baselines(arguments.textbook_limit)
    if "files" in arguments.parts:
        names = ("large-01", "quarter-01", "plant-01", "plant-02")
        on_files([*(MONTHS / f"{name}.xlsx" for name in names), *arguments.files])
    if "drawn" in arguments.parts:
        on_drawn_months(arguments.drawn)
    if "growth" in arguments.parts:
        growth()
    if "overloaded" in arguments.parts:
        on_overloaded_months(arguments.overloaded)


if __name__ == "__main__":
    main()
