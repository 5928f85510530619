"""The command that answers "When can we deliver so many more?"."""

from foundry_planner._gui.promise.dialog import ask_when

__all__ = ["ask_when"]
