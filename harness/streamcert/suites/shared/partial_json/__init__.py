"""What the `envelopes` and `values` suites share. Their input is one JSON text, which may be unfinished.

The reference alone says whether a run is right. The judges say what is wrong with a run that is not. They
compare each view with an outline of the text, to tell invented data from data that is only late.

- The input: `outline` has its values and their positions, and `timeline` what has arrived at each step.
- One view: `view_checker` says if it is true, `progress` if it is behind, and `mistakes` why it is wrong.
- Shrinking: `reducer`, with its `passes`, `traits` and `titles`.
"""
