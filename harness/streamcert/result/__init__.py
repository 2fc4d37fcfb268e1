"""The JSON report and the baseline, as data."""
