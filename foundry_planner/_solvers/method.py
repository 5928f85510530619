"""How a method describes itself to the command line and the window."""

from collections.abc import Callable
from dataclasses import dataclass

from foundry_planner._text import Message


@dataclass(frozen=True)
class Parameter:
    """A whole number that a method takes."""

    name: str
    """The keyword of `solve`."""
    symbol: str
    """The paper's letter, which is also the flag: `-L`."""
    label: Message
    default: int
    minimum: int = 1
    maximum: int = 1_000_000


@dataclass(frozen=True)
class Method:
    """A way to search for a plan, with the words and parameters that the planner sees."""

    name: str
    label: Message
    good_for: Message
    run: Callable[..., None]
    """Called with a `Control` and each parameter by name."""
    parameters: tuple[Parameter, ...] = ()
    time_limit: float | None = None
    """Seconds, unless the planner sets another."""
    plans_by_hour: bool = False
    """The hour engine runs its own solvers under this method's name. `run` is for day plans."""
