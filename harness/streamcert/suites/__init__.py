"""The suites. Each is a module here with its `Suite` in a variable `SUITE`, loaded when first used."""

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
