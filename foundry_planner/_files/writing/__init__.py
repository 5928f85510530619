"""A result, or a template, as an Excel workbook."""

from foundry_planner._files.writing.errors import OutputError, WouldOverwrite
from foundry_planner._files.writing.save import check_output, write_plan, write_template

__all__ = ["OutputError", "WouldOverwrite", "check_output", "write_plan", "write_template"]
