"""Bounds that hold for every complete hour plan, and proofs that there is none."""

from foundry_planner._solvers.hours.control import Control
from foundry_planner._solvers.hours.proof.count import quick_bound

__all__ = ["prove", "quick_bound"]


def prove(control: Control) -> None:
    control.raise_bound(quick_bound(control.shop))
