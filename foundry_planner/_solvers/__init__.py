"""Each method for a Problem, behind one interface."""
