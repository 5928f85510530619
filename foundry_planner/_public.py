"""The public names. The package hands them out on first use."""

from foundry_planner._files.month_file import MonthFile, read_month
from foundry_planner._files.writing import OutputError, write_plan
from foundry_planner._model.evaluation import Evaluation, evaluate
from foundry_planner._model.faults import InputError
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import CalendarEntry, Machine, Order, Pin, Problem, Product
from foundry_planner._model.result import Progress, Result, Status
from foundry_planner._solvers.solve import solve
from foundry_planner._version import __version__

__all__ = [
    "CalendarEntry",
    "Evaluation",
    "InputError",
    "Machine",
    "MonthFile",
    "Order",
    "OutputError",
    "Pin",
    "Plan",
    "Problem",
    "Product",
    "Progress",
    "Result",
    "Run",
    "Status",
    "__version__",
    "evaluate",
    "read_month",
    "solve",
    "write_plan",
]
