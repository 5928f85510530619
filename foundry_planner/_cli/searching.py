"""A search with a progress bar and Ctrl-C, and the delivery of its plan."""

import argparse
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from foundry_planner._cli import console
from foundry_planner._cli.console import ExitCode
from foundry_planner._files.writing import write_plan
from foundry_planner._model.headline import verdict
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Progress, Result
from foundry_planner._solvers.registry import METHODS
from foundry_planner._solvers.solve import solve
from foundry_planner._text import tr

_GRACE = 3.0
"""Seconds after a Ctrl-C in which another is taken for a stutter, not for an order to give up."""


@contextmanager
def searching(arguments: argparse.Namespace) -> Iterator[Callable[..., Result]]:
    """Gives `solve`. Ctrl-C ends the search, and does not cut into the saving of its plan."""
    pressed: list[float] = []

    def on_interrupt(*_: object) -> None:
        pressed.append(time.monotonic())
        if pressed[-1] > pressed[0] + _GRACE:
            raise KeyboardInterrupt

    def search(problem: Problem, algorithm: str, **options: Any) -> Result:
        with _progress_bar(arguments.time_limit or METHODS[algorithm].time_limit) as show:
            return solve(
                problem,
                algorithm,
                seed=arguments.seed,
                time_limit=arguments.time_limit,
                stop=lambda: bool(pressed),
                on_progress=show,
                **options,
            )

    if threading.current_thread() is not threading.main_thread():  # Which alone gets signals.
        yield search
        return
    previous = signal.signal(signal.SIGINT, on_interrupt)
    try:
        yield search
    finally:
        signal.signal(signal.SIGINT, previous)


def deliver(result: Result, lines: list[str], arguments: argparse.Namespace) -> int:
    """Saves and prints, so that the failure of one does not lose the other."""
    try:
        if arguments.output:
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
            by_time = progress.seconds / time_limit if time_limit else 0.0
            bar.n = min(1.0, max(by_time, progress.fraction or 0.0))
            best = progress.best
            found = best is not None and best.plan.runs
            # A narrow terminal cuts the line's end, so the figures come first.
            bar.set_description_str(
                f"{verdict(best)}. {progress.phase}" if best and found else str(progress.phase)
            )

        yield show
