"""Names for the arrays that the library passes around."""

import numpy as np
from numpy.typing import NDArray

Bools = NDArray[np.bool_]
Floats = NDArray[np.float64]
Bits = NDArray[np.int64]
"""Positions of bits."""
