"""Finds what an implementation with no hello can do: its modes, how it spells them, and its features."""
