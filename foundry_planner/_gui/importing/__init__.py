"""Reading files, with the planner's help where it is needed."""

from foundry_planner._gui.importing.memory import forget_columns
from foundry_planner._gui.importing.reading import read_interactively

__all__ = ["forget_columns", "read_interactively"]
