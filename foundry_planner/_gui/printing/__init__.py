"""The schedule, its charts and the setters' list, on paper or in a file."""

from foundry_planner._gui.printing.commands import Printing

__all__ = ["Printing"]
