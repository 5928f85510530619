"""A search with a progress bar and Ctrl-C, and the delivery of its plan."""

import argparse
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from foundry_planner._cli import console
from foundry_planner._cli.console import ExitCode
from foundry_planner._cli.interrupts import deferring_ctrl_c
from foundry_planner._files.access import open_elsewhere
from foundry_planner._files.writing import write_plan
from foundry_planner._model.headline import verdict
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Progress, Result
from foundry_planner._solvers.registry import METHODS
from foundry_planner._solvers.request import fraction_done
from foundry_planner._solvers.solve import solve
from foundry_planner._text import tr


@contextmanager
def searching(arguments: argparse.Namespace) -> Iterator[Callable[..., Result]]:
    """Gives `solve`. Ctrl-C ends the search, and does not cut into the saving of its plan."""

    def search(problem: Problem, algorithm: str, **options: Any) -> Result:
        with _progress_bar(arguments.time_limit or METHODS[algorithm].time_limit) as show:
            return solve(
                problem,
                algorithm,
                seed=arguments.seed,
                time_limit=arguments.time_limit,
                stop=was_interrupted,
                on_progress=show,
                **options,
            )

    with deferring_ctrl_c() as was_interrupted:
        yield search


def deliver(result: Result, lines: list[str], arguments: argparse.Namespace) -> int:
    """Saves and prints, so that the failure of one does not lose the other."""
    try:
        if arguments.output:
            if warning := open_elsewhere(arguments.output):
                console.tell(warning)
            write_plan(arguments.output, result, overwrite=arguments.overwrite)
    finally:
        console.answer(*lines)
    if arguments.output:
        console.tell(tr("Saved {file}.", file=arguments.output))
    return ExitCode.GOOD if result.evaluation.complete else ExitCode.INCOMPLETE


@contextmanager
def _progress_bar(time_limit: float | None) -> Iterator[Callable[[Progress], None] | None]:
    if sys.stderr is None or not sys.stderr.isatty():
        yield None
        return
    from tqdm import tqdm

    form = "{percentage:3.0f}%|{bar:10}| {elapsed} {desc}"
    with tqdm(total=1.0, bar_format=form, leave=False, dynamic_ncols=True) as bar:

        def show(progress: Progress) -> None:
            bar.n = fraction_done(progress, time_limit)
            description = str(progress.phase)
            if progress.best and progress.best.plan.runs:
                # A narrow terminal cuts the line's end, so the figures come first.
                description = f"{verdict(progress.best)}. {description}"
            bar.set_description_str(description)

        yield show
