"""The problem, the plan and the one evaluation of a plan. Immutable, and needs only numpy."""
