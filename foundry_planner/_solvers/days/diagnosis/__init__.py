"""When a month does not fit: the reasons, and remedies that are verified by a complete plan."""

from foundry_planner._solvers.days.diagnosis.explanation import explain
from foundry_planner._solvers.days.diagnosis.proofs import impossibilities, late_by_count
from foundry_planner._solvers.days.diagnosis.remedies import find_remedies

__all__ = ["explain", "find_remedies", "impossibilities", "late_by_count"]
