"""Converts, parses and checks streams that come from a file or from stdin."""
