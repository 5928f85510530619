"""Replanning in mid-month."""

from foundry_planner._gui.replan.dialog import replan

__all__ = ["replan"]
