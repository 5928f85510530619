"""What is wrong with input, and where."""

from collections.abc import Iterable
from dataclasses import dataclass

from foundry_planner._text import Message


@dataclass(frozen=True)
class Place:
    """A value in a Problem: `Place("orders", 3, "due")` is `problem.orders[3].due`.

    A setting has no row: `Place("alpha")`.
    """

    table: str
    row: int | None = None
    field: str | None = None


@dataclass(frozen=True)
class Fault:
    """`str` gives the cells and the sentence."""

    message: Message
    places: tuple[Place, ...] = ()
    cells: tuple[str, ...] = ()
    """Such as `Orders!C4`, when the input came from a file."""

    def __str__(self) -> str:
        return f"{', '.join(self.cells)}: {self.message}" if self.cells else str(self.message)


class InputError(ValueError):
    """The input cannot be used. `faults` lists every cause."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))
