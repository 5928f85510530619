"""Bounds that hold for every complete hour plan, and proofs that there is none.

`count` gives a bound at once. `proving` raises it with a `relaxation` that sees due days and machines.
"""

from foundry_planner._solvers.hours.control import Control
from foundry_planner._solvers.hours.proof.count import quick_bound

__all__ = ["prove", "quick_bound"]


def prove(control: Control) -> None:
    """Raises the bound while that pays. HiGHS may be slow to stop, so this is for a child process."""
    from foundry_planner._solvers.hours.proof.proving import Proof

    proof = Proof(control)
    proof.ascend()
    proof.branch()
