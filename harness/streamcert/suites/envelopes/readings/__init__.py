"""Detects the allowed readings of the original text (spec/readings.md), and normalises replies that take
them.

As a result, the judges and the reference need not know about readings.
"""
