"""What holds only for plans by the hour."""
