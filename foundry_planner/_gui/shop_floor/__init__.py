"""The Shop floor tab: what to run and to set up, the load, the stock and the melt."""
