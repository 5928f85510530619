"""What knows that a plan is a grid of machines and whole days."""
