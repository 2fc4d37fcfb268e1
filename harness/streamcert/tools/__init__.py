"""The reference as a tool: on a stream in hand, or behind HTTP."""
