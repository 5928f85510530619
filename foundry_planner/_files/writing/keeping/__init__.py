"""What a planner has added to a saved workbook: each thing is kept through a save, or named before it."""
