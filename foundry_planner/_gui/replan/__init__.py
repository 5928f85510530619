"""A month under way: replanning it, updating it from an order list, and handing it over to the next."""

from foundry_planner._gui.replan.carry_over import carry_over
from foundry_planner._gui.replan.dialog import replan
from foundry_planner._gui.replan.update import update_from_list

__all__ = ["carry_over", "replan", "update_from_list"]
