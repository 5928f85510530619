"""Machine-by-day schedules for a foundry, with the fewest die changeovers."""
