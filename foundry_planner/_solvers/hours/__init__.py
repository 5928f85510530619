"""Everything that solves plans by the hour."""
