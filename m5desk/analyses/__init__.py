"""Analyses that stand beside the simulation or are built on it."""
