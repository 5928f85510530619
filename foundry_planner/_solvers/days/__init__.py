"""The methods, bounds and diagnoses that hold only for plans by the day."""
