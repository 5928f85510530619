"""The public names. The package hands them out on first use."""

from foundry_planner._files.month_file import MonthFile, read_month
from foundry_planner._files.writing import OutputError, write_plan
from foundry_planner._model.evaluation import Evaluation, evaluate
from foundry_planner._model.faults import InputError
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import (
    CalendarEntry,
    Changeover,
    Machine,
    MeltLimit,
    Order,
    Pin,
    Problem,
    Product,
    Routing,
    Stock,
)
from foundry_planner._model.result import Progress, Result, Status
from foundry_planner._solvers.solve import solve
from foundry_planner._version import __version__

__all__ = [
    "CalendarEntry",
    "Changeover",
    "Evaluation",
    "InputError",
    "Machine",
    "MeltLimit",
    "MonthFile",
    "Order",
    "OutputError",
    "Pin",
    "Plan",
    "Problem",
    "Product",
    "Progress",
    "Result",
    "Routing",
    "Run",
    "Status",
    "Stock",
    "__version__",
    "evaluate",
    "read_month",
    "solve",
    "write_plan",
]
