"""Every solve of the open month, and how they differ."""

from foundry_planner._gui.compare.view import CompareView

__all__ = ["CompareView"]
