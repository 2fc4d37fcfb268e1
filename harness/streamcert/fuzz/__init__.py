"""Looks for divergences beyond the written cases: generate, shrink, and save as a case."""
