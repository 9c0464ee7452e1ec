"""Surplus production: equilibria, and models fitted to catches and an index of abundance."""
