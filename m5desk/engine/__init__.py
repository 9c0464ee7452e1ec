"""The simulation: the stock, market and fisherman boxes, and their results."""
