"""The suites. Each is a folder here with a `SUITE` (see `base`), and is loaded when it is first used.

`gateway` is a suite too. Its results are stored under the name `transcode`, so it is not listed.
"""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

import streamcert.dialects  # noqa: F401 (it gives the schemas the names of the dialects)
from streamcert.common.schemas import define_names

if TYPE_CHECKING:
    from streamcert.suites.base import Suite

SUITES = (
    "envelopes",
    "values",
    "patch",
    "sse",
    "chat",
    "providers",
    "transcode",
)
define_names("suite", SUITES)

# The suites for code that gives envelopes and for code that gives plain values.
ENVELOPES_SUITE, VALUES_SUITE = "envelopes", "values"
DEFAULT_SUITE = ENVELOPES_SUITE  # It applies wherever a message or a file names no suite.


@cache
def suite_named(name: str) -> "Suite":
    suite: Suite = import_module(f"{__name__}.{name.replace('-', '_')}").SUITE
    return suite
