"""The process in which a user's Python runs, so that a segfault is a verdict.

It may be started by any Python from 3.9 on, with nothing installed, so it needs only the standard library.
It decides nothing: `streamcert.targets.code` works out how to call the code, and sends that with each run.
"""
