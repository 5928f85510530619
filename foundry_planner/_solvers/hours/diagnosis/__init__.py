"""When an hour plan does not fit: the counts that are valid for it, and its own ways to ease them."""

from foundry_planner._solvers.hours.diagnosis.proofs import impossibilities, late_by_count

__all__ = ["impossibilities", "late_by_count"]
