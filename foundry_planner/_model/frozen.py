"""Keeping the model's dataclasses immutable and hashable, whatever sequences they are given."""

from dataclasses import fields
from functools import cache, cached_property
from typing import Any, get_args, get_origin

_ROWS_HASHED = 16


class HoldsTuples:
    """A frozen dataclass with this base takes any sequence for a field that is declared a tuple.

    A problem is the key of several caches and has thousands of rows, so its hash is taken once, from a few of
    them. Equality settles the rest, and is quick because an edited copy shares the rows that stayed.
    """

    def __init_subclass__(cls) -> None:
        # `dataclass` puts its own in place of an inherited __hash__, but keeps one that the class itself has.
        cls.__hash__ = HoldsTuples.__hash__  # type: ignore[method-assign]

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        owner: Any = type(self)
        return hash(tuple(_sample(getattr(self, field.name)) for field in fields(owner) if field.compare))

    def __getstate__(self) -> dict[str, object]:
        """Names hash differently in another process, so the hash does not travel."""
        return {name: value for name, value in vars(self).items() if name != "_hash"}

    def __post_init__(self) -> None:
        owner: type = type(self)
        for name, holds_pairs in _tuple_fields(owner).items():
            items = getattr(self, name)
            if isinstance(items, str):
                # It would pass for a sequence of one-letter names.
                raise TypeError(f"{name} must be a sequence such as a list, not the text {items!r}")
            object.__setattr__(self, name, tuple(map(tuple, items) if holds_pairs else items))


def _sample(value: object) -> object:
    if isinstance(value, tuple):
        return len(value), value[:: 1 + len(value) // _ROWS_HASHED]
    return value


@cache
def _tuple_fields(owner: Any) -> dict[str, bool]:
    """Their names, each with whether its items are tuples too."""
    return {
        field.name: get_origin(get_args(field.type)[0]) is tuple
        for field in fields(owner)
        if get_origin(field.type) is tuple
    }
