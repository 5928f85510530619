"""The month's data as tables that can be edited."""
