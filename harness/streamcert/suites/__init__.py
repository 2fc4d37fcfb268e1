"""The suites. Each is a module here with its `Suite` in a variable `SUITE`, loaded when first used.

`base` says what a suite is. The rest is shared by judges: `partial_json` by `envelopes` and `values`, `exact`
by `patch`, `sse` and `chat`, and `stream_events` by `providers` and `transcode`.
"""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from streamcert.suites.base import Suite

SUITES = ("envelopes", "values", "patch", "sse", "chat", "providers", "transcode")


@cache
def suite_named(name: str) -> "Suite":
    suite: Suite = import_module(f"{__name__}.{name}").SUITE
    return suite
