"""The main window: everything around the tabs."""
