"""The judges of the `envelopes` and `values` suites, whose input is partial JSON.

The reference alone says whether a run is right. These modules say what is wrong with one that is not: they
hold what was shown against an outline of the text, to tell the invented from the merely late.

Begin at `envelope_judge` or `value_judge`, which follow a run step by step. They draw on:

- the input: `outline` (its values, with their positions) and `timeline` (what had come by each step);
- the output: `sent` and `placing` for envelopes, `answers` for values;
- what is expected: `due`, and `deltas` for a case that writes them;
- questions about one view: `soundness` (is it true?), `progress` (is it behind?) and `causes` (why?).
"""
