"""Finds the bugs behind the runs that diverged, and builds the result."""
