"""When a day plan does not fit: the counts that are valid for it, and its own ways to ease them."""

from functools import partial

from foundry_planner._solvers.days.diagnosis.continuation import continued
from foundry_planner._solvers.days.diagnosis.levers import LEVERS
from foundry_planner._solvers.days.diagnosis.products import orders_out_of_reach
from foundry_planner._solvers.days.diagnosis.proofs import (
    counts_against,
    impossibilities,
    late_by_count,
    suspect,
)
from foundry_planner._solvers.diagnosis import explanation, remedies
from foundry_planner._solvers.diagnosis.diagnostics import Diagnostics

__all__ = ["explain", "find_remedies", "impossibilities", "late_by_count"]

_DIAGNOSTICS = Diagnostics(
    counts_against=counts_against,
    orders_out_of_reach=orders_out_of_reach,
    suspect=suspect,
    levers=LEVERS,
    continued=continued,
)
explain = partial(explanation.explain, _DIAGNOSTICS)
find_remedies = partial(remedies.find_remedies, _DIAGNOSTICS)
