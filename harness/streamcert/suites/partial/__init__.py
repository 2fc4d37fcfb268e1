"""What the judges of `envelopes` and `values` are made of.

The reference alone says whether a run is right. These modules say what is wrong with one that is not: they
hold what was shown against an outline of the text, to tell the invented from the merely late.
"""
