"""The month's data as tables that can be edited."""

from foundry_planner._gui.tables.views import OrdersView, PlantView

__all__ = ["OrdersView", "PlantView"]
