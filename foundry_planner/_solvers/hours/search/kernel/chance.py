"""Random numbers from a xorshift generator that lives in the state, so that threads share nothing."""

from foundry_planner._solvers.hours.search.kernel.state import State

_BITS = 30
_LOW_57_BITS = (1 << 57) - 1


def below(state: State, count: int) -> int:
    """A whole number from 0 to count - 1."""
    bits = state.search.chance
    bits ^= bits << 13
    bits ^= (bits >> 7) & _LOW_57_BITS
    bits ^= bits << 17
    state.search.chance = bits
    return (((bits >> 20) & ((1 << _BITS) - 1)) * count) >> _BITS


def fraction(state: State) -> float:
    """Strictly between 0 and 1."""
    return (below(state, 1 << _BITS) + 0.5) / (1 << _BITS)
