"""The window: one document with its undo stack, and views of it."""
