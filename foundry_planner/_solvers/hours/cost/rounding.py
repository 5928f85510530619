"""From the solution of a linear program to one in which some columns are whole."""

import numpy as np
from highspy import Highs, HighsVarType

from foundry_planner._model.hours.shop import Floats, Ints

_FEW_COLUMNS = 30
"""So few can be rounded in the best way, which a proof of the cost needs."""
_GAP_OF_MANY = 2e-3
_REACH = 10
"""How far each of many may move. HiGHS is slow over whole numbers with a wide range."""
_MOST_NODES = 200


def rounded(highs: Highs, columns: Ints) -> Floats | None:
    """`highs` has just been solved. None if no way is found."""
    columns = columns.astype(np.int32)
    highs.setOptionValue("mip_rel_gap", 1e-6)
    if len(columns) > _FEW_COLUMNS:
        values = np.rint(highs.getSolution().col_value)[columns]
        highs.changeColsBounds(len(columns), columns, np.maximum(values - _REACH, 0), values + _REACH)
        highs.setOptionValue("mip_rel_gap", _GAP_OF_MANY)
    highs.changeColsIntegrality(len(columns), columns, np.full(len(columns), HighsVarType.kInteger))
    highs.setOptionValue("mip_max_nodes", _MOST_NODES)
    highs.clearSolver()
    highs.run()
    solution = highs.getSolution()
    return np.array(solution.col_value) if solution.value_valid else None
