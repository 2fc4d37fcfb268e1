"""Tools for those who write the spec and its cases."""
