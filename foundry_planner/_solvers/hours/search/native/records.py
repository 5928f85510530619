"""Tables of records, which read the same in Python and in machine code."""

from functools import cache
from typing import Any, Protocol, TypeVar

import numpy as np

_Record = TypeVar("_Record")


class Table(Protocol[_Record]):
    """A table is an array of records, whose fields are those that a class declares."""

    def __getitem__(self, index: int | tuple[int, int]) -> _Record: ...

    def __setitem__(self, index: int | tuple[int, int], record: _Record) -> None: ...

    def __len__(self) -> int: ...


def table_of(record: type, *shape: int) -> Any:
    """All zero. In Python, a whole column can be read or set by its field's name."""
    return np.zeros(shape, dtype=layout_of(record)).view(np.recarray)


@cache
def layout_of(record: type) -> np.dtype[Any]:
    if hidden := [name for name in record.__annotations__ if hasattr(np.recarray, name)]:
        raise TypeError(f"in Python, numpy's own attributes would hide the fields {hidden}")
    kinds = {int: np.int64, float: np.float64, bool: np.bool_}
    return np.dtype([(name, kinds[kind]) for name, kind in record.__annotations__.items()], align=True)
