"""Reading files and pasted lists, with the planner's help where it is needed."""

from foundry_planner._gui.importing.described import DescribedReading
from foundry_planner._gui.importing.reading import holds_only_orders, read_interactively, read_pasted

__all__ = ["DescribedReading", "holds_only_orders", "read_interactively", "read_pasted"]
