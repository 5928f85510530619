"""What the report sheets share."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from foundry_planner._files.writing.look import DATE_WITH_WEEKDAY, WHOLE
from foundry_planner._files.writing.page import Page, day_value
from foundry_planner._files.writing.table import NUMBER, SheetColumn, put_table
from foundry_planner._model.problem import Problem

FIGURE = replace(NUMBER, number_format=WHOLE)


def put_frame(
    page: Page,
    frame: pd.DataFrame,
    columns: dict[str, SheetColumn],
    *,
    flagged: Collection[int] = (),
    ruled: Collection[int] = (),
    filtered: bool = True,
) -> None:
    """The frame's `columns`, in that order. A missing value leaves its cell empty."""
    shown = frame[list(columns)].astype(object)
    rows = shown.where(shown.notna(), None).itertuples(index=False)
    table = list(columns.values())
    put_table(page, table, rows, flagged=flagged, ruled=ruled, dates=DATE_WITH_WEEKDAY, filtered=filtered)


def as_days(problem: Problem, days: "pd.Series[int]") -> "pd.Series[Any]":
    """Days' numbers as cells hold them."""
    return column_of([None if pd.isna(day) else day_value(problem, day) for day in days], days.index)


def column_of(values: Sequence[object], index: "pd.Index[Any]") -> "pd.Series[Any]":
    """The values as they are: pandas would turn whole numbers with gaps into fractions."""
    return pd.Series(np.array(values, dtype=object), index=index, dtype=object)


def rows_where(condition: "pd.Series[bool]") -> set[int]:
    return {row for row, holds in enumerate(condition) if holds}
