"""Pieces as a planner counts them. A rate gives fractions, but a piece that is partly made is not made."""

import math

_NOISE = 1e-6


def whole_missing(pieces: float) -> int:
    """However little is missing, it is a piece."""
    return max(1, math.ceil(pieces - _NOISE)) if pieces > 0 else 0


def whole_made(quantity: float, missing: float) -> float:
    """With `whole_missing`, it adds up to the quantity."""
    return max(0, quantity - whole_missing(missing))
