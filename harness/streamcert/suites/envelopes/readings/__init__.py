"""The readings of the original text (spec/readings.md): finding them, and making replies usual.

So neither the judges nor the reference know of them.
"""
