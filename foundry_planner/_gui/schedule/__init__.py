"""The schedule: a Gantt that can be edited, with charts on the same day axis."""

from foundry_planner._gui.schedule.view import ScheduleView

__all__ = ["ScheduleView"]
