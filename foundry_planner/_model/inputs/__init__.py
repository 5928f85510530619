"""The rows that a planner states, with each field declared where it is defined.

Validation, reading, writing, the template, `inspect` and the window's tables are built from the declarations.
"""
