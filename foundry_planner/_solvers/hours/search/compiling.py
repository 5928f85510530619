"""Has the kernel compiled once for each process, in a thread, so that a search can be stopped meanwhile."""

import os
import sys
from concurrent.futures import Future, ThreadPoolExecutor, wait
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from foundry_planner._solvers.hours.overseer import Overseer

if TYPE_CHECKING:
    from foundry_planner._solvers.hours.search.native.machine_code import Compiled


@cache
def compiled_kernel() -> "Future[Compiled]":
    """The first call starts the work. It takes about two seconds on a new machine, and a tenth after that."""
    pool = ThreadPoolExecutor(1)
    future = pool.submit(_compile)
    pool.shutdown(wait=False)
    return future


def await_kernel(overseer: Overseer) -> "Compiled | None":
    """None if the search is stopped first."""
    future = compiled_kernel()
    while not overseer.should_stop():
        if wait([future], timeout=0.02).done:
            return future.result()
    return None


def _compile() -> "Compiled":
    from foundry_planner._solvers.hours.search.kernel.annealing import advance
    from foundry_planner._solvers.hours.search.native.machine_code import Compiled

    return Compiled(advance, _cache_folder())


def _cache_folder() -> Path | None:
    try:
        home = Path.home()
    except RuntimeError:
        return None
    if sys.platform == "win32":
        caches = os.environ.get("LOCALAPPDATA") or home / "AppData" / "Local"
    elif sys.platform == "darwin":
        caches = home / "Library" / "Caches"
    else:
        caches = os.environ.get("XDG_CACHE_HOME") or home / ".cache"
    return Path(caches) / "foundry-planner"
