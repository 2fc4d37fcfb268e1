"""From divergences to their causes, and to the result."""
