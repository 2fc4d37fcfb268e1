"""Connects to an implementation. A run goes in and a reply comes out, and nothing is judged here."""
