"""The reference as a tool, for a saved stream or behind HTTP."""
