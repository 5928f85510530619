"""A plan's runs, orders and daily output as DataFrames. Importing this module imports pandas."""

from collections.abc import Mapping, Sequence

import pandas as pd

from foundry_planner._model.evaluation import Evaluation, detail_of
from foundry_planner._model.problem import Problem

DEPARTMENT_OUTPUT = "output_"
"""With a department's name after it, this is the column of that department's daily output."""

_RUN_COLUMNS = {
    "machine": "object",
    "department": "object",
    "product": "object",
    "first_day": "int64",
    "last_day": "int64",
    "start_minute": "int64",
    "end_minute": "int64",
    "changeover": "bool",
    "changeover_minutes": "int64",
    "die_change": "bool",
    "pieces": "float64",
    "previous_product": "object",
    "carried_over": "bool",
    "pinned": "bool",
    "late": "bool",
}
_ORDER_COLUMNS = {
    "order": "object",
    "customer": "object",
    "product": "object",
    "quantity": "float64",
    "due": "int64",
    "made_by_due": "float64",
    "missing": "float64",
    "day_complete": "Int64",
    "slack": "Int64",
    "at_risk": "bool",
    "left_for_later": "float64",
    "outcome": "object",
}
_DECIMALS = 6
"""Finer than this, pieces are the noise of adding up."""


def runs_frame(evaluation: Evaluation) -> pd.DataFrame:
    return _frame_of(evaluation.runs, _RUN_COLUMNS)


def orders_frame(evaluation: Evaluation) -> pd.DataFrame:
    return _frame_of(evaluation.orders, _ORDER_COLUMNS)


def daily_frame(problem: Problem, evaluation: Evaluation) -> pd.DataFrame:
    detail, days = detail_of(evaluation), range(1, problem.days + 1)
    by_department = zip(detail.departments, detail.by_department.round(_DECIMALS), strict=True)
    return pd.DataFrame(
        {
            "day": days,
            "date": [problem.date_of(day) for day in days],
            "output": detail.pieces.sum(axis=0).round(_DECIMALS),
            "floor": detail.floor,
            "below_floor": detail.below_floor,
            "changeovers": detail.starts.sum(axis=0),
            **{DEPARTMENT_OUTPUT + name: output for name, output in by_department},
        }
    )


def _frame_of(items: Sequence[object], columns: Mapping[str, str]) -> pd.DataFrame:
    """A column for each of those attributes. Its type is stated, so that an empty frame has it too."""
    series = {
        name: pd.Series([getattr(item, name) for item in items], dtype=dtype)
        for name, dtype in columns.items()
    }
    return pd.DataFrame(series).round(_DECIMALS)
