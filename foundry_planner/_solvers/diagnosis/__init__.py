"""When a month does not fit: reasons, and remedies that a complete plan verifies, for either kind of plan."""
