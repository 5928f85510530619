"""The schedule, its charts and the setters' list, on paper or in a file."""

from foundry_planner._gui.printing.exporting import export_pdf, export_png
from foundry_planner._gui.printing.preview import print_preview

__all__ = ["export_pdf", "export_png", "print_preview"]
