"""When an hour plan does not fit: the counts that are valid for it, and its own ways to ease them."""

from foundry_planner._solvers.diagnosis.diagnostics import Diagnostics
from foundry_planner._solvers.hours.diagnosis.continuation import continued
from foundry_planner._solvers.hours.diagnosis.levers import LEVERS
from foundry_planner._solvers.hours.diagnosis.products import orders_out_of_reach
from foundry_planner._solvers.hours.diagnosis.proofs import counts_against, late_by_count, suspect

__all__ = ["DIAGNOSTICS", "impossibilities", "late_by_count"]

DIAGNOSTICS = Diagnostics(
    counts_against=counts_against,
    orders_out_of_reach=orders_out_of_reach,
    suspect=suspect,
    levers=LEVERS,
    continued=continued,
)
impossibilities = DIAGNOSTICS.impossibilities
