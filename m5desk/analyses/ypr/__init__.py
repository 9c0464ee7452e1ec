"""Yield per recruit, after Thompson and Bell."""
